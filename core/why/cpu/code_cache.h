/*
 * The code cache holds decoded instructions, each in a slot. A page that runs has a slot for every
 * instruction in it, filled the first time that control comes near. A breakpoint is a mark in a
 * slot; a write over an instruction empties its page.
 */
#pragma once

#include "base/vector.h"
#include "machine/memory.h"
#include "why/opcodes.h"

struct why;

enum {
    WHY_SLOTS_PER_PAGE = MEMORY_PAGE_SIZE / WHY_WORD,
    WHY_SLOT_BITS = MEMORY_PAGE_SIZE - WHY_WORD, /* the bits of an address that pick its slot */
    WHY_FETCH_CACHE_SIZE = 256,
};

enum why_slot_flag {
    WHY_SLOT_NEEDS_SLOW_PATH = 1, /* the interpreter must not run it */
    WHY_SLOT_LOADS_STACK = 2,
    WHY_SLOT_IS_TAIL_JUMP = 4,
    WHY_SLOT_MAY_BE_UNDEFINED = 8, /* see undefined.h */
    WHY_SLOT_SAVES_STACK = 16,
};

struct why_slot {
    int32_t immediate;
    uint16_t handler; /* how the interpreter runs it, and perhaps the slots after it */
    uint16_t reach;   /* instructions up to the next certain jump, both included; 0 if empty */
    uint8_t op;
    uint8_t rs;
    uint8_t rt;
    uint8_t rd;
    uint8_t condition;
    uint8_t flags;
    union {
        int16_t hop;      /* for a jump within the page: the bytes to its target's slot; else 0 */
        uint16_t repeats; /* the length of the run of pushes, or pops, that starts here */
    };
};

/* A physical page, decoded for one virtual address, since that is what breakpoints go by. */
struct why_page {
    struct why_slot slots[WHY_SLOTS_PER_PAGE + 1]; /* the last leads to the next page */
    uint64_t address;
    uint64_t physical;
    unsigned first; /* the filled slots lie in [first, end) */
    unsigned end;
    struct why_page *alias;
};

/* What the caches have learned from a physical page, and so must hear of writes to. */
struct why_frame {
    struct why_page *decoded;
    uint16_t tables_first; /* offsets of the page-table entries that were used */
    uint16_t tables_end;
    bool was_written; /* at any time, past or future; if not, it holds zeros */
};

struct why_code {
    struct memory frames;
    VECTOR(struct why_page *) pages;
    uint64_t breakpoint_version;

    /* Pages that may be run under the present mapping, by virtual address. */
    uint64_t fetch_addresses[WHY_FETCH_CACHE_SIZE];
    struct why_page *fetch_pages[WHY_FETCH_CACHE_SIZE];
};

static inline struct why_frame *why_frame_at(const struct why_code *code, uint64_t physical)
{
    return (struct why_frame *)(void *)code->frames.bytes + (physical >> MEMORY_PAGE_BITS);
}

ALWAYS_INLINE size_t why_fetch_index(uint64_t address)
{
    return (address >> MEMORY_PAGE_BITS) % WHY_FETCH_CACHE_SIZE;
}

/* NULL on a miss, and for an address that is not aligned. */
ALWAYS_INLINE struct why_page *why_code_cached(const struct why_code *code, uint64_t address)
{
    size_t index = why_fetch_index(address);
    bool hit = code->fetch_addresses[index] == (address & ~(uint64_t)WHY_SLOT_BITS);
    return hit ? code->fetch_pages[index] : NULL;
}

ALWAYS_INLINE unsigned why_slot_index(uint64_t address)
{
    return (unsigned)(address & WHY_SLOT_BITS) / WHY_WORD;
}

void why_code_free(struct why_code *code);

/* The filled slot for an address that may be run. why_code_cached() then finds its page. */
const struct why_slot *why_code_decode(struct why *cpu, uint64_t address, uint64_t physical);

/* For a write within one physical page. */
void why_code_overwrite(struct why_code *code, uint64_t physical, uint64_t size);

void why_code_forget_decoded(struct why_code *code);
void why_code_forget_mapping(struct why_code *code);
