/*
 * A resume by lldb, from its packet to its stop reply. lldb takes one reason from each stop, so
 * everything that an instruction sets off is queued, and answers the next resumes in turn.
 */
#include "resume.h"

#include "stops.h"

static unsigned breakpoint_kinds(const struct session *session, uint64_t address)
{
    const struct breakpoint *found = breakpoints_at(&session->target->breakpoints, address);
    return found ? found->kinds & ~(unsigned)BREAKPOINT_COUNTER : 0;
}

/* Whether lldb has a breakpoint there, be it one that it has taken out for the moment. */
static bool has_breakpoint(const struct session *session, uint64_t address)
{
    const struct lldb *lldb = &session->lldb;
    return (breakpoint_kinds(session, address) & (BREAKPOINT_SOFTWARE | BREAKPOINT_HARDWARE)) ||
           (lldb->is_passing && address == lldb->removed);
}

uint64_t lldb_shown_pc(const struct session *session, struct thread thread)
{
    uint64_t pc = thread_pc(session, thread);
    return session->lldb.shifts_pcs && has_breakpoint(session, pc) ? pc + 2 : pc;
}

static bool pretend_step(struct session *session)
{
    session->lldb.shifts_pcs = true;
    stops_report_step_of(session, session->lldb.lone_thread);
    return true;
}

/* While it passes a breakpoint, lldb ignores a hit at that address, and any of another thread. */
static bool is_deaf_to(const struct session *session, const struct stop *stop)
{
    const struct lldb *lldb = &session->lldb;
    return lldb->is_passing &&
           (lldb->lone_thread != threads_running(session) ||
            (stop->reason == STOP_BREAKPOINT && session->target->machine->pc == lldb->removed));
}

static bool report_next_hit(struct session *session)
{
    struct lldb *lldb = &session->lldb;
    struct stop stop = lldb->hits.items[0];
    if (stop.reason != STOP_EXITED && is_deaf_to(session, &stop))
        return pretend_step(session);
    vector_remove(&lldb->hits, 0);
    lldb->shifts_pcs = false;
    lldb->has_heard_breakpoint |= stop.reason == STOP_BREAKPOINT;
    stops_report(session, &stop);
    return true;
}

static void queue_watchpoints(struct session *session, const struct stop *stop)
{
    vector_each (watchpoint, &session->target->breakpoints.watchpoints) {
        for (unsigned i = 0; i < stop->access_count; i++) {
            const struct watchpoint *access = &stop->accesses[i];
            if (!(watchpoint->access & access->access) || watchpoint->first > access->last ||
                watchpoint->last < access->first)
                continue;
            vector_push(&session->lldb.hits,
                        (struct stop){.reason = STOP_WATCHPOINT,
                                      .watched = watchpoint->access,
                                      .address = watchpoint->first,
                                      .size = watchpoint->last - watchpoint->first + 1});
            break;
        }
    }
}

/* After a watchpoint's stop, lldb 19 would pass a breakpoint at the pc. So that one goes first. */
static void queue_hits(struct session *session, struct stop stop)
{
    struct lldb *lldb = &session->lldb;
    uint64_t pc = session->target->machine->pc;
    bool is_at_breakpoint = has_breakpoint(session, pc);
    lldb->are_hits_reverse = run_control_is_reverse(&session->target->control);
    if (stop.reason == STOP_WATCHPOINT) {
        if (is_at_breakpoint)
            vector_push(&lldb->hits, (struct stop){.reason = STOP_BREAKPOINT});
        queue_watchpoints(session, &stop);
        return;
    }
    if (stop.reason == STOP_STEPPED && lldb->is_passing && pc == lldb->removed)
        stop.reason = STOP_BREAKPOINT; /* the instruction jumps to itself */
    else if (stop.reason == STOP_BREAKPOINT && !is_at_breakpoint)
        stop.reason = STOP_STEPPED; /* it has stepped out to a late address; see call_table.h */
    vector_push(&lldb->hits, stop);
}

static enum session_need advance(struct session *session)
{
    struct target *target = session->target;
    struct lldb *lldb = &session->lldb;
    struct stop stop = {0};
    if (!session->is_interrupted || !run_control_may_end(&target->control)) {
        enum stop_reason reason = target_advance(target);
        lldb_tell_of_alias(session);
        if (reason == STOP_NONE || reason == STOP_WAITING)
            return reason == STOP_NONE ? SESSION_NEEDS_TIME : SESSION_NEEDS_HOST;
        stop = target->machine->stop;
    }
    breakpoints_remove(&target->breakpoints, lldb->removed, BREAKPOINT_LIFTED);
    enum session_need need = session_finish(session);
    queue_hits(session, stop);
    report_next_hit(session);
    return need;
}

/* A breakpoint at the pc stops the machine at once, as a trap would, unless lldb has heard of it.
 */
static bool passes_breakpoint(const struct session *session, const struct resume_request *request)
{
    enum stop_reason last = session->stop.reason;
    if (has_breakpoint(session, session->target->machine->pc) && !session->lldb.is_passing)
        return session->lldb.has_heard_breakpoint;
    return request->kind == RESUME_STEP || last == STOP_CAUGHT || last == STOP_STEPPED;
}

static bool start_machine(struct session *session, struct resume_request request)
{
    struct lldb *lldb = &session->lldb;
    request.passes_breakpoint = passes_breakpoint(session, &request);
    request.enters_handlers = session->enters_handlers;
    target_resume(session->target, request);
    if (lldb->is_passing) /* a handler or another task may come there during the step */
        breakpoints_add(&session->target->breakpoints, lldb->removed, BREAKPOINT_LIFTED);
    lldb->shifts_pcs = lldb->has_heard_breakpoint = false;
    return session_begin(session, advance);
}

static bool is_still_wanted(const struct session *session, const struct stop *hit)
{
    const struct target *target = session->target;
    struct watchpoint watchpoint = {hit->address, hit->address + hit->size - 1, hit->watched};
    if (hit->reason == STOP_WATCHPOINT)
        return table_find(&target->breakpoints.watchpoints, &watchpoint);
    return hit->reason != STOP_BREAKPOINT || has_breakpoint(session, target->machine->pc);
}

/* The user may have deleted their causes, changed the machine or turned round. */
static void drop_stale_hits(struct session *session, bool is_reverse)
{
    struct lldb *lldb = &session->lldb;
    bool has_moved = lldb->has_jumped || session->intent.wrote_pc;
    lldb->has_heard_breakpoint &= !has_moved;
    for (size_t i = lldb->hits.count; i-- > 0;) {
        if (has_moved || is_reverse != lldb->are_hits_reverse ||
            !is_still_wanted(session, &lldb->hits.items[i]))
            vector_remove(&lldb->hits, i);
    }
}

bool lldb_resume(struct session *session, const struct resume_action *action)
{
    struct lldb *lldb = &session->lldb;
    struct resume_request request = action->request;
    session_open_console(session);
    if (session->state == SESSION_EXITED)
        return stops_repeat(session);
    session->is_interrupted = false; /* lldb resumes from no stop that it has asked for */

    struct thread thread = threads_get(session, action->thread);
    bool is_step = resume_is_step(request.kind);
    lldb->lone_thread = is_step && action->is_for_one_thread ? thread.id : 0;
    lldb->is_passing = lldb->lone_thread && request.kind == RESUME_STEP && lldb->has_removed &&
                       lldb->removed == thread_pc(session, thread);
    lldb->has_removed = false;
    drop_stale_hits(session, resume_is_reverse(request.kind));

    bool is_view_stale = lldb->has_jumped;
    lldb->has_jumped = false;
    if (is_view_stale && is_step) { /* only a stop has lldb read the registers again */
        stops_report(session, &(struct stop){.reason = STOP_STEPPED});
        return true;
    }
    if (lldb->is_passing && thread.state != THREAD_RUNNING) /* it has yet to hit that breakpoint */
        return pretend_step(session);
    if (lldb->hits.count)
        return report_next_hit(session);
    request.task = is_step && session->target->machine->has_threads ? thread.id : 0;
    return start_machine(session, request);
}
