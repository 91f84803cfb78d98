#include "recording/capture.h"

#include "base/file.h"
#include "target.h"

void capture_begin(struct target *target)
{
    struct capture *capture = &target->capture;
    struct host *host = target->run.io.host;
    capture->ending_position = UINT64_MAX;
    capture->is_finished = false;
    recording_destroy(capture->before_kill);
    capture->before_kill = NULL;
    for (size_t disk = 0; disk < host->disk_count; disk++) {
        int64_t size = host->disk_size(host, disk);
        capture->first_disk_sizes[disk] = size > 0 ? (uint64_t)size : 0;
    }
}

static void drop_kept(struct capture *capture)
{
    recording_destroy(capture->kept);
    image_release(capture->kept_image);
    capture->kept = NULL;
    capture->kept_image = NULL;
}

void capture_free(struct capture *capture)
{
    drop_kept(capture);
    recording_destroy(capture->before_kill);
}

void capture_note_ending(struct target *target, struct ending ending)
{
    if (!history_is_at_frontier(&target->run.history))
        return;
    target->capture.ending = ending;
    target->capture.ending_position = target->run.machine->instructions;
}

static void copy_log(struct event_log *to, const struct event_log *from)
{
    buffer_add(&to->entries, buffer_text(&from->entries), from->entries.size);
}

/* A replay that has yet to reach its end is still the recorded run. */
static void copy_recorded(struct recording *copy, const struct recording *recorded)
{
    copy_log(&copy->answers, &recorded->answers);
    copy_log(&copy->edits, &recorded->edits);
    vector_each (digest, &recorded->digests)
        vector_push(&copy->digests, *digest);
    copy->release = string_copy(recorded->release);
    copy->end = recorded->end;
    copy->ending = recorded->ending;
}

static void add_own_run(struct recording *recording, struct target *target)
{
    struct history *history = &target->run.history;
    recording->release = string_copy(WHYDBG_VERSION);
    if (history_is_at_frontier(history))
        recorder_leave_frontier(&history->recorder);
    recording->passed_limit = recorder_collect(&history->recorder, &history->edits,
                                               &recording->answers, &recording->edits);
    vector_each (digest, &history->recorder.digests)
        vector_push(&recording->digests, *digest);
    recording->end = history->recorder.frontier;
    if (target->run.exited_at == recording->end.position)
        recording->ending = (struct ending){ENDING_EXIT, .code = (uint8_t)target->run.exit_status};
    else if (target->capture.ending_position == recording->end.position)
        recording->ending = target->capture.ending;
}

struct recording *capture_run(struct target *target)
{
    struct recording *recording = allocate(1, sizeof *recording);
    const struct io *io = &target->run.io;
    uint64_t memory_size = target->options.memory_size;
    recording->memory_size = memory_size ? memory_size : target->run.image->type->default_memory;
    recording->input_pace = io->pace;
    recording->has_threads = target->options.has_threads;
    for (size_t i = 0; i < io->host->disk_count; i++) {
        char *name = string_copy(io->host->disk_name(io->host, i));
        uint64_t size = target->capture.first_disk_sizes[i];
        vector_push(&recording->disks, (struct recorded_disk){name, size});
    }
    vector_each (bookmark, &target->run.bookmarks)
        vector_push(&recording->bookmarks,
                    (struct bookmark){bookmark->position, string_copy(bookmark->name)});
    buffer_add(&recording->unread_input, input_next(&io->input), input_size(&io->input));
    /* A keyboard has no end, so whoever opens the recording may go on typing. */
    recording->has_input_ended = io->input.has_ended && !io->host->wants_keys;

    if (target->replay && target->replay->is_following)
        copy_recorded(recording, target->replay->recording);
    else
        add_own_run(recording, target);
    return recording;
}

void capture_keep(struct target *target)
{
    struct capture *capture = &target->capture;
    bool has_begun = target->run.io.frontier || target->run.history.edits.cursor;
    if (!target->options.keeps_runs || capture->is_finished ||
        (capture->has_ever_kept && !has_begun))
        return;
    drop_kept(capture);
    capture->kept = capture_run(target);
    capture->kept_image = image_retain(target->run.image);
    capture->has_ever_kept = true;
}

void capture_finish(struct target *target)
{
    capture_keep(target);
    target->capture.is_finished = true;
}

void capture_reopen(struct target *target)
{
    target->capture.is_finished = false;
}

void capture_before_kill(struct target *target)
{
    struct capture *capture = &target->capture;
    if (target->options.recording_limit && !capture->before_kill &&
        !history_is_at_frontier(&target->run.history))
        capture->before_kill = capture_run(target);
    capture_finish(target);
}

bool capture_export(struct target *target, const char *name, struct buffer *out,
                    struct report *report)
{
    struct recording *whole = target->capture.before_kill;
    struct recording *present = whole ? NULL : capture_run(target);
    bool is_written = recording_write(whole ? whole : present, target->run.image, WITHOUT_SOURCES,
                                      name, out, report);
    recording_destroy(present);
    return is_written;
}

bool capture_save(struct capture *capture, const char *path, struct report *report)
{
    if (!capture->kept)
        return true;
    struct buffer file = {0};
    bool is_saved =
        recording_write(capture->kept, capture->kept_image, WITH_SOURCES, path, &file, report) &&
        file_write_private(path, file.bytes, file.size, report);
    buffer_free(&file);
    drop_kept(capture);
    return is_saved;
}
