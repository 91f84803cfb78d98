/*
 * Page tables: six levels of 256 entries, each indexed by one byte of the address, over pages of
 * 64 KiB. This module only reads them.
 */
#pragma once

#include "why/cpu/cpu.h"

enum {
    WHY_PAGE_BITS = 16,
    WHY_PAGE_SIZE = 1 << WHY_PAGE_BITS,
    WHY_TABLE_LEVELS = 6,
    WHY_TABLE_ENTRIES = 256,
};

enum why_page_bit {
    WHY_PAGE_PRESENT = 1,
    WHY_PAGE_WRITABLE = 2,
    WHY_PAGE_EXECUTABLE = 4,
    WHY_PAGE_USER = 8,
    WHY_PAGE_ACCESSED = 16,
    WHY_PAGE_MODIFIED = 32,
};

enum why_walk_result {
    WHY_WALK_MAPPED,
    WHY_WALK_ABSENT,  /* the last entry read is not present */
    WHY_WALK_OUTSIDE, /* the next entry would lie outside memory */
};

struct why_walk {
    unsigned levels; /* how many entries were read */
    uint64_t addresses[WHY_TABLE_LEVELS];
    uint64_t entries[WHY_TABLE_LEVELS];
    uint64_t physical;
};

enum why_walk_result why_walk_from(const struct why *cpu, uint64_t table, uint64_t address,
                                   struct why_walk *walk);

/* Follows the current page table, whether or not paging is on. */
static inline enum why_walk_result why_walk(const struct why *cpu, uint64_t address,
                                            struct why_walk *walk)
{
    return why_walk_from(cpu, cpu->state.paging.table, address, walk);
}

/* The machine type's find_region(). It gives one page, or all that one absent entry leaves out. */
bool why_find_region(const struct machine *machine, uint64_t space, uint64_t address,
                     struct memory_region *region);

/* Where an entry at this level leads: to the next table or, from the last level, to a page. */
uint64_t why_entry_target(const struct why *cpu, unsigned level, uint64_t entry);

/* The lowest address bit that indexes a table at this level. */
static inline unsigned why_level_shift(unsigned level)
{
    return WHY_PAGE_BITS + 8 * (WHY_TABLE_LEVELS - 1 - level);
}
