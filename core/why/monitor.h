/* The monitor commands that only Why has, and its account of its own state. */
#pragma once

#include "machine/machine.h"

extern const struct machine_command why_commands[];
extern const struct machine_command why_2018_commands[];

void why_describe_state(struct machine *machine, struct buffer *out);
