/* WGC: a stack machine whose memory is made of 64-bit words. docs/wgc.md is its manual. */
#pragma once

#include "machine/machine.h"

extern const struct machine_type wgc_machine;
