/* Packets that set the machine going, forward or backward. */
#include "base/bytes.h"
#include "files.h"
#include "protocol.h"
#include "stops.h"

enum {
    X86_TRAP_BYTE = 0xcc
};

/* A breakpoint set by name would be missed at an alias, unless gdb has symbols there too. */
static void tell_of_alias(struct session *session)
{
    const struct target *target = session->target;
    const struct machine *machine = target->machine;
    uint64_t offset = machine->pc - machine_unalias(machine, machine->pc);
    if (!offset || session->has_told_of_alias)
        return;
    session->has_told_of_alias = true;
    vector_each (breakpoint, &target->traps.breakpoints) {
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

static enum session_need run_on(struct session *session)
{
    struct target *target = session->target;
    struct stop stop = {0};
    if (!session->is_interrupted) {
        enum stop_reason reason = target_advance(target);
        tell_of_alias(session);
        if (reason == STOP_NONE || reason == STOP_WAITING)
            return reason == STOP_NONE ? SESSION_NEEDS_TIME : SESSION_NEEDS_HOST;
        stop = target->machine->stop;
    }
    enum session_need need = session_finish(session);
    stops_report(session, &stop);
    return need;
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
        !traps_breakpoint_at(&target->traps, return_address))
        return;

    struct edit pop = {.kind = EDIT_REGISTER,
                       .place = type->roles.stack_pointer,
                       .value = stack_pointer + sizeof pushed};
    target_edit(target, pop, &session->console);
    target_edit(target, (struct edit){.kind = EDIT_CALL, .value = return_address},
                &session->console);
}

/* Having "jumped over" a trap byte, gdb steps by running to a breakpoint on the byte after it. */
static enum motion_kind meant_kind(const struct session *session, enum motion_kind kind)
{
    const struct target *target = session->target;
    if (!session->intent.skipped_trap_byte ||
        !traps_breakpoint_at(&target->traps, target->machine->pc + 1))
        return kind;
    if (kind == MOTION_CONTINUE)
        return MOTION_STEP;
    return kind == MOTION_REVERSE_CONTINUE ? MOTION_REVERSE_STEP : kind;
}

/* A breakpoint at the pc stops a resume at once, unless it is the one that was just reported. */
static bool passes_breakpoint(const struct session *session, enum motion_kind kind)
{
    enum stop_reason last = session->stop.reason;
    if (session->is_pc_late) /* gdb has yet to hear of one at the true pc */
        return false;
    return kind == MOTION_STEP || session->intent.skipped_trap_byte ||
           ((last == STOP_BREAKPOINT || last == STOP_CAUGHT) && !session->intent.wrote_pc);
}

static bool resume(struct session *session, struct motion_request motion)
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
    session->condition_error = NULL;
    motion.kind = meant_kind(session, motion.kind);
    motion.passes_breakpoint = passes_breakpoint(session, motion.kind);
    motion.enters_handlers = session->enters_handlers;
    target_resume(session->target, motion);
    return session_begin(session, run_on);
}

/* The machines have no signals to deliver. After a fault, the instruction simply runs again. */
static bool skip_signal(struct request *request)
{
    uint64_t signal;
    return request_number(request, &signal);
}

/* The old packets may end with an address to resume at. */
static bool resume_at(struct session *session, struct request *request, enum motion_kind kind)
{
    struct edit jump = {.kind = EDIT_PC};
    if (!request_ends(request)) {
        request_text(request, ";");
        if (!request_number(request, &jump.value) || !request_ends(request))
            return false;
        target_edit(session->target, jump, &session->console);
        session->intent.wrote_pc = true;
    }
    return resume(session, (struct motion_request){.kind = kind});
}

static bool go_on(struct session *session, struct request *request)
{
    return resume_at(session, request, MOTION_CONTINUE);
}

static bool step(struct session *session, struct request *request)
{
    return resume_at(session, request, MOTION_STEP);
}

static bool go_on_with_signal(struct session *session, struct request *request)
{
    return skip_signal(request) && go_on(session, request);
}

static bool step_with_signal(struct session *session, struct request *request)
{
    return skip_signal(request) && step(session, request);
}

static bool go_back(struct session *session, struct request *request)
{
    return request_ends(request) &&
           resume(session, (struct motion_request){.kind = MOTION_REVERSE_CONTINUE});
}

static bool step_back(struct session *session, struct request *request)
{
    return request_ends(request) &&
           resume(session, (struct motion_request){.kind = MOTION_REVERSE_STEP});
}

static bool take_action(struct request *request, struct motion_request *motion)
{
    if (request_text(request, "c"))
        return true;
    if (request_text(request, "C"))
        return skip_signal(request);
    motion->kind = MOTION_STEP;
    if (request_text(request, "S"))
        return skip_signal(request);
    if (request_text(request, "r"))
        return request_pair(request, &motion->range_start, &motion->range_end);
    return request_text(request, "s");
}

/* There is one thread, and the first action that names a thread is the one it takes. */
static bool act(struct session *session, struct request *request)
{
    struct motion_request motion = {.kind = MOTION_CONTINUE};
    return request_text(request, ";") && take_action(request, &motion) &&
           (request_ends(request) || request_text(request, ":") || request_text(request, ";")) &&
           resume(session, motion);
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
    {0},
};
