#include "machine/forks.h"

#include "base/checksum.h"
#include "machine/machine.h"

static void *writable(struct calls *calls, const void *place, size_t size)
{
    uint64_t offset = (uint64_t)((const uint8_t *)place - calls->parked.bytes);
    return memory_writable(&calls->parked, offset, size);
}

/* Both steps can be reversed, so a change within one word always shows. */
static uint64_t join(uint64_t sum, uint64_t word)
{
    sum = (sum ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return sum ^ sum >> 32;
}

/* Every trap comes here. Fletcher's sums need only additions, and take several words at once. */
static uint64_t join_bytes(uint64_t sum, const uint8_t *bytes, size_t size)
{
    typedef uint64_t pair __attribute__((vector_size(2 * sizeof(uint64_t))));
    pair first = {0};
    pair second = {0};
    pair third = {0};
    for (pair words; size >= sizeof words; size -= sizeof words, bytes += sizeof words) {
        memcpy(&words, bytes, sizeof words);
        first += words;
        second += first;
        third += second;
    }
    for (int i = 0; i < 2; i++)
        sum = join(join(join(sum, first[i]), second[i]), third[i]);
    return join(sum, checksum(bytes, size));
}

/* Returns false if a part of the stack is not mapped. */
static bool sum_stack(const struct calls *calls, uint64_t space, uint64_t start, uint64_t end,
                      uint64_t *sum)
{
    const struct machine *machine = CONTAINER_OF(calls, const struct machine, calls);
    uint64_t page_size = machine->type->page_size;
    *sum = 0;
    for (uint64_t at = start, size, physical; at != end; at += size) {
        size = min_u64(end - at, page_size - at % page_size);
        if (!machine->type->translate(machine, space, at, &physical) ||
            memory_reach(&machine->memory, physical, size) < size)
            return false;
        *sum = join_bytes(*sum, machine->memory.bytes + physical, size);
    }
    return true;
}

/* The index of the outermost call that was made on the trap's stack and in its space. */
static uint64_t find_first(const struct calls *calls, uint64_t trap)
{
    uint64_t bottom = calls_at(calls, trap)->stack_pointer;
    uint64_t first = trap;
    while (first && trap - first < FORK_CALL_LIMIT &&
           !call_spaces_find(&calls->state.spaces, first - 1) &&
           calls_at(calls, first - 1)->stack_pointer - bottom <= FORK_STACK_LIMIT)
        first--;
    return first;
}

void forks_note_trap(struct calls *calls, uint64_t space)
{
    uint64_t index = calls->state.depth - 1;
    const struct call *trap = calls_at(calls, index);
    uint64_t first = find_first(calls, index);
    uint64_t stack_sum;
    if (first == index || !sum_stack(calls, space, trap->stack_pointer,
                                     calls_at(calls, first)->stack_pointer, &stack_sum))
        return;
    uint64_t callers_sum = 0;
    for (uint64_t i = first; i <= index; i++)
        callers_sum = join(callers_sum, calls_at(calls, i)->return_address);

    const struct fork_points *forks = tasks_fork_points(calls);
    uint64_t set = callers_sum % FORK_SETS;
    uint8_t *way = writable(calls, &forks->next_way[set], sizeof *way);
    size_t size = (index - first) * sizeof(struct call);
    struct fork_point *point =
        writable(calls, &forks->points[set][*way], offsetof(struct fork_point, calls) + size);
    *way = (uint8_t)((*way + 1) % FORK_WAYS);
    point->count = index - first;
    point->callers_sum = callers_sum;
    point->stack_sum = stack_sum;
    point->trap = *trap;
    memcpy(point->calls, calls_at(calls, first), size);
}

static bool fits(struct calls *calls, const struct fork_point *point, const struct jump *jump)
{
    if (!point->count || point->trap.return_address != jump->to ||
        point->trap.stack_pointer != jump->stack_pointer)
        return false;
    uint64_t sum;
    uint64_t end = point->calls[0].stack_pointer;
    calls->work += end - jump->stack_pointer;
    return sum_stack(calls, jump->space, jump->stack_pointer, end, &sum) && sum == point->stack_sum;
}

const struct fork_point *forks_find(struct calls *calls, const struct jump *jump)
{
    const struct fork_points *forks = tasks_fork_points(calls);
    const struct fork_point *found = NULL;
    for (size_t i = 0; jump->space && i < (size_t)FORK_SETS * FORK_WAYS; i++) {
        const struct fork_point *point = &forks->points[i / FORK_WAYS][i % FORK_WAYS];
        if (!fits(calls, point, jump))
            continue;
        if (found && found->callers_sum != point->callers_sum)
            return NULL;
        if (!found || call_position(&point->trap) > call_position(&found->trap))
            found = point;
    }
    return found;
}
