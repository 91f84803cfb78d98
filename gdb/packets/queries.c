/* Packets with which gdb learns what it is talking to. */
#include "packets/libraries.h"
#include "packets/threads.h"
#include "protocol.h"
#include "served_files.h"

static bool lists_x86(struct request architectures)
{
    do {
        if (request_equals(request_field(&architectures, ","), "i386"))
            return true;
    } while (request_text(&architectures, ","));
    return false;
}

static bool handle_qsupported(struct session *session, struct request *request)
{
    bool knows_x86 = false;
    while (request_text(request, ":") || request_text(request, ";")) {
        struct request feature = request_field(request, ";");
        session->features.names_process |= request_equals(feature, "multiprocess+");
        session->features.takes_exec_events |= request_equals(feature, "exec-events+");
        session->features.is_gdb |= request_equals(feature, "qRelocInsn+"); /* always sent */
        knows_x86 |= request_text(&feature, "xmlRegisters=") && lists_x86(feature);
    }
    if (session->features.is_gdb && !knows_x86) /* gdb shows this, unless we hang up first */
        return session_refuse(session, "this gdb knows no x86-64, which whydbg needs; "
                                       "install gdb-multiarch, and use that");
    return session_reply(session,
                         "PacketSize=%x;QStartNoAckMode+;vContSupported+;binary-upload+;"
                         "qXfer:features:read+;qXfer:exec-file:read+;qXfer:threads:read+;"
                         "swbreak+;hwbreak+;ConditionalBreakpoints+;ReverseStep+;ReverseContinue+;"
                         "qXfer:libraries:read+;QNonStop+" LLDB_FEATURES "%s%s",
                         PACKET_SIZE_LIMIT, session->features.names_process ? ";multiprocess+" : "",
                         session->features.takes_exec_events ? ";exec-events+" : "");
}

static bool handle_no_ack_mode(struct session *session, UNUSED struct request *request)
{
    session->features.omits_acks = true;
    return session_reply(session, "OK");
}

/* It is offered only to be refused, since gdb then shows our advice. */
static bool handle_non_stop(struct session *session, struct request *request)
{
    if (request_equals(*request, ":0"))
        return session_reply(session, "OK");
    return session_refuse(session, "whydbg stops all tasks together. Use `set non-stop off` and "
                                   "`maint set target-non-stop auto`, then connect again.");
}

static bool add_features(struct session *session, struct request annex, struct buffer *out)
{
    session->dialect->write_target_xml(session_machine(session)->type, out);
    return request_equals(annex, "target.xml");
}

/*
 * Without the prefix, gdb would look on its own disk if it has a sysroot or another program. When
 * it replaces a file that it has fetched, it adds the prefix itself.
 */
static bool add_symbol_path(struct session *session, UNUSED struct request annex,
                            struct buffer *out)
{
    char *path = files_symbol_path(session);
    buffer_printf(out, "%s%s", session->files.symbol_generation ? "" : FILES_ON_TARGET, path);
    free(path);
    return true;
}

static const struct object {
    const char *prefix;
    bool (*add)(struct session *session, struct request annex, struct buffer *out);
} objects[] = {
    {":features:read:", add_features},
    {":exec-file:read:", add_symbol_path},
    {":threads:read:", threads_add_xml},
    {":libraries:read:", libraries_add_xml},
    {":libraries-svr4:read:", lldb_add_libraries},
};

static bool send_part_of(struct session *session, const struct object *object,
                         struct request *request)
{
    const struct buffer *whole = &session->data;
    struct request annex = request_field(request, ":");
    uint64_t offset, size;
    if (!request_text(request, ":") || !request_pair(request, &offset, &size) ||
        !request_ends(request))
        return false;
    if (!object->add(session, annex, &session->data))
        return session_refuse(session, "no such annex");
    offset = min_u64(offset, whole->size);
    size = min_u64(size, whole->size - offset);
    buffer_add_byte(&session->reply, offset + size < whole->size ? 'm' : 'l');
    buffer_add(&session->reply, whole->bytes + offset, size);
    return session_send(session);
}

static bool handle_qxfer(struct session *session, struct request *request)
{
    for (size_t i = 0; i < COUNT_OF(objects); i++) {
        if (request_text(request, objects[i].prefix))
            return send_part_of(session, &objects[i], request);
    }
    return session_send(session);
}

static bool handle_qsymbol(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, "OK");
}

/* The server made the process, so gdb kills it on quitting, and does not leave it running. */
static bool handle_qattached(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, "0");
}

/* gdb's `tstart` begins with this, and its trace_error() shows the reply. */
static bool handle_trace_init(struct session *session, UNUSED struct request *request)
{
    return session_refuse(session, "whydbg has no tracepoints. The whole run is kept, so ask it "
                                   "afterwards with `monitor calls`, `writes` or `printed`");
}

const struct packet_handler query_packets[] = {
    {"qSupported", handle_qsupported}, {"QStartNoAckMode", handle_no_ack_mode},
    {"QNonStop", handle_non_stop},     {"qXfer", handle_qxfer},
    {"qSymbol", handle_qsymbol},       {"qAttached", handle_qattached},
    {"QTinit", handle_trace_init},     {0},
};
