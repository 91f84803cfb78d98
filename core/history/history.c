#include "history/history.h"

#define KEPT_EVENTS_LIMIT (3 * RECORDER_LOG_LIMIT)

enum {
    LONGEST_RUN = 1 << 18,
    SHORTEST_INTERVAL = 1 << 18, /* between snapshots, in instructions */
    /* Saving a byte takes about the time of a third of an instruction; this keeps it to a tenth. */
    INSTRUCTIONS_PER_SAVED_BYTE = 4,
    HOST_CODE_SPEED = 8, /* both of those are this much more for a machine that has host code */
    /* Snapshots may lie this fraction of their age apart, so their number grows as a logarithm. */
    THINNING = 4,
};

static struct machine *machine_of(const struct history *history)
{
    return history->snapshots.machine;
}

/* What the event logs hold from a snapshot on. */
static uint64_t event_log_cost_since(const struct history *history, const struct snapshot *snapshot)
{
    return event_log_end(&machine_of(history)->io->answers) - snapshot->answers +
           event_log_end(&history->edits) - snapshot->edits;
}

uint64_t history_cost(const struct history *history)
{
    const struct snapshots *snapshots = &history->snapshots;
    if (history->keeps_start)
        return snapshots->cost - snapshots->all.items->cost;
    return snapshots->cost +
           (snapshots->all.count ? event_log_cost_since(history, snapshots->all.items) : 0);
}

/* Merging loses no history, only speed, so it comes first wherever it frees enough. */
static bool merge_for_room(struct history *history)
{
    struct snapshots *snapshots = &history->snapshots;
    for (size_t index = 1; index + 1 < snapshots->all.count; index++) {
        const struct snapshot *snapshot = &snapshots->all.items[index];
        uint64_t cost = snapshot->cost + event_log_cost_since(history, snapshot) -
                        event_log_cost_since(history, snapshot + 1);
        if (snapshots_merge_gain(snapshots, index) >= cost / 2) {
            snapshots_merge(snapshots, index);
            return true;
        }
    }
    return false;
}

/* This may drop every snapshot. The history then begins again when the machine next pauses. */
static void keep_budget(struct history *history)
{
    /* A guest that runs on past its recording must not make the logs grow for ever. */
    if (history->keeps_start &&
        event_log_cost_since(history, history->snapshots.all.items) > KEPT_EVENTS_LIMIT)
        history->keeps_start = false;
    if (history_cost(history) <= history->budget)
        return;
    while (history_cost(history) > history->budget - history->budget / 8) {
        if (merge_for_room(history))
            continue;
        if (history->keeps_start)
            snapshots_fold_into_oldest(&history->snapshots);
        else
            snapshots_drop_oldest(&history->snapshots);
    }
}

static void before_write(void *observer, struct memory *memory, uint64_t page)
{
    struct history *history = observer;
    if (!history->snapshots.all.count)
        return;
    snapshots_save_page(&history->snapshots, memory, page);
    keep_budget(history);
}

/* Forgets the events that no snapshot leads to. The recorder keeps what it needs of them. */
static void forget_old_events(struct history *history)
{
    const struct snapshots *snapshots = &history->snapshots;
    struct event_log *answers = &machine_of(history)->io->answers;
    struct event_log *edits = &history->edits;
    const struct snapshot *oldest = snapshots->all.count ? snapshots->all.items : NULL;
    uint64_t first_answer = oldest ? oldest->answers : answers->cursor;
    recorder_take_answers(&history->recorder, answers, first_answer);
    event_log_forget_before(answers, first_answer);
    if (!oldest && edits->cursor < event_log_end(edits))
        return; /* or each edit of a replay would move all the rest */
    uint64_t first_edit = oldest ? oldest->edits : edits->cursor;
    recorder_take_edits(&history->recorder, edits, first_edit);
    event_log_forget_before(edits, first_edit);
}

static void before_log(void *observer)
{
    struct history *history = observer;
    keep_budget(history);
    if (history->budget || machine_of(history)->io->answers.entries.size >= MIB)
        forget_old_events(history);
}

static void thin_out(struct snapshots *snapshots)
{
    uint64_t now = snapshots->machine->instructions;
    for (size_t index = snapshots->all.count - 1; index-- > 1;) {
        const struct snapshot *snapshot = &snapshots->all.items[index];
        if (snapshot[1].position - snapshot[-1].position <= (now - snapshot[1].position) / THINNING)
            snapshots_merge(snapshots, index);
    }
}

void history_mark(struct history *history)
{
    struct snapshots *snapshots = &history->snapshots;
    if (!history->budget)
        return;
    struct snapshot *snapshot = snapshots_take(snapshots);
    snapshot->answers = snapshots->machine->io->answers.cursor;
    snapshot->printed = snapshots->machine->io->printed;
    snapshot->edits = history->edits.cursor;
    thin_out(snapshots);
}

static bool is_snapshot_due(const struct history *history)
{
    const struct snapshots *snapshots = &history->snapshots;
    if (!snapshots->all.count)
        return true;
    const struct snapshot *newest = vector_last(&snapshots->all);
    uint64_t age = snapshots->machine->instructions - newest->position;
    uint64_t answers = snapshots->machine->io->answers.cursor - newest->answers;
    uint64_t interval = max_u64(SHORTEST_INTERVAL, newest->cost * INSTRUCTIONS_PER_SAVED_BYTE);
    bool is_in_budget = !history->keeps_start || snapshots->all.count > 1;
    return age >= interval * (snapshots->machine->has_host_code ? HOST_CODE_SPEED : 1) ||
           (age && is_in_budget &&
            (newest->cost > history->budget / 2 || answers > history->budget / 16));
}

/* The housekeeping that must not happen in the middle of an instruction. */
static void settle(struct history *history)
{
    keep_budget(history);
    if (history->budget && is_snapshot_due(history))
        history_mark(history);
    forget_old_events(history);
}

static void observe(struct history *history, struct memory *memory)
{
    memory->before_write = before_write;
    memory->observer = history;
}

void history_init(struct history *history, struct machine *machine, uint64_t budget)
{
    *history = (struct history){.snapshots.machine = machine, .budget = budget};
    machine->io->is_logging = machine->io->can_undo = budget > 0;
    machine->io->before_log = before_log;
    machine->io->observer = history;
    for (unsigned number = 0; budget && number < SNAPSHOT_MEMORIES; number++)
        observe(history, snapshots_memory(&history->snapshots, number));
    settle(history);
}

void history_start_recorder(struct history *history, uint64_t limit)
{
    struct machine *machine = machine_of(history);
    recorder_init(&history->recorder, machine, limit);
    machine->io->is_logging |= limit > 0;
}

void history_load_future(struct history *history, const struct event_log *edits,
                         const digest_list *digests)
{
    buffer_add(&history->edits.entries, buffer_text(&edits->entries), edits->entries.size);
    vector_each (digest, digests)
        vector_push(&history->recorder.digests, *digest);
    history->keeps_start = history->budget > 0;
}

void history_free(struct history *history)
{
    snapshots_free(&history->snapshots);
    event_log_free(&history->edits);
    recorder_free(&history->recorder);
}

/* An instruction that failed will ask again, so what it was told must not stay in the event log. */
static void take_back_answers(struct io *io, uint64_t since)
{
    const struct event *entry;
    since = max_u64(since, io->answers.start);
    while ((entry = event_log_at(&io->answers, since)) && entry->position < *io->position)
        since = event_log_after(&io->answers, since);
    io->answers.cursor = since;
    io_forget_future(io, NULL); /* it has changed nothing, so there is no disk write to undo */
}

static const struct event *next_edit(const struct history *history)
{
    return event_log_at(&history->edits, history->edits.cursor);
}

struct moment history_now(const struct history *history)
{
    uint64_t position = machine_of(history)->instructions;
    const struct event *edit = next_edit(history);
    bool is_due = edit && edit->position == position;
    return (struct moment){position, is_due ? history->edits.cursor : AFTER_EDITS};
}

bool history_is_at_frontier(const struct history *history)
{
    return !io_is_replaying(machine_of(history)->io) && history_now(history).edits == AFTER_EDITS;
}

/* It leaves the edits that would hide a stop, whether that stop has been met or is met here. */
static void replay_edits(struct history *history, struct moment end)
{
    struct machine *machine = machine_of(history);
    struct edit_batch batch;
    while (moment_is_before(history_now(history), end) &&
           edits_find_batch(&history->edits, machine, &batch)) {
        /* A call from the debugger ends between instructions, where no stop was the user's. */
        bool may_stop = batch.is_jump && machine->pc % machine->type->instruction_size == 0;
        if (machine->stop.reason ? may_stop || batch.is_watched
                                 : may_stop && machine_probe_pc(machine))
            return;
        if (batch.is_watched)
            history->before_access = history_now(history);
        if (batch.is_jump)
            machine_ignore_here(machine, 0);
        edits_replay(&history->edits, machine, &batch);
    }
}

enum stop_reason history_run_to(struct history *history, struct moment end)
{
    struct machine *machine = machine_of(history);
    struct io *io = machine->io;
    const struct event *edit = next_edit(history);
    uint64_t budget = min_u64(end.position, edit ? edit->position : UINT64_MAX);
    budget = min_u64(budget, min_u64(recorder_due(&history->recorder), io_recorded_answer_due(io)));
    budget = min_u64(budget - machine->instructions, LONGEST_RUN);

    uint64_t answers = io->answers.cursor;
    enum stop_reason reason = machine_run(machine, budget);
    recorder_arrive(&history->recorder);
    io->frontier = max_u64(io->frontier, machine->instructions);
    if ((reason == STOP_FAULT || reason == STOP_WAITING) && !io_is_replaying(io))
        take_back_answers(io, answers);
    history->before_access = (struct moment){machine->instructions - 1, AFTER_EDITS};
    replay_edits(history, end);
    settle(history);
    return machine->stop.reason;
}

enum stop_reason history_run(struct history *history, uint64_t budget)
{
    uint64_t position = saturating_add(machine_of(history)->instructions, budget);
    return history_run_to(history, (struct moment){position, AFTER_EDITS});
}

uint64_t history_start(const struct history *history)
{
    const struct snapshots *snapshots = &history->snapshots;
    return snapshots->all.count ? snapshots->all.items->position : snapshots->machine->instructions;
}

void history_rewind(struct history *history, struct moment moment)
{
    struct snapshots *snapshots = &history->snapshots;
    if (history_is_at_frontier(history))
        recorder_leave_frontier(&history->recorder);
    size_t index = vector_rank(&snapshots->all, moment.position) - 1;
    while (index && snapshots->all.items[index].edits > moment.edits)
        index--;
    snapshots_restore(snapshots, index);
    const struct snapshot *snapshot = vector_last(&snapshots->all);
    snapshots->machine->io->answers.cursor = snapshot->answers;
    snapshots->machine->io->printed = snapshot->printed;
    history->edits.cursor = snapshot->edits;
    settle(history);
}

void history_forget_future(struct history *history, struct buffer *failures)
{
    event_log_forget_future(&history->edits);
    recorder_forget_future(&history->recorder);
    io_forget_future(machine_of(history)->io, failures);
}

void history_record(struct history *history, const struct edit *edit)
{
    if (machine_of(history)->io->is_logging)
        edit_record(edit, &history->edits, machine_of(history)->instructions);
    settle(history);
}
