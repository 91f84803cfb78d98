#include "net/connection.h"

#include <fcntl.h>
#include <unistd.h>

#include "net/peer.h"
#include "packet.h"

#define ANY_USER "`serve --any-user` lets every user in"

enum {
    SILENCE_MILLISECONDS = 60 * 1000, /* before the first byte */
    LINGER_MILLISECONDS = 2000,
    LINGERING_LIMIT = 256,
    KEEPALIVE_SECONDS = 60, /* so that a host that has vanished frees its machine */
};

struct connection {
    struct link link;
    struct acceptor *acceptor;
    uv_tcp_t *socket;
    uv_timer_t *timer;
    int peer_error; /* why the peer's user is unknown, or 0 */
    bool is_reading;
    bool is_leaving;
    bool has_ended;    /* the peer's side */
    bool is_shut_down; /* ours */
};

struct pending_write {
    uv_write_t request;
    uint8_t bytes[];
};

static struct connection *connection_of(const struct link *link)
{
    return CONTAINER_OF(link, struct connection, link);
}

static uv_stream_t *stream_of(const struct connection *connection)
{
    return (uv_stream_t *)connection->socket;
}

static void destroy(struct connection *connection)
{
    struct acceptor *acceptor = connection->acceptor;
    size_t index = 0;
    while (acceptor->connections.items[index] != connection)
        index++;
    vector_remove(&acceptor->connections, index);
    acceptor->open_count -= !connection->is_leaving;
    handle_release(connection->socket);
    handle_release(connection->timer);
    free(connection);
}

static void on_timeout(uv_timer_t *timer)
{
    destroy(timer->data);
}

static void on_written(uv_write_t *request, int status)
{
    struct connection *connection = request->handle->data;
    free(request);
    if (!connection || !connection->link.client)
        return;
    if (status < 0)
        client_end(connection->link.client);
    else
        runner_wake(connection->link.client->runner);
}

static void send_bytes(struct link *link, struct buffer *bytes)
{
    uv_stream_t *stream = stream_of(connection_of(link));
    uv_buf_t part = {.base = (char *)bytes->bytes, .len = bytes->size};
    int count = part.len ? uv_try_write(stream, &part, 1) : 0;
    size_t sent = count > 0 ? (size_t)count : 0;
    if (sent < bytes->size) {
        part.len -= sent;
        struct pending_write *pending = allocate(1, sizeof *pending + part.len);
        part.base = memcpy(pending->bytes, bytes->bytes + sent, part.len);
        if (uv_write(&pending->request, stream, &part, 1, on_written) != 0) {
            free(pending);
            if (link->client)
                client_hang_up(link->client);
        }
    }
    buffer_truncate(bytes, 0);
}

static size_t count_queued(const struct link *link)
{
    return uv_stream_get_write_queue_size(stream_of(connection_of(link)));
}

static void on_shut_down(uv_shutdown_t *request, UNUSED int status)
{
    struct connection *connection = request->handle->data;
    free(request);
    if (connection && connection->has_ended)
        destroy(connection);
    else if (connection)
        connection->is_shut_down = true;
}

static void set_reading(struct link *link, bool is_reading);

/* Closing with input unread would reset the connection, and could lose the last reply. */
static void leave(struct link *link)
{
    struct connection *connection = connection_of(link);
    struct acceptor *acceptor = connection->acceptor;
    connection->is_leaving = true;
    acceptor->open_count--;
    uv_shutdown_t *request = allocate(1, sizeof *request);
    if (acceptor->connections.count - acceptor->open_count > LINGERING_LIMIT ||
        uv_shutdown(request, stream_of(connection), on_shut_down) != 0) {
        free(request);
        destroy(connection);
        return;
    }
    set_reading(link, !connection->has_ended);
    uv_timer_start(connection->timer, on_timeout, LINGER_MILLISECONDS, 0);
}

static void send_refusal(struct connection *connection, const char *reason)
{
    struct buffer refusal = {0};
    event_loop_say(connection->acceptor->loop, "Turned a connection away: %s", reason);
    session_write_refusal(&refusal, reason);
    send_bytes(&connection->link, &refusal);
    buffer_free(&refusal);
}

static void refuse(struct connection *connection, const char *reason)
{
    send_refusal(connection, reason);
    leave(&connection->link);
}

/*
 * With no descriptor to accept a client on, libuv drops it and tells nobody. So one is always left
 * free. This holds it, or returns -1.
 */
static int hold_spare_descriptor(void)
{
    return open("/dev/null", O_RDONLY | O_CLOEXEC);
}

bool connection_has_descriptor(void)
{
    int spare = hold_spare_descriptor();
    return spare >= 0 && close(spare) == 0;
}

/* Refuses the connection, and returns true, if it is known to be another user's. */
static bool refuse_stranger(struct connection *connection)
{
    uv_os_fd_t socket = -1;
    uid_t user = 0;
    if (!connection->acceptor->is_private)
        return false;
    uv_fileno((uv_handle_t *)connection->socket, &socket);
    connection->peer_error = peer_find_user(socket, &user);
    if (connection->peer_error || user == 0 || user == geteuid())
        return false;
    char *reason =
        string_format("this server is user %u's, and not user %u's; " ANY_USER, geteuid(), user);
    refuse(connection, reason);
    free(reason);
    return true;
}

/* A port probe has often closed its end before the accept, so this waits for a first byte. */
static bool has_known_peer(const struct connection *connection, struct buffer *reason)
{
    int error = connection->peer_error;
    if (error)
        buffer_printf(reason, "cannot tell which user is connecting: %s; " ANY_USER,
                      error == ENOENT ? "Linux shows no open socket at that end" : strerror(error));
    return !error;
}

/* Returns whether the connection now has a client. */
static bool introduce(struct connection *connection, uint8_t first_byte)
{
    struct acceptor *acceptor = connection->acceptor;
    if (!packet_is_opening(first_byte)) {
        event_loop_say(acceptor->loop, "Dropped a connection that does not speak gdb's protocol");
        destroy(connection);
        return false;
    }
    struct buffer reason = {0};
    uv_timer_stop(connection->timer);
    int spare = hold_spare_descriptor(); /* the client's own machine may open files */
    bool is_admitted = has_known_peer(connection, &reason) &&
                       acceptor->admit(acceptor, &connection->link, &reason);
    if (spare >= 0)
        close(spare);
    if (!is_admitted)
        refuse(connection, buffer_text(&reason));
    buffer_free(&reason);
    return is_admitted;
}

static void end_input(struct connection *connection, bool is_orderly)
{
    struct client *client = connection->link.client;
    connection->has_ended = true;
    set_reading(&connection->link, false);
    if (client && is_orderly)
        client_hang_up(client);
    else if (client)
        client_end(client);
    else if (!connection->is_leaving || connection->is_shut_down)
        destroy(connection);
}

static void lend_buffer(uv_handle_t *socket, UNUSED size_t wanted, uv_buf_t *buffer)
{
    struct acceptor *acceptor = ((struct connection *)socket->data)->acceptor;
    *buffer = uv_buf_init((char *)acceptor->bytes, sizeof acceptor->bytes);
}

static void on_read(uv_stream_t *stream, ssize_t size, const uv_buf_t *buffer)
{
    struct connection *connection = stream->data;
    const uint8_t *bytes = (const uint8_t *)buffer->base;
    if (size < 0)
        end_input(connection, size == UV_EOF);
    else if (size && !connection->is_leaving &&
             (connection->link.client || introduce(connection, bytes[0])))
        client_receive(connection->link.client, bytes, (size_t)size);
}

static void set_reading(struct link *link, bool is_reading)
{
    struct connection *connection = connection_of(link);
    if (is_reading && !connection->is_reading)
        uv_read_start(stream_of(connection), lend_buffer, on_read);
    else if (!is_reading)
        uv_read_stop(stream_of(connection));
    connection->is_reading = is_reading;
}

void connection_accept(struct acceptor *acceptor, uv_stream_t *listener)
{
    struct event_loop *loop = acceptor->loop;
    struct connection *connection = allocate(1, sizeof *connection);
    *connection = (struct connection){
        .link = {send_bytes, count_queued, set_reading, leave, NULL},
        .acceptor = acceptor,
        .socket = handle_create(UV_TCP, connection),
        .timer = handle_create_timer(&loop->uv, connection),
    };
    uv_tcp_init(&loop->uv, connection->socket);
    vector_push(&acceptor->connections, connection);
    acceptor->open_count++;
    if (uv_accept(listener, stream_of(connection)) != 0) {
        destroy(connection);
    } else if (!connection_has_descriptor()) {
        send_refusal(connection, CONNECTION_NO_DESCRIPTOR);
        destroy(connection); /* it cannot linger on the last one */
    } else if (acceptor->open_count > loop->options->connection_limit) {
        char *reason = string_format("too many connections; --max-connections is %" PRIu64,
                                     loop->options->connection_limit);
        refuse(connection, reason);
        free(reason);
    } else if (!refuse_stranger(connection)) {
        uv_tcp_nodelay(connection->socket, true);
        uv_tcp_keepalive(connection->socket, true, KEEPALIVE_SECONDS);
        uv_timer_start(connection->timer, on_timeout, SILENCE_MILLISECONDS, 0);
        set_reading(&connection->link, true);
    }
}

void acceptor_close(struct acceptor *acceptor)
{
    while (acceptor->connections.count) {
        struct connection *connection = *vector_last(&acceptor->connections);
        if (connection->link.client)
            client_end(connection->link.client);
        else
            destroy(connection);
    }
    vector_free(&acceptor->connections);
}
