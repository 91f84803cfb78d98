/* The <io> instruction: $a0 picks the operation and $a1 the disk; $r0 and $e0 take the outcome. */
#pragma once

#include "why/cpu/cpu.h"

/* Returns false if the buffer made it trap or fault. */
bool why_run_io(struct why *cpu);
