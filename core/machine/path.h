/*
 * The path is every instruction that a machine runs, in order. A PROBE_PATH is told of it a piece
 * at a time, and of each instruction only the first time: a replay fires none.
 *
 * A piece is either what a fast path has logged, or one step of the slow path. Any machine can be
 * followed by steps alone. Within a logged piece the address space and the task stay the same, and
 * the call stack changes only by plain calls and returns. A step can do anything, and so can the
 * debugger between two runs, so each run begins with an empty piece. When the probe fires, the
 * machine is at the end of the piece.
 */
#pragma once

#include "machine/place.h"

enum stretch_ending {
    STRETCH_GOES_ON, /* in the same call, by a jump or not */
    STRETCH_CALLS,
    STRETCH_RETURNS,
};

enum {
    STRETCH_SPAN_LIMIT = 64
};

/* Instructions that ran one after the other at rising addresses, such as one turn of a loop. */
struct stretch {
    uint64_t address; /* of the first */
    uint64_t ran;     /* a bit for each instruction of the smallest size from there on */
    uint16_t repeats; /* how often in a row; 1 if it ends in a call or a return */
    uint16_t ending;
};

/* How many instructions there are from its first to its last, whether they ran or not. */
static inline unsigned stretch_span(struct stretch stretch)
{
    return STRETCH_SPAN_LIMIT - (unsigned)__builtin_clzll(stretch.ran);
}

struct path_piece {
    const struct stretch *stretches; /* a step has one, of one instruction... */
    size_t count;                    /* ...which is left out of this if it did not run */
    bool is_step;
    bool is_first_try;  /* an instruction that has to wait, or faults, may be tried again */
    struct place place; /* of a step's instruction, as it was before the step */
};

enum {
    PATH_LOG_SIZE = 1 << 16 /* no fast path is given a larger budget, so the log is never full */
};

struct path_log {
    struct stretch *first;
    struct stretch *end;
};

/* As the type's run(), for a machine that has a PROBE_PATH. */
void machine_run_followed(struct machine *machine, uint64_t budget);
