/* Keeping a RISC machine's slots and marks true to its memory and to the debugger's traps. */
#pragma once

#include "risc/cpu/cpu.h"

bool risc_cache_init(struct risc *cpu, struct report *report);
void risc_cache_free(struct risc_cache *cache);

static inline struct risc_slot *risc_slots(const struct risc_cache *cache)
{
    return (struct risc_slot *)(void *)cache->slots.bytes;
}

/* Catches up with changes to the breakpoints and watchpoints. */
void risc_cache_follow_breakpoints(struct risc *cpu);

void risc_cache_forget_code(struct risc_cache *cache);

/* Decodes the instruction at the pc, and fills its slot if it may. Returns false on a fault. */
bool risc_fetch(struct risc *cpu, struct risc_slot *slot);

/* Announces a write to bytes that exist, and returns them. */
uint8_t *risc_writable(struct risc *cpu, uint64_t address, uint64_t size);
