#include "run/resume.h"

#include <assert.h>

#include "protocol.h"
#include "run/library_event.h"

static bool choose(struct session *session, struct stop_reply *reply)
{
    pending_add_breakpoint(session);
    if (call_steps_show_entry(session, reply))
        return true;
    bool has_reply = session->dialect->choose(session, reply);
    assert(has_reply || pending_is_empty(&session->process.pending));
    if (has_reply)
        call_steps_amend(session, reply);
    return has_reply;
}

static bool conclude(struct session *session, const struct stop_reply *reply)
{
    if (reply->cause != CAUSE_EXIT) {
        library_event_explain_unnamed(session);
        watch_scopes_explain_loss(session);
    } else if (!session->process.failed_start.size) {
        library_event_explain_unused(session);
    }
    reply_send(session, reply);
    breakpoints_remove(session, session->resume.lone_pc, session->resume.stand_in);
    return true;
}

/* Runs for one slice. Unless the machine goes on, its stop is then pending. */
static enum session_need run_slice(struct session *session)
{
    enum stop_reason interruption = session->job.interruption;
    if (interruption && run_control_may_end(session_control(session))) {
        pending_fill(session, &(struct stop){.reason = interruption});
        return SESSION_NEEDS_TIME;
    }
    enum stop_reason reason = target_advance(session->target);
    if (reason != STOP_NONE && reason != STOP_WAITING)
        pending_fill(session, &session_machine(session)->stop);
    return reason == STOP_WAITING ? SESSION_NEEDS_HOST : SESSION_NEEDS_TIME;
}

/* A stop is pending already if a library event came before it. */
static enum session_need advance(struct session *session)
{
    struct run_control *control = session_control(session);
    const struct pending *pending = &session->process.pending;
    enum stop_reason interruption = session->job.interruption;
    enum session_need need = pending_is_empty(pending) ? run_slice(session) : SESSION_NEEDS_TIME;
    if (library_event_is_due(session)) {
        need = session_finish(session);
        library_event_send(session);
        return need;
    }
    if (pending_is_empty(pending))
        return need;
    struct stop_reply reply;
    if (!choose(session, &reply)) {
        run_control_go_on(control);
        return SESSION_NEEDS_TIME;
    }
    if (interruption == STOP_INTERRUPTED)
        session->process.ctrl_c = CTRL_C_UNTIL_SHOWN;
    need = session_finish(session);
    conclude(session, &reply);
    return need;
}

/* gdb shows no cause when `run` is refused, so the news of a start waits for the first resume. */
static bool has_news_of_start(struct session *session, struct stop_reply *reply)
{
    struct process *process = &session->process;
    if (process->failed_start.size) {
        console_printf(session, "%s", buffer_text(&process->failed_start));
        *reply = (struct stop_reply){CAUSE_EXIT, .status = EXIT_FAILURE};
        return true;
    }
    if (!session->files.has_new_symbols)
        return false;
    session->files.has_new_symbols = false;
    breakpoints_clear(session); /* follow_exec() takes them to be gone */
    *reply = (struct stop_reply){CAUSE_NEW_PROGRAM, .signal = GDB_SIGTRAP};
    return true;
}

/* The stepped thread's range is in shown addresses, and the machine needs true ones. */
static void translate_range(struct session *session)
{
    struct resume *resume = &session->resume;
    if (resume->request.range_start >= resume->request.range_end)
        return;
    struct thread thread = threads_get(session, resume->thread);
    uint64_t shift = place_true_address(thread_place(session, thread)) - thread_pc(session, thread);
    resume->range_pc = thread_pc(session, thread);
    resume->has_range = true;
    resume->request.range_start += shift;
    resume->request.range_end += shift;
}

static bool begin_job(struct session *session)
{
    session_begin(session, advance);
    if (session->process.ctrl_c)
        session->job.interruption = STOP_INTERRUPTED;
    return true;
}

bool resume_begin(struct session *session, struct resume resume)
{
    struct stop_reply reply;
    session_open_console(session);
    if (library_event_follow_signal(session))
        return true;
    if (library_event_end(session, &resume))
        return begin_job(session);
    session->resume = resume;
    if (session->state == SESSION_EXITED)
        return reply_repeat(session, "");
    if (has_news_of_start(session, &reply))
        return conclude(session, &reply);

    translate_range(session);
    session->dialect->plan(session);
    call_steps_plan(session);
    watchpoints_before_resume(session);
    pending_drop_stale(session);
    if (choose(session, &reply) || call_steps_skip_run(session, &reply))
        return conclude(session, &reply);

    session->resume.has_run = true;
    session->resume.request.enters_handlers = session->settings.enters_handlers;
    target_resume(session->target, session->resume.request);
    return begin_job(session);
}
