#include "machine/call_stack.h"

enum {
    /* Handlers change stacks, so this many inner calls are searched wherever their stack is. */
    ALWAYS_SEARCHED = 32,
    /* With no other evidence, a stack pointer this far below the last call is another stack. */
    FRAME_SIZE_LIMIT = 1 << 20,
    NOT_FOUND = -1,
};

bool calls_init(struct calls *calls, const struct image *image, uint64_t instruction_size)
{
    *calls = (struct calls){.image = image, .instruction_size = instruction_size};
    return memory_map(&calls->memory, 2 * sizeof(struct call) * CALLS_DEPTH_LIMIT);
}

void calls_free(struct calls *calls)
{
    memory_unmap(&calls->memory);
}

/* Returns how many bytes moved. */
static uint64_t move_calls(struct calls *calls, uint64_t to, uint64_t from, uint64_t count)
{
    uint64_t size = count * sizeof(struct call);
    memmove(memory_writable(&calls->memory, to * sizeof(struct call), size), calls_at(calls, from),
            size);
    return size;
}

void calls_push(struct calls *calls, struct call call)
{
    struct calls_state *state = &calls->state;
    if (state->depth == CALLS_DEPTH_LIMIT) {
        state->depth /= 2;
        state->moved_at_depth = 0;
        move_calls(calls, 0, state->depth, state->depth);
    }
    memcpy(memory_writable_in_page(&calls->memory, state->depth++ * sizeof call), &call,
           sizeof call);
}

struct call *calls_writable_top(struct calls *calls)
{
    uint64_t offset = (calls->state.depth - 1) * sizeof(struct call);
    return (struct call *)(void *)memory_writable_in_page(&calls->memory, offset);
}

void calls_unwind(struct calls *calls, uint64_t depth)
{
    calls->state.depth = min_u64(calls->state.depth, depth);
    if (calls->state.moved_at_depth > calls->state.depth + 1)
        calls->state.moved_at_depth = 0;
}

static uint64_t parked_start(const struct calls *calls, uint32_t stack)
{
    uint64_t start = CALLS_DEPTH_LIMIT;
    for (uint32_t i = 0; i < stack; i++)
        start += calls->state.parked_depths[i];
    return start;
}

static uint64_t forget_parked(struct calls *calls, uint32_t stack)
{
    struct calls_state *state = &calls->state;
    uint64_t start = parked_start(calls, stack);
    uint64_t next = start + state->parked_depths[stack];
    uint64_t moved =
        move_calls(calls, start, next, parked_start(calls, state->parked_count) - next);
    state->parked_count--;
    for (uint32_t i = stack; i < state->parked_count; i++)
        state->parked_depths[i] = state->parked_depths[i + 1];
    return moved;
}

static bool has_room_to_park(const struct calls *calls)
{
    const struct calls_state *state = &calls->state;
    return state->parked_count < CALLS_PARKED_LIMIT &&
           parked_start(calls, state->parked_count) + state->depth <= 2 * CALLS_DEPTH_LIMIT;
}

static bool returns_to(const struct calls *calls, const struct call *call, uint64_t address)
{
    return address == call->return_address ||
           (call_kind(call) == CALL_TRAP &&
            address == call->return_address - calls->instruction_size);
}

/* The latest parked stack whose innermost call returns to `address` at this stack pointer. */
static int find_parked(const struct calls *calls, uint64_t address, uint64_t stack_pointer)
{
    uint64_t end = parked_start(calls, calls->state.parked_count);
    for (int stack = (int)calls->state.parked_count - 1; stack >= 0; stack--) {
        const struct call *top = calls_at(calls, end - 1);
        if (top->stack_pointer == stack_pointer && returns_to(calls, top, address))
            return stack;
        end -= calls->state.parked_depths[stack];
    }
    return NOT_FOUND;
}

/* Keeps a copy of the live stack. Nothing tells yet whether it was abandoned or will resume. */
static uint64_t park(struct calls *calls)
{
    struct calls_state *state = &calls->state;
    if (!state->depth)
        return 0;
    const struct call *top = calls_at(calls, state->depth - 1);
    int stale = find_parked(calls, top->return_address, top->stack_pointer);
    uint64_t moved = stale == NOT_FOUND ? 0 : forget_parked(calls, (uint32_t)stale);
    while (!has_room_to_park(calls))
        moved += forget_parked(calls, 0);
    moved += move_calls(calls, parked_start(calls, state->parked_count), 0, state->depth);
    state->parked_depths[state->parked_count++] = (uint32_t)state->depth;
    return moved;
}

static void return_from(struct calls *calls, uint64_t index, const struct jump *jump)
{
    const struct call *call = calls_at(calls, index);
    if (call_kind(call) == CALL_INTERRUPT) {
        calls->state.interrupted_at = call_position(call);
        calls->state.resumed_at = jump->position;
    }
    calls_unwind(calls, index);
}

static uint64_t switch_to_parked(struct calls *calls, const struct jump *jump)
{
    uint64_t moved = park(calls);
    int stack = find_parked(calls, jump->to, jump->stack_pointer);
    calls_unwind(calls, 0);
    if (stack == NOT_FOUND) /* parking pushed it out */
        return moved;
    uint64_t depth = calls->state.parked_depths[stack];
    moved += move_calls(calls, 0, parked_start(calls, (uint32_t)stack), depth);
    calls->state.depth = depth;
    return_from(calls, depth - 1, jump);
    return moved + forget_parked(calls, (uint32_t)stack);
}

/*
 * The outermost call that a jump could have ended: those further out are still on the stack. Calls
 * that never move the stack pointer say nothing of that, so only so many of them are searched.
 */
static uint64_t search_floor(const struct calls *calls, const struct jump *jump)
{
    uint64_t floor = calls->state.depth - min_u64(calls->state.depth, ALWAYS_SEARCHED);
    for (unsigned level = 0; floor > 0 && level < ALWAYS_SEARCHED; floor--) {
        uint64_t stack_pointer = calls_at(calls, floor - 1)->stack_pointer;
        if (stack_pointer > jump->stack_pointer)
            break;
        level += stack_pointer == jump->stack_pointer;
    }
    return floor;
}

static int64_t find_return(const struct calls *calls, const struct jump *jump, uint64_t floor)
{
    for (uint64_t index = calls->state.depth; index-- > floor;) {
        const struct call *call = calls_at(calls, index);
        if (call->stack_pointer == jump->stack_pointer && returns_to(calls, call, jump->to))
            return (int64_t)index;
    }
    return NOT_FOUND;
}

/* The call made by the activation of `function` that a longjmp lands in, if there is one. */
static int64_t find_landing(const struct calls *calls, const struct jump *jump, uint64_t floor,
                            const struct symbol *function)
{
    int64_t found = NOT_FOUND;
    for (uint64_t index = calls->state.depth; index-- > floor;) {
        const struct call *call = calls_at(calls, index);
        if (call->return_address - jump->alias_offset - function->address > function->size)
            continue;
        if (call->stack_pointer > jump->stack_pointer)
            return found == NOT_FOUND ? (int64_t)index : found;
        found = (int64_t)index;
    }
    return found;
}

static bool is_on_same_stack(const struct calls *calls, const struct jump *jump)
{
    const struct call *top = calls_at(calls, calls->state.depth - 1);
    if (jump->ends_interrupt || call_kind(top) != CALL_PLAIN)
        return !jump->ends_interrupt; /* a handler may well move to a stack of its own */
    return calls->state.moved_at_depth != calls->state.depth + 1 &&
           top->stack_pointer - jump->stack_pointer < FRAME_SIZE_LIMIT;
}

/* A jump that returns from no known call. */
static uint64_t follow_stray_jump(struct calls *calls, const struct jump *jump, uint64_t floor)
{
    const struct call *top = calls_at(calls, calls->state.depth - 1);
    const struct symbol *function = image_function_at(calls->image, jump->to - jump->alias_offset);
    bool to_entry = function && function->address == jump->to - jump->alias_offset;
    bool is_local = function == image_function_at(calls->image, jump->from - jump->alias_offset);
    bool same_stack = is_on_same_stack(calls, jump);
    if (same_stack && (to_entry || is_local))
        return 0; /* a tail jump, or a jump table */

    int64_t landing =
        function && !to_entry ? find_landing(calls, jump, floor, function) : NOT_FOUND;
    if (is_local && !jump->ends_interrupt &&
        (landing == NOT_FOUND || jump->stack_pointer <= top->stack_pointer))
        return 0; /* the function moved its own stack */
    if (landing == NOT_FOUND && same_stack)
        return 0;

    uint64_t moved = park(calls);
    if (landing != NOT_FOUND)
        return_from(calls, (uint64_t)landing, jump);
    else
        calls->state.depth = calls->state.moved_at_depth = 0; /* a fresh stack */
    return moved;
}

uint64_t calls_jump(struct calls *calls, struct jump jump)
{
    uint64_t depth = calls->state.depth;
    uint64_t floor = search_floor(calls, &jump);
    uint64_t cost = (depth - floor) * sizeof(struct call);

    int64_t index = find_return(calls, &jump, floor);
    if (index != NOT_FOUND) {
        if ((uint64_t)index != depth - 1)
            cost += park(calls);
        return_from(calls, (uint64_t)index, &jump);
    } else if (find_parked(calls, jump.to, jump.stack_pointer) != NOT_FOUND) {
        cost += switch_to_parked(calls, &jump);
    } else if (depth && returns_to(calls, calls_at(calls, depth - 1), jump.to)) {
        return_from(calls, depth - 1, &jump); /* the callee changed the stack pointer */
    } else if (depth) {
        cost += follow_stray_jump(calls, &jump, floor);
    }
    return cost;
}
