#include "event_loop.h"

#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "status.h"

static void on_signal(uv_signal_t *handle, int number)
{
    struct event_loop *loop = handle->data;
    loop->ending_signal = number;
    event_loop_end(loop, 0);
}

static void catch_signals(struct event_loop *loop)
{
    static const int numbers[COUNT_OF(loop->signals)] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction inherited;
        sigaction(numbers[i], NULL, &inherited);
        if (numbers[i] == SIGHUP && inherited.sa_handler == SIG_IGN) /* under nohup */
            continue;
        loop->signals[i] = handle_create(UV_SIGNAL, loop);
        uv_signal_init(&loop->uv, loop->signals[i]);
        uv_signal_start(loop->signals[i], on_signal, numbers[i]);
    }
}

bool event_loop_open(struct event_loop *loop, const struct options *options, struct report *report)
{
    *loop = (struct event_loop){.options = options, .packet_log = -1};
    int error = uv_loop_init(&loop->uv);
    if (error)
        return report_error(report, "whydbg", "cannot start: %s", uv_strerror(error));
    /* Written in place, because it is most wanted when the server never reaches its end. */
    const char *log = options->packet_log;
    if (log && (loop->packet_log = file_open_log(log, report)) < 0) {
        uv_loop_close(&loop->uv);
        return false;
    }
    writer_open(&loop->output, &loop->uv, STDOUT_FILENO);
    writer_open(&loop->messages, &loop->uv, STDERR_FILENO);
    catch_signals(loop);
    return true;
}

void event_loop_run(struct event_loop *loop)
{
    if (!loop->is_ending)
        uv_run(&loop->uv, UV_RUN_DEFAULT);
}

void event_loop_end(struct event_loop *loop, int status)
{
    loop->status = loop->status ? loop->status : status;
    loop->is_ending = true;
    uv_stop(&loop->uv);
}

/* From here a signal ends the process at once, even while it waits for a reader. */
static void release_signals(struct event_loop *loop)
{
    sigset_t all, usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    /* One that came since the loop last looked is still to be heard. uv_stop() may skip one run. */
    uv_run(&loop->uv, UV_RUN_NOWAIT);
    uv_run(&loop->uv, UV_RUN_NOWAIT);
    for (size_t i = 0; i < COUNT_OF(loop->signals); i++)
        handle_release(loop->signals[i]);
    sigprocmask(SIG_SETMASK, &usual, NULL);
}

int event_loop_close(struct event_loop *loop)
{
    release_signals(loop);
    spool_destroy(loop->piped_input);
    bool may_block = !loop->ending_signal;
    writer_close(&loop->output, may_block);
    if (loop->output.channel.error && !loop->options->uses_stdio) {
        event_loop_say(loop, "stdout: cannot write: %s", strerror(loop->output.channel.error));
        loop->status = STATUS_UNUSABLE;
    }
    writer_close(&loop->messages, may_block);
    if (loop->packet_log >= 0)
        close(loop->packet_log);
    while (uv_run(&loop->uv, UV_RUN_DEFAULT))
        continue; /* a pending uv_stop() cuts the first run short */
    uv_loop_close(&loop->uv);
    return loop->status;
}

void event_loop_say(struct event_loop *loop, const char *format, ...)
{
    struct buffer *queue = &loop->messages.queue;
    if (queue->size >= QUEUE_LIMIT)
        return;
    va_list arguments;
    va_start(arguments, format);
    text_add_line(queue, format, arguments);
    va_end(arguments);
    if (!loop->is_ending || !loop->output.queue.size) /* or closing writes it, after that output */
        writer_flush(&loop->messages);
}

void event_loop_log_packet(void *context, char direction, const uint8_t *bytes, size_t size)
{
    struct event_loop *loop = context;
    if (loop->packet_log < 0)
        return;
    struct buffer line = {0};
    buffer_printf(&line, "%c ", direction);
    text_add_printable(&line, bytes, size);
    buffer_add_byte(&line, '\n');
    int error = file_write_all(loop->packet_log, line.bytes, line.size);
    buffer_free(&line);
    if (!error)
        return;
    event_loop_say(loop, "%s: cannot write: %s", loop->options->packet_log, strerror(error));
    loop->status = STATUS_UNUSABLE;
    close(loop->packet_log);
    loop->packet_log = -1;
}
