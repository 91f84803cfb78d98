#include "host/posix_host.h"

#include "base/file.h"
#include "status.h"

#define PIPE_IS_SPENT "the pipe gave too much to keep for another machine; use a file"

#define MILLISECOND UINT64_C(1000000) /* in uv_hrtime()'s nanoseconds */

/* No signal tells a running job that it has come to the foreground, so it has to ask. */
enum {
    FOREGROUND_CHECK_MILLISECONDS = 200
};

static struct posix_host *posix_host_of(struct host *base)
{
    return CONTAINER_OF(base, struct posix_host, base);
}

static void print(struct host *base, enum stream stream, const void *bytes, size_t size)
{
    struct posix_host *host = posix_host_of(base);
    struct event_loop *loop = host->loop;
    if (host->session)
        session_print(host->session, bytes, size);
    if (!host->uses_console)
        return;
    /* Both may lead to one terminal, where the order shows. */
    bool is_output = stream == STREAM_OUTPUT;
    writer_flush(is_output ? &loop->messages : &loop->output);
    buffer_add(is_output ? &loop->output.queue : &loop->messages.queue, bytes, size);
}

bool posix_host_is_congested(const struct posix_host *host)
{
    const struct event_loop *loop = host->loop;
    if (host->terminal && shared_terminal_is_behind(host->terminal))
        return true;
    return host->uses_console &&
           max_u64(loop->output.queue.size, loop->messages.queue.size) >= QUEUE_LIMIT;
}

static bool can_get_input(const struct posix_host *host)
{
    return host->keyboard.name || (host->terminal && host->terminal->is_offered);
}

void posix_host_explain_wait(struct posix_host *host)
{
    bool is_stuck = host->awaits_input && !host->awaits_time && !can_get_input(host);
    if (!is_stuck || !host->session || !session_is_running(host->session) ||
        host->has_explained_wait)
        return;
    host->has_explained_wait = true;
    console_notice(host->session, "the guest waits for input. Interrupt it and use "
                                  "`monitor keys TEXT`, or start with --input FILE.\n");
}

void posix_host_flush(struct posix_host *host)
{
    if (!host->uses_console)
        return;
    writer_flush(&host->loop->output);
    writer_flush(&host->loop->messages);
}

static bool uses_terminal(const struct posix_host *host)
{
    return host->terminal && !host->keyboard.name;
}

static bool read_terminal(struct posix_host *host, struct buffer *input)
{
    struct buffer *echo = &host->terminal->editor.echo;
    bool has_more = shared_terminal_read(host->terminal, host->base.wants_keys, input);
    if (echo->size)
        console_printf(host->session, "%s", buffer_text(echo));
    buffer_truncate(echo, 0);
    return has_more;
}

static bool read_input(struct host *base, struct buffer *input)
{
    struct posix_host *host = posix_host_of(base);
    struct keyboard *keyboard = &host->keyboard;
    host->awaits_input = uses_terminal(host) ? read_terminal(host, input)
                                             : keyboard_read(keyboard, base->wants_keys, input);
    int error = keyboard->reader.channel.error;
    if (host->awaits_input || !error)
        return host->awaits_input;
    const char *cause = error == ESPIPE ? PIPE_IS_SPENT : strerror(error);
    event_loop_say(host->loop, "%s: cannot read: %s", keyboard->name, cause);
    if (host->session) /* whose user may not see our stderr */
        console_notice(host->session, "%s: cannot read: %s\n", keyboard->name, cause);
    return false;
}

static bool rewind_input(struct host *base)
{
    struct posix_host *host = posix_host_of(base);
    return uses_terminal(host) ? shared_terminal_rewind(host->terminal)
                               : keyboard_rewind(&host->keyboard);
}

/*
 * The loop's timers count milliseconds. A shorter wait is let through at once, and the next one
 * begins where it should have ended, so that a fast timer still keeps time.
 */
static bool idle(struct host *base, uint64_t now, uint64_t until)
{
    struct posix_host *host = posix_host_of(base);
    if (!host->is_paced)
        return true;
    uint64_t real_now = uv_hrtime();
    if (!host->is_idling || host->idle_until != until) {
        uint64_t start = host->is_idling ? real_now : max_u64(real_now, host->deadline);
        host->deadline = saturating_add(start, min_u64(until - now, UINT64_MAX / 1000) * 1000);
        host->idle_until = until;
    }
    host->awaits_time = host->is_idling = host->deadline > real_now + MILLISECOND;
    return !host->is_idling;
}

uint64_t posix_host_alarm_delay(const struct posix_host *host)
{
    bool awaits_foreground = host->awaits_input && host->keyboard.is_shut_out;
    if (!host->awaits_time)
        return awaits_foreground ? FOREGROUND_CHECK_MILLISECONDS : 0;
    uint64_t nanoseconds = host->deadline - min_u64(host->deadline, uv_hrtime());
    uint64_t delay = max_u64(1, nanoseconds / MILLISECOND);
    return awaits_foreground ? min_u64(delay, FOREGROUND_CHECK_MILLISECONDS) : delay;
}

static const char *name_disk(struct host *base, size_t disk)
{
    return path_name(posix_host_of(base)->disks[disk].path);
}

static int64_t measure_disk(struct host *base, size_t disk)
{
    return disk_size(&posix_host_of(base)->disks[disk]);
}

static int64_t read_disk(struct host *base, size_t disk, uint64_t offset, void *bytes, size_t size)
{
    return disk_read(&posix_host_of(base)->disks[disk], offset, bytes, size);
}

static int64_t write_disk(struct host *base, size_t disk, uint64_t offset, const void *bytes,
                          size_t size)
{
    return disk_write(&posix_host_of(base)->disks[disk], offset, bytes, size);
}

static int64_t undo_disk(struct host *base, const struct disk_change *change)
{
    return disk_undo(&posix_host_of(base)->disks[change->disk], change);
}

bool posix_host_open(struct posix_host *host, struct event_loop *loop, bool is_paced,
                     struct report *report)
{
    const struct options *options = loop->options;
    *host = (struct posix_host){
        .base = {.print = print,
                 .read_input = read_input,
                 .rewind_input = rewind_input,
                 .idle = idle,
                 .disk_name = name_disk,
                 .disk_size = measure_disk,
                 .disk_read = read_disk,
                 .disk_write = write_disk,
                 .disk_undo = undo_disk},
        .loop = loop,
        .uses_console = !options->lacks_console,
        .is_paced = is_paced && !options->skips_waits,
    };
    if (loop->piped_input && loop->piped_input->start)
        return report_error(report, options->input, "cannot read: " PIPE_IS_SPENT);
    if (!keyboard_open(&host->keyboard, loop, host->uses_console, report))
        return false;
    if (options->uses_stdio)
        host->terminal = shared_terminal_inherit(&loop->uv);
    host->base.is_input_typed = host->keyboard.is_terminal || uses_terminal(host);
    host->base.is_input_awaited = host->keyboard.pipe.spool != NULL;
    vector_each (path, &options->disks) {
        struct disk *disk = &host->disks[host->base.disk_count];
        if (!disk_open(disk, *path, options->disk_mode, report)) {
            posix_host_close(host);
            return false;
        }
        host->base.disk_count++;
    }
    return true;
}

/* A network file system may tell only now that a write has failed. */
static void close_disk(struct event_loop *loop, struct disk *disk)
{
    int error = disk_sync(disk);
    if (error) {
        event_loop_say(loop, "%s: cannot write: %s", disk->path, strerror(error));
        loop->status = STATUS_UNUSABLE;
    }
    disk_close(disk);
}

void posix_host_close(struct posix_host *host)
{
    keyboard_close(&host->keyboard);
    shared_terminal_destroy(host->terminal);
    for (size_t disk = 0; disk < host->base.disk_count; disk++)
        close_disk(host->loop, &host->disks[disk]);
}
