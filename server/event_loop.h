/*
 * The event loop is the process's one libuv loop, together with what all the machines on it share:
 * the options, the standard streams, the packet log, the signals and the exit status.
 */
#pragma once

#include "options.h"
#include "spool.h"
#include "streams.h"

/* Whoever produces output waits once this much of it is queued. */
#define QUEUE_LIMIT MIB

struct event_loop {
    uv_loop_t uv;
    const struct options *options;
    struct writer output;
    struct writer messages;
    struct spool *piped_input; /* for all the machines, if --input is a pipe */
    uv_signal_t *signals[3];
    int packet_log;      /* a descriptor, or -1 */
    unsigned busy_count; /* of the runners that share each round */
    int status;
    int ending_signal;
    bool is_ending;
};

/* On failure there is nothing to close. */
bool event_loop_open(struct event_loop *loop, const struct options *options, struct report *report);

/* Runs the loop until event_loop_end() or a signal to stop. */
void event_loop_run(struct event_loop *loop);
void event_loop_end(struct event_loop *loop, int status);

/* Every other handle must have been released. Returns the exit status. */
int event_loop_close(struct event_loop *loop);

/* A line of our own on stderr. It is dropped if nobody has read the last megabyte. */
PRINTF_LIKE(2) void event_loop_say(struct event_loop *loop, const char *format, ...);

/* A session_logger whose context is the event loop. */
void event_loop_log_packet(void *context, char direction, const uint8_t *bytes, size_t size);
