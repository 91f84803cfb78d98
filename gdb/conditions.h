/* Packets that set breakpoints and watchpoints, and the judge of breakpoints' conditions. */
#pragma once

#include "base/buffer.h"

struct session;

/* Whether to stop, as struct breakpoints asks it. The context is the session. */
bool conditions_evaluate(void *context, const struct buffer *conditions);

/*
 * When gdb adds a breakpoint of its own, as `step` and `finish` do, at an address that has one
 * inserted already, it sends no packet, and goes on sending the user's condition for both. But it
 * does read the one byte there, to look for a trap instruction. After such a probe the condition
 * is left to gdb until its command ends.
 */
void conditions_note_probe(struct session *session, uint64_t address);
void conditions_note_stop(struct session *session);
void conditions_forget_probes(struct session *session);
