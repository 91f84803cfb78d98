#include "host/streams.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    READ_SIZE = 16 * 1024
};

static void open_channel(struct channel *channel, uv_loop_t *loop, int descriptor)
{
    int flags = fcntl(descriptor, F_GETFL);
    *channel = (struct channel){.descriptor = descriptor, .poll = handle_create(UV_POLL, channel)};
    if (uv_poll_init(loop, channel->poll, descriptor) == 0) {
        fcntl(descriptor, F_SETFL, flags); /* libuv has just made it non-blocking */
        return;
    }
    free(channel->poll);
    channel->poll = NULL;
}

static bool is_ready(const struct channel *channel, short events, int timeout)
{
    struct pollfd question = {.fd = channel->descriptor, .events = events};
    return !channel->poll || poll(&question, 1, timeout) > 0;
}

static bool is_passing(int error)
{
    return error == EINTR || error == EAGAIN;
}

void channel_tell_owner(const struct channel *channel)
{
    if (channel->on_progress)
        channel->on_progress(channel->owner);
}

void inlet_open(struct inlet *inlet, uv_loop_t *loop, int descriptor)
{
    inlet->is_waiting = false;
    open_channel(&inlet->channel, loop, descriptor);
}

void inlet_close(struct inlet *inlet)
{
    handle_release(inlet->channel.poll);
}

static void on_readable(uv_poll_t *poll, UNUSED int status, UNUSED int events)
{
    struct inlet *inlet = CONTAINER_OF(poll->data, struct inlet, channel);
    uv_poll_stop(poll);
    inlet->is_waiting = false;
    channel_tell_owner(&inlet->channel);
}

bool inlet_read_at_most(struct inlet *inlet, size_t most, struct buffer *out)
{
    struct channel *channel = &inlet->channel;
    if (inlet->is_waiting)
        return true;
    if (is_ready(channel, POLLIN, 0)) {
        size_t size = out->size;
        ssize_t count = read(channel->descriptor, buffer_extend(out, most), most);
        int error = count < 0 ? errno : 0;
        buffer_truncate(out, size + (count > 0 ? (size_t)count : 0));
        if (!is_passing(error) || !channel->poll) {
            channel->error = error;
            return count > 0;
        }
    }
    inlet->is_waiting = true;
    uv_poll_start(channel->poll, UV_READABLE, on_readable);
    return true;
}

bool inlet_read(struct inlet *inlet, struct buffer *out)
{
    return inlet_read_at_most(inlet, READ_SIZE, out);
}

void outlet_open(struct outlet *outlet, uv_loop_t *loop, int descriptor)
{
    outlet->queue = (struct buffer){0};
    open_channel(&outlet->channel, loop, descriptor);
}

/* A pipe that says it is ready has room for PIPE_BUF bytes, and perhaps no more. */
static void write_queue(struct outlet *outlet, int timeout)
{
    struct channel *channel = &outlet->channel;
    struct buffer *queue = &outlet->queue;
    size_t done = 0;
    while (done < queue->size && !channel->error && is_ready(channel, POLLOUT, timeout)) {
        size_t size = min_u64(queue->size - done, channel->poll ? PIPE_BUF : SSIZE_MAX);
        ssize_t count = write(channel->descriptor, queue->bytes + done, size);
        if (count >= 0)
            done += (size_t)count;
        else if (!is_passing(errno))
            channel->error = errno;
    }
    buffer_consume(queue, channel->error ? queue->size : done);
}

static void on_writable(uv_poll_t *poll, UNUSED int status, UNUSED int events)
{
    struct outlet *outlet = CONTAINER_OF(poll->data, struct outlet, channel);
    uv_poll_stop(poll);
    outlet_flush(outlet);
    channel_tell_owner(&outlet->channel);
}

void outlet_flush(struct outlet *outlet)
{
    write_queue(outlet, 0);
    if (outlet->queue.size)
        uv_poll_start(outlet->channel.poll, UV_WRITABLE, on_writable);
}

void outlet_close(struct outlet *outlet, bool is_patient)
{
    write_queue(outlet, is_patient ? -1 : 0);
    handle_release(outlet->channel.poll);
    buffer_free(&outlet->queue);
}
