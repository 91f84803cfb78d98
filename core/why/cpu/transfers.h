/* What each instruction writes, and where it takes those bytes from. See machine/transfer.h. */
#pragma once

#include "why/cpu/cpu.h"

/* Whether the transfer probe, which must be there, needs this instruction on the slow path. */
bool why_has_probed_transfer(const struct why *cpu, const struct why_slot *slot);

/* As why_run_slow_path(), and then fires the transfer probe. */
void why_run_with_transfers(struct why *cpu);
