/*
 * A second run replays part of another run beside it, so that the first one's past can be examined
 * while the first stays where it is. It is given the first run's answers and edits, and cannot go
 * past that run's frontier. It reaches no real host, so it reads, writes and prints nothing.
 *
 * It holds copies of all that it needs. The first run may go on, change its past or be freed.
 * Like any run, it must not be moved.
 */
#pragma once

#include "history/run.h"

struct second_run {
    struct run run; /* at the first run's frontier, it stops with STOP_LIMIT or STOP_EXITED */
    struct probes probes;

    struct host host;
    char *disk_names[HOST_DISK_LIMIT];
    struct event_log answers;

    /* These wait here until the run takes them, in case memory runs out meanwhile. */
    struct machine *machine;
    struct event_log edits;
};

/*
 * The earliest position at which a second run can begin. While the recorder has every event, that
 * is 0 even if the history no longer reaches so far.
 */
uint64_t second_run_earliest(const struct run *first);

/*
 * Makes a second run of all zeros seek `position`. Call run_advance() until it gives a reason other
 * than STOP_NONE; then add probes and resume it. It can go back as far as `position` unless its
 * `history_size` is 0.
 */
bool second_run_start(struct second_run *second, const struct run *first, uint64_t position,
                      uint64_t history_size, struct report *report);

/* If the first run is about to fault or exit at its frontier, lets the second do so. */
void second_run_include_ending(struct second_run *second, const struct run *first);

/* Leaves all zeros. Call it also after a start that has failed, or was cut short. */
void second_run_free(struct second_run *second);
