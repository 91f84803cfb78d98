#include "machine/call_spaces.h"

#include <string.h>

void call_spaces_add(struct call_spaces *spaces, struct space_change change)
{
    if (!change.depth || call_spaces_find(spaces, change.depth - 1))
        return;
    if (spaces->count == CALL_SPACES_LIMIT)
        memmove(spaces->changes, spaces->changes + 1, --spaces->count * sizeof change);
    spaces->changes[spaces->count++] = change;
}

void call_spaces_cut(struct call_spaces *spaces, uint64_t depth)
{
    while (spaces->count && spaces->changes[spaces->count - 1].depth > depth)
        spaces->count--;
}

struct call_spaces call_spaces_from(const struct call_spaces *spaces, uint64_t first)
{
    struct call_spaces rest = {0};
    for (const struct space_change *change = call_spaces_find(spaces, first);
         change && change < spaces->changes + spaces->count; change++)
        rest.changes[rest.count++] = (struct space_change){change->depth - first, change->space};
    return rest;
}

const struct space_change *call_spaces_find(const struct call_spaces *spaces, uint64_t index)
{
    for (uint64_t i = 0; i < spaces->count; i++) {
        if (spaces->changes[i].depth > index)
            return &spaces->changes[i];
    }
    return NULL;
}
