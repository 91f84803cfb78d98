/*
 * lldb's dialect. To lldb the session is a plain stub, whose breakpoints act as traps would.
 *
 * Before it resumes, lldb takes out each breakpoint at which a thread stands. It steps those
 * threads alone, one after the other, and puts each one's breakpoint back. During such a step it
 * ignores the stops of all other threads, and also a new hit of that breakpoint.
 */
#include <stdio.h>

#include "disguise/target_xml.h"
#include "lldb/byte_order.h"
#include "protocol.h"

enum {
    BREAKPOINT_LLDBS = BREAKPOINT_INSERTED | BREAKPOINT_STEP_OVER, /* the kinds that it knows of */
};

static bool has_thread_at(const struct session *session, uint64_t address)
{
    const struct machine *machine = session_machine(session);
    const struct calls *calls = &machine->calls;
    for (const struct task *task = NULL;
         machine->has_threads && (task = tasks_next_listed(calls, task));) {
        if (thread_pc(session, (struct thread){task->id, THREAD_PARKED, task}) == address)
            return true;
    }
    return session_pc(session) == address;
}

static void note_breakpoint(struct session *session, uint64_t address, bool is_inserted)
{
    if (is_inserted)
        breakpoints_remove(session, address, BREAKPOINT_STEP_OVER);
    else if (has_thread_at(session, address))
        breakpoints_add(session, address, BREAKPOINT_STEP_OVER);
}

/* lldb evaluates every condition itself. */
static bool stops_at(UNUSED struct session *session, UNUSED struct breakpoint *breakpoint)
{
    return true;
}

/* Like a trap, a breakpoint at the pc stops the machine at once, unless lldb has heard of it. */
static unsigned ignored_probes(const struct session *session, struct thread thread)
{
    const struct resume *resume = &session->resume;
    bool steps_over = resume->stand_in && thread.state == THREAD_RUNNING;
    bool steps_on =
        resume->request.kind == RESUME_STEP && !breakpoints_have_here(session, BREAKPOINT_LLDBS);
    return pending_reported(session) | (steps_over || steps_on ? PROBE_EXECUTE : 0);
}

static void plan(struct session *session)
{
    struct resume *resume = &session->resume;
    if (session->lldb.repeats_step)
        *resume = (struct resume){{.kind = RESUME_STEP}, .is_for_one_thread = true};
    struct thread thread = threads_get(session, resume->thread);
    session->process.ctrl_c = CTRL_C_NONE; /* lldb resumes from no stop that it asked for */
    if (resume->is_for_one_thread)
        resume->lone_thread = thread.id;
    resume->lone_pc = thread_pc(session, thread);
    /* lldb may step the user's thread between taking a breakpoint out and stepping over it. */
    if (!resume->lone_thread || resume->request.kind != RESUME_STEP)
        breakpoints_remove_everywhere(session, BREAKPOINT_STEP_OVER); /* the user deleted them */
    else if (breakpoints_have(session, resume->lone_pc, BREAKPOINT_STEP_OVER))
        resume->stand_in = BREAKPOINT_STEP_OVER;
    if (resume_is_step(resume->request.kind) && session_machine(session)->has_threads)
        resume->request.task = thread.id;
    resume->request.ignored = ignored_probes(session, thread);
    if (!session->process.has_monitor_change)
        watched_values_after_reply(session, &(struct stop_reply){0});
}

static bool is_step_pretended(const struct since_stop *stop)
{
    return stop->reply.cause == CAUSE_STEP && stop->reply.thread && !stop->is_shown;
}

/*
 * lldb steps over a breakpoint until the pc changes. So when that step is only said to be over, a
 * thread at a breakpoint seems to be inside its instruction. The running thread does so only while
 * it has a stop pending. Otherwise lldb alone knows whether it has counted the hit there, as lldb
 * 19 does at the end of a step, and needs the true pc to step over it.
 */
static uint64_t shown_pc(const struct session *session, struct thread thread)
{
    uint64_t pc = thread_pc(session, thread);
    bool is_inside =
        is_step_pretended(&session->stop) && breakpoints_have(session, pc, BREAKPOINT_LLDBS) &&
        (thread.state != THREAD_RUNNING || !pending_is_empty(&session->process.pending));
    return is_inside ? pc + INSIDE_BIAS : pc;
}

/*
 * lldb shows such a stop only after `stepi`. Given the true pc, StopInfoThreadPlan::ShouldStop()
 * finds that step unfinished after all, and lldb resumes. But it would not if another thread still
 * had a reason to stop from earlier, and would then show the frame that it has made already.
 */
bool lldb_note_stop_shown(struct session *session)
{
    if (!is_step_pretended(&session->stop) || session_machine(session)->has_threads)
        return false;
    session->stop.is_shown = session->lldb.repeats_step = true;
    return true;
}

static struct stop_reply pretend_step(const struct session *session)
{
    return (struct stop_reply){CAUSE_STEP, GDB_SIGTRAP, .thread = session->resume.lone_thread};
}

/*
 * Only a stop has lldb read the machine again, and it has planned this resume from what it read
 * before. A stop with a description ends that plan, if it is for a thread that lldb has resumed.
 */
static struct stop_reply refresh_view(struct session *session)
{
    uint64_t lone_thread = session->resume.lone_thread;
    enum thread_state state =
        lone_thread ? threads_get(session, lone_thread).state : THREAD_RUNNING;
    struct stop_reply reply = {CAUSE_EVENT, GDB_SIGTRAP,
                               .description = "moved by a monitor command"};
    session->process.has_monitor_change = state == THREAD_GONE; /* lldb will then resume all */
    if (state != THREAD_GONE)
        watched_values_add_unseen(session);
    breakpoints_remove_everywhere(session, BREAKPOINT_STEP_OVER);
    if (state != THREAD_RUNNING && state != THREAD_GONE) {
        reply.thread = lone_thread;
        snprintf(reply.description, sizeof reply.description, "task %" PRIu64 " is running",
                 threads_running(session));
    }
    return reply;
}

static bool is_hit(const struct stop_reply *reply)
{
    return reply->cause == CAUSE_BREAKPOINT || reply->cause == CAUSE_WATCHPOINT;
}

static const char *describe(const struct stop_reply *reply)
{
    return reply->cause == CAUSE_BREAKPOINT   ? "it has hit a breakpoint"
           : reply->cause == CAUSE_WATCHPOINT ? "it has hit a watchpoint"
           : *reply->description              ? reply->description
                                              : "it was running";
}

/* What is pending stays so, for a `continue` to report in full. */
static struct stop_reply end_step_for_other_task(struct session *session,
                                                 const struct stop_reply *first)
{
    struct stop_reply reply = {CAUSE_EVENT, GDB_SIGTRAP, .thread = session->resume.lone_thread};
    snprintf(reply.description, sizeof reply.description, "task %" PRIu64 " has stopped: %.150s",
             threads_running(session), describe(first));
    session->lldb.has_ended_step = true;
    return reply;
}

/*
 * lldb repeats a step with no plan left, and would go on from its end or from a false condition. A
 * signal always stops it. A hit stays pending, for a `continue` to report in full.
 */
static struct stop_reply end_repeated_step(struct session *session, struct stop_reply first)
{
    struct stop_reply reply = {CAUSE_SIGNAL, GDB_SIGINT, .description = "instruction step",
                               .has_reason = first.cause == CAUSE_STEP};
    if (is_hit(&first))
        snprintf(reply.description, sizeof reply.description, "instruction step; %s",
                 describe(&first));
    session->lldb.repeats_step = false;
    session->lldb.has_ended_step = is_hit(&first);
    return is_hit(&first) || reply.has_reason ? reply : first;
}

static bool steps_parked_thread(const struct session *session)
{
    uint64_t thread = session->resume.lone_thread;
    enum thread_state state = thread ? threads_get(session, thread).state : THREAD_RUNNING;
    return state == THREAD_PARKED || state == THREAD_NOT_STARTED;
}

/*
 * lldb would show a trampoline's address as the pc, so its breakpoint there is reported as a signal
 * that has a description. That ends `finish`, and unlike an exception it ends no batch of commands.
 * It comes before a breakpoint at the true pc, from which lldb would go on with no plan left.
 */
static struct stop_reply first_reply(struct session *session)
{
    vector_each (hit, &session->process.pending.stop.hits) {
        if (!breakpoints_is_indirect(hit))
            continue;
        struct stop_reply reply = {CAUSE_SIGNAL, GDB_SIGINT,
                                   .description = "returned to the interrupted code",
                                   .kinds = PROBE_EXECUTE, .is_indirect = true};
        const struct breakpoint *breakpoint = breakpoints_indirect_here(session);
        if (!breakpoint || breakpoint->trampoline.cursor)
            return reply;
        /* lldb inserts the new library's breakpoints before it looks for the one that was hit. */
        if (session->process.has_new_libraries)
            return (struct stop_reply){CAUSE_BREAKPOINT, GDB_SIGTRAP, .kinds = PROBE_EXECUTE,
                                       .is_indirect = true};
        snprintf(reply.description, sizeof reply.description,
                 "breakpoint at another address of this code");
        return reply;
    }
    return pending_first(session);
}

/*
 * lldb may go on from a write that changed nothing. Thread::ShouldStop() then drops a step that has
 * moved as stale, and the guest runs away. So the step ends first, and the hit stays pending.
 */
static bool would_lose_step(const struct session *session, const struct stop_reply *reply)
{
    return session->resume.has_run && session->resume.request.kind == RESUME_STEP &&
           reply->cause == CAUSE_WATCHPOINT && reply->watch.probe.kind == PROBE_WRITE &&
           !watched_values_differ(session, &reply->watch.probe);
}

/*
 * A thread keeps the reason `trace` from its step-over until lldb resumes it. At another thread's
 * hit, lldb would show that one instead, and stop for it even if the hit's condition is false.
 */
static bool follows_other_step_over(const struct session *session)
{
    return session->resume.stand_in && is_step_pretended(&session->stop) &&
           session->stop.reply.thread != session->resume.lone_thread;
}

static struct stop_reply report_pending(struct session *session)
{
    const struct resume *resume = &session->resume;
    struct stop_reply reply = first_reply(session);
    bool defers_hits = follows_other_step_over(session);
    if (reply.cause == CAUSE_STEP &&
        breakpoints_have_here(session, defers_hits ? BREAKPOINT_LLDBS : BREAKPOINT_STEP_OVER)) {
        struct stop *stop = &session->process.pending.stop;
        stop_set(stop, STOP_NONE); /* lldb would take that breakpoint for hit, or stepped over */
        breakpoints_probe_pc(session, stop);
        reply = first_reply(session);
    }
    if (session->lldb.repeats_step)
        return end_repeated_step(session, reply);
    bool is_elsewhere = steps_parked_thread(session) && reply.cause != CAUSE_EXIT;
    bool is_hit_again = reply.cause == CAUSE_BREAKPOINT && session_pc(session) == resume->lone_pc;
    if (resume->stand_in && (is_elsewhere || is_hit_again || (defers_hits && is_hit(&reply))))
        return pretend_step(session);
    if (is_elsewhere)
        return end_step_for_other_task(session, &reply);
    session->lldb.has_ended_step = false;
    return would_lose_step(session, &reply) ? (struct stop_reply){CAUSE_STEP, .signal = GDB_SIGTRAP}
                                            : reply;
}

/* The user has seen what is pending as the end of a step, and goes on with the step. */
static void pass_seen_stop(struct session *session)
{
    struct pending *pending = &session->process.pending;
    struct stop_reply seen = first_reply(session);
    pending_remove_reported(pending, &seen);
    session->resume.request.ignored = pending->reported;
}

static bool choose(struct session *session, struct stop_reply *reply)
{
    const struct resume *resume = &session->resume;
    const struct pending *pending = &session->process.pending;
    if (session->process.has_monitor_change) {
        *reply = refresh_view(session);
        return true;
    }
    if (!resume->has_run && resume->stand_in && resume->lone_thread != threads_running(session)) {
        *reply = pretend_step(session); /* that thread has yet to hit its breakpoint */
        return true;
    }
    bool steps_on = session->lldb.repeats_step || steps_parked_thread(session);
    if (session->lldb.has_ended_step && steps_on && !pending_is_empty(pending))
        pass_seen_stop(session);
    if (pending_is_empty(pending)) {
        session->lldb.has_ended_step = false;
        return false;
    }
    *reply = report_pending(session);
    watched_values_after_reply(session, reply);
    return true;
}

static void add_description(struct buffer *out, const char *reason, const char *description)
{
    buffer_printf(out, "reason:%s;description:", reason);
    buffer_add_hex(out, description, strlen(description));
    buffer_add_byte(out, ';');
}

/* A fault is an exception, since lldb would want to deliver its signal, and refuse to go back. */
static void add_cause(struct session *session, const struct stop_reply *reply, struct buffer *out)
{
    if (reply->cause == CAUSE_BREAKPOINT)
        buffer_add_text(out, "reason:breakpoint;");
    else if (reply->cause == CAUSE_STEP)
        buffer_add_text(out, "reason:trace;");
    else if (reply->cause == CAUSE_WATCHPOINT)
        buffer_printf(out, "watch:%" PRIx64 ";",
                      byte_order_watched_address(session, reply->watch.probe));
    else if (reply->cause == CAUSE_FAULT || reply->cause == CAUSE_EVENT)
        add_description(out, "exception", reply->description);
    else if (reply->cause == CAUSE_SIGNAL && *reply->description)
        add_description(out, "signal", reply->description);
    else if (reply->cause == CAUSE_LIMIT)
        add_description(out, "exception", "instruction limit");
    else if (reply->cause == CAUSE_HISTORY_START)
        buffer_add_text(out, "replaylog:begin;");
}

static struct call_table_reader call_table_reader(const struct session *session)
{
    return (struct call_table_reader){session->trampolines, session->libraries, .is_lldb = true};
}

static void write_target_xml(const struct machine_type *type, struct buffer *out)
{
    target_xml_write(type, true, out);
}

static void explain_change(struct session *session)
{
    console_printf(session, "To refresh lldb's view: continue, which this once runs nothing\n");
}

const struct dialect lldb_dialect = {
    .plan = plan,
    .choose = choose,
    .add_cause = add_cause,
    .stops_at = stops_at,
    .note_breakpoint = note_breakpoint,
    .shown_pc = shown_pc,
    .call_table_reader = call_table_reader,
    .write_target_xml = write_target_xml,
    .explain_change = explain_change,
    .first_stop_news = "library:;", /* so that lldb asks for the symbol file */
    .lists_libraries_in_stop = true,
    .kill_reply = "X09",
    .unavailable_register = "E01", /* lldb would show x's as 0xcc */
};
