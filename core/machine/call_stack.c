#include "machine/call_stack.h"

#include "machine/forks.h"
#include "machine/tasks.h"

enum {
    /* Handlers change stacks, so this many inner calls are searched wherever their stack is. */
    ALWAYS_SEARCHED = 32,
    /* With no other evidence, a stack pointer this far below the last call is another stack. */
    FRAME_SIZE_LIMIT = 1 << 20,
    NOT_FOUND = -1,
};

bool calls_init(struct calls *calls, const struct image *image, uint64_t instruction_size)
{
    *calls = (struct calls){
        .state = {.task = 1, .newest_task = 1},
        .image = image,
        .instruction_size = instruction_size,
    };
    return memory_map(&calls->memory, sizeof(struct call) * CALLS_DEPTH_LIMIT) && tasks_init(calls);
}

void calls_free(struct calls *calls)
{
    memory_unmap(&calls->memory);
    memory_unmap(&calls->parked);
}

static struct call *writable_calls(struct calls *calls, uint64_t count)
{
    return (struct call *)(void *)memory_writable(&calls->memory, 0, count * sizeof(struct call));
}

void calls_push(struct calls *calls, struct call call)
{
    struct calls_state *state = &calls->state;
    if (state->depth == CALLS_DEPTH_LIMIT) {
        state->depth /= 2;
        state->guarded_depth = state->moved_at_depth = state->handler_depth = 0;
        state->spaces = call_spaces_from(&state->spaces, state->depth);
        memcpy(writable_calls(calls, state->depth), calls_at(calls, state->depth),
               state->depth * sizeof call);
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
    struct calls_state *state = &calls->state;
    state->depth = min_u64(state->depth, depth);
    if (state->moved_at_depth > state->depth + 1)
        state->moved_at_depth = 0;
    if (state->guarded_depth > state->depth + 1)
        state->guarded_depth = state->moved_at_depth;
    if (state->handler_depth > state->depth)
        state->handler_depth = 0;
    call_spaces_cut(&state->spaces, state->depth);
}

/* The calls so far were made in a space that is no longer in use, unless they are known to be
 * older. */
static void leave_space(struct calls *calls, uint64_t space)
{
    struct calls_state *state = &calls->state;
    call_spaces_add(&state->spaces, (struct space_change){state->depth, space});
    if (state->depth && !calls_at(calls, state->depth - 1)->origin)
        calls_writable_top(calls)->origin = CALL_ACROSS_SPACES;
}

/*
 * A function may return in another space than it was called in, and the calls further out stay in
 * theirs. What a handler returns to is one process, which has moved as a whole, as in a fork.
 */
static void keep_outer_space(struct calls *calls, uint64_t index, const struct jump *jump)
{
    struct calls_state *state = &calls->state;
    const struct space_change *change = call_spaces_find(&state->spaces, index);
    bool is_plain = call_kind(calls_at(calls, index)) == CALL_PLAIN;
    uint64_t space = change && is_plain ? change->space : jump->space;
    state->depth = index;
    call_spaces_cut(&state->spaces, index);
    if (space != jump->space)
        leave_space(calls, space);
}

void calls_note_stack_load(struct calls *calls, uint64_t space)
{
    struct calls_state *state = &calls->state;
    state->guarded_depth = state->moved_at_depth = state->depth + 1;
    state->is_resumable = state->saved_at > 0;
    if (!state->is_resumable && !state->handler_depth)
        state->space = space; /* the task moves itself, or ends */
}

void calls_note_stack_save(struct calls *calls, uint64_t stack_pointer, uint64_t position)
{
    calls->state.saved_stack_pointer = stack_pointer;
    if (!calls->state.saved_at)
        calls->state.saved_at = position;
}

/* The latest change may be the start of a switch, so the space before it counts as the task's. */
void calls_note_space_change(struct calls *calls, uint64_t from, uint64_t to, uint64_t position)
{
    struct calls_state *state = &calls->state;
    leave_space(calls, from);
    state->left_space = from;
    state->left_space_at = position;
    state->guarded_depth = state->depth + 1;
    if (!state->handler_depth)
        state->space = from ? from : to;
}

void calls_note_handler(struct calls *calls, uint64_t from, uint64_t to)
{
    struct calls_state *state = &calls->state;
    if (from && !state->handler_depth && !calls->image->has_first_rules &&
        call_kind(calls_at(calls, state->depth - 1)) == CALL_TRAP)
        forks_note_trap(calls, from);
    if (from != to)
        leave_space(calls, from);
    if (state->handler_depth)
        return;
    state->handler_depth = state->depth;
    state->space = from;
}

static bool returns_to(const struct calls *calls, const struct call *call, uint64_t address)
{
    return address == call->return_address ||
           (call_kind(call) == CALL_TRAP &&
            address == call->return_address - calls->instruction_size);
}

static void return_from(struct calls *calls, uint64_t index, const struct jump *jump)
{
    struct calls_state *state = &calls->state;
    const struct call *call = calls_at(calls, index);
    if (call_kind(call) == CALL_INTERRUPT) {
        state->interrupted_at = call_position(call);
        state->resumed_at = jump->position;
    }
    if (call_kind(call) != CALL_PLAIN && state->saved_at > call_position(call)) {
        state->saved_at = 0; /* the handler has no more use for what it saved */
        state->is_resumable = false;
    }
    if (index < state->handler_depth)
        state->space = jump->space;
    keep_outer_space(calls, index, jump);
    calls_unwind(calls, index);
}

/* Switching tasks */

/* Whether the jump's stack pointer means to a task of this space what it means now. */
static bool sees_same_stack(const struct calls *calls, const struct jump *jump, uint64_t space)
{
    return space == jump->space ||
           !calls->is_private(calls, jump->stack_pointer - 1, space, jump->space);
}

/* The parked task whose innermost call the jump returns from: at best, one of the same space. */
static const struct task *find_parked(struct calls *calls, const struct jump *jump)
{
    const struct task *first = tasks_next_at(calls, jump->stack_pointer, NULL);
    for (const struct task *task = first; task;
         task = tasks_next_at(calls, jump->stack_pointer, task)) {
        calls->work += sizeof *task;
        if (task->space == jump->space && returns_to(calls, tasks_top(calls, task), jump->to))
            return task;
    }
    for (const struct task *task = first; task;
         task = tasks_next_at(calls, jump->stack_pointer, task)) {
        if (returns_to(calls, tasks_top(calls, task), jump->to) &&
            sees_same_stack(calls, jump, task->space))
            return task;
    }
    return NULL;
}

/* A task that left from the very same place can never be told from this one again. */
static void forget_twin(struct calls *calls, const struct call *top, const struct task *spared)
{
    for (const struct task *task = NULL; (task = tasks_next_at(calls, top->stack_pointer, task));) {
        if (task != spared && task->space == calls->state.space &&
            tasks_top(calls, task)->return_address == top->return_address) {
            tasks_remove(calls, task);
            return;
        }
    }
}

/* Keeps a copy of the running task's calls from index `first` on. `task` says under what id. */
static void park(struct calls *calls, struct task task, uint64_t first, const struct jump *jump,
                 const struct task *spared)
{
    const struct calls_state *state = &calls->state;
    if (state->depth == first && !task.is_listed)
        return;
    /* A task with no calls needs a place to be shown at. */
    struct call jump_as_call = {.return_address = jump->from + calls->instruction_size,
                                .stack_pointer = state->saved_stack_pointer};
    const struct call *stack = state->depth ? calls_at(calls, first) : &jump_as_call;
    task.depth = state->depth ? state->depth - first : 1;
    task.space = state->space;
    task.spaces = call_spaces_from(&state->spaces, first);
    task.left_in = state->depth ? jump->space : jump->from_space;
    task.handler_depth = state->handler_depth - min_u64(state->handler_depth, first);
    task.saved_stack_pointer = state->saved_stack_pointer;
    task.left_from = jump->from;
    task.left_at = jump->position;
    forget_twin(calls, &stack[task.depth - 1], spared);
    tasks_park(calls, task, stack, spared);
}

/*
 * Parks the running task, and makes `next` the running one in all but its calls. NULL stands for a
 * stack never seen before. A task that ends with no other about, as at boot, passes its id on; so
 * does one whose stack and space stay the same.
 */
static void change_task(struct calls *calls, const struct jump *jump, const struct task *next)
{
    struct calls_state *state = &calls->state;
    bool is_in_same_space = state->space == jump->space;
    bool lives_on = state->is_resumable || !is_in_same_space;
    bool shares_stack = is_in_same_space && state->depth &&
                        calls_at(calls, state->depth - 1)->stack_pointer == jump->stack_pointer;
    uint32_t id = next ? next->id : 0;
    if (!id && (shares_stack || (!lives_on && !tasks_listed_count(calls)))) {
        park(calls, (struct task){0}, 0, jump, next);
    } else {
        struct task left = {.id = state->task, .is_listed = lives_on, .base = state->base};
        park(calls, left, 0, jump, next);
        state->task = id ? id : ++state->newest_task;
        state->base = next ? next->base : jump->stack_pointer;
        state->arrived_at = jump->position;
        state->left_at = id ? next->left_at : 0;
    }
    state->handler_depth = next ? next->handler_depth : 0;
    state->space = state->handler_depth ? next->space : jump->space;
    state->guarded_depth = state->moved_at_depth = state->saved_at = 0;
    state->is_resumable = false;
}

static void resume(struct calls *calls, const struct jump *jump, const struct task *task)
{
    change_task(calls, jump, task);
    tasks_copy_calls(calls, task, writable_calls(calls, task->depth));
    calls->state.depth = task->depth;
    calls->state.spaces = task->spaces;
    if (task->left_in != jump->space)
        leave_space(calls, task->left_in);
    calls->work += task->depth * sizeof(struct call);
    tasks_remove(calls, task);
}

bool calls_is_dispatch(const struct calls *calls, uint64_t address)
{
    for (size_t i = 0; i < CALLS_DISPATCH_LIMIT; i++) {
        if (calls->state.dispatches[i] == address)
            return true;
    }
    return false;
}

/* A new task that saves nothing, and itself ends the handler that started it, was that handler. */
static void note_dispatch(struct calls *calls, const struct task *task)
{
    struct calls_state *state = &calls->state;
    if (state->left_at || state->arrived_at != task->left_at || state->is_resumable ||
        state->depth || call_kind(tasks_top(calls, task)) == CALL_PLAIN ||
        calls_is_dispatch(calls, task->left_from))
        return;
    memmove(state->dispatches + 1, state->dispatches,
            sizeof state->dispatches - sizeof *state->dispatches);
    state->dispatches[0] = task->left_from;
}

static void return_into(struct calls *calls, const struct jump *jump, const struct task *task)
{
    note_dispatch(calls, task);
    resume(calls, jump, task);
    return_from(calls, calls->state.depth - 1, jump);
}

/* Gives a new task the calls that its parent had at the fork. */
static void inherit_calls(struct calls *calls, const struct fork_point *point)
{
    memcpy(writable_calls(calls, point->count), point->calls, point->count * sizeof(struct call));
    calls->state.depth = point->count;
    calls->state.spaces.count = 0;
}

/* A task that began on this very stack must have ended, though the guest saved it. */
static void start_task(struct calls *calls, const struct jump *jump)
{
    change_task(calls, jump, NULL);
    calls->state.depth = calls->state.spaces.count = 0;
    const struct fork_point *point = forks_find(calls, jump);
    if (point)
        inherit_calls(calls, point);
    for (const struct task *task = NULL; (task = tasks_next_listed(calls, task));) {
        calls->work += sizeof *task;
        if (task->base == jump->stack_pointer && task->space == jump->space)
            tasks_remove(calls, task);
    }
}

static bool is_in(const struct symbol *function, const struct jump *jump, uint64_t address)
{
    return address - jump->code_offset - function->address <= function->size;
}

/* Resumes a task at a label: in the function that switched, or in its caller, as longjmp does. */
static bool resume_within(struct calls *calls, const struct jump *jump,
                          const struct symbol *function)
{
    for (const struct task *task = NULL; (task = tasks_next_listed(calls, task));) {
        const struct call *top = tasks_top(calls, task);
        calls->work += sizeof *task;
        if (task->space != jump->space)
            continue;
        if (top->stack_pointer == jump->stack_pointer && is_in(function, jump, top->return_address))
            return_into(calls, jump, task);
        else if (task->saved_stack_pointer == jump->stack_pointer &&
                 is_in(function, jump, task->left_from))
            resume(calls, jump, task);
        else
            continue;
        return true;
    }
    return false;
}

/* The debugger's switches */

void calls_note_stack_edit(struct calls *calls, uint64_t stack_pointer)
{
    struct former_stack_pointers *former = &tasks_loan(calls)->former;
    if (former->task != calls->state.task)
        *former = (struct former_stack_pointers){.task = calls->state.task};
    memmove(former->values + 1, former->values, sizeof former->values - sizeof *former->values);
    former->values[0] = stack_pointer;
    former->count = min_u64(former->count + 1, LOAN_STACK_POINTERS);
}

static void begin_loan(struct calls *calls, const struct jump *jump, const struct task *lender)
{
    const struct calls_state *state = &calls->state;
    const struct former_stack_pointers none = {0};
    struct loan *loan = tasks_loan(calls);
    *loan = (struct loan){
        .lender = *lender,
        .lender_top = *tasks_top(calls, lender),
        .borrower = *state,
        .borrower_top = state->depth ? calls_at(calls, state->depth - 1)->stack_pointer
                                     : state->saved_stack_pointer,
        .position = jump->position,
        .homes = loan->former.task == state->task ? loan->former : none,
    };
    return_into(calls, jump, lender);
}

/* Tasks of different spaces may have the same stack pointers, and then the space tells. */
static bool returns_loan(const struct loan *loan, const struct jump *jump)
{
    bool has_own_space = loan->borrower.space != loan->lender.space;
    if (has_own_space && loan->position != jump->position)
        return false;
    if (has_own_space && loan->borrower.space == jump->space)
        return true;
    for (size_t i = 0; i < loan->homes.count; i++) {
        if (loan->homes.values[i] == jump->stack_pointer)
            return jump->stack_pointer != loan->lender_top.stack_pointer;
    }
    return false;
}

/* The machine may have run meanwhile, as for a call from the debugger. */
static void end_loan(struct calls *calls, const struct jump *jump)
{
    struct calls_state *state = &calls->state;
    struct loan *loan = tasks_loan(calls);
    const struct task *borrower = NULL;
    do
        borrower = tasks_next_at(calls, loan->borrower_top, borrower);
    while (borrower &&
           (borrower->id != loan->borrower.task || borrower->left_at != loan->position));
    if (borrower ? borrower->depth < loan->borrower.depth
                 : loan->borrower.depth || tasks_find(calls, loan->borrower.task))
        return; /* its calls were dropped, or the guest has resumed it since */

    if (state->depth >= loan->lender.depth - 1) {
        state->depth = loan->lender.depth - 1;
        calls_push(calls, loan->lender_top);
        tasks_park(calls, loan->lender, calls_at(calls, 0), borrower);
    }
    if (borrower) {
        tasks_copy_calls(calls, borrower, writable_calls(calls, borrower->depth));
        tasks_remove(calls, borrower);
    }
    loan->borrower.newest_task = state->newest_task;
    *state = loan->borrower;
    if (jump->position != loan->position) {
        state->arrived_at = jump->position;
        state->left_at = loan->position;
    }
    *loan = (struct loan){.former = loan->homes};
}

static const struct task *find_lender(struct calls *calls, const struct jump *jump)
{
    const struct task *task = find_parked(calls, jump);
    return task && task->is_listed && task->space == jump->space ? task : NULL;
}

/* One who looks at several tasks in turn borrows them all for the same task. */
void calls_follow_edit(struct calls *calls, struct jump jump)
{
    const struct loan *loan = tasks_loan(calls);
    if (loan->lender.id == calls->state.task &&
        (returns_loan(loan, &jump) ||
         (loan->position == jump.position && find_lender(calls, &jump))))
        end_loan(calls, &jump);
    const struct task *lender = find_lender(calls, &jump);
    if (lender)
        begin_loan(calls, &jump, lender);
}

/* Telling jumps apart */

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

/* Whether a call's return address meant other bytes than it does to the jump. */
static bool is_from_other_code(const struct calls *calls, const struct jump *jump, uint64_t index)
{
    const struct space_change *change = call_spaces_find(&calls->state.spaces, index);
    return change && !calls->image->has_first_rules &&
           calls->is_private(calls, calls_at(calls, index)->return_address, change->space,
                             jump->space);
}

/* The call made by the activation of `function` that a longjmp lands in, if there is one. */
static int64_t find_landing(const struct calls *calls, const struct jump *jump, uint64_t floor,
                            const struct symbol *function)
{
    int64_t found = NOT_FOUND;
    for (uint64_t index = calls->state.depth; index-- > floor;) {
        const struct call *call = calls_at(calls, index);
        if (!is_in(function, jump, call->return_address) || is_from_other_code(calls, jump, index))
            continue;
        if (call->stack_pointer > jump->stack_pointer)
            return found == NOT_FOUND ? (int64_t)index : found;
        found = (int64_t)index;
    }
    return found;
}

static bool is_on_same_stack(const struct calls *calls, const struct jump *jump)
{
    const struct calls_state *state = &calls->state;
    bool has_moved = state->moved_at_depth == state->depth + 1;
    if (!state->depth)
        return !has_moved && sees_same_stack(calls, jump, state->space);
    const struct call *top = calls_at(calls, state->depth - 1);
    if (jump->ends_interrupt || call_kind(top) != CALL_PLAIN)
        return !jump->ends_interrupt; /* a handler may well move to a stack of its own */
    return !has_moved && top->stack_pointer - jump->stack_pointer < FRAME_SIZE_LIMIT &&
           (state->handler_depth || sees_same_stack(calls, jump, state->space));
}

/* A jump that returns from no known call. */
static void follow_stray_jump(struct calls *calls, const struct jump *jump, uint64_t floor)
{
    const struct calls_state *state = &calls->state;
    const struct symbol *function = jump->function;
    bool to_entry = jump_is_to_entry(jump);
    bool is_local = jump->is_local;
    bool same_stack = is_on_same_stack(calls, jump);
    if (same_stack && (to_entry || is_local))
        return; /* a tail jump, or a jump table */

    bool to_label = function && !to_entry;
    if (to_label && !same_stack && resume_within(calls, jump, function))
        return;
    int64_t landing = to_label && sees_same_stack(calls, jump, state->space)
                          ? find_landing(calls, jump, floor, function)
                          : NOT_FOUND;
    if (is_local && !jump->ends_interrupt &&
        (landing == NOT_FOUND ||
         jump->stack_pointer <= calls_at(calls, state->depth - 1)->stack_pointer))
        return; /* the function moved its own stack */

    if (landing != NOT_FOUND) {
        park(calls, (struct task){0}, 0, jump, NULL);
        return_from(calls, (uint64_t)landing, jump);
    } else if (!same_stack) {
        start_task(calls, jump);
    }
}

/* The calls that a longjmp cuts off may yet prove to be a task that was started by a call. */
static void follow_return(struct calls *calls, const struct jump *jump, uint64_t index)
{
    if (call_kind(calls_at(calls, index)) != CALL_PLAIN && index < calls->state.handler_depth &&
        !sees_same_stack(calls, jump, calls->state.space)) {
        /* This is a fork. Unless the parent is known to have moved on, its calls are the child's.
         */
        change_task(calls, jump, NULL);
        const struct fork_point *point = forks_find(calls, jump);
        if (point && point->trap.origin != calls_at(calls, index)->origin) {
            inherit_calls(calls, point);
            return;
        }
    } else {
        park(calls, (struct task){0}, index + 1, jump, NULL);
    }
    return_from(calls, index, jump);
}

/* Of a parked task and a call of the running one that both fit a jump, whether the task wins. */
static bool is_switch(const struct calls *calls, const struct jump *jump, const struct task *task,
                      uint64_t index)
{
    if (!task->is_listed)
        return false;
    return index != calls->state.depth - 1 ||
           (task->space == jump->space && calls->state.space != jump->space);
}

/* What an interpreter would take for a plain return must be one here too, whatever its space. */
static bool try_plain_return(struct calls *calls, const struct jump *jump)
{
    uint64_t depth = calls->state.depth;
    const struct call *top = depth ? calls_at(calls, depth - 1) : NULL;
    if (!top || depth < calls->state.guarded_depth || call_kind(top) != CALL_PLAIN ||
        top->return_address != jump->to || top->stack_pointer != jump->stack_pointer)
        return false;
    keep_outer_space(calls, depth - 1, jump);
    return true;
}

uint64_t calls_jump(struct calls *calls, const struct jump *jump)
{
    if (try_plain_return(calls, jump))
        return 0;
    uint64_t depth = calls->state.depth;
    uint64_t floor = search_floor(calls, jump);
    calls->work = (depth - floor) * sizeof(struct call);

    int64_t index = find_return(calls, jump, floor);
    const struct task *task = find_parked(calls, jump);
    if (task && (index == NOT_FOUND || is_switch(calls, jump, task, (uint64_t)index)))
        return_into(calls, jump, task);
    else if (index != NOT_FOUND)
        follow_return(calls, jump, (uint64_t)index);
    else if (depth && returns_to(calls, calls_at(calls, depth - 1), jump->to))
        return_from(calls, depth - 1, jump); /* the callee changed the stack pointer */
    else
        follow_stray_jump(calls, jump, floor);
    return calls->work;
}
