/*
 * Breakpoints' conditions, which the server evaluates so that a false one costs no round trip. gdb
 * evaluates them again at every stop, so leaving one to gdb is always right, and only slower.
 */
#pragma once

#include "machine/breakpoints.h"

struct session;

/* In a breakpoint's list, each agent expression follows its size, in this many bytes. */
enum {
    CONDITION_SIZE_FIELD = 4
};

/* Gives a breakpoint its list, unless that is better left to gdb. */
void conditions_attach(const struct session *session, struct breakpoint *breakpoint,
                       const struct buffer *conditions);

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
