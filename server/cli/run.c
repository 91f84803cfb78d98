/* `whydbg run`: a program from start to end, with no debugger. */
#include <unistd.h>

#include "cli/commands.h"
#include "coverage.h"
#include "free_run.h"

static const char *name_outcome(enum stop_reason outcome)
{
    switch (outcome) {
    case STOP_EXITED:
        return "halt";
    case STOP_FAULT:
    case STOP_CAUGHT:
        return "fault";
    case STOP_LIMIT:
        return "limit";
    case STOP_WAITING:
        return "waiting";
    default:
        return "interrupted";
    }
}

static void add_registers(struct machine *machine, struct buffer *out)
{
    const struct machine_type *type = machine->type;
    const char *separator = "";
    for (unsigned number = 0; number < type->register_count; number++) {
        uint64_t value = type->get_register(machine, number);
        if (!value || type->registers[number].is_system)
            continue;
        buffer_printf(out, "%s\n  \"%s\": \"0x%" PRIx64 "\"", separator,
                      type->registers[number].name, value);
        separator = ",";
    }
}

static void write_state(const struct solo *solo, int status, const char *path,
                        struct report *report)
{
    struct machine *machine = solo->station->target->machine;
    struct buffer json = {0};
    buffer_printf(&json,
                  "{\n \"machine\": \"%s\",\n \"memory_size\": %" PRIu64 ",\n \"stop\": \"%s\",\n"
                  " \"status\": %d,\n \"instructions\": %" PRIu64 ",\n \"pc\": %" PRIu64 ",\n"
                  " \"registers\": {",
                  machine->type->name, machine->memory.size, name_outcome(solo->outcome), status,
                  machine->instructions, machine->pc);
    add_registers(machine, &json);
    buffer_add_text(&json, "\n }\n}\n");
    file_write(path, json.bytes, json.size, report);
    buffer_free(&json);
}

/* Returns whether the run ended at a write to a disk that has another writer. */
static bool explain_busy_disk(struct world *world)
{
    for (const struct disk *disk = world->disks; disk < world->disks + world->host.disk_count;
         disk++) {
        if (!disk->has_refused_write)
            continue;
        struct report report = {0};
        disk_report_busy(disk, &report);
        service_say(world->service, "%.*s", (int)report.text.size - 1, buffer_text(&report.text));
        report_free(&report);
        return true;
    }
    return false;
}

static void on_end(struct solo *solo)
{
    struct world *world = &solo->station->world;
    service_end(world->service, explain_busy_disk(world) ? STATUS_UNUSABLE : solo_explain(solo));
}

static void run_station(struct station *station, struct report *report)
{
    struct service *service = station->world.service;
    const struct options *options = service->options;
    struct file_writer trace;
    if (options->trace && !file_writer_open(&trace, options->trace, report))
        return;
    command_conclude(report); /* warnings come before the guest's output */

    struct coverage coverage = {0};
    if (options->coverage) {
        coverage_init(&coverage, station->target->image);
        coverage_attach(&coverage, &station->target->traps);
    }
    struct solo solo;
    solo_begin(&solo, station, on_end);
    solo.trace = options->trace ? &trace : NULL;
    service_run(service);
    station->driver = NULL;
    if (service->ending_signal)
        service->status = STATUS_SIGNAL + service->ending_signal;

    if (options->trace)
        file_writer_close(&trace, report);
    if (options->state)
        write_state(&solo, service->status, options->state, report);
    if (options->coverage) {
        coverage_collect(&coverage, &station->target->traps);
        coverage_write(&coverage, options->coverage, report);
    }
    coverage_free(&coverage);
}

int command_run(const struct options *options)
{
    struct report report = {0};
    struct service service = {0};
    /* Only coverage is worth making a listing for, where a program has no source lines. */
    struct image *image = command_load(options, options->coverage != NULL, &report);
    int status = 0;
    if (image && service_open(&service, options, &report)) {
        bool is_watched = isatty(STDOUT_FILENO);
        struct station *station = station_create(&service, image, is_watched, &report);
        if (station)
            run_station(station, &report);
        station_destroy(station);
        status = service_close(&service);
    }
    image_release(image);
    return command_conclude_run(&report, status, service.ending_signal);
}
