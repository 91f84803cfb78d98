#include "history/second_run.h"

/*
 * The host of a second run. The copied answers stand in for input, time and reads of disks, so only
 * output and writes to disks arrive here, and they are dropped.
 */

static void print(UNUSED struct host *host, UNUSED enum stream stream, UNUSED const void *bytes,
                  UNUSED size_t size)
{
}

static const char *name_disk(struct host *host, size_t disk)
{
    return CONTAINER_OF(host, struct second_run, host)->disk_names[disk];
}

static int64_t write_disk(UNUSED struct host *host, UNUSED size_t disk, UNUSED uint64_t offset,
                          UNUSED const void *bytes, size_t size)
{
    return (int64_t)size;
}

static void imitate_host(struct second_run *second, struct host *real)
{
    second->host = (struct host){
        .print = print,
        .disk_count = real->disk_count,
        .disk_name = name_disk,
        .disk_write = write_disk,
    };
    for (size_t disk = 0; disk < real->disk_count; disk++)
        second->disk_names[disk] = string_copy(real->disk_name(real, disk));
}

uint64_t second_run_earliest(const struct run *first)
{
    const struct recorder *recorder = &first->history.recorder;
    return recorder->limit && !recorder->has_overflowed ? 0 : history_start(&first->history);
}

static void copy_events_from(struct event_log *to, const struct event_log *from, uint64_t offset)
{
    buffer_add(&to->entries, buffer_text(&from->entries) + (offset - from->start),
               event_log_end(from) - offset);
}

/* Gives the new machine the latest state that the history has at or before `position`. */
static void copy_history(struct second_run *second, const struct run *first, uint64_t position)
{
    const struct snapshots *snapshots = &first->history.snapshots;
    struct snapshot present = {.answers = first->io.answers.cursor,
                               .edits = first->history.edits.cursor,
                               .printed = first->io.printed};
    bool is_past = position < first->machine->instructions;
    size_t index = is_past ? vector_rank(&snapshots->all, position) - 1 : snapshots->all.count;
    const struct snapshot *start = is_past ? &snapshots->all.items[index] : &present;
    snapshots_copy(snapshots, index, second->machine);
    copy_events_from(&second->answers, &first->io.answers, start->answers);
    copy_events_from(&second->edits, &first->history.edits, start->edits);
    second->run.io.printed = second->run.io.output.dropped = start->printed;
}

/* Finds a state to start from and the events after it. Returns false if they are lost. */
static bool find_start(struct second_run *second, const struct run *first, uint64_t position,
                       struct report *report)
{
    const struct history *history = &first->history;
    if (position < second_run_earliest(first) || position > first->io.frontier)
        return report_error(report, first->image->path,
                            "the history does not reach instruction %" PRIu64, position);
    if (position < history_start(history))
        return !recorder_collect(&history->recorder, &history->edits, &second->answers,
                                 &second->edits) ||
               report_error(report, first->image->path,
                            "the run's inputs are too large to replay from its start");
    copy_history(second, first, position);
    return true;
}

static void start(struct second_run *second, const struct run *first, uint64_t history_size)
{
    struct run *run = &second->run;
    struct machine *machine = second->machine;
    imitate_host(second, first->io.host);
    machine->translation = first->machine->translation;
    run->memory_size = first->memory_size;
    run->instruction_limit = first->io.frontier;
    run->io.host = &second->host;
    run->io.pace = first->io.pace;
    run->io.frontier = machine->instructions;
    second->machine = NULL;
    run_start(run, first->image, machine, history_size);
    run->exited_at = first->exited_at;
    run->exit_status = first->exit_status;
    run->io.can_undo = false; /* No write reaches a disk. */
    io_follow_recorded_answers(&run->io, &second->answers, first->io.frontier);
    history_load_future(&run->history, &second->edits, &(digest_list){0});
    event_log_free(&second->edits);
}

bool second_run_start(struct second_run *second, const struct run *first, uint64_t position,
                      uint64_t history_size, struct report *report)
{
    second->machine =
        machine_create(first->image, first->memory_size, &second->run.io, &second->probes, report);
    if (!second->machine || !find_start(second, first, position, report))
        return false;
    start(second, first, history_size);
    run_resume(&second->run, (struct resume_request){.kind = RESUME_SEEK, .destination = position});
    return true;
}

void second_run_include_ending(struct second_run *second, const struct run *first)
{
    if (run_is_about_to_end(first))
        second->run.instruction_limit = second->run.io.recorded_end = first->io.frontier + 1;
}

void second_run_free(struct second_run *second)
{
    machine_destroy(second->machine);
    run_free(&second->run);
    probes_free(&second->probes);
    for (size_t disk = 0; disk < second->host.disk_count; disk++)
        free(second->disk_names[disk]);
    event_log_free(&second->answers);
    event_log_free(&second->edits);
    *second = (struct second_run){0};
}
