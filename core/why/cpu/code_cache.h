/*
 * The code cache holds decoded instructions, each in a slot. A page that runs has a slot for every
 * instruction in it, filled the first time that control comes near. A breakpoint is a mark in a
 * slot; a write over an instruction empties its page. Host code is found only through slots, so it
 * goes when they do.
 */
#pragma once

#include "base/vector.h"
#include "machine/memory.h"
#include "why/opcodes.h"

struct why;

enum {
    WHY_SLOTS_PER_PAGE = MEMORY_PAGE_SIZE / WHY_WORD,
    WHY_SLOT_BITS = MEMORY_PAGE_SIZE - WHY_WORD, /* the bits of an address that pick its slot */
    WHY_FETCH_CACHE_SIZE = 2048,
};

/* What the slow path must attend to. */
enum why_slot_flag {
    WHY_SLOT_IS_INVALID = 1,
    WHY_SLOT_LOADS_STACK = 2,
    WHY_SLOT_IS_TAIL_JUMP = 4,
    WHY_SLOT_MAY_BE_UNDEFINED = 8, /* see undefined.h */
    WHY_SLOT_SAVES_STACK = 16,
};

/* A slot's handler is its op, or one of these. */
enum {
    WHY_HANDLER_LEAVE = WHY_OP_invalid, /* for the slow path */
    WHY_HANDLER_NEXT_PAGE = WHY_OP_COUNT,
};

/* All zeros is an empty one. */
struct why_slot {
    int32_t immediate;
    union {
        uint32_t block; /* where in the code buffer the host code that starts here is, or 0 */
        uint32_t mark;  /* a machine that is checked has no host code; see checker/sites.h */
    };
    uint8_t heat; /* how many jumps have arrived here, up to the threshold for translation */
    uint8_t handler;
    uint8_t op;
    uint8_t rs;
    uint8_t rt;
    uint8_t rd;
    uint8_t condition;
    uint8_t flags;
};

/* A physical page, decoded for one virtual address, since that is what breakpoints go by. */
struct why_page {
    struct why_slot slots[WHY_SLOTS_PER_PAGE + 1]; /* the last leads to the next page */
    uint64_t address;
    uint64_t physical;
    unsigned first; /* the filled slots lie in [first, end) */
    unsigned end;
    struct why_page *alias;

    /* Code that keeps changing is not worth translating, so it must get hot ever more often. */
    bool has_blocks;
    unsigned backoff;
    unsigned cooldown; /* how many more times a hot slot will be told to begin again */
};

/* What the caches have learned from a physical page, and so must hear of writes to. */
struct why_frame {
    struct why_page *decoded;
    uint16_t tables_first; /* offsets of the page-table entries that were used; see
                              why_guard_bytes() too */
    uint16_t tables_end;
    uint16_t code_first; /* offsets of the code that was recognised */
    uint16_t code_end;
};

/* A page that may be run under the present mapping. */
struct why_fetch_entry {
    uint64_t tag; /* of its virtual address; 0 if the entry is empty */
    struct why_page *page;
};

struct why_code {
    struct memory frames;
    VECTOR(struct why_page *) pages;
    uint64_t sites_version;
    bool has_blocks; /* if not, nothing in the code buffer is in use */

    struct why_fetch_entry fetch_cache[WHY_FETCH_CACHE_SIZE];
    uint16_t fetched[WHY_FETCH_CACHE_SIZE]; /* the entries in use, so that a flush is quick */
    size_t fetched_count;
};

static inline struct why_frame *why_frame_at(const struct why_code *code, uint64_t physical)
{
    return (struct why_frame *)(void *)code->frames.bytes + (physical >> MEMORY_PAGE_BITS);
}

ALWAYS_INLINE size_t why_fetch_index(uint64_t address)
{
    return (address >> MEMORY_PAGE_BITS) % WHY_FETCH_CACHE_SIZE;
}

/* It is never 0, and keeps the bits that make an address unaligned. */
ALWAYS_INLINE uint64_t why_fetch_tag(uint64_t address)
{
    return address | WHY_SLOT_BITS;
}

/* NULL on a miss, and for an address that is not aligned. */
ALWAYS_INLINE struct why_page *why_code_cached(const struct why_code *code, uint64_t address)
{
    const struct why_fetch_entry *entry = &code->fetch_cache[why_fetch_index(address)];
    return entry->tag == why_fetch_tag(address) ? entry->page : NULL;
}

/* False for an address that is not aligned. */
ALWAYS_INLINE bool why_page_holds(const struct why_page *page, uint64_t address)
{
    return (address & ~(uint64_t)WHY_SLOT_BITS) == page->address;
}

ALWAYS_INLINE uint64_t why_slot_address(const struct why_page *page, const struct why_slot *slot)
{
    return page->address + (uint64_t)(slot - page->slots) * WHY_WORD;
}

ALWAYS_INLINE bool why_slot_is_filled(const struct why_slot *slot)
{
    return slot->op != WHY_OP_invalid || slot->flags;
}

ALWAYS_INLINE unsigned why_slot_index(uint64_t address)
{
    return (unsigned)(address & WHY_SLOT_BITS) / WHY_WORD;
}

/* Counts an arrival at a slot. Returns whether it is hot. */
ALWAYS_INLINE bool why_warm_up(struct why_slot *slot, uint8_t threshold)
{
    return slot->heat >= threshold || ++slot->heat == threshold;
}

void why_code_free(struct why_code *code);

/*
 * The filled slot for an address that may be run. why_code_cached() then finds its page. Returns
 * NULL, once, where the machine gives way before an image's first instruction.
 */
const struct why_slot *why_code_decode(struct why *cpu, uint64_t address, uint64_t physical);

/* For a write within one physical page. */
void why_code_overwrite(struct why_code *code, uint64_t physical, uint64_t size);

/* Forgets every page because the code buffer is full, and backs off from translating them again. */
void why_code_evict(struct why_code *code);

void why_code_forget_decoded(struct why_code *code);
void why_code_forget_mapping(struct why_code *code);
