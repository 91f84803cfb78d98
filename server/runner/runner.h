/*
 * A runner is one machine on the event loop, with its host, and the scheduling of its work.
 *
 * A runner is busy while it has work to do. Each busy runner gets one slice of time in every round
 * of the loop, and all the slices of a round add up to about a millisecond. A runner that waits for
 * a debugger, for input or for its output to be read costs nothing until it is woken.
 */
#pragma once

#include "host/posix_host.h"

struct runner;

/*
 * A controller decides what a runner does with its slices. It is either an attached debugger
 * (net/client.h) or a run without one (free_run.h). A runner has at most one at a time.
 */
struct controller {
    /* Does a fraction of a millisecond's work. Returns whether there is more to do now. */
    bool (*work)(struct controller *controller);

    /* Follows every slice. It may destroy the runner. */
    void (*end_slice)(struct controller *controller);
};

struct runner {
    struct posix_host host;
    struct target *target;
    struct controller *controller; /* NULL while the machine is paused */
    uv_idle_t *idle;               /* active while the runner is busy */
    uv_timer_t *alarm;             /* wakes it when the guest's wait needs another look */
    const char *record;            /* where each run is written as it ends, or NULL */
    uint64_t progress_due;         /* when opening a recording next says how far it is */
    bool is_opening;               /* so its end has yet to be told */
};

/* Returns NULL on failure. */
struct runner *runner_create(struct event_loop *loop, const struct target_file *file, bool is_paced,
                             struct report *report);
void runner_destroy(struct runner *runner);

/* Gives the controller a slice in the loop's next round. */
void runner_wake(struct runner *runner);

/* Gives it one at once. */
void runner_work(struct runner *runner);

/*
 * If the program is a recording, takes the machine to its end. That is done by the session of a
 * debugger, or else by runner_finish_opening(), which runs the loop. It returns false on a signal.
 */
void runner_begin_opening(struct runner *runner);
bool runner_finish_opening(struct runner *runner);

/* Writes the run so far to `record`, if that is set. A failure is said, and is the exit status. */
void runner_record(struct runner *runner);
