/*
 * A watchpoint is on a virtual address, but its bytes can be reached through any other address
 * that maps them. A kernel that runs high still names its globals by their low addresses.
 */
#pragma once

#include "why/cpu/cpu.h"

/* Sets off the watchpoints on the bytes in cpu->pieces, which were reached from `address`. */
void why_note_aliased_access(struct why *cpu, enum access access, uint64_t address);

/* Narrows a physical span to the unwatched part around `physical`, if that is itself unwatched. */
bool why_avoid_watched(struct why *cpu, enum access access, uint64_t physical, struct span *span);
