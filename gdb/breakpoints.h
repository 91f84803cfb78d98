/* Packets that set breakpoints and watchpoints, and the judge of breakpoints' conditions. */
#pragma once

#include "traps.h"

/* Whether to stop, as struct traps asks it. The context is the session. */
bool breakpoints_judge(void *context, const struct buffer *conditions);

/*
 * gdb sends no packet when it adds a breakpoint of its own, as `step` and `finish` do, at an
 * address that has one already. But it does read the one byte there, to look for a trap
 * instruction. So such a read ends the server's judging of that condition, until gdb sends it
 * again.
 */
void breakpoints_note_probe(struct traps *traps, uint64_t address);
