#include "disguise/register_writes.h"

#include "disguise/call_table.h"
#include "disguise/inferior_call.h"
#include "protocol.h"

static void add_x86(const struct session *session, const struct registers *from,
                    enum x86_register x86, register_write_list *out)
{
    unsigned number = disguise_number_of(session_machine(session)->type, x86);
    vector_push(out, (struct register_write){number, from->values[number]});
}

/* It goes in gdb's own order, which is x86's registers and then the machine's. */
static void pop_dummy_frame(struct session *session, const struct dummy_frame *frame,
                            register_write_list *out)
{
    const struct machine_type *type = session_machine(session)->type;
    for (enum x86_register x86 = X86_RAX; x86 <= X86_RIP; x86++)
        add_x86(session, &frame->truth, x86, out);
    for (unsigned number = 0; number < disguise_register_count(type); number++) {
        if (!disguise_view(type, number).is_x86)
            vector_push(out, (struct register_write){number, frame->truth.values[number]});
    }
    if (!register_cache_find(session))
        register_cache_fill(session, &frame->saved);
    session->process.calls.cache.may_be_stale = frame->was_stale;
    session->process.calls.burst = (struct write_burst){.has_popped = true, .saved = frame->saved};
    dummy_frames_pop(session, frame);
}

/* gdb writes what it has saved only to undo a set-up that has failed. */
static bool set_up_call(struct session *session, struct dummy_frame *frame, enum x86_register x86,
                        struct register_write *write, struct buffer *cause)
{
    if (write->value == frame->saved.values[write->number]) {
        write->value = frame->truth.values[write->number];
        if (x86 == X86_RSP)
            frame->stack_pointer = 0;
    } else if (x86 == X86_RSP) {
        frame->stack_pointer = write->value;
        write->value += frame->shift;
    } else if (x86 == X86_RIP) {
        return inferior_call_check(session, write->value, cause);
    }
    return true;
}

/* gdb undoes nothing if the pc is refused, which it writes last. It does read the registers again.
 */
static bool undo_set_up(const struct session *session, const struct dummy_frame *frame,
                        register_write_list *out)
{
    for (enum x86_register x86 = X86_RAX; x86 <= X86_R9; x86++)
        add_x86(session, &frame->truth, x86, out);
    return false;
}

/* A set-up that gdb gives up before it writes any register leaves no sign of that. */
static bool is_part_of_set_up(const struct session *session, const struct dummy_frame *frame,
                              enum x86_register x86, struct register_write write)
{
    if (write.value == frame->saved.values[write.number])
        return true;
    if (x86 == X86_RSP || x86 == X86_RBP)
        return dummy_frame_holds(session, frame, write.value);
    return x86 == X86_RIP ? frame->stack_pointer != 0 : x86 < X86_R12;
}

static bool refuse_return(struct session *session, struct buffer *cause)
{
    session->process.calls.burst = (struct write_burst){0};
    buffer_add_text(cause, "that frame is from before a monitor command changed the machine. "
                           "To refresh gdb's view: " REFRESH_COMMANDS);
    return false;
}

/* The call that gdb's R12, RSP and RBP say has returned, if the machine has such a one. */
static const struct call *returning_call(const struct session *session)
{
    const struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    const struct registers *cached = register_cache_find(session);
    uint64_t depth;
    if (!call_table_depth_at(machine, registers_x86(cached, type, X86_R12), &depth) ||
        depth == machine->calls.state.depth)
        return NULL;
    const struct call *call = calls_at(&machine->calls, depth);
    bool has_frame_pointer =
        !type->roles.frame_pointer || call->frame_pointer == registers_x86(cached, type, X86_RBP);
    return has_frame_pointer && call->stack_pointer == registers_x86(cached, type, X86_RSP) ? call
                                                                                            : NULL;
}

/*
 * frame_pop() writes RBP, RSP, R12 and RIP in that order, unless it has the value already. Even
 * after gdb has read the registers again, it may take those from its caches of frames and of
 * memory. So they are held back until they prove to be a frame that the machine has.
 */
static bool screen_return(struct session *session, enum x86_register x86, register_write_list *out,
                          struct buffer *cause)
{
    const struct registers *cached = register_cache_find(session);
    uint64_t pc = libraries_guess(session->libraries,
                                  registers_x86(cached, session_machine(session)->type, X86_RIP));
    const struct call *call = returning_call(session);
    if (!call)
        return refuse_return(session, cause);
    if (x86 == X86_R12 && pc != call->return_address) {
        session->process.calls.burst.held |= 1U << X86_R12;
        return true;
    }
    /* Interrupted code may be shown at a made-up address. */
    if (pc != call->return_address && call_kind(call) != CALL_INTERRUPT)
        return refuse_return(session, cause);
    add_x86(session, cached, X86_RBP, out);
    add_x86(session, cached, X86_RSP, out);
    add_x86(session, cached, X86_R12, out);
    add_x86(session, cached, X86_RIP, out);
    session->process.calls.burst.held = 0;
    return true;
}

bool register_writes_translate(struct session *session, struct register_write write,
                               register_write_list *out, struct buffer *cause)
{
    const struct machine_type *type = session_machine(session)->type;
    enum x86_register x86 = disguise_x86_of(type, write.number);
    struct write_burst *burst = &session->process.calls.burst;
    struct registers *cached = register_cache_find(session);
    if (cached)
        cached->values[write.number] = write.value;
    burst->has_popped = burst->has_popped && write.value == burst->saved.values[write.number];
    if (burst->has_popped)
        return true;
    const struct dummy_frame *popped = dummy_frames_popped_by(session, x86, write.value);
    if (popped) {
        pop_dummy_frame(session, popped, out);
        return true;
    }

    struct dummy_frame *pending = dummy_frames_pending(session);
    if (pending && is_part_of_set_up(session, pending, x86, write)) {
        if (!set_up_call(session, pending, x86, &write, cause))
            return undo_set_up(session, pending, out);
    } else if (cached && session->process.calls.cache.may_be_stale) {
        dummy_frames_drop_pending(session);
        if (x86 == X86_RBP || x86 == X86_RSP) {
            burst->held |= 1U << x86;
            return true;
        }
        if (x86 == X86_R12 || (x86 == X86_RIP && burst->held))
            return screen_return(session, x86, out, cause);
        register_writes_end_burst(session, out);
    }
    vector_push(out, write);
    return true;
}

/* RBP and RSP alone are the user's own values. With R12, they are of a return that was not true. */
void register_writes_end_burst(struct session *session, register_write_list *out)
{
    unsigned held = session->process.calls.burst.held;
    const struct registers *cached = register_cache_find(session);
    for (enum x86_register x86 = X86_RBP; cached && x86 <= X86_RSP; x86++) {
        if (held & 1U << x86 && !(held & 1U << X86_R12))
            add_x86(session, cached, x86, out);
    }
    session->process.calls.burst = (struct write_burst){0};
}
