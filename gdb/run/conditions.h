/*
 * Breakpoints' conditions, which the server evaluates so that a false one costs no round trip. gdb
 * evaluates them again at every stop, so leaving one to gdb is always right, and only slower.
 */
#pragma once

#include "run/breakpoints.h"

/* In a breakpoint's list, each agent expression follows its size, in this many bytes. */
enum {
    CONDITION_SIZE_FIELD = 4
};

/* Gives a breakpoint its list, unless that is better left to gdb. */
void conditions_attach(const struct session *session, struct breakpoint *breakpoint,
                       const struct buffer *conditions);

/* Whether the breakpoint at the pc stops the machine now. */
bool conditions_evaluate(struct session *session, struct breakpoint *breakpoint);

/*
 * When gdb adds a breakpoint of its own, as `step` and `finish` do, at an address that has one
 * inserted already, it sends no packet, and goes on sending the user's condition for both. But
 * bp_loc_is_permanent() does read the one byte there, to look for a trap instruction. After such a
 * read the condition is left to gdb until its command ends.
 */
struct hidden_breakpoint {
    uint64_t address;
    bool is_doubtful; /* the read was at the pc, so gdb may only have been unwinding */
    uint64_t task;    /* and the call that was running then */
    uint64_t depth;
};

typedef TABLE(struct hidden_breakpoint, sizeof(uint64_t)) hidden_breakpoint_table;

void conditions_note_byte_read(struct session *session, uint64_t address);
void conditions_note_stop(struct session *session);
void conditions_forget_hidden(struct session *session);
