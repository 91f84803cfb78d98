#include "stops.h"

#include <signal.h>

#include "base/bytes.h"
#include "conditions.h"
#include "disguise/disguise.h"
#include "disguise/inferior_call.h"
#include "packets/files.h"

/* The protocol has its own numbers for signals, whatever the host. */
enum {
    GDB_SIGINT = 2,
    GDB_SIGILL = 4,
    GDB_SIGTRAP = 5,
    GDB_SIGABRT = 6,
    GDB_SIGFPE = 8,
    GDB_SIGBUS = 10,
    GDB_SIGSEGV = 11,
    GDB_SIGSYS = 12,
    GDB_SIGXCPU = 24,
};

static int fault_signal(int host_signal)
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

static int signal_of(const struct stop *stop)
{
    switch (stop->reason) {
    case STOP_NONE:
        return GDB_SIGINT;
    case STOP_FAULT:
        return fault_signal(stop->code);
    case STOP_WAITING:
        return 0;
    case STOP_LIMIT:
        return GDB_SIGXCPU;
    default:
        return GDB_SIGTRAP;
    }
}

void stops_reset(struct session *session)
{
    session->stop = (struct stop){0};
    session->stop_thread = 0;
    session->held.is_held = false;
    session->signal = GDB_SIGTRAP;
    session->intent = (struct intent){0};
    session->is_stop_shown = false;
    session->is_pc_late = false;
    session->is_interrupted = session->is_interrupt_late = false;
    session->resumption = (struct resumption){.fatal_position = UINT64_MAX};
}

bool stops_may_be_passing(const struct session *session)
{
    enum stop_reason reason = session->stop.reason;
    return reason == STOP_STEPPED || reason == STOP_BREAKPOINT || reason == STOP_WATCHPOINT;
}

void stops_note_shown(struct session *session)
{
    session->shows_stops = session->is_stop_shown = true;
    session->is_line_open = false;
    /* gdb 16 also seems to show the return of a condition's call. */
    session->owes_event &= session_machine(session)->pc == session->unseen_call;
    conditions_forget_probes(session);
    session->is_interrupted &= !session->is_interrupt_late;
}

void stops_explain(struct session *session, const struct stop *stop)
{
    const struct target *target = session->target;
    for (unsigned i = 0; stop_has_changes(stop) && i < stop->changes.count; i++) {
        struct buffer text = {0};
        register_change_describe(target->run.machine, &stop->changes, &stop->changes.items[i],
                                 &text);
        session_tell(session, "%s\n", buffer_text(&text));
        buffer_free(&text);
    }
    if (stop->reason == STOP_FAULT || (stop->reason == STOP_CAUGHT && *stop->message))
        session_tell(session, "%s\n", stop->message);
    else if (stop->reason == STOP_BREAKPOINT && session->condition_error &&
             !target->run.machine->type->is_big_endian) /* there, that is the way to ask gdb */
        session_tell(session, "the breakpoint's condition failed: %s\n", session->condition_error);
    else if (stop->reason == STOP_LIMIT)
        session_tell(session,
                     "reached the limit of %" PRIu64 " instructions; --max-instructions sets it\n",
                     target->options.instruction_limit);
    else if (stop->reason == STOP_STEPPED && run_control_has_lost_task(&target->run.control))
        session_tell(session, "task %" PRIu64 " has ended\n", target->run.control.request.task);
    else if (stop->reason == STOP_HISTORY_START &&
             target->run.machine->instructions > history_start(&target->run.history))
        session_tell(session,
                     "task %" PRIu64 " has run nothing before this; `reverse-continue` goes "
                     "further back\n",
                     target->run.control.request.task);
    else if (stop->reason == STOP_HISTORY_START && !target->run.history.budget)
        session_tell(session, "no history is kept, because of --history 0\n");
    else if (stop->reason == STOP_HISTORY_START && target->run.machine->instructions)
        session_tell(session,
                     "the history begins at instruction %" PRIu64
                     "; a larger --history keeps more\n",
                     target->run.machine->instructions);
}

static void add_cause(struct session *session)
{
    static const char *const watch_names[] = {
        [ACCESS_WRITE] = "watch", [ACCESS_READ] = "rwatch", [ACCESS_ANY] = "awatch"};
    const struct stop *stop = &session->stop;
    const struct target *target = session->target;
    if (stop->reason == STOP_BREAKPOINT) {
        /* Unless told this, gdb moves the pc back by the size of an x86 trap instruction. */
        const struct breakpoint *hit =
            breakpoints_at(&target->breakpoints, target->run.machine->pc);
        bool is_hardware =
            hit && (hit->kinds & ~(unsigned)BREAKPOINT_COUNTER) == BREAKPOINT_HARDWARE;
        buffer_add_text(&session->reply, is_hardware ? "hwbreak:;" : "swbreak:;");
    } else if (stop->reason == STOP_WATCHPOINT) {
        buffer_printf(&session->reply, "%s:%" PRIx64 ";", watch_names[stop->watched],
                      stop->address);
    } else if (stop->reason == STOP_HISTORY_START) {
        buffer_add_text(&session->reply, "replaylog:begin;");
    }
}

static bool send_with_thread(struct session *session, uint64_t id)
{
    threads_name_in_stop(session, id);
    buffer_add_text(&session->reply, "thread:");
    threads_add_id(session, id, &session->reply);
    return session_reply(session, ";");
}

/*
 * A thread whose step is only said to be over has not hit a breakpoint at its pc. So gdb is given
 * an address inside the instruction, past the late one. It must be on the same line as the true pc,
 * or gdb would abort on finding that outside the range that it steps.
 */
static unsigned pc_shift(const struct session *session, struct thread thread)
{
    if (session->lldb.is_client)
        return 0;
    if (!session->stop_thread)
        return session->is_pc_late;
    bool has_breakpoint = thread.state == THREAD_RUNNING || /* gdb has it out */
                          breakpoints_at(&session->target->breakpoints, thread_pc(session, thread));
    return has_breakpoint ? 2 : 0;
}

/* With these registers gdb can find the frame, and need not ask for any. */
static void send_with_frame(struct session *session)
{
    static const enum x86_register sent[] = {X86_RIP, X86_RSP, X86_RBP, X86_R12};
    const struct machine_type *type = session_machine(session)->type;
    struct thread thread = threads_get(session, session->stop_thread ? session->stop_thread
                                                                     : threads_running(session));
    unsigned shift = pc_shift(session, thread);
    /* After a shifted pc, gdb is made to ask for the registers, and so gets the true one. */
    for (size_t i = 0; i < (shift ? 1 : COUNT_OF(sent)); i++) {
        unsigned number = disguise_number_of(type, sent[i]);
        uint8_t bytes[sizeof(uint64_t)];
        uint64_t value;
        thread_get_register(session, thread, disguise_view(type, number), &value);
        if (sent[i] == X86_RIP && session->lldb.is_client)
            value = lldb_shown_pc(session, thread);
        store_little(bytes, sizeof bytes, value + shift);
        buffer_printf(&session->reply, "%02x:", number);
        buffer_add_hex(&session->reply, bytes, sizeof bytes);
        buffer_add_byte(&session->reply, ';');
    }
    send_with_thread(session, thread.id);
}

static bool send_stop(struct session *session, const char *news)
{
    bool is_fatal = session->stop.reason == STOP_FAULT;
    if (session->state == SESSION_EXITED)
        return session_reply(session, "%c%02x%s", is_fatal ? 'X' : 'W',
                             (uint8_t)(is_fatal ? session->signal : session->stop.code),
                             session->names_process ? ";process:" PROTOCOL_PROCESS : "");
    buffer_printf(&session->reply, "T%02x%s", session->signal, news);
    if (session->lldb.is_client)
        lldb_add_cause(session);
    else
        add_cause(session);
    send_with_frame(session);
    return true;
}

bool stops_repeat(struct session *session)
{
    return send_stop(session, "");
}

bool stops_answer_query(struct session *session)
{
    return send_stop(session, session->lldb.is_client ? "library:;" : "");
}

void stops_report(struct session *session, const struct stop *stop)
{
    const struct target *target = session->target;
    bool was_told_late = session->is_pc_late && !run_control_has_moved(&target->run.control);
    stops_reset(session);
    session->stop = *stop;
    session->signal = signal_of(stop);
    if (session->signal == GDB_SIGTRAP && stop->reason != STOP_EXITED &&
        !inferior_call_check_return(session)) {
        session->stop = (struct stop){.reason = STOP_CAUGHT};
        session->signal = 0;
        session_tell(session, "the function that gdb called has returned in another task, which "
                              "has nowhere to go from here; `monitor reset` starts over\n");
    }
    const struct breakpoint *here = breakpoints_at(&target->breakpoints, target->run.machine->pc);
    session->is_pc_late = here && (here->kinds & BREAKPOINT_RETURN) && !was_told_late &&
                          !session->lldb.is_client &&
                          (stop->reason == STOP_BREAKPOINT || stop->reason == STOP_STEPPED);
    if (stop->reason == STOP_EXITED) {
        session->state = SESSION_EXITED;
        capture_finish(session->target);
    }
    conditions_note_stop(session);
    stops_explain(session, stop);
    stops_repeat(session);
}

static void hold(struct session *session, const struct stop *stop)
{
    session->held =
        (struct held_stop){true, run_control_is_reverse(&session->target->run.control), *stop};
}

/* gdb aborts if any other thread answers. So this one's step ends where it is parked. */
static void report_for_parked(struct session *session, struct stop stop, uint64_t thread)
{
    bool must_wait = stop.reason == STOP_BREAKPOINT || stop.reason == STOP_WATCHPOINT ||
                     stop.reason == STOP_CAUGHT || stop.reason == STOP_FAULT ||
                     stop.reason == STOP_HISTORY_START;
    stops_reset(session);
    if (must_wait)
        hold(session, &stop);
    session->stop = must_wait ? (struct stop){.reason = STOP_STEPPED} : stop;
    session->signal = signal_of(&session->stop);
    session->stop_thread = thread;
    if (!must_wait)
        stops_explain(session, &stop);
    stops_repeat(session);
}

void stops_report_for(struct session *session, const struct stop *stop, uint64_t thread)
{
    stops_reset(session);
    session->stop = *stop;
    session->stop_thread = thread;
    stops_repeat(session);
}

void stops_report_step_of(struct session *session, uint64_t thread)
{
    stops_report_for(session, &(struct stop){.reason = STOP_STEPPED}, thread);
}

void stops_report_or_hold(struct session *session, const struct stop *stop, uint64_t lone_thread)
{
    bool has_threads = stop->reason != STOP_EXITED && session_machine(session)->has_threads;
    uint64_t untold = has_threads && !lone_thread ? threads_first_untold(session) : 0;
    if (has_threads && lone_thread && lone_thread != threads_running(session)) {
        report_for_parked(session, *stop, lone_thread);
    } else if (untold) { /* gdb numbers threads as it meets them */
        hold(session, stop);
        buffer_printf(&session->reply, "T%02xcreate:;", GDB_SIGTRAP);
        send_with_thread(session, untold);
    } else {
        stops_report(session, stop);
    }
}

void stops_report_owed(struct session *session, const struct stop *stop)
{
    bool is_interrupted = session->is_interrupted;
    stops_reset(session);
    session->stop = *stop;
    session->signal = 0;
    session->is_interrupted = is_interrupted;
    stops_repeat(session);
}

void stops_report_plain_start(struct session *session, const struct stop *stop)
{
    stops_reset(session);
    stops_explain(session, stop);
    session_say(session, "\nNo more reverse-execution history.\n");
    session->signal = 0;
    stops_repeat(session);
}

void stops_report_fatal(struct session *session)
{
    breakpoints_clear(&session->target->breakpoints);
    session->state = SESSION_EXITED;
    capture_finish(session->target);
    session->disconnect_reason = DISCONNECT_KILL;
    stops_repeat(session);
}

void stops_report_new_program(struct session *session)
{
    char *path = files_symbol_path(session);
    breakpoints_clear(&session->target->breakpoints); /* gdb expects that of an exec */
    buffer_printf(&session->reply, "T%02xexec:", GDB_SIGTRAP);
    buffer_add_hex(&session->reply, path, strlen(path));
    buffer_add_byte(&session->reply, ';');
    send_with_thread(session, threads_running(session));
    free(path);
}
