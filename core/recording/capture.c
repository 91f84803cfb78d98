#include "recording/capture.h"

#include "base/file.h"

void capture_begin(struct capture *capture)
{
    struct host *host = capture->run->io.host;
    capture->is_finished = false;
    recording_destroy(capture->before_kill);
    capture->before_kill = NULL;
    for (size_t disk = 0; disk < host->disk_count; disk++) {
        int64_t size = host->disk_size(host, disk);
        capture->first_disk_sizes[disk] = size > 0 ? (uint64_t)size : 0;
    }
}

void capture_free(struct capture *capture)
{
    recording_destroy(capture->kept);
    recording_destroy(capture->before_kill);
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

static void add_own_run(struct recording *recording, struct run *run)
{
    struct history *history = &run->history;
    recording->release = string_copy(WHYDBG_VERSION);
    if (history_is_at_frontier(history))
        recorder_leave_frontier(&history->recorder);
    recording->passed_limit = recorder_collect(&history->recorder, &history->edits,
                                               &recording->answers, &recording->edits);
    vector_each (digest, &history->recorder.digests)
        vector_push(&recording->digests, *digest);
    recording->end = history->recorder.frontier;
    recording->ending = run_ending(run);
}

struct recording *capture_run(struct capture *capture)
{
    struct recording *recording = allocate(1, sizeof *recording);
    struct run *run = capture->run;
    const struct io *io = &run->io;
    recording->image = image_retain(run->image);
    recording->memory_size = run->memory_size ? run->memory_size : run->image->type->default_memory;
    recording->input_pace = io->pace;
    recording->has_threads = run->machine->has_threads;
    for (size_t i = 0; i < io->host->disk_count; i++) {
        char *name = string_copy(io->host->disk_name(io->host, i));
        uint64_t size = capture->first_disk_sizes[i];
        vector_push(&recording->disks, (struct recorded_disk){name, size});
    }
    bookmarks_copy(&recording->bookmarks, &run->bookmarks);
    buffer_add(&recording->unread_input, input_next(&io->input), input_size(&io->input));
    /* A keyboard has no end, so whoever opens the recording may go on typing. */
    recording->has_input_ended = io->input.has_ended && !io->host->wants_keys;

    if (capture->replay && capture->replay->is_following)
        copy_recorded(recording, capture->replay->recording);
    else
        add_own_run(recording, run);
    return recording;
}

void capture_keep(struct capture *capture)
{
    bool has_begun = capture->run->io.frontier || capture->run->history.edits.cursor;
    if (!capture->keeps_runs || capture->is_finished || (capture->has_ever_kept && !has_begun))
        return;
    recording_destroy(capture->kept);
    capture->kept = capture_run(capture);
    capture->has_ever_kept = true;
}

void capture_finish(struct capture *capture)
{
    capture_keep(capture);
    capture->is_finished = true;
}

void capture_reopen(struct capture *capture)
{
    capture->is_finished = false;
}

void capture_before_kill(struct capture *capture)
{
    if (capture->run->history.recorder.limit && !capture->before_kill &&
        !history_is_at_frontier(&capture->run->history))
        capture->before_kill = capture_run(capture);
    capture_finish(capture);
}

bool capture_export(struct capture *capture, const char *name, struct buffer *out,
                    struct report *report)
{
    struct recording *whole = capture->before_kill;
    struct recording *present = whole ? NULL : capture_run(capture);
    bool is_written = recording_write(whole ? whole : present, WITHOUT_SOURCES, name, out, report);
    recording_destroy(present);
    return is_written;
}

bool capture_save(struct capture *capture, const char *path, struct report *report)
{
    if (!capture->kept)
        return true;
    struct buffer file = {0};
    bool is_saved = recording_write(capture->kept, WITH_SOURCES, path, &file, report) &&
                    file_write_private(path, file.bytes, file.size, report);
    buffer_free(&file);
    recording_destroy(capture->kept);
    capture->kept = NULL;
    return is_saved;
}
