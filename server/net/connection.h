/*
 * A TCP connection, from accept to close. It becomes a debugger's link only with its first byte, so
 * a port probe or a web page's request never reaches a machine.
 */
#pragma once

#include "net/client.h"

/* An acceptor holds all of a server's connections, and decides which of them get a machine. */
struct acceptor {
    struct event_loop *loop;
    bool is_private; /* only our own user and root may connect */

    /* Attaches a client over the link and returns true, or adds why not. */
    bool (*admit)(struct acceptor *acceptor, struct link *link, struct buffer *reason);

    VECTOR(struct connection *) connections;
    size_t open_count;        /* those that are not on their way out */
    uint8_t bytes[64 * 1024]; /* every read is dealt with at once, so they share this */
};

void connection_accept(struct acceptor *acceptor, uv_stream_t *listener);

/* Whether there is a file descriptor to accept a client on, and what to say if not. */
bool connection_has_descriptor(void);
#define CONNECTION_NO_DESCRIPTOR "too many open files; raise the server's `ulimit -n`"

/* Ends every client and closes every connection. */
void acceptor_close(struct acceptor *acceptor);
