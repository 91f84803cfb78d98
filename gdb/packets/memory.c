/* Packets that read, write, search and sum memory. */
#define HAVE_DECL_BASENAME 1 /* or libiberty.h declares its own */
#include <libiberty/libiberty.h>

#include "disguise/inferior_call.h"
#include "lldb/byte_order.h"
#include "packets/extension.h"
#include "protocol.h"
#include "run/watched_reads.h"

/* gdb takes anything but a number here for data. This one is EFAULT's. */
#define UNREADABLE "E0e"

enum {
    SCAN_PIECE = 32 * 1024
};

/* Replaces session->data with as much of the range as can be read. */
static size_t fetch(struct session *session, uint64_t address, size_t size)
{
    buffer_truncate(&session->data, 0);
    uint8_t *bytes = buffer_extend(&session->data, size);
    size_t reached = session_read_selected(session, address, bytes, size);
    size = watched_reads_amend(session, address, bytes, size, reached);
    extension_note_read(session, address);
    variable_spaces_note_read(session, address, session->data.bytes, size);
    buffer_truncate(&session->data, size);
    return size;
}

static bool read_memory(struct session *session, struct request *request, const char *prefix,
                        void (*encode)(struct buffer *out, const void *bytes, size_t size))
{
    uint64_t address, size;
    if (!request_pair(request, &address, &size) || !request_ends(request))
        return false;
    if (size == 1) {
        conditions_note_byte_read(session, address);
        call_steps_note_byte_read(session, address);
    }
    if (!fetch(session, address, min_u64(size, PACKET_SIZE_LIMIT / 2)) && size)
        return session_reply(session, UNREADABLE);
    buffer_add_text(&session->reply, prefix);
    encode(&session->reply, session->data.bytes, session->data.size);
    return session_send(session);
}

static bool handle_read_memory(struct session *session, struct request *request)
{
    return read_memory(session, request, "", buffer_add_hex);
}

static bool handle_read_binary(struct session *session, struct request *request)
{
    return read_memory(session, request, "b", buffer_add);
}

static bool write_memory(struct session *session, struct request *request,
                         bool (*decode)(struct request *request, struct buffer *out))
{
    uint64_t address, size;
    if (!request_pair(request, &address, &size) || !request_text(request, ":") ||
        !decode(request, &session->data) || !request_ends(request) || session->data.size != size)
        return false;
    if (byte_order_covers(session, address) && !byte_order_swap(&address, &session->data))
        return session_reply(session, UNREADABLE);
    if (variable_spaces_note_write(session, address) ||
        !inferior_call_note_write(session, &address, &session->data))
        return session_reply(session, "OK");
    /* The reply cannot say how much was written, so it is all or nothing. */
    if (!session_can_write(session, address, size))
        return session_reply(session, UNREADABLE);
    struct buffer cause = {0};
    bool is_written = session_write(session, address, &session->data, &cause);
    return session_reply_to_write(session, is_written, &cause);
}

static bool handle_write_memory(struct session *session, struct request *request)
{
    return write_memory(session, request, request_hex);
}

static bool handle_write_binary(struct session *session, struct request *request)
{
    return write_memory(session, request, request_binary);
}

/* Moves the scan on, and says whether it may go further. If not, the job has its reply. */
static bool advance_scan(struct session *session, uint64_t size, bool is_blocked)
{
    struct memory_scan *scan = &session->scan;
    scan->address += size;
    scan->left -= size;
    if (session->job.interruption)
        session_refuse(session, "interrupted");
    else if (is_blocked || (!scan->address && scan->left))
        session_reply(session, UNREADABLE);
    else
        return true;
    return false;
}

static enum session_need search_on(struct session *session)
{
    const struct memory_scan *scan = &session->scan;
    const struct buffer *pattern = &scan->pattern;
    size_t wanted = min_u64(scan->left, SCAN_PIECE + pattern->size - 1);
    size_t size = fetch(session, scan->address, wanted);
    const uint8_t *bytes = session->data.bytes;
    const uint8_t *found = memmem(bytes, size, pattern->bytes, pattern->size);
    if (found)
        session_reply(session, "1,%" PRIx64, scan->address + (size_t)(found - bytes));
    else if (size == scan->left)
        session_reply(session, "0");
    else if (advance_scan(session, SCAN_PIECE, size < wanted))
        return SESSION_NEEDS_TIME;
    return session_finish(session);
}

static bool handle_qsearch(struct session *session, struct request *request)
{
    struct memory_scan *scan = &session->scan;
    buffer_truncate(&scan->pattern, 0);
    if (!request_text(request, ":memory:"))
        return session_send(session);
    return request_number(request, &scan->address) && request_text(request, ";") &&
           request_number(request, &scan->left) && request_text(request, ";") &&
           request_binary(request, &scan->pattern) && scan->pattern.size &&
           session_begin(session, search_on);
}

static enum session_need sum_on(struct session *session)
{
    struct memory_scan *scan = &session->scan;
    size_t wanted = min_u64(scan->left, SCAN_PIECE);
    size_t size = fetch(session, scan->address, wanted);
    scan->checksum = xcrc32(session->data.bytes, (int)size, scan->checksum);
    if (size == scan->left)
        session_reply(session, "C%08" PRIx32, scan->checksum);
    else if (advance_scan(session, size, size < wanted))
        return SESSION_NEEDS_TIME;
    return session_finish(session);
}

static bool handle_qcrc(struct session *session, struct request *request)
{
    struct memory_scan *scan = &session->scan;
    scan->checksum = UINT32_MAX;
    return request_text(request, ":") && request_pair(request, &scan->address, &scan->left) &&
           request_ends(request) && session_begin(session, sum_on);
}

const struct packet_handler memory_packets[] = {
    {"m", handle_read_memory},
    {"x", handle_read_binary},
    {"M", handle_write_memory},
    {"X", handle_write_binary},
    {"qSearch", handle_qsearch},
    {"qCRC", handle_qcrc},
    {0},
};
