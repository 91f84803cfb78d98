#include "run/library_event.h"

#include "machine/backtrace.h"
#include "protocol.h"

/* A library is usually listed when it first runs. After a jump in time, its frames are enough. */
#define FRAME_LIMIT 32

/* gdb would free the symbols of the expression whose call is running. */
static bool update(struct session *session, unsigned frame_count)
{
    struct libraries *libraries = session->libraries;
    if (!libraries_update(libraries, frame_count, !session->process.set_aside.count))
        return false;
    if (!session->dialect->lists_libraries_in_stop)
        breakpoints_orphan_moved(session);
    return true;
}

/*
 * With each new library, update_watchpoint() parses a watched expression again, in the scope of the
 * code that runs. In another program, a name would then mean another variable, or none.
 */
static void spare_watchpoints(struct session *session, unsigned frame_count)
{
    bool is_watching = session->watchpoints.known.count;
    vector_each (library, &session->libraries->all)
        is_watching |= library->is_awaited;
    if (is_watching && !session->dialect->lists_libraries_in_stop)
        libraries_decline(session->libraries, frame_count);
}

void library_event_skip(struct session *session)
{
    spare_watchpoints(session, FRAME_LIMIT);
    update(session, FRAME_LIMIT);
}

bool library_event_is_missed(const struct session *session)
{
    return session->features.reads_libraries &&
           libraries_are_stale(session->libraries, FRAME_LIMIT);
}

/*
 * If `catch load` stops gdb during a step-over, proceed() waits for that step for ever. At any
 * signal finish_step_over() lets go of it, and gdb steps on if the pc has left the stepped
 * function.
 */
static bool needs_signal(const struct session *session)
{
    const struct resume *resume = &session->resume;
    struct libraries *libraries = session->libraries;
    if (resume->lone_thread != threads_running(session) || resume->has_range ||
        !libraries_are_stale(libraries, 1))
        return false;
    const struct library *left = libraries_at(libraries, resume->lone_pc);
    return left && left != libraries_at(libraries, session_pc(session));
}

/* gdb names the frame by the address of the breakpoint, so that must have its symbols again. */
static bool relist_hit_window(struct session *session)
{
    const struct breakpoint *breakpoint = breakpoints_indirect_here(session);
    return breakpoint && libraries_relist(session->libraries, breakpoint->address);
}

/*
 * With each event, update_watchpoint() reads the watched values again, and would then find no
 * change for a pending hit. It would also read them at the wrong moment during a search backward.
 */
bool library_event_is_due(struct session *session)
{
    const struct stop *stop = &session->process.pending.stop;
    if (!session->features.reads_libraries || stop->reason == STOP_EXITED)
        return false;
    if (session->dialect->lists_libraries_in_stop) {
        session->process.has_new_libraries |= stop->reason && update(session, FRAME_LIMIT);
        return false;
    }
    bool is_reverse = resume_is_reverse(session->resume.request.kind);
    if (stop->reason ? stop_kinds(stop) & PROBE_ACCESS : is_reverse)
        return false;
    spare_watchpoints(session, stop->reason ? FRAME_LIMIT : 1);
    if (!is_reverse && needs_signal(session))
        return true;
    return stop->reason ? update(session, FRAME_LIMIT) || relist_hit_window(session)
                        : update(session, 1);
}

/* gdb resumes the event's thread as it did before, so that must be one that it has resumed. */
static uint64_t thread_of_event(const struct session *session)
{
    uint64_t thread = session->resume.thread;
    return threads_get(session, thread).state == THREAD_GONE ? threads_running(session) : thread;
}

static void send_as(struct session *session, enum gdb_signal signal)
{
    reply_send(session,
               &(struct stop_reply){CAUSE_NEW_LIBRARY, signal, .thread = thread_of_event(session)});
}

/*
 * After the signal, gdb may step a parked thread once more, and warns if it is going back. So any
 * other step-over gets it only where the event is likely to end the resume.
 */
static bool may_end_step_over(const struct session *session)
{
    return session->features.catches_loads && session->resume.lone_thread &&
           !session->resume.has_range;
}

void library_event_send(struct session *session)
{
    if (session->job.interruption == STOP_INTERRUPTED)
        session->process.ctrl_c = CTRL_C_NEXT_RESUME;
    session->process.before_library_event = session->stop;
    send_as(session,
            needs_signal(session) || may_end_step_over(session) ? GDB_SIGLWP : GDB_SIGTRAP);
}

bool library_event_follow_signal(struct session *session)
{
    if (session->stop.reply.signal != GDB_SIGLWP || session->stop.is_shown)
        return false;
    library_event_skip(session);
    send_as(session, GDB_SIGTRAP);
    return true;
}

/* resume_1() asserts that a thread which steps through a range has not left it. */
uint64_t library_event_shown_pc(const struct session *session, struct thread thread)
{
    const struct resume *resume = &session->resume;
    bool is_in_event = session->stop.reply.cause == CAUSE_NEW_LIBRARY && !session->stop.is_shown;
    return is_in_event && resume->has_range && thread.id == resume->thread
               ? resume->range_pc
               : thread_pc(session, thread);
}

/* The user sees the event after `catch load`, and may then resume in any way. */
bool library_event_end(struct session *session, const struct resume *answer)
{
    const struct resume *resume = &session->resume;
    if (session->stop.reply.cause != CAUSE_NEW_LIBRARY)
        return false;
    if (session->stop.is_shown ||
        resume_is_reverse(answer->request.kind) != resume_is_reverse(resume->request.kind)) {
        breakpoints_remove(session, resume->lone_pc, resume->stand_in);
        return false;
    }
    session->stop = session->process.before_library_event;
    return true;
}

void library_event_explain_unnamed(struct session *session)
{
    if (session->has_told_of_symbols || !frames_have_unnamed_code(session_machine(session)))
        return;
    console_notice(session, UNNAMED_CODE_ADVICE "\n");
    session->has_told_of_symbols = true;
}

void library_event_explain_unused(struct session *session)
{
    const struct machine *machine = session_machine(session);
    for (unsigned number = 1; number < image_count(machine->image); number++) {
        if (!machine->first_runs[number])
            console_notice(session,
                           "the guest ran no code that matches %s. If it did run that program, "
                           "it has another build of it.\n",
                           image_numbered(machine->image, number)->path);
    }
}
