/* The process while machines run: its loop, its standard streams, its signals and its end. */
#pragma once

#include "cli/options.h"
#include "host/spool.h"
#include "host/streams.h"

/* Whoever produces output waits once this much of it is queued. */
#define QUEUE_LIMIT MIB

struct service {
    uv_loop_t loop;
    const struct options *options;
    struct outlet output;
    struct outlet messages;
    struct spool *piped_input; /* for all the machines, if --input is a pipe */
    uv_signal_t *signals[3];
    int packet_log;      /* a descriptor, or -1 */
    unsigned busy_count; /* of the stations that share the time */
    int status;
    int ending_signal;
    bool is_ending;
};

/* On failure there is nothing to close. */
bool service_open(struct service *service, const struct options *options, struct report *report);

/* Runs the loop until service_end() or a signal to stop. */
void service_run(struct service *service);
void service_end(struct service *service, int status);

/* Every other handle must have been released. Returns the exit status. */
int service_close(struct service *service);

/* A line of our own on stderr. It is dropped if nobody has read the last megabyte. */
PRINTF_LIKE(2) void service_say(struct service *service, const char *format, ...);

/* A session_logger whose context is the service. */
void service_log_packet(void *context, char direction, const uint8_t *bytes, size_t size);
