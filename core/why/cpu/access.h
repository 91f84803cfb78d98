/*
 * The guest's memory accesses, with everything attended to: translation, permissions, the
 * Accessed and Modified bits, and watchpoints. These are for the slow path. One that returns
 * false has trapped or faulted, and has written nothing.
 */
#pragma once

#include "why/cpu/cpu.h"

bool why_load_memory(struct why *cpu, uint64_t address, unsigned size, uint64_t *value);
bool why_store_memory(struct why *cpu, uint64_t address, unsigned size, uint64_t value);

/* Checks a whole range and counts it as accessed. Its place is left in cpu->pieces. */
bool why_resolve(struct why *cpu, enum access access, uint64_t address, uint64_t size);

/* Fills all of cpu->pieces. */
void why_write_pieces(struct why *cpu, const uint8_t *bytes);

/* The instruction at the pc, or NULL if fetching it traps or faults, or the machine gives way. */
const struct why_slot *why_fetch(struct why *cpu);

/* Asks only that the page is there, and does not count as an access. */
bool why_translate(struct why *cpu, uint64_t address, uint64_t *physical);

/* The instruction is not going to run after all. */
void why_unmark_accessed(struct why *cpu);
