/* The 32-bit, DLX-like machine that EPFL's compiler course generates code for. */
#pragma once

#include "machine/machine.h"

extern const struct machine_type risc_machine;
