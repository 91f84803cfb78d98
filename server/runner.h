/*
 * One machine in the loop. Busy stations take turns, a slice of time each; one that waits for a
 * debugger, for input or for a reader costs nothing until it is woken.
 */
#pragma once

#include "host/posix_host.h"

struct runner;

/* Whoever has the station's time: a debugger's visit, or a run without one. */
struct controller {
    /* Does a fraction of a millisecond's work. Returns whether there is more to do now. */
    bool (*work)(struct controller *controller);

    /* Follows every slice. It may destroy the station. */
    void (*rest)(struct controller *controller);
};

struct runner {
    struct posix_host host;
    struct target *target;
    struct controller *controller; /* NULL while the machine is paused */
    uv_idle_t *turn;
    uv_timer_t *alarm;
};

/* Returns NULL on failure. */
struct runner *runner_create(struct event_loop *loop, struct image *image, bool is_paced,
                             struct report *report);
void runner_destroy(struct runner *runner);

/* Gives the driver a slice in the loop's next round. */
void runner_wake(struct runner *runner);

/* Gives it one at once. */
void runner_work(struct runner *runner);
