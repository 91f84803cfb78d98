#include "resume.h"

#include "inferior_call.h"
#include "packets/files.h"
#include "stops.h"

/* A breakpoint set by name would be missed at an alias, unless gdb has symbols there too. */
static void tell_of_alias(struct session *session)
{
    const struct target *target = session->target;
    const struct machine *machine = target->machine;
    uint64_t offset = machine->pc - machine_unalias(machine, machine->pc);
    if (!offset || session->has_told_of_alias)
        return;
    session->has_told_of_alias = true;
    vector_each (breakpoint, &target->breakpoints.by_address) {
        if (image_function_at(target->image, breakpoint->address - offset))
            return;
    }
    char *path = files_symbol_path(session);
    session_say(session,
                "whydbg: the program runs at other addresses than it was loaded at. For symbols "
                "and breakpoints there, use:\n    add-symbol-file target:%s -o 0x%" PRIx64 "\n",
                path, offset);
    free(path);
}

/* Makes a watchpoint's stop into what it would have been without the watchpoint. */
static void overlook_access(struct session *session, struct stop *stop)
{
    struct target *target = session->target;
    struct resume_request request = target->control.request;
    request.passes_breakpoint = false;
    target_resume(target, request);
    if (run_control_is_step(&target->control))
        stop->reason = STOP_STEPPED;
    else
        stop->reason = machine_stop_at_breakpoint(target->machine) ? STOP_BREAKPOINT : STOP_NONE;
}

static enum session_need end_resume(struct session *session, const struct stop *stop)
{
    struct target *target = session->target;
    bool was_interrupted = session->is_interrupted;
    struct resumption resumption = session->resumption;
    enum session_need need = session_finish(session);
    if (stop->reason == STOP_FAULT && target->machine->instructions == resumption.fatal_position)
        stops_report_fatal(session);
    else if (stop->reason == STOP_HISTORY_START && resumption.lifted && session->shows_stops)
        stops_report_plain_start(session, stop);
    else
        stops_report(session, stop);
    breakpoints_remove(&target->breakpoints, resumption.pc, resumption.lifted);
    session->is_interrupted = session->is_interrupt_late =
        was_interrupted && stops_may_be_passing(session);
    return need;
}

static enum session_need advance(struct session *session)
{
    struct target *target = session->target;
    struct stop stop = {0};
    bool is_interrupted = session->is_interrupted && run_control_may_end(&target->control);
    if (!is_interrupted) {
        enum stop_reason reason = target_advance(target);
        tell_of_alias(session);
        if (reason == STOP_NONE || reason == STOP_WAITING)
            return reason == STOP_NONE ? SESSION_NEEDS_TIME : SESSION_NEEDS_HOST;
        stop = target->machine->stop;
    }
    if (!watchpoints_after_stop(session, &stop))
        overlook_access(session, &stop);
    return stop.reason || is_interrupted ? end_resume(session, &stop) : SESSION_NEEDS_TIME;
}

/* Having "jumped over" a trap byte, gdb steps by running to a breakpoint on the byte after it. */
static enum resume_kind meant_kind(const struct session *session, enum resume_kind kind)
{
    const struct target *target = session->target;
    if (!session->intent.skipped_trap_byte ||
        !breakpoints_at(&target->breakpoints, target->machine->pc + 1))
        return kind;
    if (kind == RESUME_CONTINUE)
        return RESUME_STEP;
    return kind == RESUME_REVERSE_CONTINUE ? RESUME_REVERSE_STEP : kind;
}

/* gdb is going on in the middle of a command, so the user has not been told where the machine is.
 */
static bool is_stop_unseen(const struct session *session)
{
    return session->shows_stops && !session->is_stop_shown && session->stop.reason;
}

static bool has_breakpoint_here(const struct session *session, unsigned kinds)
{
    const struct target *target = session->target;
    const struct breakpoint *here = breakpoints_at(&target->breakpoints, target->machine->pc);
    return here && (here->kinds & kinds);
}

/* After a late pc gdb has yet to count a breakpoint at the true one, even if it has taken it out.
 */
static bool has_uncounted_breakpoint(const struct session *session,
                                     const struct resume_action *action)
{
    return has_breakpoint_here(session, BREAKPOINT_SOFTWARE | BREAKPOINT_HARDWARE) ||
           (action->is_for_one_thread && has_breakpoint_here(session, BREAKPOINT_RETURN));
}

/*
 * A breakpoint at the pc stops a resume at once, unless it is the one that was just reported. Once
 * gdb has shown that, it takes the breakpoint out to go on, and leaves it in only for `jump *$pc`.
 */
static bool passes_breakpoint(const struct session *session, const struct resume_action *action)
{
    enum stop_reason last = session->stop.reason;
    if (session->is_pc_late)
        return !has_uncounted_breakpoint(session, action);
    bool was_reported = last == STOP_CAUGHT ||
                        (last == STOP_BREAKPOINT && !session->is_stop_shown) ||
                        session->resumption.passes_breakpoint;
    return action->request.kind == RESUME_STEP || session->intent.skipped_trap_byte ||
           (was_reported && !session->intent.wrote_pc);
}

/*
 * gdb steps the thread alone when it has taken a breakpoint out to get past it. A handler that
 * runs during that step may come to the same address, and must not miss the breakpoint.
 */
static void keep_lifted_breakpoint(struct session *session, const struct resume_action *action)
{
    struct target *target = session->target;
    if (!action->is_for_one_thread || !run_control_is_step(&target->control))
        return;
    bool was_late = session->is_pc_late && !has_breakpoint_here(session, BREAKPOINT_RETURN);
    session->resumption.lifted = was_late ? BREAKPOINT_RETURN : BREAKPOINT_LIFTED;
    breakpoints_add(&target->breakpoints, target->machine->pc, session->resumption.lifted);
}

/*
 * After a fault the instruction runs again, so that the user can mend the cause. But if gdb passes
 * the signal on with no word to the user, nothing is mended, and the guest ends as a process would.
 */
static uint64_t fatal_position(const struct session *session, const struct resume_action *action)
{
    return action->has_signal && session->stop.reason == STOP_FAULT && is_stop_unseen(session)
               ? session->target->machine->instructions
               : UINT64_MAX;
}

static bool start_machine(struct session *session, struct resume_action action)
{
    struct resume_request *request = &action.request;
    inferior_call_complete(session);
    session->condition_error = NULL;
    request->kind = meant_kind(session, request->kind);
    request->passes_breakpoint = passes_breakpoint(session, &action);
    request->stops_at_exit = is_stop_unseen(session);
    request->enters_handlers = session->enters_handlers;
    target_resume(session->target, *request);

    struct stop owed = {0};
    bool is_step = run_control_is_step(&session->target->control) && !action.is_for_one_thread;
    if (watchpoints_before_resume(session, is_step, &owed)) {
        stops_report_owed(session, &owed);
        session->resumption.passes_breakpoint = request->passes_breakpoint;
        return true;
    }
    session->resumption = (struct resumption){.pc = session->target->machine->pc,
                                              .fatal_position = fatal_position(session, &action)};
    keep_lifted_breakpoint(session, &action);
    return session_begin(session, advance);
}

bool resume_begin(struct session *session, struct resume_action action)
{
    session_open_console(session);
    if (session->state == SESSION_EXITED)
        return stops_repeat(session);
    if (session->failed_start.size) {
        session_say(session, "%s", buffer_text(&session->failed_start));
        stops_report(session, &(struct stop){.reason = STOP_EXITED, .code = EXIT_FAILURE});
        return true;
    }
    if (session->has_new_symbols) {
        session->has_new_symbols = false;
        stops_report_new_program(session);
        return true;
    }
    /* gdb took that stop for the end of a step, or for a breakpoint whose condition is false. */
    if (session->stop.reason == STOP_CAUGHT && is_stop_unseen(session) && session->signal) {
        session->signal = 0;
        return stops_repeat(session);
    }
    return start_machine(session, action);
}
