#include "run/watched_reads.h"

#include "base/bytes.h"
#include "protocol.h"
#include "run/gdb.h"

/*
 * gdb reads watched values in watchpoint_check() and, when symbols change, in breakpoint_re_set().
 * At a breakpoint or a step's end it may evaluate a condition instead, which is about the running
 * code. lldb does not let on when it shows a stop.
 */
bool watched_reads_are_checks(const struct session *session)
{
    enum stop_cause cause = session->stop.reply.cause;
    if (session->watchpoints.is_rereading)
        return true;
    if (!session->features.shows_stops)
        return cause == CAUSE_WATCHPOINT;
    return gdb_is_stop_unseen(session) && cause != CAUSE_BREAKPOINT && cause != CAUSE_STEP;
}

/* A watched pointer to this address, in another space than gdb's reads would go through; or NULL.
 */
static const struct watchpoint *find_pointer_to(const struct session *session, uint64_t address)
{
    const struct watchpoints *watchpoints = &session->watchpoints;
    if (session->dialect != &gdb_dialect || watchpoints->known.count > WATCHPOINT_FOLLOWED_LIMIT)
        return NULL;
    vector_each (watchpoint, &watchpoints->known) {
        struct probe probe = watchpoint_probe(watchpoint);
        if (probe.binding.space != session_space_of(session, address) &&
            watchpoint_points_near(session_machine(session), &probe, address))
            return watchpoint;
    }
    return NULL;
}

/* Both debuggers may read a whole cache line, which the running space need not map at all. */
static size_t amend(const struct session *session, const struct probe *probe, struct span span,
                    uint8_t *bytes, size_t reached)
{
    struct machine *machine = session_machine(session);
    if (probe->span.first > span.last || span.first > probe->span.last ||
        watched_bytes_are_addresses(machine, probe))
        return reached;
    const struct hit *hit = &session->stop.reply.watch;
    uint64_t space = probe_equals(&hit->probe, probe) ? hit->space : machine_space(machine);
    size_t start = max_u64(span.first, probe->span.first) - span.first;
    size_t end = min_u64(span.last, probe->span.last) - span.first + 1;
    if (reached < end) {
        start = min_u64(start, reached);
        reached = end = span.last - span.first + 1;
    }
    size_t size =
        watched_bytes_read(machine, probe, space, span.first + start, bytes + start, end - start);
    return size == end - start ? reached : start + size;
}

/* When `p` changes under `watch p->x`, gdb reads the new `x`, which it will then watch. */
static void follow_pointer(struct session *session, struct span span)
{
    const struct watchpoint *pointer = find_pointer_to(session, span.first);
    if (!pointer)
        return;
    struct watchpoint pointee = {
        {span, pointer->request.kind, .owner = session},
        .binding = watched_bytes_bind(session_machine(session), pointer->binding.space, span)};
    if (!table_find(&session->watchpoints.known, &pointee.request))
        table_add(&session->watchpoints.known, pointee);
}

/* The slot of a watched global leads to the watched copy, whichever process runs. */
static void amend_slot(const struct session *session, uint64_t slot, uint8_t *bytes)
{
    vector_each (watchpoint, &session->watchpoints.known) {
        if (watchpoint->global.slot != slot || watchpoint->role == WATCHPOINT_STAND_IN)
            continue;
        store_little(bytes, sizeof slot, watchpoint->global.offset);
        struct probe probe = watchpoint_probe(watchpoint);
        if (probe_equals(&session->stop.reply.watch.probe, &probe))
            break;
    }
    vector_each (announced, &session->watchpoints.announced) {
        if (announced->global.slot == slot)
            store_little(bytes, sizeof slot, announced->global.offset);
    }
}

static bool may_be_same(struct global_copy one, struct global_copy other)
{
    return !one.slot || !other.slot || one.slot == other.slot;
}

size_t watched_reads_amend(struct session *session, uint64_t address, uint8_t *bytes, size_t size,
                           size_t reached)
{
    struct machine *machine = session_machine(session);
    struct span span = {address, saturating_add(address, size - 1)};
    if (!size || !machine->type->translate || !watched_reads_are_checks(session))
        return reached;
    if (session_read_window(session, address, bytes, size)) {
        if (size == sizeof address)
            amend_slot(session, address, bytes);
        return reached;
    }
    follow_pointer(session, span);
    struct global_copy global = variable_spaces_global_at(&session->stop.variable_spaces, address);
    vector_each (announced, &session->watchpoints.announced) {
        struct probe probe = {announced->span, .binding = announced->binding};
        if (may_be_same(announced->global, global))
            reached = amend(session, &probe, span, bytes, reached);
    }
    vector_each (watchpoint, &session->watchpoints.known) {
        struct probe probe = watchpoint_probe(watchpoint);
        bool is_read =
            session->features.shows_stops || probe_equals(&session->stop.reply.watch.probe, &probe);
        if (is_read && may_be_same(watchpoint->global, global) &&
            (global.slot || !watchpoint_is_twin(watchpoint)))
            reached = amend(session, &probe, span, bytes, reached);
    }
    return reached;
}
