#include "machine/regions.h"

#include "machine/machine.h"

enum {
    PIECES_JOINED = 4096 /* on each side of the address */
};

static struct memory_region piece_at(const struct machine *machine, uint64_t space,
                                     uint64_t address)
{
    uint64_t size = machine->memory.size;
    struct memory_region piece;
    if (machine->type->find_region && machine->type->find_region(machine, space, address, &piece))
        return piece;
    return address < size ? (struct memory_region){{0, size - 1}, true, true, true}
                          : (struct memory_region){.span = {size, UINT64_MAX}};
}

static bool are_alike(const struct memory_region *a, const struct memory_region *b)
{
    return a->is_mapped == b->is_mapped && a->is_writable == b->is_writable &&
           a->is_executable == b->is_executable;
}

struct memory_region machine_region_at(const struct machine *machine, uint64_t space,
                                       uint64_t address)
{
    struct memory_region region = piece_at(machine, space, address);
    for (unsigned i = 0; i < PIECES_JOINED && region.span.first; i++) {
        struct memory_region below = piece_at(machine, space, region.span.first - 1);
        if (!are_alike(&below, &region))
            break;
        region.span.first = below.span.first;
    }
    for (unsigned i = 0; i < PIECES_JOINED && region.span.last != UINT64_MAX; i++) {
        struct memory_region above = piece_at(machine, space, region.span.last + 1);
        if (!are_alike(&above, &region))
            break;
        region.span.last = above.span.last;
    }
    return region;
}
