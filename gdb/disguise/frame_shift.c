#include "disguise/frame_shift.h"

#include "windows.h"

static bool is_mapped_alike(const struct machine *machine, uint64_t selected, uint64_t address,
                            uint64_t physical)
{
    uint64_t here;
    return machine->type->translate(machine, selected, address, &here) && here == physical;
}

/* One shift serves only if the pages follow each other in physical memory too. */
uint64_t span_shift(const struct machine *machine, uint64_t selected, uint64_t space,
                    uint64_t start, uint64_t needed, uint64_t size)
{
    uint64_t first, physical;
    if (space == selected)
        return 0;
    if (!machine->type->translate(machine, space, start, &first))
        return WINDOW_NOWHERE;
    bool is_alike = is_mapped_alike(machine, selected, start, first), is_whole = true;
    for (uint64_t offset = MEMORY_PAGE_SIZE - start % MEMORY_PAGE_SIZE; offset < size;
         offset += MEMORY_PAGE_SIZE) {
        if (machine->type->translate(machine, space, start + offset, &physical)) {
            is_alike &= is_mapped_alike(machine, selected, start + offset, physical);
            is_whole &= physical == first + offset;
        } else if (offset < needed) {
            return WINDOW_NOWHERE;
        }
    }
    return is_alike ? 0 : is_whole ? WINDOW_PHYSICAL + first - start : WINDOW_NOWHERE;
}

uint64_t frame_shift(const struct machine *machine, uint64_t selected, uint64_t space,
                     const struct call *call)
{
    uint64_t size = call->frame_pointer - call->stack_pointer;
    if (size > FRAME_SIZE_LIMIT)
        return space == selected ? 0 : WINDOW_NOWHERE;
    return span_shift(machine, selected, space, call->stack_pointer, size, size + ARGUMENT_ROOM);
}
