#include "run/watched_values.h"

#include "base/checksum.h"
#include "protocol.h"

/* Past these, a value is taken to have changed whenever it is written. */
enum {
    REMEMBERED_LIMIT = 1024,
    REMEMBERED_SIZE_LIMIT = 1 << 16,
};

static uint64_t sum_up(const struct session *session, const struct probe *probe)
{
    struct machine *machine = session_machine(session);
    size_t size = probe->span.last - probe->span.first + 1;
    uint8_t *bytes = allocate(1, size);
    size =
        watched_bytes_read(machine, probe, machine_space(machine), probe->span.first, bytes, size);
    uint64_t sum = checksum(bytes, size);
    free(bytes);
    return sum;
}

bool watched_values_differ(const struct session *session, const struct probe *probe)
{
    const struct watched_value *value = table_find(&session->process.watched_values, probe);
    return !value || sum_up(session, probe) != value->checksum;
}

/* gdb would take a write there that changed nothing for a read. */
static bool is_read_watched(struct session *session, uint64_t address)
{
    return probes_watch(&session->target->probes, ACCESS_READ, (struct span){address, address});
}

/* gdb has seen every value but those whose hits are still to come. */
void watched_values_after_reply(struct session *session, const struct stop_reply *reply)
{
    watched_value_table *old = &session->process.watched_values;
    watched_value_table seen = {0};
    TABLE(struct probe, sizeof(struct probe)) to_come = {0};
    vector_each (hit, &session->process.pending.stop.hits) {
        if (!reply_reports(reply, hit) && !table_find(&to_come, &hit->probe))
            table_add(&to_come, hit->probe);
    }
    vector_each (probe, &session->target->probes.memory) {
        if (probe->kind != PROBE_WRITE || seen.count == REMEMBERED_LIMIT ||
            probe->span.last - probe->span.first >= REMEMBERED_SIZE_LIMIT)
            continue;
        const struct watched_value *value = table_find(old, probe);
        if (!table_find(&to_come, probe))
            table_add(&seen, (struct watched_value){*probe, sum_up(session, probe)});
        else if (value)
            table_add(&seen, *value);
    }
    table_free(&to_come);
    table_free(old);
    *old = seen;
}

/*
 * A watchpoint that is new to us may have been set before the change or after it. To report it
 * costs a continue nothing, since gdb goes on if the value is as it thought, but it would end a
 * step.
 */
void watched_values_add_unseen(struct session *session)
{
    struct process *process = &session->process;
    bool is_step = resume_is_step(session->resume.request.kind) && !session->resume.lone_thread;
    if (pending_is_empty(&process->pending))
        process->pending.direction = DIRECTION_EITHER;
    vector_each (probe, &session->target->probes.memory) {
        if (probe->kind == PROBE_WRITE && !is_read_watched(session, probe->span.first) &&
            (!is_step || table_find(&process->watched_values, probe)) &&
            watched_values_differ(session, probe))
            stop_add_hit(&process->pending.stop,
                         (struct hit){*probe, .touched = probe->span,
                                      .space = machine_space(session_machine(session))});
    }
}

void watched_values_before_resume(struct session *session)
{
    if (session->process.has_monitor_change && session->features.shows_stops)
        watched_values_add_unseen(session);
    session->process.has_monitor_change = false;
    watched_values_after_reply(session, &(struct stop_reply){0});
}

struct unchanged_writes {
    struct session *session;
    size_t hits_left; /* of all watchpoints */
};

/* The last of the watchpoints' hits stays even so, in case gdb holds another value than we think.
 */
static bool is_needless(const struct hit *hit, void *context)
{
    struct unchanged_writes *writes = context;
    if (hit->probe.kind != PROBE_WRITE || watched_values_differ(writes->session, &hit->probe) ||
        (writes->hits_left == 1 && !is_read_watched(writes->session, hit->touched.first)))
        return false;
    writes->hits_left--;
    return true;
}

void watched_values_drop_unchanged(struct session *session)
{
    struct stop *stop = &session->process.pending.stop;
    struct unchanged_writes writes = {session, 0};
    if (!session->resume.has_run)
        return; /* the hits were judged when they were made */
    vector_each (hit, &stop->hits)
        writes.hits_left += (hit->probe.kind & PROBE_ACCESS) != 0;
    stop_remove_hits(stop, is_needless, &writes);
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
    session->process.has_monitor_change = false;
}
