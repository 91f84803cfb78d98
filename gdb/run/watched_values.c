#include "run/watched_values.h"

#include "base/checksum.h"
#include "protocol.h"

/* Past these, a value is taken to have changed whenever it is written. */
enum {
    REMEMBERED_LIMIT = 1024,
    REMEMBERED_SIZE_LIMIT = 1 << 16,
};

static uint64_t sum_up(const struct session *session, struct span span)
{
    size_t size = span.last - span.first + 1;
    uint8_t *bytes = allocate(1, size);
    uint64_t sum = checksum(bytes, session_read(session, span.first, bytes, size));
    free(bytes);
    return sum;
}

static bool has_changed(const struct session *session, const struct probe *probe)
{
    const struct watched_value *value = table_find(&session->process.watched_values, probe);
    return !value || sum_up(session, probe->span) != value->checksum;
}

/* gdb would take a write there that changed nothing for a read. */
static bool is_read_watched(struct session *session, uint64_t address)
{
    return probes_watch(&session->target->probes, ACCESS_READ, (struct span){address, address});
}

static bool stays_pending(const struct session *session, const struct probe *probe,
                          const struct stop_reply *reply)
{
    vector_each (hit, &session->process.pending.stop.hits) {
        if (probe_equals(&hit->probe, probe) && !reply_reports(reply, hit))
            return true;
    }
    return false;
}

/* gdb has seen every value but those whose hits are still to come. */
void watched_values_after_reply(struct session *session, const struct stop_reply *reply)
{
    watched_value_table *old = &session->process.watched_values;
    watched_value_table seen = {0};
    vector_each (probe, &session->target->probes.memory) {
        if (probe->kind != PROBE_WRITE || seen.count == REMEMBERED_LIMIT ||
            probe->span.last - probe->span.first >= REMEMBERED_SIZE_LIMIT)
            continue;
        const struct watched_value *value = table_find(old, probe);
        if (!stays_pending(session, probe, reply))
            table_add(&seen, (struct watched_value){*probe, sum_up(session, probe->span)});
        else if (value)
            table_add(&seen, *value);
    }
    table_free(old);
    *old = seen;
}

/*
 * A watchpoint that is new to us may have been set before the change or after it. To report it
 * costs a continue nothing, since gdb goes on if the value is as it thought, but it would end a
 * step.
 */
static void add_unseen_changes(struct session *session)
{
    struct process *process = &session->process;
    bool is_step = resume_is_step(session->resume.request.kind) && !session->resume.lone_thread;
    vector_each (probe, &session->target->probes.memory) {
        if (probe->kind == PROBE_WRITE && !is_read_watched(session, probe->span.first) &&
            (!is_step || table_find(&process->watched_values, probe)) &&
            has_changed(session, probe))
            stop_add_hit(&process->pending.stop, (struct hit){*probe, .touched = probe->span});
    }
    process->pending.direction = DIRECTION_EITHER;
}

void watched_values_before_resume(struct session *session)
{
    if (session->process.has_changed_unseen && session->features.shows_stops)
        add_unseen_changes(session);
    session->process.has_changed_unseen = false;
    watched_values_after_reply(session, &(struct stop_reply){0});
}

/* If no watched value has changed, gdb is left to see that for itself. */
void watched_values_drop_unchanged(struct session *session)
{
    struct stop *stop = &session->process.pending.stop;
    size_t count = 0;
    vector_each (hit, &stop->hits)
        count += (hit->probe.kind & PROBE_ACCESS) != 0;
    for (size_t i = stop->hits.count; i-- > 0;) {
        const struct hit *hit = &stop->hits.items[i];
        if (hit->probe.kind == PROBE_WRITE && !has_changed(session, &hit->probe) &&
            (count > 1 || is_read_watched(session, hit->touched.first))) {
            stop_remove_hit(stop, i);
            count--;
        }
    }
}

/* The highest address comes first, since that also serves any larger watchpoint around it. */
struct hit watched_values_choose(const struct stop *stop)
{
    struct hit chosen = {0};
    vector_each (hit, &stop->hits) {
        if ((hit->probe.kind & PROBE_ACCESS) &&
            (!chosen.probe.kind || hit->touched.first > chosen.touched.first))
            chosen = *hit;
    }
    return chosen;
}

void watched_values_forget(struct session *session)
{
    table_free(&session->process.watched_values);
    session->process.has_changed_unseen = false;
}
