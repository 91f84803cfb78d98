/* From an instruction's word to its slot: operands, and whatever about it needs attention. */
#pragma once

#include "why/cpu/cpu.h"

uint64_t why_word_at(const struct why *cpu, const uint8_t *bytes);

/* The bytes lie in memory. */
struct why_slot why_decode_slot(struct why *cpu, uint64_t address, const uint8_t *bytes);

bool why_falls_through(const struct why_slot *slot);
bool why_word_falls_through(const struct why *cpu, uint64_t word);
