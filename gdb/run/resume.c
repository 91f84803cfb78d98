#include "run/resume.h"

#include <assert.h>

#include "protocol.h"

void resume_tell_of_alias(struct session *session)
{
    const struct machine *machine = session_machine(session);
    if (session->has_told_of_alias)
        return;
    uint64_t offset = machine->pc - machine_unalias(machine, machine->pc);
    session->has_told_of_alias = offset != 0;
    if (offset)
        session->dialect->explain_alias(session, offset);
}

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
    reply_send(session, reply);
    breakpoints_remove(session, session->resume.lone_pc, session->resume.stand_in);
    return true;
}

static enum session_need advance(struct session *session)
{
    struct run_control *control = session_control(session);
    enum stop_reason interruption = session->job.interruption;
    if (interruption && run_control_may_end(control)) {
        pending_fill(session, &(struct stop){.reason = interruption});
    } else {
        enum stop_reason reason = target_advance(session->target);
        resume_tell_of_alias(session);
        if (reason == STOP_NONE || reason == STOP_WAITING)
            return reason == STOP_NONE ? SESSION_NEEDS_TIME : SESSION_NEEDS_HOST;
        pending_fill(session, &session_machine(session)->stop);
    }
    struct stop_reply reply;
    if (!choose(session, &reply)) {
        run_control_go_on(control);
        return SESSION_NEEDS_TIME;
    }
    if (interruption == STOP_INTERRUPTED)
        session->process.interrupt = INTERRUPT_UNTIL_SHOWN;
    enum session_need need = session_finish(session);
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

bool resume_begin(struct session *session, struct resume resume)
{
    struct stop_reply reply;
    session_open_console(session);
    session->resume = resume;
    if (session->state == SESSION_EXITED)
        return reply_repeat(session, "");
    if (has_news_of_start(session, &reply))
        return conclude(session, &reply);

    session->dialect->plan(session);
    call_steps_plan(session);
    watchpoints_before_resume(session);
    pending_drop_stale(session);
    if (choose(session, &reply) || call_steps_skip_run(session, &reply))
        return conclude(session, &reply);

    session->resume.has_run = true;
    session->resume.request.enters_handlers = session->settings.enters_handlers;
    target_resume(session->target, session->resume.request);
    session_begin(session, advance);
    if (session->process.interrupt)
        session->job.interruption = STOP_INTERRUPTED;
    return true;
}
