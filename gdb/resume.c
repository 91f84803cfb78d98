/* Packets that set the machine going, forward or backward. */
#include "base/bytes.h"
#include "disguise.h"
#include "packets/files.h"
#include "protocol.h"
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
    else
        stops_report(session, stop);
    breakpoints_remove(&target->breakpoints, resumption.pc, resumption.lifted);
    session->is_interrupted = session->is_interrupt_late =
        was_interrupted && stops_may_be_passing(session);
    return need;
}

static enum session_need run_on(struct session *session)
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

/*
 * With no parameter to convert it to, gdb fills the register above a negative `int` with zeros. A
 * `long` of that value looks the same and is far rarer, unless it is an address.
 */
static void extend_arguments(struct session *session)
{
    struct machine *machine = session->target->machine;
    const struct machine_type *type = machine->type;
    const struct symbol *function =
        image_function_starting_at(machine->image, machine_unalias(machine, machine->pc));
    for (unsigned i = function ? function->parameter_count : 0; i < COUNT_OF(type->roles.arguments);
         i++) {
        unsigned number = type->roles.arguments[i];
        uint64_t value = type->get_register(machine, number);
        uint8_t byte;
        if (!(session->intent.wrote_arguments >> i & 1) || value >> 31 != 1 ||
            type->read(machine, session->space, value, &byte, 1))
            continue;
        struct edit edit = {
            .kind = EDIT_REGISTER, .place = number, .value = sign_extend(value, 32)};
        target_edit(session->target, edit, &session->console);
        session_say(session,
                    "whydbg: argument %u is taken for the int %" PRId64 ". If you meant a long, "
                    "leave it out after `set $%s = %" PRIu64 "`.\n",
                    i + 1, (int64_t)edit.value, type->registers[number].name, value);
    }
}

/*
 * gdb calls a function as x86 does: it pushes a return address, where it has put a trap byte and a
 * breakpoint, and sets the pc. Turn that into the machine's own kind of call.
 */
static void complete_call(struct session *session)
{
    struct target *target = session->target;
    struct machine *machine = target->machine;
    const struct machine_type *type = machine->type;
    if (!session->intent.wrote_stack_pointer || !type->link)
        return;
    uint64_t stack_pointer = type->get_register(machine, type->roles.stack_pointer);
    uint8_t pushed[8] = {0};
    uint8_t first_byte = 0;
    type->read(machine, session->space, stack_pointer, pushed, sizeof pushed);
    uint64_t return_address = load_little(pushed, sizeof pushed);
    type->read(machine, session->space, return_address, &first_byte, 1);
    bool is_on_stack =
        return_address > stack_pointer && !image_function_at(target->image, return_address);
    if (first_byte != X86_TRAP_BYTE || !is_on_stack ||
        !breakpoints_at(&target->breakpoints, return_address))
        return;

    extend_arguments(session);
    struct edit pop = {.kind = EDIT_REGISTER,
                       .place = type->roles.stack_pointer,
                       .value = stack_pointer + sizeof pushed};
    target_edit(target, pop, &session->console);
    target_edit(target, (struct edit){.kind = EDIT_CALL, .value = return_address},
                &session->console);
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

/*
 * A breakpoint at the pc stops a resume at once, unless it is the one that was just reported. Once
 * gdb has shown that, it takes the breakpoint out to go on, and leaves it in only for `jump *$pc`.
 */
static bool passes_breakpoint(const struct session *session, enum resume_kind kind)
{
    enum stop_reason last = session->stop.reason;
    if (session->is_pc_late) { /* gdb has yet to hear of any other at the true pc */
        const struct target *target = session->target;
        const struct breakpoint *here = breakpoints_at(&target->breakpoints, target->machine->pc);
        return !here || !(here->kinds & (BREAKPOINT_SOFTWARE | BREAKPOINT_HARDWARE));
    }
    bool was_reported = last == STOP_CAUGHT ||
                        (last == STOP_BREAKPOINT && !session->is_stop_shown) ||
                        session->resumption.passes_breakpoint;
    return kind == RESUME_STEP || session->intent.skipped_trap_byte ||
           (was_reported && !session->intent.wrote_pc);
}

struct action {
    struct resume_request control;
    bool has_signal;
    bool is_for_one_thread; /* and not for the whole process */
};

/*
 * gdb steps the thread alone when it has taken a breakpoint out to get past it. A handler that
 * runs during that step may come to the same address, and must not miss the breakpoint.
 */
static void keep_lifted_breakpoint(struct session *session, const struct action *action)
{
    struct target *target = session->target;
    if (!action->is_for_one_thread || !run_control_is_step(&target->control))
        return;
    session->resumption.lifted = session->is_pc_late ? BREAKPOINT_RETURN : BREAKPOINT_LIFTED;
    breakpoints_add(&target->breakpoints, target->machine->pc, session->resumption.lifted);
}

/*
 * After a fault the instruction runs again, so that the user can mend the cause. But if gdb passes
 * the signal on with no word to the user, nothing is mended, and the guest ends as a process would.
 */
static uint64_t fatal_position(const struct session *session, const struct action *action)
{
    bool is_unseen = session->stop.reason == STOP_FAULT && !session->is_stop_shown;
    return action->has_signal && is_unseen && session->shows_stops
               ? session->target->machine->instructions
               : UINT64_MAX;
}

static bool start_resume(struct session *session, struct action action)
{
    struct resume_request *control = &action.control;
    complete_call(session);
    session->condition_error = NULL;
    control->kind = meant_kind(session, control->kind);
    control->passes_breakpoint = passes_breakpoint(session, control->kind);
    control->enters_handlers = session->enters_handlers;
    target_resume(session->target, *control);

    struct stop owed = {0};
    bool is_step = run_control_is_step(&session->target->control) && !action.is_for_one_thread;
    if (watchpoints_before_resume(session, is_step, &owed)) {
        stops_report_owed(session, &owed);
        session->resumption.passes_breakpoint = control->passes_breakpoint;
        return true;
    }
    session->resumption = (struct resumption){.pc = session->target->machine->pc,
                                              .fatal_position = fatal_position(session, &action)};
    keep_lifted_breakpoint(session, &action);
    return session_begin(session, run_on);
}

static bool resume(struct session *session, struct action action)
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
    if (session->stop.reason == STOP_CAUGHT && session->shows_stops && !session->is_stop_shown &&
        session->signal) {
        session->signal = 0;
        return stops_repeat(session);
    }
    return start_resume(session, action);
}

/* An id is THREAD or pPROCESS.THREAD, where 0 and -1 stand for any and all. */
static bool take_one_thread(struct request *request)
{
    struct request id = request_field(request, ";");
    if (request_text(&id, "p")) {
        request_field(&id, ".");
        request_text(&id, ".");
    }
    uint64_t thread;
    return request_number(&id, &thread) && thread;
}

static bool select_thread(struct session *session, struct request *request)
{
    if (request_text(request, "c"))
        session->resumes_one_thread = take_one_thread(request);
    return session_reply(session, "OK");
}

static bool take_signal(struct request *request, struct action *action)
{
    uint64_t signal = 0;
    bool has_number = request_number(request, &signal);
    action->has_signal = signal != 0;
    return has_number;
}

static struct action action_of(const struct session *session, enum resume_kind kind)
{
    return (struct action){.control.kind = kind, .is_for_one_thread = session->resumes_one_thread};
}

/* The old packets may end with an address to resume at. */
static bool resume_at(struct session *session, struct request *request, struct action action)
{
    struct edit jump = {.kind = EDIT_PC};
    if (!request_ends(request)) {
        request_text(request, ";");
        if (!request_number(request, &jump.value) || !request_ends(request))
            return false;
        target_edit(session->target, jump, &session->console);
        session->intent.wrote_pc = true;
    }
    return resume(session, action);
}

static bool go_on(struct session *session, struct request *request)
{
    return resume_at(session, request, action_of(session, RESUME_CONTINUE));
}

static bool step(struct session *session, struct request *request)
{
    return resume_at(session, request, action_of(session, RESUME_STEP));
}

static bool go_on_with_signal(struct session *session, struct request *request)
{
    struct action action = action_of(session, RESUME_CONTINUE);
    return take_signal(request, &action) && resume_at(session, request, action);
}

static bool step_with_signal(struct session *session, struct request *request)
{
    struct action action = action_of(session, RESUME_STEP);
    return take_signal(request, &action) && resume_at(session, request, action);
}

static bool go_back(struct session *session, struct request *request)
{
    return request_ends(request) && resume(session, action_of(session, RESUME_REVERSE_CONTINUE));
}

static bool step_back(struct session *session, struct request *request)
{
    return request_ends(request) && resume(session, action_of(session, RESUME_REVERSE_STEP));
}

static bool take_action(struct request *request, struct action *action)
{
    struct resume_request *control = &action->control;
    if (request_text(request, "c"))
        return true;
    if (request_text(request, "C"))
        return take_signal(request, action);
    control->kind = RESUME_STEP;
    if (request_text(request, "S"))
        return take_signal(request, action);
    if (request_text(request, "r"))
        return request_pair(request, &control->range_start, &control->range_end);
    return request_text(request, "s");
}

/* There is one thread, and it takes the first action. */
static bool act(struct session *session, struct request *request)
{
    struct action action = {.control.kind = RESUME_CONTINUE};
    if (!request_text(request, ";") || !take_action(request, &action))
        return false;
    if (request_text(request, ":"))
        action.is_for_one_thread = take_one_thread(request) && request_ends(request);
    return (request_ends(request) || request_text(request, ";")) && resume(session, action);
}

static bool list_actions(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, "vCont;c;C;s;S;r");
}

static bool tell_last_stop(struct session *session, UNUSED struct request *request)
{
    return stops_repeat(session);
}

const struct packet_handler execution_packets[] = {
    {"vCont", act},
    {"vCont?", list_actions},
    {"c", go_on},
    {"s", step},
    {"C", go_on_with_signal},
    {"S", step_with_signal},
    {"bc", go_back},
    {"bs", step_back},
    {"?", tell_last_stop},
    {"H", select_thread},
    {0},
};
