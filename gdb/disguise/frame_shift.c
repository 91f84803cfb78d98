#include "disguise/frame_shift.h"

#include "windows.h"

enum {
    FRAME_SIZE_LIMIT = 16 * MIB,
    ARGUMENT_ROOM = 256, /* above the frame pointer, unless the stack ends sooner */
};

uint64_t frame_shift(const struct machine *machine, const struct task *task,
                     const struct call *call)
{
    if (task->space == machine_space(machine))
        return 0;
    uint64_t base = call->frame_pointer, size = base - call->stack_pointer, physical;
    if (size > FRAME_SIZE_LIMIT ||
        !machine->type->translate(machine, task->space, call->stack_pointer, &physical))
        return WINDOW_NOWHERE;

    /* One shift serves only if the frame's pages follow each other in physical memory too. */
    uint64_t distance = physical - call->stack_pointer;
    for (uint64_t offset = MEMORY_PAGE_SIZE - call->stack_pointer % MEMORY_PAGE_SIZE;
         offset < size + ARGUMENT_ROOM; offset += MEMORY_PAGE_SIZE) {
        uint64_t page = call->stack_pointer + offset;
        bool is_mapped = machine->type->translate(machine, task->space, page, &physical);
        if (is_mapped ? physical - page != distance : offset < size)
            return WINDOW_NOWHERE;
    }
    return WINDOW_PHYSICAL + distance;
}
