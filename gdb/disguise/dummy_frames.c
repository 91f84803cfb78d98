#include "disguise/dummy_frames.h"

#include "base/bytes.h"
#include "protocol.h"
#include "windows.h"

enum {
    STACK_ALIGNMENT = 16,
    RED_ZONE_SIZE = 128,    /* which gdb leaves alone below the stack pointer */
    ROOM_LIMIT = 64 * 1024, /* for a call's arguments, and gdb's copies of objects */
    FRAME_LIMIT = 64,       /* past this, the outermost is left to gdb */
};

struct dummy_frame *dummy_frames_pending(const struct session *session)
{
    const dummy_frame_list *frames = &session->process.calls.frames;
    return frames->count && !vector_last(frames)->has_run ? vector_last(frames) : NULL;
}

void dummy_frames_drop_pending(struct session *session)
{
    while (dummy_frames_pending(session))
        session->process.calls.frames.count--;
}

void dummy_frames_note_refusal(struct session *session)
{
    dummy_frame_list *frames = &session->process.calls.frames;
    for (size_t i = frames->count; i-- > 0 && !frames->items[i].has_run;) {
        frames->items[i].shift = 0;
        frames->items[i].is_in_parked_task = false;
    }
}

/* The address below which gdb builds a call. */
static uint64_t room_of(const struct session *session, const struct registers *registers)
{
    uint64_t stack_pointer = registers_x86(registers, session_machine(session)->type, X86_RSP);
    return stack_pointer - stack_pointer % STACK_ALIGNMENT - RED_ZONE_SIZE;
}

static bool is_in_room(const struct session *session, const struct registers *registers,
                       uint64_t address)
{
    return room_of(session, registers) - 1 - address < ROOM_LIMIT;
}

bool dummy_frame_holds(const struct session *session, const struct dummy_frame *frame,
                       uint64_t address)
{
    return is_in_room(session, &frame->saved, address);
}

/*
 * i386_push_dummy_code() puts the trap byte first in the room. Only an earlier call of the same
 * expression can have left objects above it, and a parked task makes none.
 */
static bool begins_call(const struct session *session, const struct registers *cached,
                        uint64_t address, const struct buffer *data)
{
    if (data->size != 1 || data->bytes[0] != X86_TRAP_BYTE || (address + 1) % STACK_ALIGNMENT)
        return false;
    return threads_selected(session).state == THREAD_RUNNING
               ? is_in_room(session, cached, address)
               : address + 1 == room_of(session, cached);
}

static void push_frame(struct session *session, uint64_t address, const struct registers *cached)
{
    const struct calls_state *calls = &session_machine(session)->calls.state;
    dummy_frame_list *frames = &session->process.calls.frames;
    struct dummy_frame frame = {
        .return_address = address,
        .was_stale = session->process.calls.cache.may_be_stale,
        .is_in_parked_task = threads_selected(session).state != THREAD_RUNNING,
        .position = session_machine(session)->instructions,
        .task = calls->task,
        .depth = calls->depth,
        .saved = *cached,
    };
    registers_read(session, &frame.truth);
    frame.shift = room_of(session, &frame.truth) - room_of(session, cached);
    if (frames->count == FRAME_LIMIT)
        vector_remove(frames, 0);
    vector_push(frames, frame);
}

static bool has_returned(const struct session *session, const struct dummy_frame *frame)
{
    const struct machine *machine = session_machine(session);
    return frame->has_run && frame->task == machine->calls.state.task &&
           machine->pc == frame->return_address;
}

static bool is_running(const struct session *session, const struct dummy_frame *frame)
{
    const struct calls *calls = &session_machine(session)->calls;
    return frame->has_run && frame->task == calls->state.task &&
           frame->depth < calls->state.depth &&
           calls_at(calls, frame->depth)->return_address == frame->return_address;
}

/* When a call has returned an object, gdb stores that beside the arguments. */
bool dummy_frames_place_write(struct session *session, uint64_t *address, const struct buffer *data)
{
    const dummy_frame_list *frames = &session->process.calls.frames;
    const struct registers *cached = register_cache_find(session);
    if (cached && session_machine(session)->type->link &&
        begins_call(session, cached, *address, data))
        push_frame(session, *address, cached);

    const struct dummy_frame *frame = frames->count ? vector_last(frames) : NULL;
    if (!frame || (frame->has_run && !has_returned(session, frame)) ||
        !dummy_frame_holds(session, frame, *address))
        return true;
    *address += frame->shift;
    return !frame->is_in_parked_task;
}

/* regcache::restore() goes by number, so RSP is back before R12 and RIP are written. */
struct dummy_frame *dummy_frames_popped_by(const struct session *session, enum x86_register x86,
                                           uint64_t value)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    const dummy_frame_list *frames = &session->process.calls.frames;
    if (!frames->count || (x86 != X86_R12 && x86 != X86_RIP))
        return NULL;
    const struct registers *cached = register_cache_find(session);
    uint64_t stack_pointer = cached ? registers_x86(cached, type, X86_RSP)
                                    : type->get_register(machine, type->roles.stack_pointer);
    for (size_t i = frames->count; i-- > 0;) {
        struct dummy_frame *frame = &frames->items[i];
        if (registers_x86(&frame->saved, type, x86) == value &&
            registers_x86(&frame->saved, type, X86_RSP) == stack_pointer &&
            (has_returned(session, frame) || is_running(session, frame)))
            return frame;
    }
    return NULL;
}

bool dummy_frames_is_earlier_return(const struct session *session)
{
    const struct machine *machine = session_machine(session);
    const dummy_frame_list *frames = &session->process.calls.frames;
    for (size_t i = frames->count; i-- > 0;) {
        if (frames->items[i].has_run && frames->items[i].return_address == machine->pc)
            return machine->instructions <= frames->items[i].position;
    }
    return false;
}

void dummy_frames_pop(struct session *session, const struct dummy_frame *frame)
{
    session->process.calls.frames.count = (size_t)(frame - session->process.calls.frames.items);
}

/* gdb looks a caller up by the byte before its pc (get_frame_address_in_block). */
size_t dummy_frames_read(const struct session *session, uint64_t address, uint8_t *bytes,
                         size_t size)
{
    const struct machine_type *type = session_machine(session)->type;
    const struct dummy_frame *frame = dummy_frames_pending(session);
    uint8_t entry[WINDOW_PENDING_CALL_END - WINDOW_PENDING_CALL] = {0};
    if (frame) {
        store_little(entry, 8, registers_x86(&frame->saved, type, X86_RIP) + 1);
        store_little(entry + 8, 8, registers_x86(&frame->saved, type, X86_RSP));
        store_little(entry + 16, 8, registers_x86(&frame->saved, type, X86_RBP));
        store_little(entry + PENDING_CALL_STACK_POINTER, 8, frame->stack_pointer);
    }
    memcpy(bytes, entry + (address - WINDOW_PENDING_CALL), size);
    return size;
}
