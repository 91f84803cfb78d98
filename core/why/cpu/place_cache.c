#include "why/cpu/place_cache.h"

#include "why/cpu/cpu.h"

enum {
    /*
     * Only the last of so many searches is guarded and kept. A search may read data that lies
     * beside the code, and a write to a guarded byte costs as much as a search or two.
     */
    SEARCHES_TO_KEEP = 8
};

struct place why_find_code(struct machine *machine, uint64_t space, uint64_t address)
{
    struct why *cpu = why_of(machine);
    if (!why_may_have_processes(cpu)) /* the search soon finds the whole code unchanged */
        return why_recognize_place(cpu, space, address, false);
    struct why_place_cache *cache = &cpu->places;
    uint64_t shift = space * UINT64_C(0x9e3779b97f4a7c15) >> 32;
    struct why_cached_place *entry =
        &cache->entries[(address / WHY_WORD + shift) % WHY_PLACE_CACHE_SIZE];
    if (entry->version != cache->version || entry->place.space != space ||
        place_true_address(entry->place) != address)
        *entry = (struct why_cached_place){.version = cache->version};
    if (entry->searches < SEARCHES_TO_KEEP)
        entry->place =
            why_recognize_place(cpu, space, address, ++entry->searches == SEARCHES_TO_KEEP);
    return entry->place;
}
