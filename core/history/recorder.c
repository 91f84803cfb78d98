#include "history/recorder.h"

void recorder_init(struct recorder *recorder, struct machine *machine, uint64_t limit)
{
    *recorder = (struct recorder){.machine = machine, .limit = limit};
}

void recorder_free(struct recorder *recorder)
{
    event_log_free(&recorder->answers);
    event_log_free(&recorder->edits);
    vector_free(&recorder->digests);
}

uint64_t recorder_due(const struct recorder *recorder)
{
    const digest_list *all = &recorder->digests;
    if (!recorder->machine || recorder->difference)
        return UINT64_MAX;
    if (recorder->passed < all->count)
        return all->items[recorder->passed].position;
    return digest_due_after(recorder->machine->io->frontier);
}

void recorder_arrive(struct recorder *recorder)
{
    struct machine *machine = recorder->machine;
    digest_list *all = &recorder->digests;
    if (!machine || machine->instructions != recorder_due(recorder))
        return;
    if (recorder->passed < all->count)
        recorder->difference = digest_compare(&all->items[recorder->passed], machine);
    else
        vector_push(all, digest_take(machine, false));
    recorder->passed += !recorder->difference;
}

void recorder_leave_frontier(struct recorder *recorder)
{
    struct machine *machine = recorder->machine;
    if (!recorder->limit ||
        (recorder->knows_frontier && recorder->frontier.position == machine->instructions))
        return;
    recorder->frontier = digest_take(machine, true);
    recorder->knows_frontier = true;
}

void recorder_forget_future(struct recorder *recorder)
{
    if (!recorder->machine)
        return;
    recorder->digests.count = recorder->passed =
        min_u64(recorder->passed, vector_rank(&recorder->digests, recorder->machine->instructions));
    recorder->difference = NULL;
    recorder->knows_frontier = false;
}

/* Returns false if `to` would pass the limit. A replay has no use for what undoes a disk write. */
static bool copy_events(struct event_log *to, const struct event_log *from, uint64_t end,
                        bool are_answers, uint64_t limit)
{
    for (uint64_t at = from->start; at < end; at = event_log_after(from, at)) {
        const struct event *event = event_log_at(from, at);
        struct event copy = *event;
        if (are_answers && event->kind == ANSWER_DISK_WRITE)
            copy.size = 0;
        event_log_append(to, &copy, event->data);
        if (to->entries.size > limit)
            return false;
    }
    return true;
}

static void take_events(struct recorder *recorder, struct event_log *to,
                        const struct event_log *from, uint64_t end)
{
    if (!recorder->limit || recorder->has_overflowed ||
        copy_events(to, from, end, to == &recorder->answers, recorder->limit))
        return;
    recorder->has_overflowed = true;
    event_log_free(&recorder->answers);
    event_log_free(&recorder->edits);
}

void recorder_take_answers(struct recorder *recorder, const struct event_log *log, uint64_t offset)
{
    take_events(recorder, &recorder->answers, log, offset);
}

void recorder_take_edits(struct recorder *recorder, const struct event_log *log, uint64_t offset)
{
    take_events(recorder, &recorder->edits, log, offset);
}

static bool join_events(struct event_log *to, const struct event_log *older,
                        const struct event_log *newer, bool are_answers)
{
    return copy_events(to, older, event_log_end(older), are_answers, RECORDER_LOG_LIMIT) &&
           copy_events(to, newer, event_log_end(newer), are_answers, RECORDER_LOG_LIMIT);
}

uint64_t recorder_collect(const struct recorder *recorder, const struct event_log *recent_edits,
                          struct event_log *answers, struct event_log *edits)
{
    if (recorder->has_overflowed)
        return recorder->limit;
    bool is_whole =
        join_events(answers, &recorder->answers, &recorder->machine->io->answers, true) &&
        join_events(edits, &recorder->edits, recent_edits, false);
    return is_whole ? 0 : RECORDER_LOG_LIMIT;
}
