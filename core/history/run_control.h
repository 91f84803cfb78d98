/*
 * One resume of a machine, forward or backward, carried out in short pieces so that whoever
 * drives it stays responsive. To interrupt a motion, stop advancing it once motion_may_end().
 */
#pragma once

#include "history/history.h"

enum motion_kind {
    MOTION_CONTINUE,
    MOTION_STEP, /* one instruction, and on while the pc stays in the range */
    MOTION_REVERSE_CONTINUE,
    MOTION_REVERSE_STEP,
    MOTION_SEEK, /* to the destination, past every trap */
};

struct motion_request {
    enum motion_kind kind;
    uint64_t range_start;
    uint64_t range_end;
    uint64_t destination;
    bool passes_breakpoint; /* one at the pc does not stop the first instruction */
    bool enters_handlers;   /* a step stops in the handler of an interrupt that arrives during it */
};

struct motion {
    struct motion_request request;
    struct history *history;
    uint64_t limit; /* the position beyond which nothing runs */
    enum stop_reason (*advance)(struct motion *motion);

    uint64_t handler_began; /* the interrupt whose return a step is waiting for */

    /* Going back searches one stretch between snapshots at a time, forward, latest first. */
    struct moment origin;
    struct moment floor; /* the search ends here */
    uint64_t stretch_start;
    uint64_t stretch_end;

    struct moment destination;
    struct stop outcome; /* what to report on arriving there */
    uint64_t mark_at;    /* where the way there takes its next snapshot */
};

void motion_begin(struct motion *motion, struct history *history, uint64_t limit,
                  struct motion_request request);

/*
 * Does a fraction of a millisecond's work. STOP_NONE and STOP_WAITING mean that there is more;
 * any other reason ends the motion, and has its details in machine->stop.
 */
enum stop_reason motion_advance(struct motion *motion);

/* False while a search has gone back past instructions whose stops it has yet to find. */
bool motion_may_end(const struct motion *motion);

static inline bool motion_is_step(const struct motion *motion)
{
    return motion->request.kind == MOTION_STEP || motion->request.kind == MOTION_REVERSE_STEP;
}

static inline bool motion_is_reverse(const struct motion *motion)
{
    enum motion_kind kind = motion->request.kind;
    return kind == MOTION_REVERSE_CONTINUE || kind == MOTION_REVERSE_STEP;
}

bool motion_has_moved(const struct motion *motion);

/* Whether a step is passing over something, such as a handler, outside the code being stepped. */
bool motion_is_stepping_over(const struct motion *motion);
