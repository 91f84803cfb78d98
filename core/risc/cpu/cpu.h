/*
 * A running RISC machine. The interpreter, risc_interpret(), is the fast path: it runs from the
 * code cache, and leaves an instruction untouched if its slot is empty or anything about it is
 * unusual. The slow path, risc_run_slow_path(), then runs that one instruction with every check.
 */
#pragma once

#include "risc/cpu/code_cache.h"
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

/* Announces a write to bytes that exist, and returns them. */
static inline uint8_t *risc_writable(struct risc *cpu, uint64_t address, uint64_t size)
{
    risc_cache_invalidate(&cpu->cache, address, size);
    return memory_writable(&cpu->machine.memory, address, size);
}

/* Runs at most `budget` instructions, which must not be 0, from a pc that is a word in memory. */
void risc_interpret(struct risc *cpu, uint64_t budget);

/* Runs the instruction at the pc, unless the machine stops before it. */
void risc_run_slow_path(struct risc *cpu);

/* Returns false if the call faulted or has to wait. */
bool risc_system_call(struct risc *cpu, struct risc_slot slot);
