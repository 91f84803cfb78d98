#include "event_loop.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "cli/commands.h"

static void on_signal(uv_signal_t *handle, int number)
{
    struct service *service = handle->data;
    service->ending_signal = number;
    service_end(service, 0);
}

static void catch_signals(struct service *service)
{
    static const int numbers[COUNT_OF(service->signals)] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction inherited;
        sigaction(numbers[i], NULL, &inherited);
        if (numbers[i] == SIGHUP && inherited.sa_handler == SIG_IGN) /* under nohup */
            continue;
        service->signals[i] = handle_create(UV_SIGNAL, service);
        uv_signal_init(&service->loop, service->signals[i]);
        uv_signal_start(service->signals[i], on_signal, numbers[i]);
    }
}

bool service_open(struct service *service, const struct options *options, struct report *report)
{
    *service = (struct service){.options = options, .packet_log = -1};
    int error = uv_loop_init(&service->loop);
    if (error)
        return report_error(report, "whydbg", "cannot start: %s", uv_strerror(error));
    /* Written in place, because it is most wanted when the server never reaches its end. */
    const char *log = options->packet_log;
    if (log && (service->packet_log = open(log, O_WRONLY | O_CREAT | O_APPEND, 0666)) < 0) {
        report_error(report, log, "cannot open: %s", strerror(errno));
        uv_loop_close(&service->loop);
        return false;
    }
    outlet_open(&service->output, &service->loop, STDOUT_FILENO);
    outlet_open(&service->messages, &service->loop, STDERR_FILENO);
    catch_signals(service);
    return true;
}

void service_run(struct service *service)
{
    if (!service->is_ending)
        uv_run(&service->loop, UV_RUN_DEFAULT);
}

void service_end(struct service *service, int status)
{
    service->status = service->status ? service->status : status;
    service->is_ending = true;
    uv_stop(&service->loop);
}

/* From here a signal ends the process at once, even while it waits for a reader. */
static void release_signals(struct service *service)
{
    sigset_t all, usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    /* One that came since the loop last looked is still to be heard. uv_stop() may skip one run. */
    uv_run(&service->loop, UV_RUN_NOWAIT);
    uv_run(&service->loop, UV_RUN_NOWAIT);
    for (size_t i = 0; i < COUNT_OF(service->signals); i++)
        handle_release(service->signals[i]);
    sigprocmask(SIG_SETMASK, &usual, NULL);
}

int service_close(struct service *service)
{
    release_signals(service);
    spool_destroy(service->piped_input);
    bool is_patient = !service->ending_signal;
    outlet_close(&service->output, is_patient);
    if (service->output.channel.error && !service->options->uses_stdio) {
        service_say(service, "stdout: cannot write: %s", strerror(service->output.channel.error));
        service->status = STATUS_UNUSABLE;
    }
    outlet_close(&service->messages, is_patient);
    if (service->packet_log >= 0)
        close(service->packet_log);
    while (uv_run(&service->loop, UV_RUN_DEFAULT))
        continue; /* a pending uv_stop() cuts the first run short */
    uv_loop_close(&service->loop);
    return service->status;
}

void service_say(struct service *service, const char *format, ...)
{
    struct buffer *queue = &service->messages.queue;
    if (queue->size >= QUEUE_LIMIT)
        return;
    va_list arguments;
    va_start(arguments, format);
    text_add_line(queue, format, arguments);
    va_end(arguments);
    outlet_flush(&service->messages);
}

void service_log_packet(void *context, char direction, const uint8_t *bytes, size_t size)
{
    struct service *service = context;
    if (service->packet_log < 0)
        return;
    struct buffer line = {0};
    buffer_printf(&line, "%c ", direction);
    text_add_printable(&line, bytes, size);
    buffer_add_byte(&line, '\n');
    int error = file_write_all(service->packet_log, line.bytes, line.size);
    buffer_free(&line);
    if (!error)
        return;
    service_say(service, "%s: cannot write: %s", service->options->packet_log, strerror(error));
    service->status = STATUS_UNUSABLE;
    close(service->packet_log);
    service->packet_log = -1;
}
