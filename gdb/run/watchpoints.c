#include "run/watchpoints.h"

#include "base/bytes.h"
#include "lldb/parked_frames.h"
#include "protocol.h"
#include "run/watched_reads.h"

enum {
    POINTEE_SIZE =
        4096, /* an address this near to a watched pointer's value is taken for a member */
    ANNOUNCED_LIMIT = 1024,
};

void watchpoints_free(struct watchpoints *watchpoints)
{
    table_free(&watchpoints->known);
    vector_free(&watchpoints->announced);
    watch_scopes_free(&watchpoints->scopes);
}

static bool is_inserted(const struct session *session, const struct watchpoint *watchpoint)
{
    return probes_contain(&session->target->probes, watchpoint_probe(watchpoint));
}

bool watchpoint_points_near(struct machine *machine, const struct probe *probe, uint64_t address)
{
    uint8_t bytes[sizeof(uint64_t)];
    if (!probe->binding.space || probe->span.last - probe->span.first != sizeof bytes - 1 ||
        watched_bytes_read(machine, probe, 0, probe->span.first, bytes, sizeof bytes) <
            sizeof bytes)
        return false;
    uint64_t pointer = load_little(bytes, sizeof bytes);
    return pointer >= POINTEE_SIZE && address - pointer < POINTEE_SIZE;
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
static bool find_announced(const struct session *session, struct probe request,
                           struct watchpoint *watchpoint)
{
    const struct watchpoints *watchpoints = &session->watchpoints;
    struct span span = request.span;
    for (size_t i = watchpoints->announced.count; i-- > 0;) {
        struct announced_watch announced = watchpoints->announced.items[i];
        if (!span_has(announced.span, span.first) || !span_has(announced.span, span.last))
            continue;
        if (announced.binding.home)
            announced.binding.home += span.first - announced.span.first;
        *watchpoint = (struct watchpoint){request, announced.binding, .global = announced.global};
        return true;
    }
    return false;
}

static struct watchpoint make_watchpoint(const struct session *session, struct probe request)
{
    struct watchpoint announced;
    if (find_announced(session, request, &announced))
        return announced;
    return (struct watchpoint){
        request, bind_now(session, request.span), .role = WATCHPOINT_NEW,
        .global = variable_spaces_global_at(&session->stop.variable_spaces, request.span.first)};
}

void watchpoints_insert(struct session *session, struct probe request)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    struct watchpoint *watchpoint = table_find(&watchpoints->known, &request);
    if (!watchpoint)
        watchpoint = table_add(&watchpoints->known, make_watchpoint(session, request));
    watchpoint->pointer = 0;
    probes_add(&session->target->probes, watchpoint_probe(watchpoint));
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
    struct probe probe = watchpoint_probe(watchpoint);
    probes_remove(&session->target->probes, probe);
    if (may_return(session, &probe) && watchpoints->known.count <= WATCHPOINT_LIMIT &&
        watchpoint->role != WATCHPOINT_STAND_IN)
        session->stop.has_lifted_watchpoint = true;
    else
        table_remove(&watchpoints->known, watchpoint);
}

static void remove_twin(struct session *session, struct watchpoint *twin)
{
    probes_remove(&session->target->probes, twin->request);
    table_remove(&session->watchpoints.known, twin);
}

static const struct watchpoint *find_inserted_write(struct session *session, struct span span)
{
    struct probe request = {span, PROBE_WRITE, .owner = session};
    const struct watchpoint *watchpoint = table_find(&session->watchpoints.known, &request);
    return watchpoint && is_inserted(session, watchpoint) ? watchpoint : NULL;
}

static void keep_twins(struct session *session)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    vector_each (announced, &watchpoints->announced) {
        const struct watchpoint *newer = find_inserted_write(session, announced->span);
        if (!newer || !announced->global.slot || announced->global.slot == newer->global.slot)
            continue;
        struct watchpoint twin = {newer->request, announced->binding, .global = announced->global};
        twin.request.binding = twin.binding;
        if (!is_inserted(session, &twin) && !table_find(&watchpoints->known, &twin.request))
            table_add(&watchpoints->known, twin);
    }
    vector_each (twin, &watchpoints->known) {
        if (!watchpoint_is_twin(twin) || !find_inserted_write(session, twin->request.span))
            continue;
        twin->pointer = twin->request.span.first + 1;
        probes_add(&session->target->probes, twin->request);
    }
}

static void note_announced(struct watchpoints *watchpoints, struct announced_watch announced)
{
    if (watchpoints->announced.count < ANNOUNCED_LIMIT)
        vector_push(&watchpoints->announced, announced);
}

static void rebind(struct session *session, struct watchpoint *watchpoint,
                   struct probe_binding binding)
{
    bool was_inserted = is_inserted(session, watchpoint);
    probes_remove(&session->target->probes, watchpoint_probe(watchpoint));
    watchpoint->binding = binding;
    if (was_inserted)
        probes_add(&session->target->probes, watchpoint_probe(watchpoint));
}

void watchpoints_announce(struct session *session, struct span span)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    struct probe_binding binding = bind_now(session, span);
    struct global_copy global =
        variable_spaces_global_at(&session->stop.variable_spaces, span.first);
    struct probe bound = {span, PROBE_WRITE, .owner = session, .binding = binding};
    struct watchpoint *twin = table_find(&watchpoints->known, &bound);
    if (twin && watchpoint_is_twin(twin))
        remove_twin(session, twin);
    for (enum probe_kind kind = PROBE_READ; kind <= PROBE_ACCESS; kind++) {
        struct probe request = {span, kind, .owner = session};
        struct watchpoint *older = table_find(&watchpoints->known, &request);
        if (!older)
            continue;
        if (kind == PROBE_WRITE)
            note_announced(watchpoints,
                           (struct announced_watch){span, older->binding, older->global});
        rebind(session, older, binding);
        older->global = global;
    }
    note_announced(watchpoints, (struct announced_watch){span, binding, global});
}

void watchpoints_unbind(struct session *session)
{
    session->watchpoints.announced.count = 0;
    for (size_t i = session->watchpoints.known.count; i-- > 0;) {
        struct watchpoint *watchpoint = &session->watchpoints.known.items[i];
        watchpoint->global = (struct global_copy){0};
        if (watchpoint_is_twin(watchpoint))
            remove_twin(session, watchpoint);
        else
            rebind(session, watchpoint, (struct probe_binding){0});
    }
}

/*
 * For `watch p->x`, update_watchpoint() reads `p` at every resume. In another space it gets another
 * pointer, and does not insert the watchpoint on `x`. That one then stays, and its hits are
 * reported as those of `p`, for which gdb checks the whole expression.
 */
static void keep_pointees(struct session *session, const struct watchpoint *pointer, uint64_t root)
{
    struct probe probe = watchpoint_probe(pointer);
    vector_each (lost, &session->watchpoints.known) {
        if (lost->request.kind != probe.kind || lost->binding.space != probe.binding.space ||
            is_inserted(session, lost) ||
            !watchpoint_points_near(session_machine(session), &probe, lost->request.span.first))
            continue;
        lost->pointer = root + 1;
        probes_add(&session->target->probes, watchpoint_probe(lost));
        keep_pointees(session, lost, root);
    }
}

/* The request that gdb would make for the same bytes of another process's copy of the global. */
static struct probe request_in(const struct watchpoint *watchpoint, struct global_copy copy)
{
    struct probe request = watchpoint->request;
    request.span.first += copy.offset - watchpoint->global.offset;
    request.span.last += copy.offset - watchpoint->global.offset;
    return request;
}

/* The watchpoint that gdb has left out in favour of this one, or NULL. The table may grow. */
static struct watchpoint *find_displaced(struct session *session, struct watchpoint inserted)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    for (size_t i = watchpoints->announced.count; i-- > 0;) {
        struct global_copy copy = watchpoints->announced.items[i].global;
        struct probe request = request_in(&inserted, copy);
        struct watchpoint announced;
        if (copy.slot == inserted.global.slot && !table_find(&watchpoints->known, &request) &&
            find_announced(session, request, &announced))
            return table_add(&watchpoints->known, announced);
    }
    vector_each (lost, &watchpoints->known) {
        struct probe request = request_in(&inserted, lost->global);
        if (inserted.role != WATCHPOINT_MEANT && lost->role == WATCHPOINT_MEANT &&
            lost->global.slot == inserted.global.slot && probe_equals(&lost->request, &request) &&
            !is_inserted(session, lost))
            return lost;
    }
    return NULL;
}

/*
 * update_watchpoint() also finds a global anew at every resume. In another process of its program,
 * it may get another address. The watchpoint on the first copy then stays, and its hits are
 * reported as those of the one that stands in for it.
 */
static void keep_global(struct session *session, struct watchpoint found)
{
    if (found.role != WATCHPOINT_STAND_IN && (found.pointer || !is_inserted(session, &found)))
        return;
    struct watchpoint *lost = found.global.slot ? find_displaced(session, found) : NULL;
    table_find(&session->watchpoints.known, &found.request)->role =
        lost ? WATCHPOINT_STAND_IN : WATCHPOINT_MEANT;
    if (!lost)
        return;
    probes_remove(&session->target->probes, watchpoint_probe(&found));
    lost->pointer = found.request.span.first + 1;
    probes_add(&session->target->probes, watchpoint_probe(lost));
    keep_pointees(session, lost, found.request.span.first);
}

static bool may_be_misread(const struct session *session, const struct watchpoint *watchpoint)
{
    uint64_t space = watchpoint->binding.space;
    return session->dialect == &gdb_dialect && space && !watchpoint->pointer &&
           is_inserted(session, watchpoint) && !watched_reads_are_checks(session) &&
           space != session_space_of(session, watchpoint->request.span.first);
}

void watchpoints_before_resume(struct session *session)
{
    struct watchpoints *watchpoints = &session->watchpoints;
    vector_each (watchpoint, &watchpoints->known) {
        if (watchpoint->pointer)
            probes_remove(&session->target->probes, watchpoint_probe(watchpoint));
        watchpoint->pointer = 0;
    }
    watch_scopes_follow_task(&watchpoints->scopes, session_machine(session));
    if (session->process.unseen_call)
        return; /* run_inferior_call() has disabled them all for as long as the call runs */
    keep_twins(session);
    for (size_t i = 0; i < min_u64(watchpoints->known.count, WATCHPOINT_FOLLOWED_LIMIT); i++)
        keep_global(session, watchpoints->known.items[i]);
    watchpoints->announced.count = 0;
    vector_each (watchpoint, &watchpoints->known) {
        if (watchpoints->known.count <= WATCHPOINT_FOLLOWED_LIMIT &&
            may_be_misread(session, watchpoint))
            keep_pointees(session, watchpoint, watchpoint->request.span.first);
    }
    for (size_t i = watchpoints->known.count; i-- > 0;) {
        struct watchpoint *watchpoint = &watchpoints->known.items[i];
        if (!is_inserted(session, watchpoint) && watchpoint->role != WATCHPOINT_STAND_IN)
            table_remove(&watchpoints->known, watchpoint);
    }
}

uint64_t watchpoints_name_hit(const struct session *session, const struct hit *hit)
{
    struct probe request = hit->probe;
    request.binding = (struct probe_binding){0};
    const struct watchpoint *watchpoint = table_find(&session->watchpoints.known, &request);
    return watchpoint && watchpoint->pointer ? watchpoint->pointer - 1 : hit->touched.first;
}
