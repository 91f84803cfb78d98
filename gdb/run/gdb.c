#include "run/gdb.h"

#include "disguise/inferior_call.h"
#include "disguise/target_xml.h"
#include "protocol.h"
#include "run/gdb_threads.h"
#include "run/library_event.h"
#include "served_files.h"

void gdb_note_stop_shown(struct session *session)
{
    session->features.shows_stops = session->stop.is_shown = true;
    session->is_line_open = false;
    conditions_forget_hidden(session);
    call_steps_forget(session);
    breakpoints_remove_orphans(session);
    if (session->process.ctrl_c == CTRL_C_UNTIL_SHOWN)
        session->process.ctrl_c = CTRL_C_NONE;
}

bool gdb_is_stop_unseen(const struct session *session)
{
    return session->features.shows_stops && !session->stop.is_shown &&
           session->stop.reply.cause != CAUSE_SIGNAL;
}

/* gdb shows no stop when a call returns. It only takes the breakpoint there away. */
static void follow_calls(struct session *session)
{
    uint64_t *unseen_call = &session->process.unseen_call;
    uint64_t new_call = inferior_call_complete(session);
    if (!*unseen_call || !gdb_is_stop_unseen(session) || !breakpoints_at(session, *unseen_call))
        *unseen_call = new_call;
    pending_follow_calls(session, new_call);
}

/* Having jumped over a trap byte, gdb steps by running to a breakpoint on the byte after it. */
static enum resume_kind meant_kind(const struct session *session, enum resume_kind kind)
{
    if (!session->stop.intent.skipped_trap_byte ||
        !breakpoints_at(session, session_pc(session) + 1))
        return kind;
    if (kind == RESUME_CONTINUE)
        return RESUME_STEP;
    return kind == RESUME_REVERSE_CONTINUE ? RESUME_REVERSE_STEP : kind;
}

/*
 * A breakpoint at the pc stops a resume at once, unless gdb steps over it or has heard of it. Once
 * gdb has shown a trap, proceed() leaves that breakpoint in only for `jump *$pc`, which must hit it
 * again, to resume another thread alone, to go back, or after an indirect hit.
 */
static bool ignores_breakpoint(const struct session *session)
{
    const struct resume *resume = &session->resume;
    const struct since_stop *stop = &session->stop;
    bool steps_here = resume->request.kind == RESUME_STEP && !stop->reply.thread &&
                      !gdb_threads_is_parked(session, resume->thread);
    bool was_trap = (stop->reply.cause == CAUSE_BREAKPOINT && !stop->reply.is_indirect) ||
                    (stop->reply.cause == CAUSE_WATCHPOINT && stop->reply.signal);
    bool has_jumped = stop->intent.wrote_pc ||
                      (was_trap && stop->is_shown && !resume_is_reverse(resume->request.kind) &&
                       !gdb_threads_resumes_another(session));
    return steps_here || stop->intent.skipped_trap_byte ||
           ((pending_reported(session) & PROBE_EXECUTE) && !has_jumped);
}

/*
 * A handler or another task that runs during a step-over may come to the same address, and must
 * not miss the breakpoint that gdb has taken out. After a biased pc, gdb knows of none to step
 * over.
 */
static void add_stand_in(struct session *session)
{
    struct resume *resume = &session->resume;
    if (!resume->lone_thread || gdb_threads_was_biased(session, resume->lone_thread))
        return;
    resume->lone_pc = thread_pc(session, threads_get(session, resume->lone_thread));
    resume->stand_in = BREAKPOINT_STEP_OVER;
    breakpoints_add(session, resume->lone_pc, resume->stand_in);
}

static void plan(struct session *session)
{
    struct resume_request *request = &session->resume.request;
    follow_calls(session);
    request->kind = meant_kind(session, request->kind);
    gdb_threads_plan(session);
    request->ignored = (pending_reported(session) & PROBE_EXIT) |
                       (ignores_breakpoint(session) ? PROBE_EXECUTE : 0);
    add_stand_in(session);
    watched_values_before_resume(session);
}

static bool has_moved(const struct session *session)
{
    return session->resume.has_run && run_control_has_moved(session_control(session));
}

/* gdb counts a step's end as a hit of the breakpoint at the pc, but not of an indirect one. */
static void hit_indirect_after_step(struct session *session)
{
    struct pending *pending = &session->process.pending;
    if (pending->stop.reason == STOP_STEPPED && !(pending->reported & PROBE_EXECUTE) &&
        breakpoints_indirect_here(session)) {
        stop_set(&pending->stop, STOP_NONE);
        breakpoints_probe_pc(session, &pending->stop);
    }
}

/*
 * gdb finds an indirect breakpoint only in a reply that has its address for the pc, and then
 * finds none at the true pc. That one comes first, so that it is counted before `finish` ends.
 */
static bool is_indirects_turn(const struct stop *stop)
{
    bool is_hit = false;
    vector_each (hit, &stop->hits) {
        if (breakpoints_is_indirect(hit))
            is_hit = true;
        else if (hit->probe.kind & (PROBE_EXECUTE | PROBE_ACCESS))
            return false;
    }
    return is_hit;
}

/*
 * At every SIGTRAP, build_bpstat_chain() counts a hit of the breakpoint at the pc. So the first
 * watchpoint's reply serves for that too, and any others have no signal.
 */
static struct stop_reply report_watchpoint(const struct session *session)
{
    const struct pending *pending = &session->process.pending;
    bool is_counted = pending->reported & ~stop_kinds(&pending->stop) & PROBE_EXECUTE;
    return (struct stop_reply){CAUSE_WATCHPOINT, is_counted ? GDB_NO_SIGNAL : GDB_SIGTRAP,
                               .watch = watched_values_choose(&pending->stop),
                               .kinds = PROBE_ACCESS | PROBE_EXECUTE};
}

/*
 * handle_signal_stop() always stops for a signal that nothing explains. A step or a breakpoint
 * would explain a SIGTRAP, and gdb might then go on. So there an event has no signal.
 */
static void report_event(const struct session *session, struct stop_reply *reply)
{
    if (resume_is_step(session->resume.request.kind) ||
        breakpoints_have_here(session, BREAKPOINT_ANY))
        reply->signal = GDB_NO_SIGNAL;
    reply->kinds |= PROBE_EXECUTE;
}

/*
 * After a fault the instruction runs again, so that the user can mend the cause. But if gdb passes
 * the signal on with no word to the user, nothing is mended, and the guest ends as a process would.
 */
static void report_fault(const struct session *session, struct stop_reply *reply)
{
    if (session->resume.has_signal && session->stop.reply.cause == CAUSE_FAULT &&
        gdb_is_stop_unseen(session) && !has_moved(session))
        *reply = (struct stop_reply){CAUSE_DEATH, .signal = reply->signal};
}

/* If gdb 13 hears of the history's start during a step-over, it waits for that step for ever. */
static void report_history_start(struct session *session, struct stop_reply *reply)
{
    if (!session->features.shows_stops || !session->resume.lone_thread)
        return;
    console_printf(session, "\nNo more reverse-execution history.\n");
    *reply = (struct stop_reply){CAUSE_SIGNAL, .has_reason = true};
}

static void explain_failed_condition(struct session *session)
{
    const struct breakpoint *breakpoint = breakpoints_at(session, session_pc(session));
    if (breakpoint && breakpoint->error)
        console_notice(session, "the breakpoint's condition failed: %s\n", breakpoint->error);
}

static struct stop_reply report_pending(struct session *session)
{
    const struct stop *stop = &session->process.pending.stop;
    hit_indirect_after_step(session);
    struct stop_reply reply = pending_first(session);
    if (is_indirects_turn(stop))
        reply.is_indirect = true;
    else if (stop_kinds(stop) & PROBE_ACCESS)
        reply = report_watchpoint(session);
    else if (reply.cause == CAUSE_BREAKPOINT)
        explain_failed_condition(session);
    else if (reply.cause == CAUSE_EVENT)
        report_event(session, &reply);
    else if (reply.cause == CAUSE_FAULT)
        report_fault(session, &reply);
    else if (reply.cause == CAUSE_HISTORY_START)
        report_history_start(session, &reply);

    if (reply.signal == GDB_SIGTRAP && !inferior_call_check_return(session)) {
        console_notice(session, "the function that gdb called has returned in another task, which "
                                "has nowhere to go from here; `monitor reset` starts over\n");
        reply.cause = CAUSE_EVENT;
        reply.signal = GDB_NO_SIGNAL;
    }
    conditions_note_stop(session);
    return reply;
}

static bool choose(struct session *session, struct stop_reply *reply)
{
    if (session->process.calls.is_refused) {
        *reply = (struct stop_reply){CAUSE_SIGNAL, .signal = GDB_NO_SIGNAL};
        return true;
    }
    watched_values_drop_unchanged(session);
    if (pending_is_empty(&session->process.pending))
        return !session->resume.has_run && gdb_threads_skip_run(session, reply);
    if (!gdb_threads_hold_stop(session, reply))
        *reply = report_pending(session);
    watched_values_after_reply(session, reply);
    return true;
}

static void add_cause(struct session *session, const struct stop_reply *reply, struct buffer *out)
{
    static const char *const watch_names[] = {
        [PROBE_WRITE] = "watch", [PROBE_READ] = "rwatch", [PROBE_ACCESS] = "awatch"};
    if (reply->cause == CAUSE_BREAKPOINT) {
        /* Unless told this, adjust_pc_after_break() moves the pc back over an x86 trap. */
        bool is_hardware = breakpoints_have_here(session, BREAKPOINT_HARDWARE) &&
                           !breakpoints_have_here(session, BREAKPOINT_ANY & ~BREAKPOINT_HARDWARE);
        buffer_add_text(out, is_hardware ? "hwbreak:;" : "swbreak:;");
    } else if (reply->cause == CAUSE_WATCHPOINT) {
        buffer_printf(out, "%s:%" PRIx64 ";", watch_names[reply->watch.probe.kind],
                      watchpoints_name_hit(session, &reply->watch));
    } else if (reply->cause == CAUSE_HISTORY_START) {
        buffer_add_text(out, "replaylog:begin;");
    } else if (reply->cause == CAUSE_NEW_THREAD) {
        buffer_add_text(out, "create:;");
    } else if (reply->cause == CAUSE_NEW_PROGRAM) {
        char *path = files_symbol_path(session);
        buffer_add_text(out, "exec:");
        buffer_add_hex(out, path, strlen(path));
        buffer_add_byte(out, ';');
        free(path);
    }
}

static bool has_stepped_into_handler(const struct session *session)
{
    const struct run_control *control = session_control(session);
    const struct calls *calls = &session_machine(session)->calls;
    if (!run_control_is_step(control) || !calls->state.depth)
        return false;
    const struct call *call = calls_at(calls, calls->state.depth - 1);
    struct moment earliest = run_control_is_reverse(control) ? control->floor : control->origin;
    return call_kind(call) == CALL_INTERRUPT && call_position(call) > earliest.position;
}

/*
 * When a step stops in a handler, process_event_stop_test() lets `next` go on only if the caller is
 * the frame being stepped. So there is no trampoline while gdb decides, provided that it will then
 * unwind again. The extension always has it do so. A plain gdb does on taking its breakpoints out,
 * but from its stack cache, unless dcache_read_memory_partial() could not read a whole line.
 */
static struct call_table_reader call_table_reader(const struct session *session)
{
    bool has_extension = session->features.has_extension;
    bool is_deciding = reply_may_auto_resume(session) && !session->stop.is_shown;
    bool omits = is_deciding && has_stepped_into_handler(session) &&
                 (has_extension || session->stop.reply.cause != CAUSE_STEP);
    return (struct call_table_reader){session->trampolines, session->libraries,
                                      .omits_trampoline = omits,
                                      .reads_words_only = omits && !has_extension};
}

static bool stops_at(struct session *session, struct breakpoint *breakpoint)
{
    return !dummy_frames_is_earlier_return(session) &&
           !watch_scopes_withhold(&session->watchpoints.scopes, session_machine(session),
                                  breakpoint->address) &&
           conditions_evaluate(session, breakpoint);
}

static void write_target_xml(const struct machine_type *type, struct buffer *out)
{
    target_xml_write(type, false, out);
}

static void explain_change(struct session *session)
{
    bool has_extension = session->features.has_extension;
    if (session->state == SESSION_EXITED) {
        if (!has_extension && !session->process.is_killed)
            console_printf(session, "To give gdb the process again: attach 99999999\n");
        return;
    }
    if (!has_extension)
        console_printf(session, "To refresh gdb's view: " REFRESH_COMMANDS "%s\n",
                       library_event_is_missed(session) ? ", and sharedlibrary" : "");
    enum thread_state selected = threads_selected(session).state;
    uint64_t running = threads_running(session);
    if (selected != THREAD_RUNNING)
        console_printf(session, "Task %" PRIu64 " is running.\n", running);
    if (selected == THREAD_GONE && !has_extension)
        console_printf(session,
                       "The selected task has ended. Type `thread %" PRIu64
                       "`, or the number that `info threads` gives that task.\n",
                       running);
}

const struct dialect gdb_dialect = {
    .plan = plan,
    .choose = choose,
    .add_cause = add_cause,
    .stops_at = stops_at,
    .shown_pc = library_event_shown_pc,
    .call_table_reader = call_table_reader,
    .write_target_xml = write_target_xml,
    .explain_change = explain_change,
    .first_stop_news = "",
    .selects_memory_by_thread = true,
    .knows_big_endian = true,
    .restores_cached_registers = true,
    .skips_trap_bytes = true,
};
