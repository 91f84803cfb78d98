/*
 * A machine's past: snapshots, the outside's answers (io.h) and the debugger's edits. Any earlier
 * moment is reached by going back to a snapshot and running forward from it.
 *
 * A position is an instruction count. The state at a position includes the edits made there. But a
 * breakpoint that the user left by `return` or `jump` was hit before those edits, so a replay can
 * also stop between them. A moment names such a state too.
 */
#pragma once

#include "history/edits.h"
#include "history/recorder.h"
#include "history/snapshots.h"

#define AFTER_EDITS UINT64_MAX

struct moment {
    uint64_t position;
    uint64_t edits; /* the offset of the next edit to be replayed there, or AFTER_EDITS */
};

static inline bool moment_is_before(struct moment a, struct moment b)
{
    return a.position != b.position ? a.position < b.position : a.edits < b.edits;
}

struct history {
    struct snapshots snapshots;
    struct event_log edits;
    uint64_t budget;             /* in bytes; with 0 nothing is kept */
    struct moment before_access; /* before the access or change that stopped the latest run */
    struct recorder recorder;
    bool keeps_start; /* the oldest snapshot and the events stay, outside the budget */
};

void history_init(struct history *history, struct machine *machine, uint64_t budget);
void history_free(struct history *history);

/* Turns the recorder on for a new machine. See struct recorder for the limit. */
void history_start_recorder(struct history *history, uint64_t limit);

/* Then makes a recording's edits and digests the future. Its start will stay within reach. */
void history_load_future(struct history *history, const struct event_log *edits,
                         const digest_list *digests);

/*
 * Runs up to `budget` instructions, in the past or at the frontier alike. It returns after a
 * fraction of a millisecond at most, so expect STOP_NONE well before a large budget is used.
 */
enum stop_reason history_run(struct history *history, uint64_t budget);

/* The same, but it runs no further than `end`. */
enum stop_reason history_run_to(struct history *history, struct moment end);

struct moment history_now(const struct history *history);

/* Whether the machine is as far on as it has ever been. */
bool history_is_at_frontier(const struct history *history);

/* Takes a snapshot now, because a position just ahead is likely to be wanted again. */
void history_mark(struct history *history);

/* The earliest position that can be reached. */
uint64_t history_start(const struct history *history);

/* Goes back to the latest snapshot at or before `moment`, which must be reachable. */
void history_rewind(struct history *history, struct moment moment);

/* Forgets everything after the present, as io_forget_future() describes. */
void history_forget_future(struct history *history, struct buffer *failures);

/* Keeps an edit that was just applied. There must be no future. */
void history_record(struct history *history, const struct edit *edit);

/* In bytes. */
uint64_t history_cost(const struct history *history);
