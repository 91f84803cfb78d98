/*
 * One machine in the loop. Busy stations take turns, a slice of time each; one that waits for a
 * debugger, for input or for a reader costs nothing until it is woken.
 */
#pragma once

#include "host/posix_host.h"

struct station;

/* Whoever has the station's time: a debugger's visit, or a run without one. */
struct driver {
    /* Does a fraction of a millisecond's work. Returns whether there is more to do now. */
    bool (*work)(struct driver *driver);

    /* Follows every slice. It may destroy the station. */
    void (*rest)(struct driver *driver);
};

struct station {
    struct world world;
    struct target *target;
    struct driver *driver; /* NULL while the machine is paused */
    uv_idle_t *turn;
    uv_timer_t *alarm;
};

/* Returns NULL on failure. */
struct station *station_create(struct service *service, struct image *image, bool is_paced,
                               struct report *report);
void station_destroy(struct station *station);

/* Gives the driver a slice in the loop's next round. */
void station_wake(struct station *station);

/* Gives it one at once. */
void station_work(struct station *station);
