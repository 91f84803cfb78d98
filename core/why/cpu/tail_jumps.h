/*
 * A tail jump is a direct jump to the start of another function. The decoder marks every jump that
 * may be one, by its word and its address alone, and the slow path asks whose code it is in.
 */
#pragma once

#include "base/table.h"

struct why;

/* How far the tail jumps of the other images go, which relocation does not change. */
struct why_tail_jumps {
    TABLE(uint64_t, sizeof(uint64_t)) distances;
};

void why_find_tail_jumps(struct why *cpu);

bool why_may_be_tail_jump(const struct why *cpu, uint64_t address, uint64_t target);

/* Call for a jump at the pc that may be one. If it is, the call stack follows it. */
void why_note_tail_jump(struct why *cpu, uint64_t target);
