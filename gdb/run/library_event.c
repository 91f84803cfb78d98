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

void library_event_skip(struct session *session)
{
    update(session, FRAME_LIMIT);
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
    if (stop->reason)
        return !(stop_kinds(stop) & PROBE_ACCESS) &&
               (update(session, FRAME_LIMIT) || relist_hit_window(session));
    return !resume_is_reverse(session->resume.request.kind) && update(session, 1);
}

/* gdb resumes the event's thread as it did before, so that must be one that it has resumed. */
static uint64_t thread_of_event(const struct session *session)
{
    uint64_t thread = session->resume.thread;
    return threads_get(session, thread).state == THREAD_GONE ? threads_running(session) : thread;
}

void library_event_send(struct session *session)
{
    if (session->job.interruption == STOP_INTERRUPTED)
        session->process.ctrl_c = CTRL_C_NEXT_RESUME;
    session->process.before_library_event = session->stop;
    reply_send(session, &(struct stop_reply){CAUSE_NEW_LIBRARY, GDB_SIGTRAP,
                                             .thread = thread_of_event(session)});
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

static bool is_unnamed(const struct machine *machine, struct place place)
{
    uint64_t physical;
    return place.space && !place.image && place.address % machine->type->instruction_size == 0 &&
           machine->type->translate(machine, place.space, place.address, &physical);
}

void library_event_explain_unnamed(struct session *session)
{
    const struct machine *machine = session_machine(session);
    uint64_t depth = machine->calls.state.depth;
    if (session->has_told_of_symbols || !machine->type->translate)
        return;
    bool is_found = false;
    for (uint64_t level = 0; !is_found && level <= min_u64(depth, FRAME_LIMIT); level++)
        is_found = is_unnamed(machine, frame_place(machine, NULL, depth - level));
    if (is_found)
        console_notice(session, "the guest runs code that is in no program that whydbg knows. To "
                                "see its names, start whydbg with --symbols FILE.\n");
    session->has_told_of_symbols = is_found;
}
