#include "streams.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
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

static bool is_transient(int error)
{
    return error == EINTR || error == EAGAIN;
}

void channel_tell_owner(const struct channel *channel)
{
    if (channel->on_progress)
        channel->on_progress(channel->owner);
}

void reader_open(struct reader *reader, uv_loop_t *loop, int descriptor)
{
    reader->is_waiting = false;
    open_channel(&reader->channel, loop, descriptor);
}

void reader_close(struct reader *reader)
{
    handle_release(reader->channel.poll);
}

static void on_readable(uv_poll_t *poll, UNUSED int status, UNUSED int events)
{
    struct reader *reader = CONTAINER_OF(poll->data, struct reader, channel);
    uv_poll_stop(poll);
    reader->is_waiting = false;
    channel_tell_owner(&reader->channel);
}

static ssize_t receive(int socket, void *bytes, size_t size, int *passed)
{
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof *passed)];
    struct msghdr message = {
        .msg_iov = &(struct iovec){bytes, size},
        .msg_iovlen = 1,
        .msg_control = control,
        .msg_controllen = sizeof control,
    };
    ssize_t count = recvmsg(socket, &message, 0);
    const struct cmsghdr *header = count > 0 ? CMSG_FIRSTHDR(&message) : NULL;
    if (header && header->cmsg_type == SCM_RIGHTS)
        memcpy(passed, CMSG_DATA(header), sizeof *passed);
    return count;
}

static bool read_some(struct reader *reader, size_t most, struct buffer *out, int *passed)
{
    struct channel *channel = &reader->channel;
    if (reader->is_waiting)
        return true;
    if (is_ready(channel, POLLIN, 0)) {
        size_t size = out->size;
        void *bytes = buffer_extend(out, most);
        ssize_t count = passed ? receive(channel->descriptor, bytes, most, passed)
                               : read(channel->descriptor, bytes, most);
        int error = count < 0 ? errno : 0;
        buffer_truncate(out, size + (count > 0 ? (size_t)count : 0));
        if (!is_transient(error) || !channel->poll) {
            channel->error = error;
            return count > 0;
        }
    }
    reader->is_waiting = true;
    uv_poll_start(channel->poll, UV_READABLE, on_readable);
    return true;
}

bool reader_read(struct reader *reader, struct buffer *out)
{
    return read_some(reader, READ_SIZE, out, NULL);
}

bool reader_read_at_most(struct reader *reader, size_t most, struct buffer *out)
{
    return read_some(reader, most, out, NULL);
}

bool reader_receive(struct reader *reader, struct buffer *out, int *passed)
{
    return read_some(reader, 1, out, passed);
}

void writer_open(struct writer *writer, uv_loop_t *loop, int descriptor)
{
    writer->queue = (struct buffer){0};
    open_channel(&writer->channel, loop, descriptor);
}

/* A pipe that says it is ready has room for PIPE_BUF bytes, and perhaps no more. */
static void write_queue(struct writer *writer, int timeout)
{
    struct channel *channel = &writer->channel;
    struct buffer *queue = &writer->queue;
    size_t done = 0;
    while (done < queue->size && !channel->error && is_ready(channel, POLLOUT, timeout)) {
        size_t size = min_u64(queue->size - done, channel->poll ? PIPE_BUF : SSIZE_MAX);
        ssize_t count = write(channel->descriptor, queue->bytes + done, size);
        if (count >= 0)
            done += (size_t)count;
        else if (!is_transient(errno))
            channel->error = errno;
    }
    buffer_consume(queue, channel->error ? queue->size : done);
}

static void on_writable(uv_poll_t *poll, UNUSED int status, UNUSED int events)
{
    struct writer *writer = CONTAINER_OF(poll->data, struct writer, channel);
    uv_poll_stop(poll);
    writer_flush(writer);
    channel_tell_owner(&writer->channel);
}

void writer_flush(struct writer *writer)
{
    write_queue(writer, 0);
    if (writer->queue.size)
        uv_poll_start(writer->channel.poll, UV_WRITABLE, on_writable);
}

void writer_close(struct writer *writer, bool may_block)
{
    write_queue(writer, may_block ? -1 : 0);
    handle_release(writer->channel.poll);
    buffer_free(&writer->queue);
}
