/*
 * Reading and writing any descriptor (file, pipe, socket or terminal) without blocking the loop.
 * The standard streams are shared with other processes, so they are never made non-blocking:
 * a descriptor is asked whether it is ready instead.
 */
#pragma once

#include "base/buffer.h"
#include "handles.h"

struct channel {
    int descriptor;
    uv_poll_t *poll; /* NULL for a file, which is always ready */
    int error;       /* the first errno met */
    void (*on_progress)(void *owner);
    void *owner;
};

struct inlet {
    struct channel channel;
    bool is_waiting;
};

struct outlet {
    struct channel channel;
    struct buffer queue;
};

void channel_tell_owner(const struct channel *channel);

/* Closing leaves the descriptor open. */
void inlet_open(struct inlet *inlet, uv_loop_t *loop, int descriptor);
void inlet_close(struct inlet *inlet);

/* Adds what has arrived. If nothing has, on_progress follows. Returns false at the end. */
bool inlet_read(struct inlet *inlet, struct buffer *out);
bool inlet_read_at_most(struct inlet *inlet, size_t most, struct buffer *out);

void outlet_open(struct outlet *outlet, uv_loop_t *loop, int descriptor);

/* With `is_patient`, waits until the queue has been written. */
void outlet_close(struct outlet *outlet, bool is_patient);

/* Writes as much of the queue as will go. The rest goes later, and on_progress follows. */
void outlet_flush(struct outlet *outlet);
