#include "queries/lifetime.h"

enum {
    FRAME_LIMIT = 16 * MIB /* a function that seems to have more has moved to another stack */
};

static uint64_t physical_of(const struct machine *machine, uint64_t space, uint64_t address)
{
    uint64_t physical = address;
    return !space || machine->type->translate(machine, space, address, &physical) ? physical
                                                                                  : UINT64_MAX;
}

static const struct call *call_at(const struct machine *machine, const struct task *task,
                                  uint64_t index)
{
    return task ? tasks_call_at(&machine->calls, task, index) : calls_at(&machine->calls, index);
}

static uint64_t innermost_depth(const struct machine *machine, const struct task *task)
{
    return task ? task->depth - 1 : machine->calls.state.depth;
}

/* A stack may be a global, but a frame cannot span several. */
static bool spans_globals(const struct image *image, struct span frame)
{
    return image_section_at(image, frame.first) &&
           vector_rank(&image->symbols, frame.first) != vector_rank(&image->symbols, frame.last);
}

static bool find_in_task(struct machine *machine, const struct task *task,
                         struct lifetime *lifetime)
{
    uint64_t depth = innermost_depth(machine, task);
    uint64_t bottom =
        task ? call_at(machine, task, depth)->stack_pointer
             : machine->type->get_register(machine, machine->type->roles.stack_pointer);
    for (; depth; bottom = call_at(machine, task, --depth)->stack_pointer) {
        const struct call *call = call_at(machine, task, depth - 1);
        struct span frame = {bottom, call->stack_pointer - 1};
        if (call->stack_pointer - bottom - 1 >= FRAME_LIMIT || !span_has(frame, lifetime->address))
            continue;
        struct place place = scope_of(machine, task, depth).place;
        const struct symbol *function = place_function(place);
        if (!function || spans_globals(machine->image, frame) ||
            physical_of(machine, place.space, lifetime->address) != lifetime->physical)
            continue;
        place.address = function->address;
        lifetime->function = place;
        lifetime->call = *call;
        lifetime->depth = depth;
        lifetime->task = task ? task->id : machine->calls.state.task;
        return true;
    }
    return false;
}

struct lifetime lifetime_of(struct machine *machine, const struct subject *subject)
{
    struct lifetime lifetime = {.address = subject->address,
                                .physical = physical_of(machine, subject->space, subject->address)};
    const struct task *task = NULL;
    do {
        if (find_in_task(machine, task, &lifetime))
            return lifetime;
    } while ((task = tasks_next_listed(&machine->calls, task)));
    return (struct lifetime){0};
}

static bool is_same_call(const struct lifetime *lifetime, const struct call *call)
{
    return call->stack_pointer == lifetime->call.stack_pointer &&
           call->return_address == lifetime->call.return_address;
}

/* A stack may grow by a page fault, so the local's page need not be mapped yet. */
bool lifetime_may_begin(const struct lifetime *lifetime, const struct machine *machine)
{
    const struct calls_state *state = &machine->calls.state;
    return state->depth && is_same_call(lifetime, calls_at(&machine->calls, state->depth - 1)) &&
           (state->task == lifetime->task ||
            physical_of(machine, machine_space(machine), lifetime->address) == lifetime->physical);
}

static bool find_task(const struct lifetime *lifetime, const struct machine *machine,
                      const struct task **task)
{
    bool is_running = machine->calls.state.task == lifetime->task;
    *task = is_running ? NULL : tasks_find(&machine->calls, lifetime->task);
    return is_running || *task;
}

static bool has_call(const struct lifetime *lifetime, const struct machine *machine,
                     const struct task *task)
{
    return innermost_depth(machine, task) >= lifetime->depth &&
           is_same_call(lifetime, call_at(machine, task, lifetime->depth - 1));
}

bool lifetime_is_on(const struct lifetime *lifetime, const struct machine *machine)
{
    const struct task *task;
    return find_task(lifetime, machine, &task) && has_call(lifetime, machine, task) &&
           place_function(scope_of(machine, task, lifetime->depth).place) ==
               place_function(lifetime->function);
}

bool lifetime_is_off(const struct lifetime *lifetime, const struct machine *machine)
{
    const struct task *task;
    return find_task(lifetime, machine, &task) && !has_call(lifetime, machine, task);
}
