/*
 * One RISC machine: its state, and the caches that make it fast.
 *
 * Every word of memory has a slot, for its decoded form, and marks, which say that an access to
 * it needs attention. The inner loop runs from the slots, and leaves an instruction untouched if
 * its slot is empty or anything about it is unusual. A single careful step then runs it, with the
 * same meaning, and fills the slot. A breakpoint is a slot that is kept empty.
 */
#pragma once

#include "machine/machine.h"
#include "risc/cpu/fusion.h"
#include "risc/system/heap.h"
#include "risc/system/input.h"

#define RISC_MEMORY_LIMIT (256 * MIB) /* as far as JSR reaches */

enum {
    RISC_DISCARD = RISC_REGISTER_COUNT /* where writes to R0 go */
};

struct risc_state {
    uint32_t registers[RISC_REGISTER_COUNT + 1];
    struct risc_heap heap;
    struct risc_input input;
};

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
    uint64_t breakpoint_version;
    uint64_t watchpoint_version;
};

struct risc {
    struct machine machine;
    struct risc_state state;
    struct risc_cache cache;
};

static inline struct risc *risc_of(struct machine *machine)
{
    return CONTAINER_OF(machine, struct risc, machine);
}

static inline uint32_t risc_word_count(const struct risc *cpu)
{
    return (uint32_t)(cpu->machine.memory.size / RISC_WORD);
}

void risc_run(struct machine *machine, uint64_t budget);

/* Returns false if the call faulted or has to wait. */
bool risc_system_call(struct risc *cpu, struct risc_slot slot);
