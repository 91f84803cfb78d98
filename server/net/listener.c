#include "net/listener.h"

#include <stdio.h>

#include "base/text.h"

enum {
    DEFAULT_PORT = 1234,
    BACKLOG = 1024,
    PORT_ATTEMPTS = 16,
};

static void on_connection(uv_stream_t *socket, int status)
{
    struct acceptor *acceptor = socket->data;
    if (status == 0)
        connection_accept(acceptor, socket);
    else
        event_loop_say(acceptor->loop, "Cannot accept a connection: %s", uv_strerror(status));
}

/* Returns 0 or libuv's error. */
static int listen_at(uv_tcp_t **socket, const void *address, struct acceptor *acceptor)
{
    *socket = handle_create(UV_TCP, acceptor);
    uv_tcp_init(&acceptor->loop->uv, *socket);
    int error = uv_tcp_bind(*socket, address, 0);
    if (!error) /* libuv holds "address in use" back until here */
        error = uv_listen((uv_stream_t *)*socket, BACKLOG, on_connection);
    if (error) {
        handle_release(*socket);
        *socket = NULL;
    }
    return error;
}

static void learn_address(struct listener *listener)
{
    union {
        struct sockaddr any;
        struct sockaddr_in v4;
        struct sockaddr_in6 v6;
    } address = {.v6 = {0}};
    int size = sizeof address;
    char host[INET6_ADDRSTRLEN] = "";
    uv_tcp_getsockname(listener->sockets[0], &address.any, &size);
    bool is_v6 = address.any.sa_family == AF_INET6;
    if (is_v6) {
        uv_ip6_name(&address.v6, host, sizeof host);
        listener->port = ntohs(address.v6.sin6_port);
        const struct in6_addr *v6 = &address.v6.sin6_addr;
        listener->is_loopback = IN6_IS_ADDR_LOOPBACK(v6) ||
                                (IN6_IS_ADDR_V4MAPPED(v6) && v6->s6_addr[12] == IN_LOOPBACKNET);
    } else {
        uv_ip4_name(&address.v4, host, sizeof host);
        listener->port = ntohs(address.v4.sin_port);
        listener->is_loopback = ntohl(address.v4.sin_addr.s_addr) >> 24 == IN_LOOPBACKNET;
    }
    snprintf(listener->address, sizeof listener->address, is_v6 ? "[%s]:%u" : "%s:%u", host,
             listener->port);
}

/* gdb may try either address first, so another program must not hold the port on the second. */
static int listen_on_loopback(struct listener *listener, int port, struct acceptor *acceptor)
{
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
    uv_ip4_addr("127.0.0.1", port, &v4);
    int error = listen_at(&listener->sockets[0], &v4, acceptor);
    if (error)
        return error;
    learn_address(listener);
    uv_ip6_addr("::1", (int)listener->port, &v6);
    if (listen_at(&listener->sockets[1], &v6, acceptor) != UV_EADDRINUSE)
        return 0; /* any other failure means that the host has no IPv6 */
    listener_close(listener);
    return UV_EADDRINUSE;
}

static int listen_on_host(struct listener *listener, const char *host, int port,
                          struct acceptor *acceptor)
{
    char service[sizeof "-2147483648"];
    snprintf(service, sizeof service, "%d", port);
    uv_getaddrinfo_t lookup;
    struct addrinfo hints = {.ai_socktype = SOCK_STREAM};
    int error = uv_getaddrinfo(&acceptor->loop->uv, &lookup, NULL, host, service, &hints);
    if (error)
        return error;
    error = listen_at(&listener->sockets[0], lookup.addrinfo->ai_addr, acceptor);
    uv_freeaddrinfo(lookup.addrinfo);
    if (!error)
        learn_address(listener);
    return error;
}

/* A string to free: the part before the port, without an IPv6 address's brackets. */
static char *host_of(const char *place, const char *colon)
{
    size_t length = colon ? (size_t)(colon - place) : 0;
    bool has_brackets = length >= 2 && place[0] == '[' && place[length - 1] == ']';
    return has_brackets ? string_copy_n(place + 1, length - 2) : string_copy_n(place, length);
}

bool listener_open(struct listener *listener, const char *place, struct acceptor *acceptor,
                   struct report *report)
{
    *listener = (struct listener){0};
    const char *colon = place ? strrchr(place, ':') : NULL;
    uint64_t port = DEFAULT_PORT;
    if (place && (!text_to_number(colon ? colon + 1 : place, &port) || port > UINT16_MAX))
        return report_error(report, "whydbg",
                            "--listen %s: it needs [HOST:]PORT, with a port up to 65535", place);

    char *host = host_of(place ? place : "", colon);
    int error = UV_EADDRINUSE;
    if (*host && strcmp(host, "localhost") != 0) {
        error = listen_on_host(listener, host, (int)port, acceptor);
    } else {
        for (int left = port ? 1 : PORT_ATTEMPTS; left && error == UV_EADDRINUSE; left--)
            error = listen_on_loopback(listener, (int)port, acceptor);
    }
    if (error)
        report_error(report, "whydbg", "cannot listen on %s:%" PRIu64 ": %s%s",
                     *host ? host : "localhost", port, uv_strerror(error),
                     error == UV_EADDRINUSE ? "; choose another port with --listen" : "");
    free(host);
    if (error || connection_has_descriptor())
        return !error;
    listener_close(listener);
    return report_error(report, "whydbg", CONNECTION_NO_DESCRIPTOR);
}

void listener_close(struct listener *listener)
{
    for (size_t i = 0; i < COUNT_OF(listener->sockets); i++) {
        handle_release(listener->sockets[i]);
        listener->sockets[i] = NULL;
    }
}
