/*
 * Watchpoints under paging; see machine/watched_bytes.h. The machine keeps the watched pieces until
 * a mapping or a watchpoint changes. The entries that lead to them are guarded, in whichever page
 * table they are, so an edit of one takes the slow path.
 */
#pragma once

#include "why/cpu/cpu.h"

/* Fires the watchpoints on the bytes in cpu->pieces. Call it before they are written. */
void why_note_pieces(struct why *cpu, enum access access);

/* Call after an instruction that has written, which may have edited a page table. */
void why_note_remapping(struct why *cpu);

/* Narrows a physical span to the unwatched part around `physical`, if that is itself unwatched. */
bool why_avoid_watched(struct why *cpu, enum access access, uint64_t physical, struct span *span);
