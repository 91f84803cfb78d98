#include "free_run.h"

#include "cli/commands.h"
#include "trace.h"

enum {
    TRACED_AT_ONCE = 256
};

static enum stop_reason advance_traced(struct solo *solo)
{
    enum stop_reason reason = STOP_NONE;
    for (unsigned i = 0; i < TRACED_AT_ONCE && !reason; i++)
        reason = trace_step(solo->station->target, &solo->trace_lines);
    if (!file_writer_add(solo->trace, solo->trace_lines.bytes, solo->trace_lines.size))
        service_end(solo->station->world.service, STATUS_UNUSABLE);
    buffer_free(&solo->trace_lines);
    return reason;
}

static bool work(struct driver *driver)
{
    struct solo *solo = CONTAINER_OF(driver, struct solo, driver);
    struct world *world = &solo->station->world;
    if (world_is_congested(world))
        return false;
    world->awaits_input = false;
    enum stop_reason reason =
        solo->trace ? advance_traced(solo) : target_advance(solo->station->target);
    if (reason == STOP_NONE)
        return true;
    if (reason != STOP_WAITING || !(world->awaits_input || world->awaits_time))
        solo->outcome = reason;
    return false;
}

static void rest(struct driver *driver)
{
    struct solo *solo = CONTAINER_OF(driver, struct solo, driver);
    /* Once the output has failed, nobody can see what the guest does any more. */
    if (!solo->outcome && !solo->station->world.service->output.channel.error)
        return;
    solo->station->driver = NULL;
    solo->on_end(solo);
}

void solo_begin(struct solo *solo, struct station *station, void (*on_end)(struct solo *solo))
{
    *solo = (struct solo){.driver = {work, rest}, .station = station, .on_end = on_end};
    target_resume(station->target, (struct motion_request){.kind = MOTION_CONTINUE});
    station->driver = &solo->driver;
    station_wake(station);
}

static void say_where(const struct solo *solo, const char *what)
{
    const struct machine *machine = solo->station->target->machine;
    const struct image *image = machine->image;
    const struct line *line = image_line_at(image, machine_unalias(machine, machine->pc));
    struct buffer place = {0};
    machine_describe(machine, machine->pc, &place);
    if (line)
        buffer_printf(&place, ", %s:%" PRIu32, image->files.items[line->file], line->number);
    service_say(solo->station->world.service, "%s: %s (at %s)", image->path, what,
                buffer_text(&place));
    buffer_free(&place);
}

int solo_explain(const struct solo *solo)
{
    const struct machine *machine = solo->station->target->machine;
    const struct stop *stop = &machine->stop;
    char *what = NULL;
    int status = STATUS_LIMIT;
    switch (solo->outcome) {
    case STOP_EXITED:
        return stop->code & UINT8_MAX;
    case STOP_FAULT:
        what = string_format("SIG%s: %s", sigabbrev_np(stop->code), stop->message);
        status = STATUS_SIGNAL + stop->code;
        break;
    case STOP_CAUGHT: /* a break instruction, with no debugger to take it */
        what = string_format("SIGTRAP: %s", stop->message);
        status = STATUS_SIGNAL + SIGTRAP;
        break;
    case STOP_LIMIT:
        what =
            string_format("reached the limit of %" PRIu64 " instructions", machine->instructions);
        break;
    case STOP_WAITING:
        what = string_copy("the guest is waiting, and no input or timer is left to wake it");
        break;
    default:
        return STATUS_UNUSABLE;
    }
    say_where(solo, what);
    free(what);
    return status;
}
