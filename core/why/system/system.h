/*
 * The semantics of the system instructions, which reach beyond registers, memory and the pc: to
 * rings, paging, interrupts, devices and the host. Only the slow path runs them.
 */
#pragma once

#include "why/cpu/cpu.h"

/* Returns false if the instruction trapped, faulted or has to wait. */
bool why_run_system(struct why *cpu, struct why_slot slot);
