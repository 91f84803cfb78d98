#include "run/watchpoints.h"

#include "base/bytes.h"
#include "lldb/parked_frames.h"
#include "protocol.h"
#include "run/gdb.h"

enum {
    POINTEE_SIZE =
        4096, /* an address this near to a watched pointer's value is taken for a member */
    ANNOUNCED_LIMIT = 1024,
    FOLLOWED_LIMIT = 256, /* among more watchpoints than this, no pointer is followed */
};

void watchpoints_free(struct watchpoints *watchpoints)
{
    table_free(&watchpoints->known);
    vector_free(&watchpoints->announced);
}

static struct probe probe_of(const struct watchpoint *watchpoint)
{
    struct probe probe = watchpoint->request;
    probe.binding = watchpoint->binding;
    return probe;
}

static bool is_inserted(const struct session *session, const struct watchpoint *watchpoint)
{
    return probes_contain(&session->target->probes, probe_of(watchpoint));
}

/*
 * gdb reads watched values in watchpoint_check() and, when symbols change, in breakpoint_re_set().
 * At a breakpoint or a step's end it may evaluate a condition instead, which is about the running
 * code. lldb does not let on when it shows a stop.
 */
static bool is_checking(const struct session *session)
{
    enum stop_cause cause = session->stop.reply.cause;
    if (session->watchpoints.is_rereading)
        return true;
    if (!session->features.shows_stops)
        return cause == CAUSE_WATCHPOINT;
    return gdb_is_stop_unseen(session) && cause != CAUSE_BREAKPOINT && cause != CAUSE_STEP;
}

/* Whether a probe watches a pointer in some page table, and the address lies where that points. */
static bool points_near(struct machine *machine, const struct probe *probe, uint64_t address)
{
    uint8_t bytes[sizeof(uint64_t)];
    if (!probe->binding.space || probe->span.last - probe->span.first != sizeof bytes - 1 ||
        watched_bytes_read(machine, probe, 0, probe->span.first, bytes, sizeof bytes) <
            sizeof bytes)
        return false;
    uint64_t pointer = load_little(bytes, sizeof bytes);
    return pointer >= POINTEE_SIZE && address - pointer < POINTEE_SIZE;
}

/* A watched pointer to this address, in another space than gdb's reads would go through; or NULL.
 */
static const struct watchpoint *find_pointer_to(const struct session *session, uint64_t address)
{
    const struct watchpoints *watchpoints = &session->watchpoints;
    if (session->dialect != &gdb_dialect || watchpoints->known.count > FOLLOWED_LIMIT)
        return NULL;
    vector_each (watchpoint, &watchpoints->known) {
        struct probe probe = probe_of(watchpoint);
        if (probe.binding.space != session_space_of(session, address) &&
            points_near(session_machine(session), &probe, address))
            return watchpoint;
    }
    return NULL;
}

static struct probe_binding bind_now(const struct session *session, struct span span)
{
    uint64_t physical = span.first;
    if (parked_frame_unshift(session, &physical))
        return (struct probe_binding){.home = physical + 1};
    return watched_bytes_bind(session_machine(session), session_space_of(session, span.first),
                              span);
}

/* gdb watches only a part of a value that is a bit-field's word. */
static struct probe_binding choose_binding(const struct session *session, struct span span)
{
    const struct watchpoints *watchpoints = &session->watchpoints;
    for (size_t i = watchpoints->announced.count; i-- > 0;) {
        struct announced_watch announced = watchpoints->announced.items[i];
        if (!span_has(announced.span, span.first) || !span_has(announced.span, span.last))
            continue;
        if (announced.binding.home)
            announced.binding.home += span.first - announced.span.first;
        return announced.binding;
    }
    return bind_now(session, span);
}

void watchpoints_insert(struct session *session, struct probe request)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    struct watchpoint *watchpoint = table_find(&watchpoints->known, &request);
    if (!watchpoint)
        watchpoint = table_add(
            &watchpoints->known,
            (struct watchpoint){request, .binding = choose_binding(session, request.span)});
    watchpoint->pointer = 0;
    probes_add(&session->target->probes, probe_of(watchpoint));
}

/* Unless the user deletes or disables one, lldb takes out only the watchpoint that has been hit. */
static bool may_return(const struct session *session, const struct probe *probe)
{
    const struct stop_reply *reply = &session->stop.reply;
    return session->dialect == &gdb_dialect ||
           (reply->cause == CAUSE_WATCHPOINT && probe_equals(&reply->watch.probe, probe) &&
            !session->stop.has_lifted_watchpoint);
}

void watchpoints_remove(struct session *session, struct probe request)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    struct watchpoint *watchpoint = table_find(&watchpoints->known, &request);
    if (!watchpoint)
        return;
    struct probe probe = probe_of(watchpoint);
    probes_remove(&session->target->probes, probe);
    if (may_return(session, &probe) && watchpoints->known.count <= WATCHPOINT_LIMIT)
        session->stop.has_lifted_watchpoint = true;
    else
        table_remove(&watchpoints->known, watchpoint);
}

static void rebind(struct session *session, struct watchpoint *watchpoint,
                   struct probe_binding binding)
{
    bool was_inserted = is_inserted(session, watchpoint);
    probes_remove(&session->target->probes, probe_of(watchpoint));
    watchpoint->binding = binding;
    if (was_inserted)
        probes_add(&session->target->probes, probe_of(watchpoint));
}

void watchpoints_announce(struct session *session, struct span span)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    struct probe_binding binding = bind_now(session, span);
    if (watchpoints->announced.count < ANNOUNCED_LIMIT)
        vector_push(&watchpoints->announced, (struct announced_watch){span, binding});
    for (enum probe_kind kind = PROBE_READ; kind <= PROBE_ACCESS; kind++) {
        struct probe request = {span, kind, .owner = session};
        struct watchpoint *older = table_find(&watchpoints->known, &request);
        if (older)
            rebind(session, older, binding);
    }
}

void watchpoints_unbind(struct session *session)
{
    session->watchpoints.announced.count = 0;
    vector_each (watchpoint, &session->watchpoints.known)
        rebind(session, watchpoint, (struct probe_binding){0});
}

/*
 * For `watch p->x`, update_watchpoint() reads `p` at every resume. In another space it gets another
 * pointer, and does not insert the watchpoint on `x`. That one then stays, and its hits are
 * reported as those of `p`, for which gdb checks the whole expression.
 */
static void keep_pointees(struct session *session, const struct watchpoint *pointer, uint64_t root)
{
    struct probe probe = probe_of(pointer);
    vector_each (lost, &session->watchpoints.known) {
        if (lost->request.kind != probe.kind || lost->binding.space != probe.binding.space ||
            is_inserted(session, lost) ||
            !points_near(session_machine(session), &probe, lost->request.span.first))
            continue;
        lost->pointer = root + 1;
        probes_add(&session->target->probes, probe_of(lost));
        keep_pointees(session, lost, root);
    }
}

static bool may_be_misread(const struct session *session, const struct watchpoint *watchpoint)
{
    uint64_t space = watchpoint->binding.space;
    return session->dialect == &gdb_dialect && space && !watchpoint->pointer &&
           is_inserted(session, watchpoint) && !is_checking(session) &&
           space != session_space_of(session, watchpoint->request.span.first);
}

void watchpoints_before_resume(struct session *session)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    vector_each (watchpoint, &watchpoints->known) {
        if (watchpoint->pointer)
            probes_remove(&session->target->probes, probe_of(watchpoint));
        watchpoint->pointer = 0;
    }
    if (session->process.unseen_call)
        return; /* run_inferior_call() has disabled them all for as long as the call runs */
    watchpoints->announced.count = 0;
    vector_each (watchpoint, &watchpoints->known) {
        if (watchpoints->known.count <= FOLLOWED_LIMIT && may_be_misread(session, watchpoint))
            keep_pointees(session, watchpoint, watchpoint->request.span.first);
    }
    for (size_t i = watchpoints->known.count; i-- > 0;) {
        if (!is_inserted(session, &watchpoints->known.items[i]))
            table_remove(&watchpoints->known, &watchpoints->known.items[i]);
    }
}

uint64_t watchpoints_name_hit(const struct session *session, const struct hit *hit)
{
    struct probe request = hit->probe;
    request.binding = (struct probe_binding){0};
    const struct watchpoint *watchpoint = table_find(&session->watchpoints.known, &request);
    return watchpoint && watchpoint->pointer ? watchpoint->pointer - 1 : hit->touched.first;
}

/* Both debuggers may read a whole cache line, which the running space need not map at all. */
static size_t amend(const struct session *session, const struct probe *probe, struct span span,
                    uint8_t *bytes, size_t reached)
{
    struct machine *machine = session_machine(session);
    if (probe->span.first > span.last || span.first > probe->span.last ||
        watched_bytes_are_addresses(machine, probe))
        return reached;
    const struct hit *hit = &session->stop.reply.watch;
    uint64_t space = probe_equals(&hit->probe, probe) ? hit->space : machine_space(machine);
    size_t start = max_u64(span.first, probe->span.first) - span.first;
    size_t end = min_u64(span.last, probe->span.last) - span.first + 1;
    if (reached < end) {
        start = min_u64(start, reached);
        reached = end = span.last - span.first + 1;
    }
    size_t size =
        watched_bytes_read(machine, probe, space, span.first + start, bytes + start, end - start);
    return size == end - start ? reached : start + size;
}

/* When `p` changes under `watch p->x`, gdb reads the new `x`, which it will then watch. */
static void follow_pointer(struct session *session, struct span span)
{
    const struct watchpoint *pointer = find_pointer_to(session, span.first);
    if (!pointer)
        return;
    struct watchpoint pointee = {
        {span, pointer->request.kind, .owner = session},
        .binding = watched_bytes_bind(session_machine(session), pointer->binding.space, span)};
    if (!table_find(&session->watchpoints.known, &pointee.request))
        table_add(&session->watchpoints.known, pointee);
}

size_t watchpoints_amend_read(struct session *session, uint64_t address, uint8_t *bytes,
                              size_t size, size_t reached)
{
    struct machine *machine = session_machine(session);
    struct span span = {address, saturating_add(address, size - 1)};
    if (!size || !machine->type->translate || !is_checking(session) ||
        session_read_window(session, address, bytes, size))
        return reached;
    follow_pointer(session, span);
    vector_each (announced, &session->watchpoints.announced) {
        struct probe probe = {announced->span, .binding = announced->binding};
        reached = amend(session, &probe, span, bytes, reached);
    }
    vector_each (watchpoint, &session->watchpoints.known) {
        struct probe probe = probe_of(watchpoint);
        if (session->features.shows_stops || probe_equals(&session->stop.reply.watch.probe, &probe))
            reached = amend(session, &probe, span, bytes, reached);
    }
    return reached;
}
