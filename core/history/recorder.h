/*
 * A recorder keeps what a recording needs and the history does not: the events that the history has
 * forgotten, and digests. In a replay it is given the recorded digests, and compares them
 * as the machine first reaches each. All zeros is one that is off.
 */
#pragma once

#include "history/digest.h"

/* Of a whole run's answers, and of its edits, as an event log holds them. */
#define RECORDER_LOG_LIMIT (512 * MIB)

struct recorder {
    struct machine *machine;
    uint64_t limit;           /* of the bytes in each log; 0 to keep no events */
    bool has_overflowed;      /* so the logs are gone for good */
    struct event_log answers; /* those before the history's */
    struct event_log edits;

    digest_list digests;
    size_t passed;          /* how many of them the machine has reached */
    const char *difference; /* at the next one, if comparing it failed */

    struct digest frontier; /* kept while the machine is in its past */
    bool knows_frontier;
};

void recorder_init(struct recorder *recorder, struct machine *machine, uint64_t limit);
void recorder_free(struct recorder *recorder);

/* The position at which the machine must next pause for recorder_arrive(). */
uint64_t recorder_due(const struct recorder *recorder);

/* Call after running, and before any edits at the position that was reached. */
void recorder_arrive(struct recorder *recorder);

/* Call at the frontier, before going back. */
void recorder_leave_frontier(struct recorder *recorder);

void recorder_forget_future(struct recorder *recorder);

/* Each takes the events before `offset`, which the history is about to forget. */
void recorder_take_answers(struct recorder *recorder, const struct event_log *log, uint64_t offset);
void recorder_take_edits(struct recorder *recorder, const struct event_log *log, uint64_t offset);

/*
 * Adds the run's events up to the frontier to `answers` and `edits`; `recent_edits` are the
 * history's. Returns 0, or else the limit that the events have outgrown.
 */
uint64_t recorder_collect(const struct recorder *recorder, const struct event_log *recent_edits,
                          struct event_log *answers, struct event_log *edits);
