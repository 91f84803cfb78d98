#include "net/connection.h"

#include <fcntl.h>
#include <unistd.h>

#include "packet.h"

enum {
    SILENCE_MILLISECONDS = 60 * 1000, /* before the first byte */
    LINGER_MILLISECONDS = 2000,
    LINGERING_LIMIT = 256,
    KEEPALIVE_SECONDS = 60, /* so that a host that has vanished frees its machine */
};

struct connection {
    struct link link;
    struct reception *reception;
    uv_tcp_t *socket;
    uv_timer_t *timer;
    bool is_reading;
    bool is_leaving;
    bool has_ended;    /* the client's side */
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
    struct reception *reception = connection->reception;
    size_t index = 0;
    while (reception->connections.items[index] != connection)
        index++;
    vector_remove(&reception->connections, index);
    reception->open_count -= !connection->is_leaving;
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
    if (!connection || !connection->link.visit)
        return;
    if (status < 0)
        visit_end(connection->link.visit);
    else
        station_wake(connection->link.visit->station);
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
            if (link->visit)
                visit_hang_up(link->visit);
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
    struct reception *reception = connection->reception;
    connection->is_leaving = true;
    reception->open_count--;
    uv_shutdown_t *request = allocate(1, sizeof *request);
    if (reception->connections.count - reception->open_count > LINGERING_LIMIT ||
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
    service_say(connection->reception->service, "Turned a connection away: %s", reason);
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

/* Returns whether the connection now has a visit. */
static bool introduce(struct connection *connection, uint8_t first_byte)
{
    struct reception *reception = connection->reception;
    if (!packet_is_opening(first_byte)) {
        service_say(reception->service, "Dropped a connection that does not speak gdb's protocol");
        destroy(connection);
        return false;
    }
    struct buffer reason = {0};
    uv_timer_stop(connection->timer);
    int spare = hold_spare_descriptor(); /* the client's own machine may open files */
    bool is_admitted = reception->admit(reception, &connection->link, &reason);
    if (spare >= 0)
        close(spare);
    if (!is_admitted)
        refuse(connection, buffer_text(&reason));
    buffer_free(&reason);
    return is_admitted;
}

static void end_input(struct connection *connection, bool is_orderly)
{
    struct visit *visit = connection->link.visit;
    connection->has_ended = true;
    set_reading(&connection->link, false);
    if (visit && is_orderly)
        visit_hang_up(visit);
    else if (visit)
        visit_end(visit);
    else if (!connection->is_leaving || connection->is_shut_down)
        destroy(connection);
}

static void lend_buffer(uv_handle_t *socket, UNUSED size_t wanted, uv_buf_t *buffer)
{
    struct reception *reception = ((struct connection *)socket->data)->reception;
    *buffer = uv_buf_init((char *)reception->bytes, sizeof reception->bytes);
}

static void on_read(uv_stream_t *stream, ssize_t size, const uv_buf_t *buffer)
{
    struct connection *connection = stream->data;
    const uint8_t *bytes = (const uint8_t *)buffer->base;
    if (size < 0)
        end_input(connection, size == UV_EOF);
    else if (size && !connection->is_leaving &&
             (connection->link.visit || introduce(connection, bytes[0])))
        visit_receive(connection->link.visit, bytes, (size_t)size);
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

void connection_accept(struct reception *reception, uv_stream_t *listener)
{
    struct service *service = reception->service;
    struct connection *connection = allocate(1, sizeof *connection);
    *connection = (struct connection){
        .link = {send_bytes, count_queued, set_reading, leave, NULL},
        .reception = reception,
        .socket = handle_create(UV_TCP, connection),
        .timer = handle_create_timer(&service->loop, connection),
    };
    uv_tcp_init(&service->loop, connection->socket);
    vector_push(&reception->connections, connection);
    reception->open_count++;
    if (uv_accept(listener, stream_of(connection)) != 0) {
        destroy(connection);
    } else if (!connection_has_descriptor()) {
        send_refusal(connection, CONNECTION_NO_DESCRIPTOR);
        destroy(connection); /* it cannot linger on the last one */
    } else if (reception->open_count > service->options->connection_limit) {
        char *reason = string_format("too many connections; --max-connections is %" PRIu64,
                                     service->options->connection_limit);
        refuse(connection, reason);
        free(reason);
    } else {
        uv_tcp_nodelay(connection->socket, true);
        uv_tcp_keepalive(connection->socket, true, KEEPALIVE_SECONDS);
        uv_timer_start(connection->timer, on_timeout, SILENCE_MILLISECONDS, 0);
        set_reading(&connection->link, true);
    }
}

void reception_close(struct reception *reception)
{
    while (reception->connections.count) {
        struct connection *connection = *vector_last(&reception->connections);
        if (connection->link.visit)
            visit_end(connection->link.visit);
        else
            destroy(connection);
    }
    vector_free(&reception->connections);
}
