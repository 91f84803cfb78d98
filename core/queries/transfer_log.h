/*
 * A transfer log holds the writes to some registers and bytes during one window of a run, in their
 * order. It is made by replaying that window on a second run, which runs at full speed between
 * those writes. Windows are asked for by their end, since a search goes backwards.
 */
#pragma once

#include "history/second_run.h"
#include "machine/transfer.h"

/* No register is here. It stands for the argument of `struct followed_call`, as it was passed. */
#define ARGUMENT_BYTES (REGISTER_BYTES * 2)

/* Bytes of memory, or a whole register, by the addresses of transfer.h. */
struct followed {
    struct span span;
    /*
     * The value only comes back here from time to time. A function that has saved such a register
     * may write it at every turn of a loop, so the log lets go of it until it is restored.
     */
    bool is_intermittent;
};

/* One call, which is the latest that its task has made at this depth. */
struct followed_call {
    struct place entry;
    uint64_t task;
    uint64_t depth;
    unsigned register_number;
};

struct logged_transfer {
    struct transfer transfer;
    bool lacks_source; /* it copies a register that the log had let go of */
};

struct transfer_log {
    /* The owner sets these, the last three before each window. */
    const struct run *first;
    struct second_run *second;
    VECTOR(struct followed) followed;
    const struct followed_call *call; /* or NULL */
    bool is_complete;                 /* every instruction is logged, whatever is followed */

    uint64_t start; /* the position at which the window begins */
    uint64_t end;
    VECTOR(struct logged_transfer) entries;
    bool was_shortened; /* because it had too many writes */

    bool is_recording; /* or else it is on its way to the start */
    uint64_t heard;    /* how many transfers have concerned it */
    struct transfer_probe probe;
    bool *is_held;          /* for each register: whether its writes are being logged */
    unsigned *other_writes; /* for each register: how many since it was last restored */
    bool has_changed_hold;
};

/*
 * Begins a window that ends at a position, after the edits there. A complete one is short. Any
 * other is about twice as long as the one before, unless it would have too many writes.
 */
bool transfer_log_begin(struct transfer_log *log, uint64_t end, struct report *report);

enum log_progress {
    LOG_UNFINISHED,
    LOG_FINISHED,
    LOG_FAILED, /* the replay did not get as far as the first run did */
};

/* Does a fraction of a millisecond's work. */
enum log_progress transfer_log_advance(struct transfer_log *log);

/*
 * Whether the log has the last write to an address that came in its window before an entry read
 * it. With no entry, that is before the window's end.
 */
bool transfer_log_covers(const struct transfer_log *log, const struct logged_transfer *reader,
                         uint64_t address);

void transfer_log_free(struct transfer_log *log);
