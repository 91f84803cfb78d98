/*
 * A machine's only way to the outside. Every answer that could differ from one run to the next
 * is logged under the instruction that asked. When that instruction is replayed it gets the same
 * answer, and its output and disk writes do not happen again.
 *
 * So machine->instructions must be up to date, and not yet count the instruction that is asking,
 * at every call. An instruction that is told to wait must change nothing and stop with
 * STOP_WAITING; it will run again from its start.
 *
 * Recorded answers are those of an earlier run. While they last they are given in place of the
 * host's, and all else happens as in a live run.
 */
#pragma once

#include "base/transcript.h"
#include "machine/event_log.h"
#include "machine/input.h"

enum {
    IO_DISK_LIMIT = 1 << 18, /* the most that one call may move to or from a disk */
    IO_WAIT = -1,
};

/* When a key may interrupt a guest that has not asked for one. */
enum input_pace {
    PACE_IDLE, /* only when it waits for one, unless the key is being typed */
    PACE_TIME, /* at the keyboard's own rate */
    PACE_REST, /* only while the guest rests, so that it has dealt with the key before */
};

/* The kinds of event in a log of answers. Recordings hold these numbers. */
enum answer {
    ANSWER_INPUT,
    ANSWER_AVAILABLE,
    ANSWER_DISK_SIZE,
    ANSWER_DISK_READ,
    ANSWER_DISK_WRITE, /* its data is a disk_change, if the write can be undone */
    ANSWER_KEY,
};

struct io {
    struct host *host;
    const uint64_t *position; /* the machine's instruction count */
    uint64_t frontier;        /* the instructions before this one have run before */
    bool is_logging;
    bool can_undo; /* disk writes; the log then holds what they replaced */
    enum input_pace pace;
    struct event_log answers;
    /* Optional. One instruction can log any amount, so the history cannot wait for a pause. */
    void (*before_log)(void *observer);
    void *observer;

    struct transcript output; /* what the guest has printed, up to the frontier */
    uint64_t printed;         /* how many bytes it had printed by the present */

    struct event_log recorded_answers; /* its entries are not owned */
    uint64_t recorded_end;             /* the position up to which it answers */
    uint64_t strayed_at; /* 1 + where the guest asked a disk for something else, or 0 */

    struct input_queue input;
};

void io_free(struct io *io);

/* Gets ready for a new machine. */
void io_restart(struct io *io);

static inline bool io_is_replaying(const struct io *io)
{
    return *io->position < io->frontier;
}

void io_print(struct io *io, enum stream stream, const void *bytes, size_t size);
PRINTF_LIKE(3) void io_printf(struct io *io, enum stream stream, const char *format, ...);

/*
 * Takes one whole unit of input. Returns its size, IO_WAIT, or 0 at the end of the input.
 * A keyboard has no end, so a key is never 0.
 */
int64_t io_read(struct io *io, enum input_unit unit, void *bytes, size_t capacity);

/* What io_read() would give, left for it to take: for an instruction that may refuse its input. */
int64_t io_peek(struct io *io, enum input_unit unit, void *bytes, size_t capacity);

/* As io_read() for a key, but typeahead is left where it is unless it is allowed. */
int64_t io_read_key(struct io *io, bool allows_typeahead, void *bytes, size_t capacity);

/* Whether the guest must wait before it asks for a key, because the host's input is awaited. */
bool io_is_key_late(struct io *io, size_t capacity);

/* Whether typeahead is waiting, or is awaited. It is logged as io_available() is. */
bool io_has_typeahead(struct io *io, bool previous);

/*
 * How many bytes could be read without waiting, up to 16 KiB; or IO_WAIT. Only a change is logged,
 * so the machine keeps the previous answer in its state, beginning with 0.
 */
int64_t io_available(struct io *io, uint64_t previous);

/* Whether the guest may skip from `now` to `until`, in virtual microseconds, or must wait. */
bool io_idle(struct io *io, uint64_t now, uint64_t until);

/*
 * Each returns a count, or a negated errno. A long transfer takes many calls, between which the
 * history can keep to its budget.
 */
int64_t io_disk_size(struct io *io, size_t disk);
int64_t io_disk_read(struct io *io, size_t disk, uint64_t offset, void *bytes, size_t size);
int64_t io_disk_write(struct io *io, size_t disk, uint64_t offset, const void *bytes, size_t size);

/* For a new machine. The answers must outlast it. */
void io_follow_recorded_answers(struct io *io, const struct event_log *answers, uint64_t end);

/* The position that the machine must pause at to check a recorded answer, or UINT64_MAX. */
uint64_t io_recorded_answer_due(const struct io *io);

/* The position of an instruction that did not ask as it was recorded to, or UINT64_MAX. */
uint64_t io_strayed_at(const struct io *io);

/* The input that is left in them waits to be taken. */
void io_drop_recorded_answers(struct io *io);

/* For the debugger: input that the guest will get after what has arrived so far. */
bool io_has_room_for_input(const struct io *io, size_t size);
void io_add_input(struct io *io, const void *bytes, size_t size);

/*
 * Makes the present the frontier. Input that the old future took is there to take again, and its
 * disk writes are undone, latest first. A disk stays as it is from the first write that cannot
 * be undone, and a line in `failures` says why.
 */
void io_forget_future(struct io *io, struct buffer *failures);
