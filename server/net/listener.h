/* The sockets that wait for gdb. */
#pragma once

#include "net/connection.h"

struct listener {
    uv_tcp_t *sockets[2]; /* loopback has an IPv4 and an IPv6 address */
    char address[INET6_ADDRSTRLEN + sizeof "[]:65535"]; /* the first one's */
    unsigned port;
    bool is_loopback;
};

/* `place` is [HOST:]PORT, or NULL for the default. On failure there is nothing to close. */
bool listener_open(struct listener *listener, const char *place, struct acceptor *acceptor,
                   struct report *report);
void listener_close(struct listener *listener);
