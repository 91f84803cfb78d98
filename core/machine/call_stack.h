/*
 * The call stack, recorded as the machine runs, so that a backtrace is exact at any instruction
 * and needs no knowledge of prologues.
 *
 * A machine reports calls, interrupts and jumps through a register. Most such jumps are plain
 * returns. The others are told apart by where they land and where the stack pointer is: a jump
 * table, a tail jump, a longjmp, or a switch of stacks. A stack that is left behind is parked,
 * and comes back when a jump returns into it.
 *
 * A task is a stack with its calls, numbered from 1 in the order of birth. Only a jump changes the
 * task, so a handler's own stack and a longjmp stay in theirs. The task that is left lives on if
 * its stack pointer was saved or its address space was changed; otherwise it has ended.
 */
#pragma once

#include "machine/call_spaces.h"
#include "machine/memory.h"
#include "program/image.h"

enum {
    CALL_ARGUMENT_COUNT = 4,
    CALLS_DEPTH_LIMIT = 1 << 20, /* past this, the outer half is forgotten */
    CALLS_DISPATCH_LIMIT = 8,
};

enum call_kind {
    CALL_PLAIN,
    CALL_TRAP,      /* raised by an instruction; the handler may retry it or skip it */
    CALL_INTERRUPT, /* arrived between two instructions */
};

struct call {
    uint64_t return_address;
    uint64_t stack_pointer; /* the caller's, at the call */
    uint64_t frame_pointer;
    uint64_t origin; /* see call_origin(); for a plain call, 0 or CALL_ACROSS_SPACES */
    uint64_t
        arguments[CALL_ARGUMENT_COUNT]; /* the first ones, which optimized code does not keep */
};

/* The origin of a plain call whose callee has changed the address space. No fast path ends it. */
#define CALL_ACROSS_SPACES call_origin(CALL_PLAIN, 1)

/* The kind, and how many instructions had run when the handler began. */
static inline uint64_t call_origin(enum call_kind kind, uint64_t position)
{
    return position << 2 | kind;
}

static inline enum call_kind call_kind(const struct call *call)
{
    return (enum call_kind)(call->origin & 3);
}

static inline uint64_t call_position(const struct call *call)
{
    return call->origin >> 2;
}

/* What a snapshot must keep besides the memories. */
struct calls_state {
    uint64_t depth;
    uint64_t guarded_depth;  /* 1 + a depth from which a return may be a switch, or 0 */
    uint64_t moved_at_depth; /* 1 + the depth at which the stack pointer was last loaded, or 0 */
    uint64_t interrupted_at; /* when the interrupt that returned last began... */
    uint64_t resumed_at;     /* ...and ended */

    /* The running task. */
    uint32_t task;
    uint32_t newest_task;
    uint64_t space;         /* its own, which the kernel may have left by now; see machine.h */
    uint64_t handler_depth; /* 1 + the index of its outermost handler's call, or 0 */
    uint64_t base;          /* its first stack pointer */
    uint64_t arrived_at;    /* the position from which it has been running... */
    uint64_t left_at;       /* ...and that at which it had left, or 0 if it is new */
    uint64_t saved_at;      /* the position after it first saved its stack pointer, or 0 */
    uint64_t saved_stack_pointer;
    bool is_resumable; /* it has loaded another stack pointer since */

    struct call_spaces spaces;
    uint64_t left_space;    /* the one that an instruction left most lately... */
    uint64_t left_space_at; /* ...and the position after that instruction */

    uint64_t dispatches[CALLS_DISPATCH_LIMIT]; /* see calls_is_dispatch(); the latest first */
};

struct calls {
    struct memory memory; /* the running task's, outermost first */
    struct memory parked; /* see tasks.h */
    struct calls_state state;
    const struct image *image;
    uint64_t instruction_size;
    uint64_t work; /* the bytes that the present jump has searched or moved */

    /* Whether an address leads to different bytes in two address spaces. */
    bool (*is_private)(const struct calls *calls, uint64_t address, uint64_t space, uint64_t other);
};

struct jump {
    uint64_t from;
    uint64_t to;
    const struct symbol *function; /* that it lands in, or NULL */
    uint64_t code_offset;          /* how far that lies above its address in its image */
    bool is_local;                 /* it stays in that function, or outside every one */
    uint64_t stack_pointer;
    uint64_t from_space;
    uint64_t space;
    uint64_t position;   /* how many instructions will have run after it */
    bool ends_interrupt; /* the machine's own way to leave a handler */
};

static inline bool jump_is_to_entry(const struct jump *jump)
{
    return jump->function && jump->function->address == jump->to - jump->code_offset;
}

bool calls_init(struct calls *calls, const struct image *image, uint64_t instruction_size);
void calls_free(struct calls *calls);

/* Index 0 is the outermost. */
ALWAYS_INLINE const struct call *calls_at(const struct calls *calls, uint64_t index)
{
    return (const struct call *)(const void *)calls->memory.bytes + index;
}

void calls_push(struct calls *calls, struct call call);

/* The innermost call, to be changed. There must be one. */
struct call *calls_writable_top(struct calls *calls);

/* Follows a jump that is not a call. Returns how many bytes it had to search or move. */
uint64_t calls_jump(struct calls *calls, const struct jump *jump);

/* The debugger is about to replace this stack pointer. */
void calls_note_stack_edit(struct calls *calls, uint64_t stack_pointer);

/*
 * The debugger moved the pc or the stack pointer. If a parked task waits there, it now runs. If the
 * edit puts the stack pointer back after that, both tasks are again as they were.
 */
void calls_follow_edit(struct calls *calls, struct jump jump);

/* The stack pointer was given a value that did not come from the stack it was on. */
void calls_note_stack_load(struct calls *calls, uint64_t space);

/* The instruction that ends at `position` stored the stack pointer, or copied it. */
void calls_note_stack_save(struct calls *calls, uint64_t stack_pointer, uint64_t position);

/* The instruction that ends at `position` changed the address space. */
void calls_note_space_change(struct calls *calls, uint64_t from, uint64_t to, uint64_t position);

/* The innermost call is a handler's, which came from one address space and begins in another. */
void calls_note_handler(struct calls *calls, uint64_t from, uint64_t to);

/* Whether a handler's jump from here once seemed to start a task, and proved to be its own work. */
bool calls_is_dispatch(const struct calls *calls, uint64_t address);

/* The common cases, for an interpreter. On false nothing has changed: use the general form. */
ALWAYS_INLINE bool calls_try_push(struct calls *calls, struct call call)
{
    uint64_t depth = calls->state.depth;
    if (UNLIKELY(depth == CALLS_DEPTH_LIMIT ||
                 !calls->memory.dirty[depth * sizeof call >> MEMORY_PAGE_BITS]))
        return false;
    ((struct call *)(void *)calls->memory.bytes)[depth] = call;
    calls->state.depth = depth + 1;
    return true;
}

ALWAYS_INLINE bool calls_try_return(struct calls *calls, uint64_t to, uint64_t stack_pointer)
{
    uint64_t depth = calls->state.depth;
    if (UNLIKELY(!depth || depth < calls->state.guarded_depth))
        return false;
    const struct call *top = calls_at(calls, depth - 1);
    if (UNLIKELY(top->return_address != to || top->stack_pointer != stack_pointer || top->origin))
        return false;
    calls->state.depth = depth - 1;
    return true;
}

/* Keeps the `depth` outermost calls. */
void calls_unwind(struct calls *calls, uint64_t depth);
