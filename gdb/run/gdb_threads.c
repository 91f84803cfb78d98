#include "run/gdb_threads.h"

#include "protocol.h"
#include "run/gdb.h"

bool gdb_threads_is_parked(const struct session *session, uint64_t thread)
{
    return threads_get(session, thread).state != THREAD_RUNNING;
}

bool gdb_threads_resumes_another(const struct session *session)
{
    const struct resume *resume = &session->resume;
    return resume->is_for_one_thread && gdb_threads_is_parked(session, resume->thread);
}

bool gdb_threads_was_biased(const struct session *session, uint64_t thread)
{
    return session->stop.reply.thread == thread && session->stop.reply.pc_bias == INSIDE_BIAS;
}

/*
 * gdb may be in the middle of another thread's step while it steps this one over a breakpoint, and
 * then no other task must run. It is not, if the user has just resumed the thread that stopped.
 */
static bool must_hold_others(const struct session *session)
{
    uint64_t thread = session->resume.lone_thread;
    bool is_users = session->stop.is_shown && !session->stop.has_looked_away &&
                    session->process.threads.selected == thread;
    return session_machine(session)->has_threads && thread == threads_running(session) && !is_users;
}

void gdb_threads_plan(struct session *session)
{
    struct resume *resume = &session->resume;
    uint64_t *overtaken = &session->process.overtaken;
    uint64_t thread =
        resume_is_step(resume->request.kind) ? threads_get(session, resume->thread).id : 0;
    resume->lone_thread = resume->is_for_one_thread ? thread : 0;
    resume->request.task = session_machine(session)->has_threads ? thread : 0;
    resume->request.ends_at_switch = must_hold_others(session);
    if (!gdb_is_stop_unseen(session) || !resume->is_for_one_thread || resume->thread == *overtaken)
        *overtaken = 0;
}

/* The running thread is always biased, since gdb has taken the breakpoint at its pc out. */
static struct stop_reply in_name_of(const struct session *session, uint64_t id,
                                    struct stop_reply reply)
{
    struct thread thread = threads_get(session, id);
    bool has_breakpoint =
        thread.state == THREAD_RUNNING || breakpoints_at(session, thread_pc(session, thread));
    reply.thread = id;
    reply.pc_bias = has_breakpoint ? INSIDE_BIAS : 0;
    return reply;
}

static struct stop_reply end_step_of(const struct session *session, uint64_t thread)
{
    return in_name_of(session, thread, (struct stop_reply){CAUSE_STEP, .signal = GDB_SIGTRAP});
}

/*
 * finish_step_over() aborts if another thread answers a step-over. So the step ends where its
 * thread is parked. A stop that is no task's own, such as an interrupt, can be that end.
 */
static struct stop_reply end_parked_step(struct session *session, uint64_t thread)
{
    struct stop_reply first = pending_first(session);
    bool is_anyones =
        first.cause == CAUSE_STEP || first.cause == CAUSE_SIGNAL || first.cause == CAUSE_LIMIT;
    return is_anyones ? in_name_of(session, thread, first) : end_step_of(session, thread);
}

/* Under `scheduler-locking step`, gdb will resume no other thread than the one that it steps. */
static struct stop_reply give_up_step(struct session *session)
{
    bool is_reverse = resume_is_reverse(session->resume.request.kind);
    console_notice(session, "task %" PRIu64 " has come to a stop; `%scontinue` reports it\n",
                   threads_running(session), is_reverse ? "reverse-" : "");
    return in_name_of(session, session->resume.thread, (struct stop_reply){.cause = CAUSE_SIGNAL});
}

/*
 * gdb numbers threads as it meets them, so those older than a new one are announced before its
 * stop. If gdb has not resumed the running thread, that is announced itself, which makes gdb do so.
 * Otherwise gdb would keep its old registers, and abort if it stopped twice at one address.
 */
static uint64_t thread_to_announce(const struct session *session)
{
    uint64_t older = threads_first_untold(session);
    return older || !gdb_threads_resumes_another(session) ? older : threads_running(session);
}

/*
 * Under scheduler-locking gdb makes every step a lone one, so ending each such step would hold the
 * stop back for ever. After a biased pc gdb has no breakpoint to step over, and then another thread
 * may answer.
 */
bool gdb_threads_hold_stop(struct session *session, struct stop_reply *reply)
{
    const struct resume *resume = &session->resume;
    const struct stop_reply *last = &session->stop.reply;
    if (!session_machine(session)->has_threads ||
        session->process.pending.stop.reason == STOP_EXITED)
        return false;
    bool is_for_another = gdb_threads_resumes_another(session);
    bool was_announced =
        last->cause == CAUSE_NEW_THREAD && last->thread == threads_running(session);
    if (is_for_another && was_announced && !resume->has_run) {
        *reply = give_up_step(session);
        return true;
    }
    if (is_for_another && resume->lone_thread) {
        if (resume->has_run || !gdb_threads_was_biased(session, resume->lone_thread)) {
            *reply = end_parked_step(session, resume->lone_thread);
            return true;
        }
        session->process.overtaken = resume->lone_thread;
    }
    *reply =
        (struct stop_reply){CAUSE_NEW_THREAD, GDB_SIGTRAP, .thread = thread_to_announce(session)};
    return reply->thread;
}

/* Going back needs no step to get over a breakpoint, so none is made that would change tasks. */
static bool skips_step_back(const struct session *session)
{
    const struct resume *resume = &session->resume;
    const struct machine *machine = session_machine(session);
    const struct calls_state *calls = &machine->calls.state;
    uint64_t now = machine->instructions;
    if (resume->request.kind != RESUME_REVERSE_STEP || !machine->has_threads ||
        resume->lone_thread != calls->task || session->stop.reply.thread || !now)
        return false;
    if (calls->arrived_at == now)
        return !calls->left_at || resume->request.ends_at_switch;
    return calls->resumed_at == now && calls->arrived_at > calls->interrupted_at &&
           resume->request.ends_at_switch;
}

/*
 * Under scheduler-locking, gdb passes over another thread's stop, as for a false condition, by
 * continuing that thread. It goes back to the step that the stop overtook only on hearing of it.
 */
bool gdb_threads_skip_run(struct session *session, struct stop_reply *reply)
{
    uint64_t overtaken = session->process.overtaken;
    if (overtaken && !resume_is_step(session->resume.request.kind))
        *reply = end_step_of(session, overtaken);
    else if (skips_step_back(session))
        *reply = end_step_of(session, session->resume.lone_thread);
    else
        return false;
    return true;
}
