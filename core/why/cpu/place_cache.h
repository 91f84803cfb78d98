/*
 * The places that are asked for again and again, such as those of a jump table or a breakpoint in a
 * process. Every byte that an entry follows from is guarded, and a write to one forgets them all.
 */
#pragma once

#include "machine/place.h"

enum {
    WHY_PLACE_CACHE_SIZE = 1024
};

struct why_cached_place {
    uint64_t version;
    struct place place;
    uint8_t searches; /* for this place, under this version */
};

/* All zeros is an empty one. */
struct why_place_cache {
    uint64_t version;
    struct why_cached_place entries[WHY_PLACE_CACHE_SIZE];
};

/* The machine type's find_code(). */
struct place why_find_code(struct machine *machine, uint64_t space, uint64_t address);

static inline void why_forget_places(struct why_place_cache *cache)
{
    cache->version++;
}
