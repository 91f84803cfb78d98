/*
 * The world outside a machine: console, clock and disks. The program that embeds a machine
 * implements this. Machines never call it directly; they go through io.h, which logs it.
 * No function here may block.
 */
#pragma once

#include "base/buffer.h"

enum {
    HOST_DISK_LIMIT = 32
};

enum stream {
    STREAM_OUTPUT,
    STREAM_ERROR,
};

struct host {
    void (*print)(struct host *host, enum stream stream, const void *bytes, size_t size);

    /* Adds some of the input that has arrived, if any has. Returns false once it has ended. */
    bool (*read_input)(struct host *host, struct buffer *input);

    bool wants_keys; /* set when the guest reads single keys, so a terminal should not edit lines */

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
    int64_t (*disk_truncate)(struct host *host, size_t disk, uint64_t size);
};
