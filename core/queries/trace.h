/*
 * A line for each instruction, with what it changed. Nothing in a line depends on the host or on
 * how many came before, so `diff` finds where two runs part.
 */
#pragma once

#include "target.h"

/* Runs one instruction as target_advance() would, and adds its line if it ran. */
enum stop_reason trace_step(struct target *target, struct buffer *out);
