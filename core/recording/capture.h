/* Makes a recording of a target's run. */
#pragma once

#include "target.h"

/*
 * The run reaches to the frontier, wherever the present is. The target's options must have a
 * recording limit.
 */
NEVER_NULL struct recording *capture_run(struct target *target);
