#include "resume.h"

#include "disguise/inferior_call.h"
#include "packets/files.h"
#include "stops.h"

void resume_tell_of_alias(struct session *session)
{
    const struct target *target = session->target;
    const struct machine *machine = target->run.machine;
    if (session->has_told_of_alias)
        return;
    uint64_t offset = machine->pc - machine_unalias(machine, machine->pc);
    if (!offset)
        return;
    session->has_told_of_alias = true;
    vector_each (breakpoint, &target->breakpoints.by_address) {
        if (image_function_at(target->run.image, breakpoint->address - offset))
            return;
    }
    char *path = files_symbol_path(session);
    session_tell(session,
                 "the program runs at other addresses than it was loaded at. For symbols "
                 "and breakpoints there, use:\n    add-symbol-file target:%s -o 0x%" PRIx64 "\n",
                 path, offset);
    free(path);
}

/* Makes a watchpoint's stop into what it would have been without the watchpoint. */
static void overlook_access(struct session *session, struct stop *stop)
{
    struct target *target = session->target;
    if (stop_has_changes(stop)) {
        stop->reason = STOP_CAUGHT;
        return;
    }
    struct resume_request request = target->run.control.request;
    bool is_in_other_task = run_control_is_in_other_task(&target->run.control);
    request.passes_breakpoint = false;
    if (!is_in_other_task || run_control_is_reverse(&target->run.control))
        target_resume(target, request);
    if (run_control_is_step(&target->run.control) && !is_in_other_task)
        stop->reason = STOP_STEPPED;
    else
        stop->reason =
            machine_stop_at_breakpoint(target->run.machine) ? STOP_BREAKPOINT : STOP_NONE;
}

static void keep_interrupt(struct session *session, bool was_interrupted)
{
    session->is_interrupted = session->is_interrupt_late =
        was_interrupted && (session->held.is_held || stops_may_be_passing(session));
}

static void report_or_hold(struct session *session, const struct stop *stop, uint64_t lone_thread)
{
    stops_report_or_hold(session, stop, lone_thread);
    struct threads *threads = &session->threads;
    threads->has_asked_to_switch =
        session->held.is_held && threads->selected == threads_running(session);
    if (lone_thread && session->stop_thread == lone_thread &&
        breakpoints_at(&session->target->breakpoints,
                       thread_pc(session, threads_get(session, lone_thread))))
        threads->shifted = lone_thread;
}

static enum session_need end_resume(struct session *session, const struct stop *stop)
{
    struct target *target = session->target;
    bool was_interrupted = session->is_interrupted;
    struct resumption resumption = session->resumption;
    enum session_need need = session_finish(session);
    if (stop->reason == STOP_FAULT &&
        target->run.machine->instructions == resumption.fatal_position)
        stops_report_fatal(session);
    else if (stop->reason == STOP_HISTORY_START && session->shows_stops &&
             resumption.lone_thread == threads_running(session))
        stops_report_plain_start(session, stop);
    else
        report_or_hold(session, stop, resumption.lone_thread);
    breakpoints_remove(&target->breakpoints, resumption.pc, resumption.lifted);
    keep_interrupt(session, was_interrupted);
    return need;
}

static enum session_need advance(struct session *session)
{
    struct target *target = session->target;
    struct stop stop = {.reason = session->is_wait_endless ? STOP_WAITING : STOP_NONE};
    bool is_interrupted = session->is_interrupted && run_control_may_end(&target->run.control);
    if (!is_interrupted) {
        enum stop_reason reason = target_advance(target);
        resume_tell_of_alias(session);
        if (reason == STOP_NONE || reason == STOP_WAITING)
            return reason == STOP_NONE ? SESSION_NEEDS_TIME : SESSION_NEEDS_HOST;
        stop = target->run.machine->stop;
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
        !breakpoints_at(&target->breakpoints, target->run.machine->pc + 1))
        return kind;
    if (kind == RESUME_CONTINUE)
        return RESUME_STEP;
    return kind == RESUME_REVERSE_CONTINUE ? RESUME_REVERSE_STEP : kind;
}

static bool is_not_running(const struct session *session, uint64_t thread)
{
    return thread && threads_get(session, thread).state != THREAD_RUNNING;
}

/* gdb is going on in the middle of a command, so the user has not seen this stop. */
static bool is_stop_unseen(const struct session *session)
{
    return session->shows_stops && !session->is_stop_shown && session->stop.reason;
}

static bool has_breakpoint_here(const struct session *session, unsigned kinds)
{
    const struct target *target = session->target;
    const struct breakpoint *here = breakpoints_at(&target->breakpoints, target->run.machine->pc);
    return here && (here->kinds & kinds);
}

/* After a late pc gdb has yet to count a breakpoint at the true one, even one that it took out. */
static bool has_uncounted_breakpoint(const struct session *session,
                                     const struct resume_action *action)
{
    return has_breakpoint_here(session, BREAKPOINT_SOFTWARE | BREAKPOINT_HARDWARE) ||
           (action->is_for_one_thread && has_breakpoint_here(session, BREAKPOINT_RETURN));
}

/*
 * A breakpoint at the pc stops a resume at once, unless it is the one that was just reported. Once
 * gdb has shown that, it takes the breakpoint out to go on, and leaves it in only for `jump *$pc`
 * or to resume another thread alone.
 */
static bool passes_breakpoint(const struct session *session, const struct resume_action *action)
{
    const struct resume_request *request = &action->request;
    bool steps_here = request->kind == RESUME_STEP && !session->stop_thread &&
                      (!request->task || request->task == threads_running(session));
    bool is_for_another = action->is_for_one_thread && is_not_running(session, action->thread);
    enum stop_reason last = session->stop.reason;
    if (session->is_pc_late)
        return !has_uncounted_breakpoint(session, action);
    bool was_reported = last == STOP_CAUGHT ||
                        (last == STOP_BREAKPOINT && (!session->is_stop_shown || is_for_another)) ||
                        session->resumption.passes_breakpoint;
    return steps_here || session->intent.skipped_trap_byte ||
           (was_reported && !session->intent.wrote_pc);
}

/*
 * gdb steps the thread alone when it has taken a breakpoint out to get past it. A handler or
 * another task that runs during that step may come to the same address, and must not miss the
 * breakpoint. After a shifted pc, gdb knows of none to get past.
 */
static void keep_lifted_breakpoint(struct session *session)
{
    struct resumption *resumption = &session->resumption;
    if (!resumption->lone_thread || resumption->lone_thread == session->threads.shifted)
        return;
    struct thread thread = threads_get(session, resumption->lone_thread);
    bool was_late = session->is_pc_late && thread.state == THREAD_RUNNING &&
                    !has_breakpoint_here(session, BREAKPOINT_RETURN);
    resumption->pc = thread_pc(session, thread);
    resumption->lifted = was_late ? BREAKPOINT_RETURN : BREAKPOINT_LIFTED;
    breakpoints_add(&session->target->breakpoints, resumption->pc, resumption->lifted);
}

/*
 * After a fault the instruction runs again, so that the user can mend the cause. But if gdb passes
 * the signal on with no word to the user, nothing is mended, and the guest ends as a process would.
 */
static uint64_t fatal_position(const struct session *session, const struct resume_action *action)
{
    return action->has_signal && session->stop.reason == STOP_FAULT && is_stop_unseen(session)
               ? session_machine(session)->instructions
               : UINT64_MAX;
}

/* The user may have deleted its cause, changed the machine or turned round since it happened. */
static bool is_held_stop_valid(struct session *session, enum resume_kind kind)
{
    const struct held_stop *held = &session->held;
    struct target *target = session->target;
    if (!held->is_held || held->is_reverse != resume_is_reverse(kind) || session->intent.wrote_pc)
        return false;
    if (stop_has_changes(&held->stop))
        return target->breakpoints.registers.count || held->stop.reason == STOP_WATCHPOINT ||
               *held->stop.message;
    if (session->threads.has_asked_to_switch)
        return true; /* though gdb may have taken the breakpoint out, to pass an earlier hit */
    struct span span = {held->stop.address, held->stop.address};
    if (held->stop.reason == STOP_WATCHPOINT)
        return breakpoints_watchpoint_in(&target->breakpoints, ACCESS_READ, span) ||
               breakpoints_watchpoint_in(&target->breakpoints, ACCESS_WRITE, span);
    return held->stop.reason != STOP_BREAKPOINT ||
           breakpoints_at(&target->breakpoints, target->run.machine->pc);
}

/* Ends a thread's step with no instruction run, at a pc where gdb can find no breakpoint. */
static void stall(struct session *session, const struct stop *stop, uint64_t thread)
{
    struct breakpoints *breakpoints = &session->target->breakpoints;
    uint64_t pc = thread_pc(session, threads_get(session, thread));
    breakpoints_add(breakpoints, pc, BREAKPOINT_LIFTED); /* which shifts the reply's pc */
    report_or_hold(session, stop, thread);
    breakpoints_remove(breakpoints, pc, BREAKPOINT_LIFTED);
}

/* Under `scheduler-locking step`, gdb will resume no other thread than the one that it steps. */
static void give_up_step(struct session *session, uint64_t thread)
{
    stops_reset(session);
    session->held.is_held = true;
    session->stop_thread = thread;
    session->signal = 0;
    session_tell(session, "task %" PRIu64 " has come to a stop; `%scontinue` reports it\n",
                 threads_running(session), session->held.is_reverse ? "reverse-" : "");
    stops_repeat(session);
}

/*
 * Nothing runs until gdb has heard of a held stop, and a lone step that passes a breakpoint cannot
 * be answered with it. Under scheduler-locking every step is lone, but one that follows a shifted
 * pc has no breakpoint to pass.
 */
static bool release_held_stop(struct session *session, const struct resume_action *action)
{
    struct threads *threads = &session->threads;
    bool was_interrupted = session->is_interrupted;
    bool is_for_another = action->is_for_one_thread && is_not_running(session, action->thread);
    bool steps_another = is_for_another && resume_is_step(action->request.kind);
    struct stop stop = session->held.stop;
    if (is_for_another && threads->has_asked_to_switch) {
        give_up_step(session, action->thread);
    } else if (steps_another && threads->shifted != action->thread) {
        stall(session, &stop, action->thread);
    } else {
        report_or_hold(session, &stop, 0);
        if (steps_another)
            threads->overtaken = action->thread;
    }
    keep_interrupt(session, was_interrupted);
    return true;
}

/*
 * Under scheduler-locking, gdb passes over another thread's stop, as for a false condition, by
 * continuing that thread. It goes back to the step that the stop overtook only on hearing of it.
 */
static bool has_dropped_step(struct session *session, const struct resume_action *action)
{
    struct threads *threads = &session->threads;
    if (!is_stop_unseen(session) || !action->is_for_one_thread ||
        action->thread == threads->overtaken)
        threads->overtaken = 0;
    return threads->overtaken && !resume_is_step(action->request.kind);
}

/*
 * gdb may be in the middle of another thread's step while it steps this one past a breakpoint, and
 * then no other task must run. It is not, if the user has just resumed the thread that stopped.
 */
static bool must_hold_others(const struct session *session, uint64_t lone_thread)
{
    bool is_users = session->is_stop_shown && !session->threads.has_looked_away &&
                    session->threads.selected == lone_thread;
    return session_machine(session)->has_threads && lone_thread == threads_running(session) &&
           !is_users;
}

/* Going back needs no step to pass a breakpoint, so none is made that would change tasks. */
static bool skips_step_back(const struct session *session, uint64_t lone_thread)
{
    const struct machine *machine = session_machine(session);
    const struct calls_state *calls = &machine->calls.state;
    uint64_t now = machine->instructions;
    if (!machine->has_threads || lone_thread != calls->task || session->stop_thread || !now)
        return false;
    if (calls->arrived_at == now)
        return !calls->left_at || must_hold_others(session, lone_thread);
    return calls->resumed_at == now && calls->arrived_at > calls->interrupted_at &&
           must_hold_others(session, lone_thread);
}

/* `lone_thread` is the one that gdb steps alone, or 0. */
static bool start_machine(struct session *session, struct resume_action action,
                          uint64_t lone_thread)
{
    struct resume_request *request = &action.request;
    session->condition_error = NULL;
    request->ends_at_switch = must_hold_others(session, lone_thread);
    request->passes_breakpoint = passes_breakpoint(session, &action);
    request->stops_at_exit = is_stop_unseen(session) || stop_has_changes(&session->stop);
    request->enters_handlers = session->enters_handlers;
    target_resume(session->target, *request);

    struct stop owed = {0};
    bool is_step = run_control_is_step(&session->target->run.control) && !lone_thread;
    if (watchpoints_before_resume(session, is_step, &owed)) {
        if (is_not_running(session, lone_thread))
            stops_report_or_hold(session, &owed, lone_thread);
        else
            stops_report_owed(session, &owed);
        session->resumption.passes_breakpoint = request->passes_breakpoint;
        return true;
    }
    session->resumption = (struct resumption){.lone_thread = lone_thread,
                                              .fatal_position = fatal_position(session, &action)};
    keep_lifted_breakpoint(session);
    return session_begin(session, advance);
}

/* gdb takes its watchpoints out for a call until it shows a stop, and register watches follow. */
static void complete_call(struct session *session)
{
    struct breakpoints *breakpoints = &session->target->breakpoints;
    uint64_t new_call = inferior_call_complete(session);
    /* gdb shows no stop when a call returns; it only takes the breakpoint there away. */
    bool goes_on = session->unseen_call && is_stop_unseen(session) &&
                   breakpoints_at(breakpoints, session->unseen_call);
    if (!goes_on)
        session->unseen_call = new_call;
    breakpoints->registers.are_suspended = session->unseen_call != 0;
}

/* With several threads, some resumes are answered without running the machine. */
static bool resume_thread(struct session *session, struct resume_action action)
{
    struct resume_request *request = &action.request;
    request->kind = meant_kind(session, request->kind);
    uint64_t thread = resume_is_step(request->kind) ? threads_get(session, action.thread).id : 0;
    uint64_t lone_thread = action.is_for_one_thread ? thread : 0;
    session->threads.alone = action.is_for_one_thread ? action.thread : 0;
    bool is_step_dropped = has_dropped_step(session, &action);
    if (is_held_stop_valid(session, request->kind))
        return release_held_stop(session, &action);
    if (is_step_dropped) {
        stops_report_step_of(session, session->threads.overtaken);
        return true;
    }
    if (request->kind == RESUME_REVERSE_STEP && skips_step_back(session, lone_thread)) {
        stops_report_step_of(session, lone_thread);
        return true;
    }
    request->task = session_machine(session)->has_threads ? thread : 0;
    return start_machine(session, action, lone_thread);
}

/*
 * gdb may take an event's stop for the end of a step, or for a breakpoint whose condition is false.
 * It is then told again, but not before the calls in such a condition are over.
 */
static bool must_repeat_event(struct session *session, const struct resume_action *action)
{
    bool is_event = (session->stop.reason == STOP_CAUGHT || stop_has_changes(&session->stop)) &&
                    session->signal && !session->held.is_held;
    bool is_owed = session->owes_event || (is_event && is_stop_unseen(session));
    session->owes_event = is_owed && session->unseen_call;
    return is_owed && !session->unseen_call &&
           !(action->is_for_one_thread && is_not_running(session, action->thread));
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
    complete_call(session);
    if (must_repeat_event(session, &action)) {
        session->stop.reason = STOP_CAUGHT; /* a watchpoint's hit must not count again */
        session->signal = 0;
        return stops_repeat(session);
    }
    return resume_thread(session, action);
}
