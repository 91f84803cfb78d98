/*
 * A client is one debugger that is attached to one runner. As the runner's controller, it carries
 * bytes between a link and a session, and holds back either side when the other falls behind.
 */
#pragma once

#include "reserve.h"
#include "runner/runner.h"

/* A link is the transport to a debugger: a TCP connection, or stdin and stdout. */
struct link {
    /* Takes all the bytes out of the buffer. Once some have left, it wakes the client's runner. */
    void (*send)(struct link *link, struct buffer *bytes);
    size_t (*queued)(const struct link *link);
    void (*set_reading)(struct link *link, bool is_reading);

    /* Sends what is queued, if that takes no long time, and frees the link. */
    void (*close)(struct link *link);

    struct client *client;
};

typedef void client_end_callback(void *owner, struct runner *runner, enum disconnect_reason reason);

struct client {
    struct controller controller;
    struct runner *runner;
    struct session *session;
    struct link *link;
    client_end_callback *on_end;
    void *owner;
    struct reserve *reserve; /* its owner sets one if the process must outlive it */
    enum session_need need;
    uint64_t spin_until; /* the loop does not sleep before this, by uv_hrtime() */
    bool has_hung_up;
    bool was_running;
    bool lacks_memory; /* so its session and its target may only be destroyed */
};

NEVER_NULL struct client *client_begin(struct runner *runner, struct link *link,
                                       client_end_callback *on_end, void *owner);

/* Closes the link, frees the client, and tells its owner. */
void client_end(struct client *client);

/* This may end the client. */
void client_receive(struct client *client, const uint8_t *bytes, size_t size);

/* Nothing more will arrive. What has arrived is still answered, unless it sets the guest going. */
void client_hang_up(struct client *client);
