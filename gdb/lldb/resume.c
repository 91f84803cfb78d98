/*
 * A resume by lldb, from its packet to its stop reply. lldb takes one reason from each stop, so
 * everything that an instruction sets off is queued, and answers the next resumes in turn.
 */
#include "resume.h"

#include <stdio.h>

#include "disguise/call_table.h"
#include "stops.h"

static bool is_lifted(const struct session *session, uint64_t address)
{
    return table_find(&session->lldb.lifted, &address);
}

static void forget_lifted(struct session *session, uint64_t address)
{
    uint64_t *found = table_find(&session->lldb.lifted, &address);
    if (found)
        table_remove(&session->lldb.lifted, found);
}

static bool has_breakpoint(const struct session *session, uint64_t address)
{
    const struct breakpoint *found = breakpoints_at(&session->target->breakpoints, address);
    return (found && found->kinds & (BREAKPOINT_SOFTWARE | BREAKPOINT_HARDWARE)) ||
           is_lifted(session, address);
}

static bool has_thread_at(const struct session *session, uint64_t address)
{
    const struct machine *machine = session_machine(session);
    const struct calls *calls = &machine->calls;
    for (const struct task *task = NULL;
         machine->has_threads && (task = tasks_next_listed(calls, task));) {
        if (tasks_top(calls, task)->return_address == address)
            return true;
    }
    return machine->pc == address;
}

void lldb_note_insertion(struct session *session, uint64_t address)
{
    const struct machine *machine = session_machine(session);
    forget_lifted(session, address);
    if (session->lldb.is_client && call_table_has_late_address(machine, address))
        session->lldb.finishing_task = machine->calls.state.task;
    else if (address % machine->type->instruction_size)
        session->lldb.finishing_task = 0;
}

void lldb_note_removal(struct session *session, uint64_t address)
{
    if (session->lldb.is_client && !is_lifted(session, address) && has_thread_at(session, address))
        table_add(&session->lldb.lifted, address);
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
    forget_lifted(session, session->lldb.lone_pc);
    return true;
}

/* The hit stays in the queue, for a `continue` to report in full. */
static bool end_step_for_other_task(struct session *session, const struct stop *hit)
{
    const char *cause = hit->reason == STOP_BREAKPOINT   ? "it has hit a breakpoint"
                        : hit->reason == STOP_WATCHPOINT ? "it has hit a watchpoint"
                        : hit->reason == STOP_FAULT || hit->reason == STOP_CAUGHT
                            ? hit->message
                            : "it was running";
    struct stop stop = {.reason = STOP_CAUGHT};
    snprintf(stop.message, sizeof stop.message, "task %" PRIu64 " has stopped: %.150s",
             threads_running(session), cause);
    session->lldb.has_ended_step = true;
    stops_report_for(session, &stop, session->lldb.lone_thread);
    return true;
}

/*
 * lldb ignores the stops of all other threads while it steps one alone. While it passes a
 * breakpoint, it also ignores a new hit of that one.
 */
static bool report_next_hit(struct session *session)
{
    struct lldb *lldb = &session->lldb;
    struct stop stop = lldb->hits.items[0];
    bool is_elsewhere = lldb->lone_thread && stop.reason != STOP_EXITED &&
                        threads_get(session, lldb->lone_thread).state == THREAD_PARKED;
    bool is_hit_again =
        stop.reason == STOP_BREAKPOINT && session_machine(session)->pc == lldb->lone_pc;
    if (lldb->is_passing && (is_elsewhere || is_hit_again))
        return pretend_step(session);
    lldb->shifts_pcs = false;
    if (is_elsewhere)
        return end_step_for_other_task(session, &stop);
    vector_remove(&lldb->hits, 0);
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

/* After a watch's stop, lldb 19 would pass a breakpoint at the pc. So that one goes first. */
static void queue_hits(struct session *session, struct stop stop)
{
    struct lldb *lldb = &session->lldb;
    uint64_t pc = session_machine(session)->pc;
    bool is_at_breakpoint = has_breakpoint(session, pc);
    lldb->are_hits_reverse = run_control_is_reverse(&session->target->run.control);
    if (is_at_breakpoint && (stop.reason == STOP_WATCHPOINT || stop_has_changes(&stop)))
        vector_push(&lldb->hits, (struct stop){.reason = STOP_BREAKPOINT});
    if (stop.reason == STOP_WATCHPOINT) {
        queue_watchpoints(session, &stop);
        if (!stop_has_changes(&stop))
            return;
        stop.reason = STOP_CAUGHT;
    }
    if (stop.reason == STOP_STEPPED && is_lifted(session, pc))
        stop.reason = STOP_BREAKPOINT; /* or lldb would take it for passed */
    else if (stop.reason == STOP_BREAKPOINT && !is_at_breakpoint)
        stop = (struct stop){.reason = STOP_CAUGHT, .message = "returned to the interrupted code"};
    vector_push(&lldb->hits, stop);
}

/*
 * To finish a handler, lldb sets a breakpoint at a late address (see call_table.h). It cannot judge
 * a stop at the true one, so those that are not the handler's return are passed here.
 */
static bool passes_late_breakpoint(struct session *session)
{
    struct target *target = session->target;
    const struct machine *machine = target->run.machine;
    const struct calls_state *calls = &machine->calls.state;
    uint64_t task = session->lldb.finishing_task;
    struct resume_request request = target->run.control.request;
    if (request.kind != RESUME_CONTINUE || has_breakpoint(session, machine->pc) ||
        (calls->resumed_at == machine->instructions && (!task || task == calls->task)))
        return false;
    request.passes_breakpoint = true;
    target_resume(target, request);
    return true;
}

static enum session_need advance(struct session *session)
{
    struct target *target = session->target;
    struct lldb *lldb = &session->lldb;
    struct stop stop = {0};
    if (!session->is_interrupted || !run_control_may_end(&target->run.control)) {
        enum stop_reason reason = target_advance(target);
        lldb_tell_of_alias(session);
        if (reason == STOP_NONE || reason == STOP_WAITING)
            return reason == STOP_NONE ? SESSION_NEEDS_TIME : SESSION_NEEDS_HOST;
        if (reason == STOP_BREAKPOINT && passes_late_breakpoint(session))
            return SESSION_NEEDS_TIME;
        stop = target->run.machine->stop;
    }
    vector_each (address, &lldb->lifted)
        breakpoints_remove(&target->breakpoints, *address, BREAKPOINT_LIFTED);
    enum session_need need = session_finish(session);
    queue_hits(session, stop);
    report_next_hit(session);
    forget_lifted(session, lldb->lone_pc);
    return need;
}

/* Like a trap, a breakpoint at the pc stops the machine at once, unless lldb has heard of it. */
static bool passes_breakpoint(const struct session *session, const struct resume_request *request)
{
    if (has_breakpoint(session, session_machine(session)->pc) && !session->lldb.is_passing)
        return session->lldb.has_heard_breakpoint;
    return request->kind == RESUME_STEP || session->stop.reason == STOP_CAUGHT;
}

static bool start_machine(struct session *session, struct resume_request request)
{
    struct lldb *lldb = &session->lldb;
    request.passes_breakpoint = passes_breakpoint(session, &request);
    request.stops_at_exit = stop_has_changes(&session->stop);
    request.enters_handlers = session->enters_handlers;
    target_resume(session->target, request);
    vector_each (address, &lldb->lifted) /* a handler or another task may come there */
        breakpoints_add(&session->target->breakpoints, *address, BREAKPOINT_LIFTED);
    lldb->shifts_pcs = lldb->has_heard_breakpoint = lldb->has_ended_step = false;
    return session_begin(session, advance);
}

static bool is_still_wanted(const struct session *session, const struct stop *hit)
{
    const struct target *target = session->target;
    struct watchpoint watchpoint = {hit->address, hit->address + hit->size - 1, hit->watched};
    if (hit->reason == STOP_WATCHPOINT)
        return table_find(&target->breakpoints.watchpoints, &watchpoint);
    return hit->reason != STOP_BREAKPOINT || has_breakpoint(session, target->run.machine->pc);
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

static void note_lone_step(struct session *session, const struct resume_action *action,
                           struct thread thread)
{
    struct lldb *lldb = &session->lldb;
    bool is_lone = action->request.kind == RESUME_STEP && action->is_for_one_thread;
    lldb->lone_thread = is_lone ? thread.id : 0;
    lldb->lone_pc = thread_pc(session, thread);
    lldb->is_passing = is_lone && is_lifted(session, lldb->lone_pc);
    if (!lldb->is_passing) /* they were deleted */
        table_free(&lldb->lifted);
}

/*
 * Only a stop has lldb read the machine again, and it has planned this resume from what it read
 * before. A stop with a description ends that plan, if it is for a thread that lldb has resumed.
 */
static bool refresh_view(struct session *session, struct thread thread)
{
    struct lldb *lldb = &session->lldb;
    struct stop stop = {.reason = STOP_CAUGHT, .message = "moved by a monitor command"};
    lldb->has_jumped = lldb->lone_thread && thread.state == THREAD_GONE; /* it will resume all */
    lldb->shifts_pcs = lldb->has_ended_step = false;
    table_free(&lldb->lifted);
    bool is_elsewhere =
        lldb->lone_thread && thread.state != THREAD_RUNNING && thread.state != THREAD_GONE;
    if (is_elsewhere)
        snprintf(stop.message, sizeof stop.message, "task %" PRIu64 " is running",
                 threads_running(session));
    stops_report_for(session, &stop, is_elsewhere ? thread.id : 0);
    return true;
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
    note_lone_step(session, action, thread);
    drop_stale_hits(session, resume_is_reverse(request.kind));

    if (lldb->has_jumped)
        return refresh_view(session, thread);
    if (lldb->is_passing && thread.state != THREAD_RUNNING) /* it has yet to hit that breakpoint */
        return pretend_step(session);
    if (lldb->has_ended_step && lldb->lone_thread && thread.state == THREAD_PARKED) {
        lldb->hits.count = 0; /* the user has seen that stop, and goes on with the step */
        lldb->has_heard_breakpoint = true;
    }
    if (lldb->hits.count)
        return report_next_hit(session);
    request.task = is_step && session_machine(session)->has_threads ? thread.id : 0;
    return start_machine(session, request);
}
