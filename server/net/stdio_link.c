#include "net/stdio_link.h"

#include <unistd.h>

struct stdio_link {
    struct link link;
    struct inlet inlet;
    struct outlet *outlet;
    uv_idle_t *reader; /* active while stdin may have more */
    bool is_reading;
};

static struct stdio_link *stdio_of(const struct link *link)
{
    return CONTAINER_OF(link, struct stdio_link, link);
}

static void read_some(void *owner)
{
    struct stdio_link *stdio = owner;
    struct buffer bytes = {0};
    uv_idle_stop(stdio->reader);
    if (!stdio->is_reading)
        return;
    if (!inlet_read(&stdio->inlet, &bytes))
        visit_hang_up(stdio->link.visit);
    else if (bytes.size)
        visit_receive(stdio->link.visit, bytes.bytes, bytes.size);
    buffer_free(&bytes);
}

static void on_idle(uv_idle_t *reader)
{
    read_some(reader->data);
}

static void set_reading(struct link *link, bool is_reading)
{
    struct stdio_link *stdio = stdio_of(link);
    stdio->is_reading = is_reading;
    if (is_reading && !stdio->inlet.is_waiting)
        uv_idle_start(stdio->reader, on_idle);
}

static void on_written(void *owner)
{
    station_wake(((struct link *)owner)->visit->station);
}

static void send_bytes(struct link *link, struct buffer *bytes)
{
    struct outlet *outlet = stdio_of(link)->outlet;
    buffer_add(&outlet->queue, bytes->bytes, bytes->size);
    buffer_truncate(bytes, 0);
    outlet_flush(outlet);
    if (outlet->channel.error)
        visit_hang_up(link->visit);
}

static size_t count_queued(const struct link *link)
{
    return stdio_of(link)->outlet->queue.size;
}

static void close_link(struct link *link)
{
    struct stdio_link *stdio = stdio_of(link);
    stdio->outlet->channel.on_progress = NULL;
    handle_release(stdio->reader);
    inlet_close(&stdio->inlet);
    free(stdio);
}

struct link *stdio_link_create(struct service *service)
{
    struct stdio_link *stdio = allocate(1, sizeof *stdio);
    stdio->link = (struct link){send_bytes, count_queued, set_reading, close_link, NULL};
    stdio->reader = handle_create(UV_IDLE, stdio);
    uv_idle_init(&service->loop, stdio->reader);
    inlet_open(&stdio->inlet, &service->loop, STDIN_FILENO);
    stdio->inlet.channel.on_progress = read_some;
    stdio->inlet.channel.owner = stdio;
    stdio->outlet = &service->output;
    stdio->outlet->channel.on_progress = on_written;
    stdio->outlet->channel.owner = &stdio->link;
    return &stdio->link;
}
