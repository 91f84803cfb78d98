/*
 * Reading and writing any descriptor (file, pipe, socket or terminal) without blocking the loop.
 * The standard streams are shared with other processes, so they are never made non-blocking:
 * a descriptor is asked whether it is ready instead.
 */
#pragma once

#include "base/buffer.h"
#include "handles.h"

/* A channel is a descriptor on the loop, with an owner to tell when it can make progress. */
struct channel {
    int descriptor;
    uv_poll_t *poll; /* NULL for a file, which is always ready */
    int error;       /* the first errno met */
    void (*on_progress)(void *owner);
    void *owner;
};

/* A reader is a channel that is read only on request, so unwanted input stays where it is. */
struct reader {
    struct channel channel;
    bool is_waiting;
};

/* A writer is a channel with a queue of the bytes that its descriptor has not yet taken. */
struct writer {
    struct channel channel;
    struct buffer queue;
};

void channel_tell_owner(const struct channel *channel);

/* Closing leaves the descriptor open. */
void reader_open(struct reader *reader, uv_loop_t *loop, int descriptor);
void reader_close(struct reader *reader);

/* Adds what has arrived. If nothing has, on_progress follows. Returns false at the end. */
bool reader_read(struct reader *reader, struct buffer *out);
bool reader_read_at_most(struct reader *reader, size_t most, struct buffer *out);

/* Reads at most one byte of a Unix socket, and sets `passed` to a descriptor that came with it. */
bool reader_receive(struct reader *reader, struct buffer *out, int *passed);

void writer_open(struct writer *writer, uv_loop_t *loop, int descriptor);

/* With `may_block`, waits until the queue has been written. */
void writer_close(struct writer *writer, bool may_block);

/* Writes as much of the queue as will go. The rest goes later, and on_progress follows. */
void writer_flush(struct writer *writer);
