#include "recording/replay.h"

#include <stdio.h>

static struct replay *replay_of(struct host *host)
{
    return CONTAINER_OF(host, struct replay, host);
}

static void print(struct host *host, enum stream stream, const void *bytes, size_t size)
{
    struct replay *replay = replay_of(host);
    if (!replay_is_opening(replay))
        replay->real_host->print(replay->real_host, stream, bytes, size);
}

static bool read_input(struct host *host, struct buffer *input)
{
    struct host *real = replay_of(host)->real_host;
    real->wants_keys = host->wants_keys;
    return real->read_input(real, input);
}

static bool idle(struct host *host, uint64_t now, uint64_t until)
{
    struct host *real = replay_of(host)->real_host;
    return real->idle(real, now, until);
}

static const char *name_disk(struct host *host, size_t disk)
{
    return replay_of(host)->recording->disks.items[disk].name;
}

static int64_t measure_disk(struct host *host, size_t disk)
{
    return (int64_t)replay_of(host)->disks.sizes[disk];
}

static int64_t read_disk(struct host *host, size_t disk, uint64_t offset, void *bytes, size_t size)
{
    return replay_disks_read(&replay_of(host)->disks, disk, offset, bytes, size);
}

static int64_t write_disk(struct host *host, size_t disk, uint64_t offset, const void *bytes,
                          size_t size)
{
    return replay_disks_write(&replay_of(host)->disks, disk, offset, bytes, size);
}

static void save_disk(struct host *host, const struct disk_change *change, struct buffer *out)
{
    replay_disks_save(&replay_of(host)->disks, change, out);
}

static int64_t undo_disk(struct host *host, const struct disk_change *change)
{
    replay_disks_undo(&replay_of(host)->disks, change);
    return 0;
}

/* The recorded input starts over in any case. */
static bool rewind_input(struct host *host)
{
    struct host *real = replay_of(host)->real_host;
    if (real->rewind_input)
        real->rewind_input(real);
    return true;
}

struct replay *replay_create(const struct recording *recording, struct run *run,
                             struct host *real_host)
{
    struct replay *replay = allocate(1, sizeof *replay);
    replay->host = (struct host){
        .print = print,
        .read_input = read_input,
        .is_input_typed = real_host->is_input_typed,
        .is_input_awaited = real_host->is_input_awaited,
        .rewind_input = rewind_input,
        .idle = idle,
        .disk_count = recording->disks.count,
        .disk_name = name_disk,
        .disk_size = measure_disk,
        .disk_read = read_disk,
        .disk_write = write_disk,
        .disk_save = save_disk,
        .disk_undo = undo_disk,
    };
    replay->real_host = real_host;
    replay->run = run;
    replay->recording = recording;
    return replay;
}

void replay_destroy(struct replay *replay)
{
    if (!replay)
        return;
    replay_disks_free(&replay->disks);
    free(replay);
}

void replay_start(struct replay *replay, bool may_go_on)
{
    struct run *run = replay->run;
    const struct recording *recording = replay->recording;
    replay_disks_free(&replay->disks);
    replay_disks_init(&replay->disks, recording, may_go_on);
    replay->stage = REPLAY_OPEN;
    replay->is_following = true;
    replay->has_departed = false;

    io_follow_recorded_answers(&run->io, &recording->answers, recording->end.position);
    io_add_input(&run->io, buffer_text(&recording->unread_input), recording->unread_input.size);
    run->io.input.has_ended = recording->has_input_ended;
    history_load_future(&run->history, &recording->edits, &recording->digests);
    bookmarks_copy(&run->bookmarks, &recording->bookmarks);
}

void replay_abandon(struct replay *replay)
{
    io_drop_recorded_answers(&replay->run->io);
    replay->is_following = false;
}

/* The recorded run and this one were the same after `first` instructions, and not after `last`. */
static enum stop_reason depart(struct replay *replay, uint64_t first, uint64_t last,
                               const char *how)
{
    char *where = last - first > 1
                      ? string_format("between instructions %" PRIu64 " and %" PRIu64, first, last)
                      : string_format("at instruction %" PRIu64, first);
    const char *release = replay->recording->release;
    bool is_ours = strcmp(release, WHYDBG_VERSION) == 0;
    snprintf(replay->departure, sizeof replay->departure,
             "the replay departs from the recording %s: %s%s%s", where, how,
             is_ours ? "" : "; it was made by whydbg ", is_ours ? "" : release);
    free(where);
    replay->has_departed = true;
    replay_abandon(replay);
    run_forget_future(replay->run);

    struct stop *stop = &replay->run->machine->stop;
    memcpy(stop->message, replay->departure, sizeof stop->message);
    return stop->reason = STOP_DEPARTED;
}

static enum stop_reason depart_since_digest(struct replay *replay, const char *how)
{
    const struct recorder *recorder = &replay->run->history.recorder;
    uint64_t agreed = recorder->passed ? recorder->digests.items[recorder->passed - 1].position : 0;
    return depart(replay, agreed, replay->run->machine->instructions, how);
}

static enum stop_reason check_end(struct replay *replay, enum stop_reason reason)
{
    const struct recording *recording = replay->recording;
    const struct ending *ending = &recording->ending;
    struct run *run = replay->run;
    bool has_exited = run_has_exited(run);
    const char *difference = digest_compare(&recording->end, run->machine);
    if (!difference && has_exited != (ending->kind == ENDING_EXIT))
        difference = has_exited ? "the guest halts" : "the guest does not halt";
    if (!difference && has_exited && (uint8_t)run->exit_status != ending->code)
        difference = "the guest's status differs";
    if (difference)
        return depart_since_digest(replay, difference);
    replay->is_following = false;
    run_note_ending(run, *ending);
    return reason;
}

enum stop_reason replay_check(struct replay *replay, enum stop_reason reason)
{
    struct run *run = replay->run;
    if (!replay->is_following)
        return reason;
    uint64_t strayed_at = io_strayed_at(&run->io);
    if (strayed_at != UINT64_MAX)
        return depart(replay, strayed_at, strayed_at, "the guest's input or disk access differs");
    if (run->history.recorder.difference)
        return depart_since_digest(replay, run->history.recorder.difference);
    if (run->machine->instructions == replay->recording->end.position)
        return history_now(&run->history).edits == AFTER_EDITS ? check_end(replay, reason) : reason;
    if (reason == STOP_EXITED || reason == STOP_FAULT || reason == STOP_WAITING)
        return depart_since_digest(replay, reason == STOP_EXITED  ? "the guest halts"
                                           : reason == STOP_FAULT ? "the guest faults"
                                                                  : "the guest waits");
    return reason;
}

/* The instruction after the end must fault again, which changes nothing. */
static enum stop_reason repeat_fault(struct replay *replay)
{
    struct machine *machine = replay->run->machine;
    machine_ignore_here(machine, PROBES_BEFORE);
    if (history_run(&replay->run->history, 1) == STOP_FAULT &&
        machine->stop.code == replay->recording->ending.code)
        return STOP_FAULT;
    return depart_since_digest(replay, "the guest does not fault as it did");
}

static void seek(struct replay *replay, enum replay_stage stage, uint64_t position)
{
    replay->stage = stage;
    run_resume(replay->run, (struct resume_request){.kind = RESUME_SEEK, .destination = position});
}

void replay_begin_opening(struct replay *replay)
{
    const struct recording *recording = replay->recording;
    seek(replay, REPLAY_SEEKING_END,
         recording->end.position - (recording->ending.kind == ENDING_EXIT));
}

bool replay_open_further(struct replay *replay)
{
    struct run *run = replay->run;
    uint64_t end = replay->recording->end.position;
    enum ending_kind ending = replay->recording->ending.kind;
    enum stop_reason reason = replay_check(replay, run_advance(run));
    replay->slices++;
    if (reason == STOP_NONE)
        return true;
    bool has_arrived = replay->stage == REPLAY_SEEKING_END && reason == STOP_STEPPED;
    if (has_arrived && ending == ENDING_EXIT && run->history.budget) {
        history_mark(&run->history);
        seek(replay, REPLAY_HALTING, end);
    } else if (run_has_exited(run) && run->history.budget &&
               replay->stage != REPLAY_STEPPING_BACK) {
        seek(replay, REPLAY_STEPPING_BACK, run->exited_at - 1);
    } else {
        if (has_arrived && ending == ENDING_FAULT)
            repeat_fault(replay);
        replay->stage = REPLAY_OPEN;
    }
    return replay_is_opening(replay);
}

void replay_describe(const struct replay *replay, struct buffer *out)
{
    const struct ending *ending = &replay->recording->ending;
    uint64_t now = replay->run->machine->instructions;
    if (replay->has_departed) {
        buffer_printf(out, "warning: %s", replay->departure);
        return;
    }
    buffer_printf(out, "opened at instruction %" PRIu64, now);
    if (now + (ending->kind == ENDING_EXIT) < replay->recording->end.position)
        buffer_add_text(out, ", before its end");
    else if (ending->kind == ENDING_EXIT)
        buffer_printf(out, ", where the guest is about to halt with status %d", ending->code);
    else if (ending->kind == ENDING_FAULT)
        buffer_printf(out, ", where the guest faults: %s", ending->message);
    else
        buffer_add_text(out, ", its end");
}

enum stop_reason replay_conclude(struct replay *replay, enum stop_reason reason)
{
    const struct ending *ending = &replay->recording->ending;
    struct stop *stop = &replay->run->machine->stop;
    if (reason == STOP_BREAK)
        return STOP_NONE; /* a debugger went on from this break instruction, or it is the last */
    if (reason != STOP_LIMIT || replay->is_following)
        return reason;
    switch (ending->kind) {
    case ENDING_FAULT:
        return repeat_fault(replay);
    case ENDING_BREAK:
        memcpy(stop->message, ending->message, sizeof stop->message);
        return STOP_BREAK;
    case ENDING_LIMIT:
        return STOP_LIMIT;
    case ENDING_WAIT:
        return STOP_WAITING;
    default:
        return STOP_STEPPED;
    }
}
