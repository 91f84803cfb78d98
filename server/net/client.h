/* One debugger at one station: carries bytes between a link and a session, and paces both. */
#pragma once

#include "runner.h"

/* The way to a debugger. */
struct link {
    /* Takes all the bytes out of the buffer. Once some have left, it wakes the visit's station. */
    void (*send)(struct link *link, struct buffer *bytes);
    size_t (*queued)(const struct link *link);
    void (*set_reading)(struct link *link, bool is_reading);

    /* Sends what is queued, if that takes no long time, and frees the link. */
    void (*close)(struct link *link);

    struct client *client;
};

typedef void client_ending(void *owner, struct runner *runner, enum disconnect_reason reason);

struct client {
    struct controller controller;
    struct runner *runner;
    struct session *session;
    struct link *link;
    client_ending *on_end;
    void *owner;
    enum session_need need;
    uint64_t alert_until; /* by uv_hrtime() */
    bool has_hung_up;
    bool was_running;
};

NEVER_NULL struct client *client_begin(struct runner *runner, struct link *link,
                                       client_ending *on_end, void *owner);

/* Closes the link, frees the visit, and tells its owner. */
void client_end(struct client *client);

/* This may end the visit. */
void client_receive(struct client *client, const uint8_t *bytes, size_t size);

/* Nothing more will arrive. What has arrived is still answered, unless it sets the guest going. */
void client_hang_up(struct client *client);
