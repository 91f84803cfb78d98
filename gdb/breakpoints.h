/* Packets that set breakpoints and watchpoints, and the judge of breakpoints' conditions. */
#pragma once

#include "base/buffer.h"

/* Whether to stop, as struct traps asks it. The context is the session. */
bool breakpoints_judge(void *context, const struct buffer *conditions);
