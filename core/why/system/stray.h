/*
 * A program with no <halt> goes on into its data or its header, and faults on some word there.
 * That word says nothing of the mistake, so the fault's message also says where control left the
 * code.
 */
#pragma once

#include "why/cpu/cpu.h"

/* Call for a jump through a register, before the call stack hears of it. */
void why_note_stray_jump(struct why *cpu, const struct place *to);

/* Adds to the message of a fault, if the pc is not in the program's code. */
void why_explain_stray_pc(struct why *cpu);
