/*
 * The host is all that lies outside a machine: console, clock and disks. The embedding
 * program implements it. Machines never call it directly; they go through io.h, which logs it. No
 * function here may block.
 */
#pragma once

#include <errno.h>

#include "base/buffer.h"

enum {
    HOST_DISK_LIMIT = 32,

    /* Two errnos have a meaning of their own. */
    HOST_DISK_BUSY = EBUSY,     /* a write is refused, because the disk has another writer */
    HOST_DISK_CHANGED = ESTALE, /* an undo is refused, because it would destroy another's bytes */
};

enum stream {
    STREAM_OUTPUT,
    STREAM_ERROR,
};

/* A write that was made, with what it takes to undo it. */
struct disk_change {
    uint64_t disk;
    uint64_t old_disk_size;
    uint64_t offset;
    uint64_t size;
    uint64_t written_checksum;
    uint8_t overwritten[];
};

/* How many bytes the write replaced; the rest made the disk longer. */
static inline size_t disk_change_overwritten(const struct disk_change *change)
{
    uint64_t left = change->old_disk_size - min_u64(change->offset, change->old_disk_size);
    return min_u64(change->size, left);
}

struct host {
    void (*print)(struct host *host, enum stream stream, const void *bytes, size_t size);

    /* Adds some of the input that has arrived, if any has. Returns false once it has ended. */
    bool (*read_input)(struct host *host, struct buffer *input);

    bool wants_keys; /* set when the guest reads single keys, so a terminal should not edit lines */
    bool
        is_input_typed; /* so an Escape with nothing behind it is a key, and not the start of one */

    /* The input may come late, and the guest must then wait for it, so that all runs are alike. */
    bool is_input_awaited;

    /* Optional: starts the input over for a new machine. Returns whether it could. */
    bool (*rewind_input)(struct host *host);

    /*
     * The guest is idle from `now` until `until`, in virtual microseconds. Returns whether it may
     * skip ahead. If not, it will ask again when the host runs it next.
     */
    bool (*idle)(struct host *host, uint64_t now, uint64_t until);

    /* The disk functions return a count, or a negated errno. */
    size_t disk_count;
    const char *(*disk_name)(struct host *host, size_t disk);
    int64_t (*disk_size)(struct host *host, size_t disk);
    int64_t (*disk_read)(struct host *host, size_t disk, uint64_t offset, void *bytes, size_t size);
    int64_t (*disk_write)(struct host *host, size_t disk, uint64_t offset, const void *bytes,
                          size_t size);

    /* Optional: adds what disk_undo() will find as `overwritten`, in place of the old bytes. */
    void (*disk_save)(struct host *host, const struct disk_change *change, struct buffer *out);

    /* Takes back the disk's latest write that still stands. Returns 0, or a negated errno. */
    int64_t (*disk_undo)(struct host *host, const struct disk_change *change);
};
