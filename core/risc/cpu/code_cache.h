/*
 * RISC's code cache. Every word of memory has a slot, which holds its decoded form, and marks,
 * which send an access to it down the slow path because it is watched or has been decoded.
 * A slot is filled when its instruction first runs. A breakpoint is a slot that is kept empty.
 */
#pragma once

#include "machine/machine.h"
#include "risc/cpu/fusion.h"

struct risc_slot {
    uint32_t last;   /* a register's number, a constant, or the index of the word to go to */
    uint8_t handler; /* an enum risc_handler */
    uint8_t a;
    uint8_t b;
    uint8_t result; /* a, as a place to write to */
};

enum risc_mark {
    RISC_READ_WATCHED = ACCESS_READ,
    RISC_WRITE_WATCHED = ACCESS_WRITE,
    RISC_DECODED = 4,
};

struct risc_cache {
    struct memory slots; /* with an empty one after the last word */
    struct memory marks;
    VECTOR(uint32_t) decoded;    /* the indices of the words that are marked so */
    VECTOR(struct span) watched; /* likewise */
    uint64_t sites_version;
    uint64_t memory_version;
};

/* Call once the machine's memory is mapped. */
bool risc_cache_init(struct risc_cache *cache, struct machine *machine, struct report *report);
void risc_cache_free(struct risc_cache *cache);

static inline struct risc_slot *risc_slots(const struct risc_cache *cache)
{
    return (struct risc_slot *)(void *)cache->slots.bytes;
}

/* Keeps the decoded form of the word at `index`, and fuses it with its neighbours in `memory`. */
void risc_cache_fill(struct risc_cache *cache, const struct memory *memory, uint32_t index,
                     struct risc_slot slot);

/* Catches up with changes to the breakpoints and watchpoints. */
void risc_cache_follow_probes(struct risc_cache *cache, const struct machine *machine);

/* Empties the slots of bytes that are about to be written. */
void risc_cache_invalidate(struct risc_cache *cache, uint64_t address, uint64_t size);

/* Empties every slot. */
void risc_cache_flush(struct risc_cache *cache);
