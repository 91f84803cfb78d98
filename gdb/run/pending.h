/*
 * The pending stop is what the machine has come to, and the debugger has yet to hear of. A stop
 * reply can name only one cause, so a stop with several answers several resumes in turn.
 *
 * The machine never runs while anything is pending, except for a call from the debugger. A hit
 * leaves by being reported or found stale. Besides, gdb is spared a write that changed nothing, and
 * all goes when the user moves to another moment or process.
 */
#pragma once

#include "run/reply.h"

enum {
    PROBES_OF_EVENTS = PROBES_THAT_STOP & ~(PROBE_EXECUTE | PROBE_ACCESS)
};

enum direction {
    DIRECTION_FORWARD = 1,
    DIRECTION_REVERSE = 2,
    DIRECTION_EITHER = DIRECTION_FORWARD | DIRECTION_REVERSE,
};

struct pending {
    struct stop stop;
    uint64_t pc;
    enum direction direction; /* of the resumes that it can answer */
    unsigned reported; /* the PROBES_BEFORE that must not stop the machine at this pc again */
};

/* A pending stop that waits for a call from the debugger to end. */
struct set_aside {
    struct pending pending;
    uint64_t return_address;
};

static inline bool pending_is_empty(const struct pending *pending)
{
    return !pending->stop.reason;
}

/* Takes the stop that has ended a run. */
void pending_fill(struct session *session, const struct stop *stop);

/* The probes before the pc that the debugger has heard of, and that must not stop it again. */
unsigned pending_reported(const struct session *session);

/*
 * Call at each resume, once it is planned. This is the one rule for what is stale: everything if
 * the resume turns round, a hit whose probe is gone, and what concerns a pc that has been left.
 */
void pending_drop_stale(struct session *session);

/*
 * A debugger steps over a breakpoint at the pc of any stop, whatever its cause. So if an
 * instruction's hits have stopped the machine at a breakpoint, this adds that one's hit too.
 */
void pending_add_breakpoint(struct session *session);

/* The reply for the first of what is pending: a breakpoint, a watchpoint, events, or the reason. */
struct stop_reply pending_first(struct session *session);

void pending_remove_reported(struct pending *pending, const struct stop_reply *reply);

/*
 * Call at each resume, with the return address of the call that it begins, or 0. The pending stop
 * is set aside for as long as the debugger keeps its breakpoint at that address. But gdb puts its
 * watchpoints back if the call stops, and must then hear of their hits before any value changes.
 */
void pending_follow_calls(struct session *session, uint64_t new_call);

/* Forgets the pending stop, and all that were set aside. */
void pending_clear(struct session *session);
