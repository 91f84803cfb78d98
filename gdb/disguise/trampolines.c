#include "disguise/trampolines.h"

#include "windows.h"

/* A trampoline takes one byte. It too is looked up by the byte before it, so the first is spare. */
#define FIRST (TRAMPOLINES + 1)
#define LIMIT (TRAMPOLINES_END - FIRST)

uint64_t trampolines_address_of(struct trampolines *trampolines, struct trampoline trampoline,
                                uint64_t slide)
{
    const struct trampoline *found = table_find(&trampolines->all, &trampoline);
    if (!found && trampolines->all.count == LIMIT)
        trampolines_free(trampolines);
    if (!found)
        found = table_add(&trampolines->all, trampoline);
    if (slide)
        trampolines->slide = slide;
    return FIRST + (uint64_t)(found - trampolines->all.items) + slide;
}

const struct trampoline *trampolines_at(const struct trampolines *trampolines, uint64_t address)
{
    uint64_t index = min_u64(address - FIRST, address - FIRST - trampolines->slide);
    return index < trampolines->all.count ? &trampolines->all.items[index] : NULL;
}

void trampolines_free(struct trampolines *trampolines)
{
    table_free(&trampolines->all);
    *trampolines = (struct trampolines){0};
}
