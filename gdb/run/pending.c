#include "run/pending.h"

#include <assert.h>
#include <signal.h>
#include <stdio.h>

#include "protocol.h"

static enum direction direction_of(const struct session *session)
{
    return resume_is_reverse(session->resume.request.kind) ? DIRECTION_REVERSE : DIRECTION_FORWARD;
}

void pending_fill(struct session *session, const struct stop *stop)
{
    struct pending *pending = &session->process.pending;
    assert(pending_is_empty(pending) && stop->reason);
    assert(stop->reason != STOP_HIT || stop->hits.count);
    stop_copy(&pending->stop, stop);
    pending->pc = session_machine(session)->pc;
    pending->direction = direction_of(session);
    if (run_control_has_moved(session_control(session)))
        pending->reported = 0;
}

unsigned pending_reported(const struct session *session)
{
    const struct pending *pending = &session->process.pending;
    return pending->pc == session_machine(session)->pc ? pending->reported : 0;
}

static void drop_reason(struct stop *stop)
{
    stop->reason = stop->hits.count ? STOP_HIT : STOP_NONE;
}

static bool has_turned_round(const struct session *session)
{
    return !(session->process.pending.direction & direction_of(session));
}

static bool has_left_pc(const struct session *session)
{
    return session->process.pending.pc != session_machine(session)->pc;
}

static bool is_stale(const struct hit *hit, void *context)
{
    const struct session *session = context;
    return has_turned_round(session) || !probes_contain(&session->target->probes, hit->probe) ||
           (has_left_pc(session) && (hit->probe.kind & PROBES_BEFORE));
}

/* A resume that is planned anew after a library event means that `catch load` has ended a step. */
static bool has_given_up_step(const struct session *session)
{
    return session->stop.reply.cause == CAUSE_NEW_LIBRARY &&
           session->process.pending.stop.reason == STOP_STEPPED;
}

void pending_drop_stale(struct session *session)
{
    struct pending *pending = &session->process.pending;
    stop_remove_hits(&pending->stop, is_stale, session);
    if (has_turned_round(session) || has_left_pc(session) || has_given_up_step(session))
        drop_reason(&pending->stop);
    pending->pc = session_machine(session)->pc;
    pending->reported = session->resume.request.ignored;
    if (direction_of(session) == DIRECTION_REVERSE) /* it leaves the breakpoint at the pc behind */
        pending->reported |= PROBE_EXECUTE;
}

void pending_add_breakpoint(struct session *session)
{
    struct pending *pending = &session->process.pending;
    struct stop *stop = &pending->stop;
    unsigned kinds = stop_kinds(stop);
    bool is_after_instruction =
        kinds || stop->reason == STOP_BREAK || stop->reason == STOP_DEPARTED;
    if (is_after_instruction && !((kinds | pending->reported) & PROBES_BEFORE))
        breakpoints_probe_pc(session, stop);
}

static enum gdb_signal signal_of_fault(int host_signal)
{
    switch (host_signal) {
    case SIGILL:
        return GDB_SIGILL;
    case SIGTRAP:
        return GDB_SIGTRAP;
    case SIGFPE:
        return GDB_SIGFPE;
    case SIGBUS:
        return GDB_SIGBUS;
    case SIGSEGV:
        return GDB_SIGSEGV;
    case SIGSYS:
        return GDB_SIGSYS;
    default:
        return GDB_SIGABRT;
    }
}

static struct stop_reply reply_for_reason(const struct stop *stop)
{
    static const struct {
        enum stop_cause cause;
        enum gdb_signal signal;
    } replies[] = {
        [STOP_WAITING] = {CAUSE_SIGNAL, GDB_NO_SIGNAL},
        [STOP_BREAK] = {CAUSE_EVENT, GDB_SIGTRAP},
        [STOP_FAULT] = {CAUSE_FAULT, GDB_NO_SIGNAL},
        [STOP_EXITED] = {CAUSE_EXIT, GDB_NO_SIGNAL},
        [STOP_STEPPED] = {CAUSE_STEP, GDB_SIGTRAP},
        [STOP_HISTORY_START] = {CAUSE_HISTORY_START, GDB_SIGTRAP},
        [STOP_LIMIT] = {CAUSE_LIMIT, GDB_SIGXCPU},
        [STOP_DEPARTED] = {CAUSE_EVENT, GDB_SIGTRAP},
        [STOP_INTERRUPTED] = {CAUSE_SIGNAL, GDB_SIGINT},
    };
    assert(stop->reason && stop->reason != STOP_HIT);
    struct stop_reply reply = {
        .cause = replies[stop->reason].cause,
        .signal =
            stop->reason == STOP_FAULT ? signal_of_fault(stop->code) : replies[stop->reason].signal,
        .status = stop->reason == STOP_EXITED ? (uint8_t)stop->code : 0,
        .has_reason = true,
    };
    memcpy(reply.description, stop->message, sizeof reply.description);
    return reply;
}

/* The lowest watchpoint is named by its first byte, which no higher one covers. */
static struct stop_reply reply_for_watchpoint(const struct stop *stop)
{
    struct stop_reply reply = {CAUSE_WATCHPOINT, GDB_SIGTRAP, .kinds = PROBE_ACCESS};
    vector_each (hit, &stop->hits) {
        if ((hit->probe.kind & PROBE_ACCESS) &&
            (!reply.watch.probe.kind || hit->probe.span.first < reply.watch.probe.span.first))
            reply.watch = (struct hit){hit->probe, .touched = hit->probe.span, .space = hit->space};
    }
    return reply;
}

static struct stop_reply reply_for_events(struct machine *machine, const struct stop *stop)
{
    struct stop_reply reply = {CAUSE_EVENT, GDB_SIGTRAP, .kinds = stop_kinds(stop),
                               .description = "a watched register changed"};
    vector_each (hit, &stop->hits) {
        if (hit->probe.kind == PROBE_REGISTER)
            continue;
        struct buffer text = {0};
        hit_describe(machine, hit, &text);
        snprintf(reply.description, sizeof reply.description, "%s", buffer_text(&text));
        buffer_free(&text);
    }
    return reply;
}

struct stop_reply pending_first(struct session *session)
{
    const struct stop *stop = &session->process.pending.stop;
    unsigned kinds = stop_kinds(stop);
    if (kinds & PROBE_EXECUTE)
        return (struct stop_reply){CAUSE_BREAKPOINT, GDB_SIGTRAP, .kinds = PROBE_EXECUTE};
    if (kinds & PROBE_ACCESS)
        return reply_for_watchpoint(stop);
    return kinds ? reply_for_events(session_machine(session), stop) : reply_for_reason(stop);
}

static bool is_reported(const struct hit *hit, void *reply)
{
    return reply_reports(reply, hit);
}

void pending_remove_reported(struct pending *pending, const struct stop_reply *reply)
{
    stop_remove_hits(&pending->stop, is_reported, (void *)reply);
    if (reply->has_reason)
        drop_reason(&pending->stop);
    pending->reported |= reply->kinds & PROBES_BEFORE;
}

/* Moves the hit to the pending stop if its watchpoint is in again. */
static bool takes_back(const struct hit *hit, void *context)
{
    struct session *session = context;
    if (!(hit->probe.kind & PROBE_ACCESS) || !probes_contain(&session->target->probes, hit->probe))
        return false;
    stop_add_hit(&session->process.pending.stop, *hit);
    session->process.pending.direction = DIRECTION_EITHER;
    return true;
}

void pending_follow_calls(struct session *session, uint64_t new_call)
{
    struct process *process = &session->process;
    while (process->set_aside.count) {
        const struct set_aside *latest = vector_last(&process->set_aside);
        if (latest->return_address != new_call && breakpoints_at(session, latest->return_address))
            break;
        vector_free(&process->pending.stop.hits);
        process->pending = latest->pending;
        process->set_aside.count--;
    }
    if (new_call) {
        vector_push(&process->set_aside, (struct set_aside){process->pending, new_call});
        process->pending = (struct pending){0};
    } else if (pending_is_empty(&process->pending)) {
        vector_each (waiting, &process->set_aside)
            stop_remove_hits(&waiting->pending.stop, takes_back, session);
    }
}

void pending_clear(struct session *session)
{
    struct process *process = &session->process;
    vector_each (waiting, &process->set_aside)
        vector_free(&waiting->pending.stop.hits);
    vector_free(&process->set_aside);
    vector_free(&process->pending.stop.hits);
    process->pending = (struct pending){0};
}
