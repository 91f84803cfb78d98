/*
 * Run control carries out a resume: a request to continue, step or seek, forward or backward, until
 * the machine stops. It works in short pieces, so that its caller stays responsive. To interrupt a
 * resume, stop advancing it once run_control_may_end() allows that.
 */
#pragma once

#include "history/history.h"

enum resume_kind {
    RESUME_CONTINUE,
    RESUME_STEP, /* one instruction, and on while the pc stays in the range */
    RESUME_REVERSE_CONTINUE,
    RESUME_REVERSE_STEP,
    RESUME_ADVANCE, /* the edits that come next in the history, or else one instruction alone */
    RESUME_SEEK,    /* to the destination, past every probe */
};

static inline bool resume_is_step(enum resume_kind kind)
{
    return kind == RESUME_STEP || kind == RESUME_REVERSE_STEP;
}

static inline bool resume_is_reverse(enum resume_kind kind)
{
    return kind == RESUME_REVERSE_CONTINUE || kind == RESUME_REVERSE_STEP;
}

struct resume_request {
    enum resume_kind kind;
    uint64_t range_start;
    uint64_t range_end;
    uint64_t destination; /* of a seek; a reverse-continue ends there as a step, unless it is 0 */
    uint64_t task;    /* a step is this task's, and passes over the others; 0 for whichever runs */
    unsigned ignored; /* the PROBES_BEFORE that do not stop the first instruction */
    bool ends_at_switch;  /* a step forward does not wait for its task to come back */
    bool enters_handlers; /* a step stops in the handler of an interrupt that arrives during it */
};

struct run_control {
    struct resume_request request;
    struct history *history;
    uint64_t limit; /* the position beyond which nothing runs */
    enum stop_reason (*advance)(struct run_control *control);

    uint64_t space; /* that the range is in; another may have other code at those addresses */

    uint64_t handler_began; /* the interrupt whose return a step is waiting for */
    uint64_t deadline;      /* and the position at which it gives up */
    bool has_yet_to_step;   /* the task was parked, and has not run its instruction */

    /* Going back searches one interval between snapshots at a time, forward, latest first. */
    struct moment origin;
    struct moment floor; /* the search ends here */
    uint64_t interval_start;
    uint64_t interval_end;

    struct moment destination;
    struct stop outcome; /* what to report on arriving there */
    uint64_t mark_at;    /* where the way there takes its next snapshot */
};

void run_control_begin(struct run_control *control, struct history *history, uint64_t limit,
                       struct resume_request request);

void run_control_free(struct run_control *control);

/*
 * Does a fraction of a millisecond's work. STOP_NONE and STOP_WAITING mean that there is more;
 * any other reason ends the resume, and has its details in machine->stop.
 */
enum stop_reason run_control_advance(struct run_control *control);

/* Takes back the end of a resume, because none of its hits proves to be wanted. */
void run_control_go_on(struct run_control *control);

/* False while a search has gone back past instructions whose stops it has yet to find. */
bool run_control_may_end(const struct run_control *control);

static inline bool run_control_is_step(const struct run_control *control)
{
    return resume_is_step(control->request.kind);
}

static inline bool run_control_is_reverse(const struct run_control *control)
{
    return resume_is_reverse(control->request.kind);
}

/* Whether another task is running than the one being stepped. */
bool run_control_is_in_other_task(const struct run_control *control);

/* Whether the task being stepped has ended, which ends the step too. */
bool run_control_has_lost_task(const struct run_control *control);

/* Whether the machine has left the moment at which the resume began. */
bool run_control_has_moved(const struct run_control *control);

/* Whether a step is running through something, such as a handler, outside the code being stepped.
 */
bool run_control_is_outside_step(const struct run_control *control);
