/*
 * Filling the TLB after a miss. The new entry stops short of every byte that the slow path has to
 * see: watched bytes, guarded bytes for a store, and undefined references for a load.
 */
#pragma once

#include "why/cpu/cpu.h"

/* Adds the widest entry that is safe, if any is, around an access that has just succeeded. */
void why_fill_tlb(struct why *cpu, enum access access, uint64_t address, uint64_t physical);
