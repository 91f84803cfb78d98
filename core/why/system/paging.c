#include "why/system/paging.h"

#include "base/bytes.h"

uint64_t why_entry_target(const struct why *cpu, unsigned level, uint64_t entry)
{
    unsigned table_bits = cpu->revision == WHY_2024 ? 8 : 11;
    unsigned low_bits = level == WHY_TABLE_LEVELS - 1 ? WHY_PAGE_BITS : table_bits;
    return entry >> low_bits << low_bits;
}

enum why_walk_result why_walk_from(const struct why *cpu, uint64_t table, uint64_t address,
                                   struct why_walk *walk)
{
    const struct memory *memory = &cpu->machine.memory;
    uint64_t target = table;
    walk->levels = 0;
    for (unsigned level = 0; level < WHY_TABLE_LEVELS; level++) {
        uint64_t index = (address >> why_level_shift(level)) % WHY_TABLE_ENTRIES;
        uint64_t place = saturating_add(target, index * WHY_WORD);
        walk->addresses[level] = place;
        if (memory_reach(memory, place, WHY_WORD) < WHY_WORD)
            return WHY_WALK_OUTSIDE;
        uint64_t entry = load_little(memory->bytes + place, WHY_WORD);
        walk->entries[walk->levels++] = entry;
        if (!(entry & WHY_PAGE_PRESENT))
            return WHY_WALK_ABSENT;
        target = why_entry_target(cpu, level, entry);
    }
    walk->physical = target + address % WHY_PAGE_SIZE;
    return WHY_WALK_MAPPED;
}

bool why_find_region(const struct machine *machine, uint64_t space, uint64_t address,
                     struct memory_region *region)
{
    if (!space)
        return false;
    struct why_walk walk;
    const struct why *cpu = CONTAINER_OF(machine, const struct why, machine);
    enum why_walk_result result = why_walk_from(cpu, space - 1, address, &walk);
    unsigned level = result == WHY_WALK_OUTSIDE ? walk.levels : walk.levels - 1;
    uint64_t offsets = (UINT64_C(1) << why_level_shift(level)) - 1;
    *region = (struct memory_region){.span = {address & ~offsets, address | offsets}};
    if (result == WHY_WALK_MAPPED && (walk.physical & ~offsets) < machine->memory.size) {
        uint64_t entry = walk.entries[level];
        region->is_mapped = true;
        region->is_writable = entry & WHY_PAGE_WRITABLE;
        region->is_executable =
            (entry & WHY_PAGE_EXECUTABLE) || machine->image->ignores_execute_bit;
    }
    return true;
}
