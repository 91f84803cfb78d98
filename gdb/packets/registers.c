/* Packets that read and write registers. */
#include "base/bytes.h"
#include "disguise/call_table.h"
#include "disguise/disguise.h"
#include "protocol.h"

enum {
    XMM_SIZE = 16 /* of the x86 registers in which gdb passes floats */
};

/* gdb takes a first byte of 0xCC for an x86 trap instruction, and tries to jump over it. */
static bool skips_trap_byte(const struct session *session, uint64_t pc)
{
    const struct machine *machine = session_machine(session);
    unsigned alignment = machine->type->instruction_size;
    uint8_t byte = 0;
    if (alignment == 1 || !session->dialect->skips_trap_bytes)
        return false;
    if (session->process.calls.cache.may_be_stale &&
        pc % alignment == 1) /* at the pc that it remembers */
        session_read(session, pc - 1, &byte, 1);
    return pc == session_pc(session) + 1 || byte == X86_TRAP_BYTE;
}

static struct edit plan_jump(struct session *session, uint64_t pc)
{
    const struct machine *machine = session_machine(session);
    const struct trampoline *trampoline = trampolines_at(session->trampolines, pc);
    if (trampoline) { /* as `return` from a handler writes */
        pc = trampoline->pc;
    } else if (skips_trap_byte(session, pc)) {
        session->stop.intent.skipped_trap_byte = true;
        pc = machine->pc;
    } else {
        pc = libraries_guess(session->libraries, pc);
    }
    session->stop.intent.wrote_pc |= pc != machine->pc;
    return (struct edit){.kind = EDIT_PC, .value = pc};
}

static const char *plan_return(struct session *session, uint64_t cursor, struct edit *edit)
{
    const struct machine *machine = session_machine(session);
    *edit = (struct edit){.kind = EDIT_RETURN};
    if (!call_table_depth_at(machine, cursor, &edit->value))
        return "R12 belongs to the call table, and can only return from calls";
    return NULL;
}

/* A frame that is popped gets its pc back whatever is mapped, since its other registers have. */
static bool is_out_of_reach(const struct session *session, uint64_t shown, uint64_t pc)
{
    bool is_in_window = shown >= WINDOW_UNNAMED && shown < WINDOW_IMAGES_END;
    const struct machine *machine = session_machine(session);
    return is_in_window && pc != machine->pc && !session->stop.intent.wrote_stack_pointer &&
           !libraries_find(session->libraries, machine_space(machine), shown, &pc);
}

/* Returns NULL, or why there can be no such edit. */
static const char *plan_write(struct session *session, struct view view, uint64_t value,
                              struct edit *edit)
{
    struct machine *machine = session_machine(session);
    switch (view.kind) {
    case VIEW_PC:
        if (value == MADE_UP_MALLOC)
            return "a string argument needs a malloc, and this program has none; put the text in a "
                   "buffer and pass that, as docs/troubleshooting.md shows";
        *edit = plan_jump(session, value);
        return is_out_of_reach(session, value, edit->value) ? LIBRARIES_NOT_MAPPED : NULL;
    case VIEW_CALL_CURSOR:
        return plan_return(session, value, edit);
    case VIEW_REGISTER:
        session->stop.intent.wrote_stack_pointer |=
            view.number == machine->type->roles.stack_pointer;
        value = libraries_true_word(session->libraries, machine_space(machine), value);
        *edit = (struct edit){.kind = view.is_x86 ? EDIT_REGISTER : EDIT_ASSIGN,
                              .place = view.number,
                              .value = value};
        return NULL;
    default:
        return view.size == XMM_SIZE ? "a call cannot pass a float; pass an integer or a pointer"
                                     : "the machine has no such register";
    }
}

static bool is_read_only(const struct machine *machine, struct view view)
{
    return view.kind == VIEW_IGNORED ||
           (view.kind == VIEW_REGISTER && machine->type->registers[view.number].is_read_only);
}

static bool write_register(struct session *session, struct view view, uint64_t value,
                           struct buffer *cause)
{
    struct target *target = session->target;
    struct edit edit;
    /* After a call gdb puts back every register, read-only or not, and must not be refused. */
    uint64_t old =
        view.kind == VIEW_PC ? session_pc(session) : disguise_get(target->run.machine, view);
    if (value == old || is_read_only(target->run.machine, view))
        return true;
    const char *objection = plan_write(session, view, value, &edit);
    if (objection)
        buffer_add_text(cause, objection);
    if (objection || !target_edit(target, edit, cause))
        return false;
    /* This is how `load` starts a program over. */
    bool is_restart = view.kind == VIEW_PC && value == target->run.image->entry &&
                      !session->stop.intent.wrote_stack_pointer;
    return !is_restart || target_edit(target, (struct edit){.kind = EDIT_RESTART}, cause);
}

/* A new pc or stack pointer may resume another task. The debugger's next packets mean that one. */
static bool make_writes(struct session *session, const register_write_list *writes,
                        struct buffer *cause)
{
    const struct machine_type *type = session_machine(session)->type;
    uint64_t thread = threads_running(session);
    bool is_written = true;
    vector_each (write, writes)
        is_written = is_written && write_register(session, disguise_view(type, write->number),
                                                  write->value, cause);
    if (threads_running(session) != thread)
        session->process.threads.selected = threads_running(session);
    return is_written;
}

static bool take_write(struct session *session, struct register_write write, struct buffer *cause)
{
    register_write_list writes = {0};
    bool is_running = threads_selected(session).state == THREAD_RUNNING;
    if (!is_running)
        buffer_printf(cause, "this task is not running; task %" PRIu64 " is",
                      threads_running(session));
    bool is_written = is_running && register_writes_translate(session, write, &writes, cause);
    is_written &= make_writes(session, &writes, cause); /* after a refusal, these undo a set-up */
    if (!is_written)
        dummy_frames_note_refusal(session);
    vector_free(&writes);
    return is_written;
}

/* No command of gdb's reads a register between its writes. */
static void end_writes(struct session *session)
{
    register_write_list writes = {0};
    register_writes_end_burst(session, &writes);
    make_writes(session, &writes, &session->console);
    vector_free(&writes);
    dummy_frames_drop_pending(session);
}

static uint64_t value_of(const struct session *session, const uint8_t *bytes, struct view view)
{
    return load_ordered(bytes, min_u64(view.size, sizeof(uint64_t)),
                        session_is_big_endian(session));
}

static bool handle_read_registers(struct session *session, struct request *request)
{
    struct machine *machine = session_machine(session);
    if (!request_ends(request))
        return false;
    end_writes(session);
    struct registers registers;
    registers_read(session, &registers);
    if (session->dialect->restores_cached_registers)
        register_cache_fill(session, &registers);
    struct thread thread = threads_selected(session);
    for (unsigned number = 0; number < disguise_register_count(machine->type); number++)
        thread_add_register(session, thread, disguise_view(machine->type, number), &session->reply);
    return session_send(session);
}

/*
 * A register may appear twice, once as a view, and the debugger's copy may be stale. So first find
 * what differs from that copy, and then write only that.
 */
static bool handle_write_registers(struct session *session, struct request *request)
{
    struct machine *machine = session_machine(session);
    const struct buffer *data = &session->data;
    if (!request_hex(request, &session->data) || !request_ends(request))
        return false;

    const struct registers *cached = register_cache_find(session);
    register_write_list changes = {0};
    size_t offset = 0;
    struct view view;
    for (unsigned number = 0;
         (view = disguise_view(machine->type, number)).size && offset + view.size <= data->size;
         number++) {
        struct register_write change = {number, value_of(session, data->bytes + offset, view)};
        uint64_t old = view.kind == VIEW_PC ? session_pc(session) : disguise_get(machine, view);
        if (view.kind && change.value != (cached ? cached->values[number] : old))
            vector_push(&changes, change);
        offset += view.size;
    }

    struct buffer cause = {0};
    bool is_whole = offset == data->size && !view.size;
    bool is_written = is_whole;
    vector_each (change, &changes)
        is_written = is_written && take_write(session, *change, &cause);
    vector_free(&changes);
    return is_whole && session_reply_to_write(session, is_written, &cause);
}

static bool handle_read_register(struct session *session, struct request *request)
{
    uint64_t number;
    if (!request_number(request, &number) || !request_ends(request))
        return false;
    struct view view = disguise_view(session_machine(session)->type, number);
    if (!view.size)
        return session_refuse(session, "no such register");
    end_writes(session);
    struct thread thread = threads_selected(session);
    uint64_t value;
    const struct dialect *dialect = session->dialect;
    if (dialect->unavailable_register && !thread_get_register(session, thread, view, &value))
        return session_reply(session, "%s", dialect->unavailable_register);
    if (view.kind == VIEW_PC) {
        uint8_t bytes[sizeof value];
        store_ordered(bytes, sizeof bytes, session_is_big_endian(session),
                      dialect->shown_pc(session, thread));
        buffer_add_hex(&session->reply, bytes, sizeof bytes);
    } else {
        thread_add_register(session, thread, view, &session->reply);
    }
    return session_send(session);
}

static bool handle_write_register(struct session *session, struct request *request)
{
    uint64_t number;
    if (!request_number(request, &number) || !request_text(request, "=") ||
        !request_hex(request, &session->data) || !request_ends(request))
        return false;
    struct view view = disguise_view(session_machine(session)->type, number);
    if (!view.size)
        return session_refuse(session, "no such register");
    if (session->data.size != view.size)
        return session_refuse(session, "the value is not of the register's size");
    struct buffer cause = {0};
    struct register_write write = {(unsigned)number, value_of(session, session->data.bytes, view)};
    return session_reply_to_write(session, take_write(session, write, &cause), &cause);
}

const struct packet_handler register_packets[] = {
    {"g", handle_read_registers},
    {"G", handle_write_registers},
    {"p", handle_read_register},
    {"P", handle_write_register},
    {0},
};
