/* Packets that insert and remove breakpoints and watchpoints. */
#include "agent.h"
#include "lldb/byte_order.h"
#include "protocol.h"
#include "windows.h"

enum {
    BREAKPOINT_LIMIT = 1 << 18
};

enum point_type {
    POINT_SOFTWARE,
    POINT_HARDWARE,
    POINT_WRITE,
    POINT_READ,
    POINT_ACCESS,
    POINT_TYPE_COUNT,
};

struct point {
    uint64_t type;
    uint64_t address;
    uint64_t size;
};

/* Reads `;Xsize,code` as often as it comes. gdb leaves out the semicolons after the first. */
static bool take_conditions(struct request *request, struct buffer *conditions, const char **flaw)
{
    while (!request_ends(request) && !*flaw) {
        uint64_t size;
        request_text(request, ";");
        if (!request_text(request, "X") || !request_number(request, &size) ||
            !request_text(request, ","))
            return false;
        buffer_add_little(conditions, CONDITION_SIZE_FIELD, size);
        size_t start = conditions->size;
        if (!request_hex(request, conditions) || conditions->size - start != size)
            return false;
        *flaw = agent_check(conditions->bytes + start, size);
    }
    return true;
}

static enum breakpoint_kind kind_of(const struct point *point)
{
    return point->type == POINT_SOFTWARE ? BREAKPOINT_SOFTWARE : BREAKPOINT_HARDWARE;
}

static struct probe watchpoint_of(struct session *session, const struct point *point)
{
    static const enum probe_kind kinds[] = {
        [POINT_WRITE] = PROBE_WRITE, [POINT_READ] = PROBE_READ, [POINT_ACCESS] = PROBE_ACCESS};
    struct span span = {point->address, saturating_add(point->address, point->size - 1)};
    return (struct probe){span, kinds[point->type], .owner = session};
}

static void note_breakpoint(struct session *session, uint64_t address, bool is_inserted)
{
    if (session->dialect->note_breakpoint)
        session->dialect->note_breakpoint(session, address, is_inserted);
}

static bool insert_breakpoint(struct session *session, const struct point *point,
                              struct request *request)
{
    const struct buffer *conditions = &session->data;
    const char *flaw = NULL;
    if (!take_conditions(request, &session->data, &flaw))
        return false;
    if (flaw)
        return session_refuse(session, flaw);
    if (session->breakpoints.count >= BREAKPOINT_LIMIT && !breakpoints_at(session, point->address))
        return session_refuse(session, "too many breakpoints; delete or disable some");

    struct breakpoint *breakpoint = breakpoints_add(session, point->address, kind_of(point));
    bool is_alone = breakpoint->kinds == kind_of(point);
    buffer_free(&breakpoint->conditions);
    if (is_alone)
        conditions_attach(session, breakpoint, conditions);
    note_breakpoint(session, point->address, true);
    return session_reply(session, "OK");
}

static bool take_point(struct request *request, struct point *point)
{
    return request_number(request, &point->type) && request_text(request, ",") &&
           request_pair(request, &point->address, &point->size);
}

static bool handle_insert(struct session *session, struct request *request)
{
    struct probes *probes = &session->target->probes;
    struct point point;
    if (!take_point(request, &point))
        return false;
    if (point.type >= POINT_TYPE_COUNT)
        return session_send(session);
    if (point.type < POINT_WRITE)
        return insert_breakpoint(session, &point, request);
    if (!request_ends(request) || !point.size)
        return false;
    if (probes->memory.count >= WATCHPOINT_LIMIT)
        return session_refuse(session, "too many watchpoints; delete or disable some");
    unsigned awaited = variable_spaces_unstarted_image(session, point.address);
    if (awaited) { /* gdb asks for the true address at the library event that its start brings */
        session->libraries->all.items[awaited].is_awaited = true;
        session_machine(session)->gives_way_at_start = true;
        return session_reply(session, "OK");
    }
    if (point.address >= WINDOW_NOWHERE && point.address < WINDOW_PHYSICAL_END)
        return session_refuse(session, "this can be watched only while its program is mapped");
    watchpoints_insert(session, byte_order_watch(session, watchpoint_of(session, &point)));
    return session_reply(session, "OK");
}

static bool handle_remove(struct session *session, struct request *request)
{
    struct point point;
    if (!take_point(request, &point) || !request_ends(request))
        return false;
    if (point.type >= POINT_TYPE_COUNT)
        return session_send(session);
    if (point.type < POINT_WRITE) {
        note_breakpoint(session, point.address, false);
        breakpoints_remove(session, point.address, kind_of(&point));
    } else {
        watchpoints_remove(session, byte_order_unwatch(session, watchpoint_of(session, &point)));
    }
    return session_reply(session, "OK");
}

const struct packet_handler breakpoint_packets[] = {
    {"Z", handle_insert}, {"z", handle_remove}, {0}};
