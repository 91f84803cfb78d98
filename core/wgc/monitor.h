/* What `monitor` can show of a WGC machine. */
#pragma once

#include "machine/machine.h"

extern const struct machine_command wgc_commands[];

void wgc_describe_state(struct machine *machine, struct buffer *out);
