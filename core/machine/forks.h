/*
 * The calls that a forked child begins with. It may first run long after its parent has left them.
 *
 * Any trap under paging may be a fork, so the latest are remembered, each with its calls and a
 * checksum of their stack. A new task that returns from one of them, on a stack with those very
 * bytes, is a child. Traps with other callers are kept apart, so a frequent one displaces few.
 */
#pragma once

#include "machine/call_stack.h"

enum {
    FORK_SETS = 64,
    FORK_WAYS = 8,
    FORK_CALL_LIMIT = 32, /* a child's backtrace lacks those further out */
    FORK_STACK_LIMIT = 16384,
};

struct fork_point {
    uint64_t count; /* of calls; 0 if it is unused */
    uint64_t callers_sum;
    uint64_t stack_sum;
    struct call trap;
    struct call calls[FORK_CALL_LIMIT]; /* outermost first, without the trap */
};

struct fork_points {
    uint8_t next_way[FORK_SETS];
    struct fork_point points[FORK_SETS][FORK_WAYS];
};

/* They lie with the parked tasks, so that the history saves them. */
const struct fork_points *tasks_fork_points(const struct calls *calls);

/* The innermost call is a trap's from this space, and its handler has yet to run. */
void forks_note_trap(struct calls *calls, uint64_t space);

/* The trap from which a new task's first jump returns, or NULL if there is none or any doubt. */
const struct fork_point *forks_find(struct calls *calls, const struct jump *jump);
