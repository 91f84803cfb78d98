#include "host/posix_host.h"

#include "base/file.h"

#define MILLISECOND UINT64_C(1000000) /* in uv_hrtime()'s nanoseconds */

/* No signal tells a running job that it has come to the foreground, so it has to ask. */
enum {
    FOREGROUND_CHECK_MILLISECONDS = 200
};

static struct world *world_of(struct host *host)
{
    return CONTAINER_OF(host, struct world, host);
}

static void print(struct host *host, enum stream stream, const void *bytes, size_t size)
{
    struct world *world = world_of(host);
    struct service *service = world->service;
    if (world->session)
        session_print(world->session, bytes, size);
    if (!world->uses_console)
        return;
    /* Both may lead to one terminal, where the order shows. */
    bool is_output = stream == STREAM_OUTPUT;
    outlet_flush(is_output ? &service->messages : &service->output);
    buffer_add(is_output ? &service->output.queue : &service->messages.queue, bytes, size);
}

bool world_is_congested(const struct world *world)
{
    const struct service *service = world->service;
    return world->uses_console &&
           max_u64(service->output.queue.size, service->messages.queue.size) >= QUEUE_LIMIT;
}

static bool can_get_input(const struct world *world)
{
    return world->keyboard.name || (world->terminal && world->terminal->is_offered);
}

void world_explain_wait(struct world *world)
{
    bool is_stuck = world->awaits_input && !world->awaits_time && !can_get_input(world);
    if (!is_stuck || !world->session || !session_is_running(world->session) ||
        world->has_explained_wait)
        return;
    world->has_explained_wait = true;
    session_say(world->session, "\nwhydbg: the guest waits for input. Interrupt it and use "
                                "`monitor keys TEXT`, or start with --input FILE.\n");
}

void world_flush(struct world *world)
{
    if (!world->uses_console)
        return;
    outlet_flush(&world->service->output);
    outlet_flush(&world->service->messages);
}

static bool read_terminal(struct world *world, struct buffer *input)
{
    struct buffer *echo = &world->terminal->editor.echo;
    bool has_more = shared_terminal_read(world->terminal, world->host.wants_keys, input);
    if (echo->size)
        session_say(world->session, "%s", buffer_text(echo));
    buffer_truncate(echo, 0);
    return has_more;
}

static bool read_input(struct host *host, struct buffer *input)
{
    struct world *world = world_of(host);
    struct keyboard *keyboard = &world->keyboard;
    world->awaits_input = world->terminal ? read_terminal(world, input)
                                          : keyboard_read(keyboard, host->wants_keys, input);
    int error = keyboard->inlet.channel.error;
    if (!world->awaits_input && error)
        service_say(world->service, "%s: cannot read: %s", keyboard->name,
                    error == ESPIPE
                        ? "the pipe gave too much to keep for another machine; use a file"
                        : strerror(error));
    return world->awaits_input;
}

static bool rewind_input(struct host *host)
{
    struct world *world = world_of(host);
    return world->terminal ? shared_terminal_rewind(world->terminal)
                           : keyboard_rewind(&world->keyboard);
}

/*
 * The loop's timers count milliseconds. A shorter wait is let through at once, and the next one
 * begins where it should have ended, so that a fast timer still keeps time.
 */
static bool idle(struct host *host, uint64_t now, uint64_t until)
{
    struct world *world = world_of(host);
    if (!world->is_paced)
        return true;
    uint64_t real_now = uv_hrtime();
    if (!world->is_idling || world->idle_until != until) {
        uint64_t start = world->is_idling ? real_now : max_u64(real_now, world->deadline);
        world->deadline = saturating_add(start, min_u64(until - now, UINT64_MAX / 1000) * 1000);
        world->idle_until = until;
    }
    world->awaits_time = world->is_idling = world->deadline > real_now + MILLISECOND;
    return !world->is_idling;
}

uint64_t world_alarm_delay(const struct world *world)
{
    bool awaits_foreground = world->awaits_input && world->keyboard.is_shut_out;
    if (!world->awaits_time)
        return awaits_foreground ? FOREGROUND_CHECK_MILLISECONDS : 0;
    uint64_t nanoseconds = world->deadline - min_u64(world->deadline, uv_hrtime());
    uint64_t delay = max_u64(1, nanoseconds / MILLISECOND);
    return awaits_foreground ? min_u64(delay, FOREGROUND_CHECK_MILLISECONDS) : delay;
}

static const char *name_disk(struct host *host, size_t disk)
{
    return path_name(world_of(host)->disks[disk].path);
}

static int64_t measure_disk(struct host *host, size_t disk)
{
    return disk_size(&world_of(host)->disks[disk]);
}

static int64_t read_disk(struct host *host, size_t disk, uint64_t offset, void *bytes, size_t size)
{
    return disk_read(&world_of(host)->disks[disk], offset, bytes, size);
}

static int64_t write_disk(struct host *host, size_t disk, uint64_t offset, const void *bytes,
                          size_t size)
{
    return disk_write(&world_of(host)->disks[disk], offset, bytes, size);
}

static int64_t undo_disk(struct host *host, const struct disk_change *change)
{
    return disk_undo(&world_of(host)->disks[change->disk], change);
}

bool world_open(struct world *world, struct service *service, bool is_paced, struct report *report)
{
    const struct options *options = service->options;
    *world = (struct world){
        .host = {.print = print,
                 .read_input = read_input,
                 .rewind_input = rewind_input,
                 .idle = idle,
                 .disk_name = name_disk,
                 .disk_size = measure_disk,
                 .disk_read = read_disk,
                 .disk_write = write_disk,
                 .disk_undo = undo_disk},
        .service = service,
        .uses_console = !options->lacks_console,
        .is_paced = is_paced && !options->skips_waits,
    };
    if (!keyboard_open(&world->keyboard, service, world->uses_console, report))
        return false;
    if (options->uses_stdio && !options->input)
        world->terminal = shared_terminal_inherit(&service->loop);
    world->host.is_input_typed = world->keyboard.is_terminal || world->terminal;
    vector_each (path, &options->disks) {
        struct disk *disk = &world->disks[world->host.disk_count];
        if (!disk_open(disk, *path, options->disk_mode, report)) {
            world_close(world);
            return false;
        }
        world->host.disk_count++;
    }
    return true;
}

void world_close(struct world *world)
{
    keyboard_close(&world->keyboard);
    shared_terminal_destroy(world->terminal);
    for (size_t disk = 0; disk < world->host.disk_count; disk++)
        disk_close(&world->disks[disk]);
}
