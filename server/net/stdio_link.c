#include "net/stdio_link.h"

struct stdio_link {
    struct link link;
    struct reader reader;
    struct writer *writer;
    uv_idle_t *read_turn; /* active while the input may have more */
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
    uv_idle_stop(stdio->read_turn);
    if (!stdio->is_reading)
        return;
    if (!reader_read(&stdio->reader, &bytes))
        client_hang_up(stdio->link.client);
    else if (bytes.size)
        client_receive(stdio->link.client, bytes.bytes, bytes.size);
    buffer_free(&bytes);
}

static void on_idle(uv_idle_t *read_turn)
{
    read_some(read_turn->data);
}

static void set_reading(struct link *link, bool is_reading)
{
    struct stdio_link *stdio = stdio_of(link);
    stdio->is_reading = is_reading;
    if (is_reading && !stdio->reader.is_waiting)
        uv_idle_start(stdio->read_turn, on_idle);
}

static void on_written(void *owner)
{
    runner_wake(((struct link *)owner)->client->runner);
}

/* gdb would write of a stop into the middle of the text that came before it. */
static bool awaits_screen(const struct link *link)
{
    const struct shared_terminal *terminal = link->client->runner->host.terminal;
    return terminal && terminal->route == CONSOLE_ON_GDBS_TERMINAL &&
           shared_terminal_is_behind(terminal);
}

static void send_bytes(struct link *link, struct buffer *bytes)
{
    struct writer *writer = stdio_of(link)->writer;
    buffer_add(&writer->queue, bytes->bytes, bytes->size);
    buffer_truncate(bytes, 0);
    if (!awaits_screen(link))
        writer_flush(writer);
    if (writer->channel.error)
        client_hang_up(link->client);
}

static size_t count_queued(const struct link *link)
{
    return stdio_of(link)->writer->queue.size;
}

static void close_link(struct link *link)
{
    struct stdio_link *stdio = stdio_of(link);
    stdio->writer->channel.on_progress = NULL;
    handle_release(stdio->read_turn);
    reader_close(&stdio->reader);
    free(stdio);
}

struct link *stdio_link_create(struct event_loop *loop, int input, struct writer *output)
{
    struct stdio_link *stdio = allocate(1, sizeof *stdio);
    stdio->link = (struct link){send_bytes, count_queued, set_reading, close_link, NULL};
    stdio->read_turn = handle_create(UV_IDLE, stdio);
    uv_idle_init(&loop->uv, stdio->read_turn);
    reader_open(&stdio->reader, &loop->uv, input);
    stdio->reader.channel.on_progress = read_some;
    stdio->reader.channel.owner = stdio;
    stdio->writer = output;
    stdio->writer->channel.on_progress = on_written;
    stdio->writer->channel.owner = &stdio->link;
    return &stdio->link;
}
