#include "queries/open_calls.h"

#include "machine/tasks.h"

static struct open_call *innermost(struct task_calls *task)
{
    return task->open.count ? vector_last(&task->open) : NULL;
}

static bool is_alive(const struct machine *machine, uint64_t task)
{
    return task == machine->calls.state.task || tasks_find(&machine->calls, task);
}

/* A task that seems to have ended may yet resume, so such are kept until there are many. */
static struct task_calls *running_calls(struct open_calls *calls, const struct machine *machine)
{
    struct task_calls *found = table_find(&calls->tasks, &(uint64_t){machine->calls.state.task});
    if (found)
        return found;
    if (calls->tasks.count > (size_t)2 * TASKS_LIMIT) {
        for (size_t i = calls->tasks.count; i-- > 0;) {
            struct task_calls *task = &calls->tasks.items[i];
            if (is_alive(machine, task->task))
                continue;
            vector_free(&task->open);
            table_remove(&calls->tasks, task);
        }
    }
    return table_add(&calls->tasks, (struct task_calls){.task = machine->calls.state.task});
}

static bool is_on_stack(const struct open_call *open, const struct calls *stack)
{
    if (!open->depth || open->depth > stack->state.depth)
        return !open->depth;
    const struct call *call = calls_at(stack, open->depth - 1);
    return call->return_address == open->return_address &&
           call->stack_pointer == open->stack_pointer && call_kind(call) == open->kind;
}

static void forget_cut_off(struct open_calls *calls, const struct open_call *like)
{
    struct open_call *found = table_find(&calls->cut_off, like);
    if (found)
        table_remove(&calls->cut_off, found);
}

static void cut_off_innermost(struct open_calls *calls, struct task_calls *task)
{
    struct open_call *open = &task->open.items[--task->open.count];
    open->cut_under = task->handler_origin;
    if (calls->cut_off.count > 2 * calls->cut_off_after_pruning) {
        for (size_t i = calls->cut_off.count; i-- > 0;) {
            if (!calls->is_wanted(calls->owner, calls->cut_off.items[i].tag))
                table_remove(&calls->cut_off, &calls->cut_off.items[i]);
        }
        calls->cut_off_after_pruning = calls->cut_off.count;
    }
    forget_cut_off(calls, open);
    if (calls->is_wanted(calls->owner, open->tag))
        table_add(&calls->cut_off, *open);
}

/* A trap's handler may have the instruction tried again. */
static bool returns_to(const struct open_call *open, const struct machine *machine, uint64_t pc)
{
    return pc == open->return_address ||
           (open->kind == CALL_TRAP &&
            pc == open->return_address - machine->type->instruction_size);
}

/* Ends the calls that have left the stack, given where the frame at `depth` is at `position`. */
static struct open_call *settle(struct open_calls *calls, const struct machine *machine,
                                uint64_t depth, uint64_t pc, uint64_t position)
{
    struct task_calls *task = running_calls(calls, machine);
    struct open_call *open;
    while ((open = innermost(task)) &&
           (open->depth > depth || !is_on_stack(open, &machine->calls))) {
        if (open->depth == depth + 1 && returns_to(open, machine, pc))
            calls->on_return(calls->owner, task->open.items[--task->open.count].tag, position);
        else
            cut_off_innermost(calls, task);
    }
    return open;
}

static bool on_return_address(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    settle(owner, machine, machine->calls.state.depth, machine->pc, machine->instructions);
    return false;
}

/* An interrupt may come between a return and the instruction that it returns to. */
static bool on_interrupt(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    uint64_t depth = machine->calls.state.depth - 1;
    struct open_call *open =
        settle(owner, machine, depth, calls_at(&machine->calls, depth)->return_address,
               machine->instructions + 1);
    if (open && open->depth == depth)
        open->is_interrupted = true;
    struct task_calls *task = running_calls(owner, machine);
    if (!task->handler_origin) {
        task->handler_origin = calls_at(&machine->calls, depth)->origin;
        task->handler_index = depth;
    }
    return false;
}

/* The call that a jump has just returned from is still in the stack's memory. */
static const struct call *just_ended(const struct calls *stack)
{
    return calls_at(stack, min_u64(stack->state.depth, CALLS_DEPTH_LIMIT - 1));
}

static void take_back_cut_off(struct open_calls *calls, struct task_calls *task,
                              const struct machine *machine, uint64_t pc)
{
    const struct calls *stack = &machine->calls;
    uint64_t depth = stack->state.depth;
    const struct call *handler = stack->state.handler_depth
                                     ? calls_at(stack, stack->state.handler_depth - 1)
                                     : just_ended(stack);
    for (uint64_t index = 0; calls->cut_off.count && index <= depth; index++) {
        const struct call *call = index < depth ? calls_at(stack, index) : just_ended(stack);
        struct open_call key = {call->return_address, call->stack_pointer,
                                .cut_under =
                                    call_kind(handler) == CALL_PLAIN ? 0 : handler->origin};
        struct open_call *found = table_find(&calls->cut_off, &key);
        if (!found || (index == depth && !returns_to(found, machine, pc)))
            continue;
        vector_push(&task->open, *found);
        vector_last(&task->open)->depth = index + 1;
        table_remove(&calls->cut_off, found);
    }
}

static bool has_handler_at_most(const struct task_calls *task, const struct calls *stack,
                                uint64_t index)
{
    return task->handler_origin && task->handler_index <= index &&
           calls_at(stack, task->handler_index)->origin == task->handler_origin;
}

/* Tasks that share a stack have one id. They are switched by a return from another's interrupt. */
static bool has_swapped_calls(const struct task_calls *task, const struct calls *stack)
{
    return task->handler_origin && call_kind(just_ended(stack)) != CALL_PLAIN &&
           !has_handler_at_most(task, stack, stack->state.depth);
}

static bool on_jump(void *owner, struct machine *machine, const struct hit *hit)
{
    struct open_calls *calls = owner;
    struct task_calls *task = running_calls(calls, machine);
    uint64_t depth = machine->calls.state.depth;
    bool has_swapped = has_swapped_calls(task, &machine->calls);
    calls->has_shared_stack |= has_swapped;
    while (has_swapped && task->open.count)
        cut_off_innermost(calls, task);
    if (has_swapped || (hit->jump.task && !task->open.count))
        take_back_cut_off(calls, task, machine, hit->jump.to);
    struct open_call *open = settle(calls, machine, depth, hit->jump.to, machine->instructions + 1);
    if (!depth || !has_handler_at_most(task, &machine->calls, depth - 1))
        task->handler_origin = 0;
    if (open && open->depth == depth) {
        open->has_jumped |=
            !open->is_interrupted && place_function_starting(place_here(machine, hit->jump.to));
        open->is_interrupted = false;
    }
    return false;
}

void open_calls_attach(struct open_calls *calls, struct probes *probes)
{
    probes_add(probes, (struct probe){WHOLE_SPAN, PROBE_JUMP, .on_hit = on_jump, .owner = calls});
    probes_add(probes,
               (struct probe){WHOLE_SPAN, PROBE_INTERRUPT, .on_hit = on_interrupt, .owner = calls});
}

void open_calls_free(struct open_calls *calls)
{
    vector_each (task, &calls->tasks)
        vector_free(&task->open);
    table_free(&calls->tasks);
    table_free(&calls->cut_off);
    vector_free(&calls->unprobed);
}

static struct probe return_probe(struct open_calls *calls, uint64_t address)
{
    return (struct probe){
        {address, address}, PROBE_EXECUTE, .on_hit = on_return_address, .owner = calls};
}

struct open_call *open_calls_enter(struct open_calls *calls, struct machine *machine,
                                   const void *function)
{
    uint64_t depth = machine->calls.state.depth;
    struct open_call *open = settle(calls, machine, depth, machine->pc, machine->instructions);
    if (open && open->depth == depth) {
        bool is_new = open->has_jumped || open->function != function;
        open->has_jumped = false;
        open->function = function;
        return is_new ? open : NULL;
    }
    struct call call = depth ? *calls_at(&machine->calls, depth - 1) : (struct call){0};
    /* A handler's return is a jump that on_jump() sees. */
    if (depth && call_kind(&call) == CALL_PLAIN &&
        !probes_contain(machine->probes, return_probe(calls, call.return_address)))
        vector_push(&calls->unprobed, call.return_address);
    struct task_calls *task = running_calls(calls, machine);
    vector_push(&task->open, (struct open_call){call.return_address, call.stack_pointer, 0,
                                                call_kind(&call), depth, function, .tag = NO_TAG});
    forget_cut_off(calls, vector_last(&task->open));
    return vector_last(&task->open);
}

void open_calls_add_probes(struct open_calls *calls, struct probes *probes)
{
    vector_each (address, &calls->unprobed)
        probes_add(probes, return_probe(calls, *address));
    calls->unprobed.count = 0;
}

void open_calls_visit(const struct open_calls *calls, const struct machine *machine,
                      void (*visit)(void *owner, uint64_t tag))
{
    vector_each (task, &calls->tasks) {
        for (size_t i = 0; i < task->open.count && is_alive(machine, task->task); i++)
            visit(calls->owner, task->open.items[i].tag);
    }
}
