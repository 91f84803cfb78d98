/*
 * References to symbols that the program was linked without. An instruction that jumps to one, or
 * reads or writes there, faults. A pointer in the data, and an address that an instruction only
 * takes, keep the 0 that the file gives them, and may be copied or tested like any other. The
 * machine remembers having loaded one, and so can name the symbol if a jump to 0 follows.
 *
 * The decoder marks the instructions and no TLB entry covers the pointers, so only the slow path
 * ever looks. A reference that the guest or the debugger has overwritten is no longer one.
 */
#pragma once

#include "why/cpu/cpu.h"

/* Sets WHY_SLOT_MAY_BE_UNDEFINED if the instruction at this address needs why_check_defined(). */
void why_mark_undefined(const struct why *cpu, uint64_t physical, struct why_slot *slot);

/* For a marked instruction at the pc. Returns false if it faults. */
bool why_check_defined(struct why *cpu, const struct why_slot *slot);

/* Call for a load that has succeeded. */
void why_note_load(struct why *cpu, uint64_t physical);

/* Narrows a span of physical addresses to leave out the references; false if it is in one. */
bool why_avoid_undefined(const struct why *cpu, uint64_t physical, struct span *span);
