#include "watchpoints.h"

#include "base/checksum.h"
#include "protocol.h"

/* Past these, a value is taken to have changed whenever it is written. */
enum {
    REMEMBERED_LIMIT = 1024,
    REMEMBERED_SIZE_LIMIT = 1 << 16,
};

static bool covers(const struct watchpoint *watchpoint, uint64_t address)
{
    return watchpoint->first <= address && address <= watchpoint->last;
}

static bool is_inserted(const struct session *session, const struct watchpoint *watchpoint)
{
    return table_find(&session->target->breakpoints.watchpoints, watchpoint);
}

static bool is_read_watched(struct session *session, uint64_t address)
{
    return breakpoints_watchpoint_in(&session->target->breakpoints, ACCESS_READ,
                                     (struct span){address, address});
}

static bool sum_up(const struct session *session, const struct watchpoint *watchpoint,
                   uint64_t *sum)
{
    if (watchpoint->last - watchpoint->first >= REMEMBERED_SIZE_LIMIT)
        return false;
    size_t size = watchpoint->last - watchpoint->first + 1;
    uint8_t *bytes = allocate(1, size);
    *sum = checksum(bytes, session_read(session, watchpoint->first, bytes, size));
    free(bytes);
    return true;
}

static bool has_changed(const struct session *session, const struct watched_value *value)
{
    uint64_t sum;
    return !value->is_known || !sum_up(session, &value->watchpoint, &sum) || sum != value->checksum;
}

static struct watched_value *value_of(struct session *session, const struct watchpoint *watchpoint)
{
    __auto_type all = &session->watched.all;
    struct watched_value *value = table_find(all, watchpoint);
    return value ? value : table_add(all, (struct watched_value){.watchpoint = *watchpoint});
}

/* Such a call returns to the stack, where gdb has put a breakpoint. */
static bool is_in_call_from_gdb(const struct machine *machine)
{
    for (uint64_t index = machine->calls.state.depth; index-- > 0;) {
        const struct call *call = calls_at(&machine->calls, index);
        if (call_kind(call) == CALL_INTERRUPT &&
            call->return_address % machine->type->instruction_size)
            return breakpoints_at(machine->breakpoints, call->return_address);
    }
    return false;
}

/* gdb takes its watchpoints out for a call, so what is owed outlasts that. */
static void forget_removed(struct session *session)
{
    __auto_type all = &session->watched.all;
    for (size_t i = all->count; i-- > 0;) {
        struct watched_value *value = &all->items[i];
        if (!is_inserted(session, &value->watchpoint) &&
            !(value->is_owed && is_in_call_from_gdb(session_machine(session))))
            table_remove(all, value);
    }
}

static void remember_values(struct session *session)
{
    size_t count = 0;
    vector_each (watchpoint, &session->target->breakpoints.watchpoints) {
        if (watchpoint->access != ACCESS_WRITE || ++count > REMEMBERED_LIMIT)
            continue;
        struct watched_value *value = value_of(session, watchpoint);
        if (!value->is_owed)
            value->is_known = sum_up(session, watchpoint, &value->checksum);
    }
}

/* The highest address first, since that also serves any larger watchpoint around it. */
static bool take_owed(struct session *session, struct stop *stop)
{
    const struct watched_value *chosen = NULL;
    vector_each (value, &session->watched.all) {
        if (value->is_owed && is_inserted(session, &value->watchpoint) &&
            (!chosen || value->address > chosen->address))
            chosen = value;
    }
    if (!chosen)
        return false;
    stop->reason = STOP_WATCHPOINT;
    stop->watched = chosen->watchpoint.access;
    stop->address = chosen->address;
    vector_each (value, &session->watched.all)
        value->is_owed &= !covers(&value->watchpoint, stop->address);
    return true;
}

/*
 * A watchpoint that is new to us may have been set before the jump or after it. To report it costs
 * a continue nothing, since gdb goes on if the value is as it thought, but it would end a step.
 */
static void catch_up_with_jump(struct session *session, bool is_step)
{
    vector_each (value, &session->watched.all)
        value->is_owed = false;
    vector_each (watchpoint, &session->target->breakpoints.watchpoints) {
        if (watchpoint->access != ACCESS_WRITE || is_read_watched(session, watchpoint->first))
            continue;
        struct watched_value *value = value_of(session, watchpoint);
        value->is_owed = (value->is_known || !is_step) && has_changed(session, value);
        value->is_from_jump = true;
        value->address = watchpoint->first;
    }
}

bool watchpoints_before_resume(struct session *session, bool is_step, struct stop *stop)
{
    if (session->watched.has_jumped && session->shows_stops)
        catch_up_with_jump(session, is_step);
    session->watched.has_jumped = false;
    forget_removed(session);
    remember_values(session);
    /* A run that turns round undoes the access, and so brings back the value that gdb holds. */
    bool is_reverse = run_control_is_reverse(&session->target->run.control);
    vector_each (value, &session->watched.all) {
        if (is_inserted(session, &value->watchpoint))
            value->is_owed &= value->is_from_jump || value->is_reverse == is_reverse;
    }
    if (!take_owed(session, stop))
        return false;
    remember_values(session);
    return true;
}

static void owe_hits(struct session *session, const struct watchpoint *access)
{
    vector_each (watchpoint, &session->target->breakpoints.watchpoints) {
        if (!(watchpoint->access & access->access) || watchpoint->first > access->last ||
            watchpoint->last < access->first)
            continue;
        struct watched_value *value = value_of(session, watchpoint);
        if (watchpoint->access != ACCESS_WRITE || has_changed(session, value)) {
            value->is_owed = true;
            value->is_from_jump = false;
            value->is_reverse = run_control_is_reverse(&session->target->run.control);
            value->address = max_u64(watchpoint->first, access->first);
        }
    }
}

bool watchpoints_after_stop(struct session *session, struct stop *stop)
{
    bool has_hit = true;
    if (stop->reason == STOP_WATCHPOINT) {
        for (unsigned i = 0; i < stop->access_count; i++)
            owe_hits(session, &stop->accesses[i]);
        has_hit = take_owed(session, stop) || !is_read_watched(session, stop->address);
    }
    remember_values(session);
    return has_hit;
}

void watchpoints_forget(struct session *session)
{
    table_free(&session->watched.all);
    session->watched.has_jumped = false;
}
