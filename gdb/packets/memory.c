/* Packets that read, write, search and sum memory. */
#include "conditions.h"
#include "disguise/call_table.h"
#include "disguise/inferior_call.h"
#include "lldb/byte_order.h"
#include "lldb/parked_frames.h"
#include "packets/extension.h"
#include "protocol.h"
#include "stops.h"

/* gdb takes anything but a number here for data. This one is EFAULT's. */
#define UNREADABLE "E0e"

enum {
    SCAN_PIECE = 32 * 1024
};

/* lldb selects a thread only for its registers, and takes all to have the same memory. */
static struct thread meant_thread(const struct session *session)
{
    return session->lldb.is_client ? threads_get(session, threads_running(session))
                                   : threads_selected(session);
}

static size_t read_guest(const struct session *session, struct thread thread, uint64_t address,
                         uint8_t *bytes, size_t size)
{
    struct machine *machine = session_machine(session);
    if (parked_frame_unshift(session, &address))
        return machine->type->read(machine, VIEW_PHYSICAL, address, bytes, size);
    if (!thread_has_own_space(session, thread))
        return machine->type->read(machine, session->memory_view, address, bytes, size);
    size_t done = 0;
    for (size_t part = 1; part && done < size && address + done >= address; done += part) {
        uint64_t physical = 0;
        part = thread_translate(session, thread, address + done, size - done, &physical);
        machine->type->read(machine, VIEW_PHYSICAL, physical, bytes + done, part);
    }
    return done;
}

static enum call_table_reader reader_of(const struct session *session)
{
    if (session->lldb.is_client)
        return READER_LLDB;
    bool is_stepping = run_control_is_step(&session->target->run.control) &&
                       stops_may_be_passing(session) && !session->is_stop_shown;
    return is_stepping ? READER_STEPPING_GDB : READER_GDB;
}

static size_t read_as(const struct session *session, struct thread thread, uint64_t address,
                      void *bytes, size_t size)
{
    if (byte_order_covers(session, address))
        return byte_order_read(session, address, bytes, size);
    size_t reached =
        call_table_read(session_machine(session), reader_of(session), address, bytes, size);
    return reached ? reached : read_guest(session, thread, address, bytes, size);
}

size_t session_read(const struct session *session, uint64_t address, void *bytes, size_t size)
{
    /* Conditions read very often, and all the memory that we make up lies far higher. */
    struct machine *machine = session_machine(session);
    if (!(address >> 48))
        return machine->type->read(machine, session->memory_view, address, bytes, size);
    return read_as(session, threads_get(session, threads_running(session)), address, bytes, size);
}

/* Replaces session->data with as much of the range as can be read. */
static size_t fetch(struct session *session, uint64_t address, size_t size)
{
    buffer_truncate(&session->data, 0);
    if (extension_read(session, address, size, &session->data))
        return size;
    size =
        read_as(session, meant_thread(session), address, buffer_extend(&session->data, size), size);
    buffer_truncate(&session->data, size);
    return size;
}

static bool read_memory(struct session *session, struct request *request, const char *prefix,
                        void (*encode)(struct buffer *out, const void *bytes, size_t size))
{
    uint64_t address, size;
    if (!request_pair(request, &address, &size) || !request_ends(request))
        return false;
    if (size == 1)
        conditions_note_probe(session, address);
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

static bool is_all_there(struct session *session, uint64_t address, size_t size)
{
    uint8_t *scratch = allocate(1, size + 1);
    size_t reached = read_guest(session, meant_thread(session), address, scratch, size);
    free(scratch);
    return reached == size;
}

/* Writes session->data, all of whose place is there. */
static bool store(struct session *session, uint64_t address, struct buffer *cause)
{
    struct thread thread = meant_thread(session);
    const struct buffer *data = &session->data;
    struct edit edit = {EDIT_MEMORY, address, session->memory_view, data->bytes, data->size};
    if (parked_frame_unshift(session, &edit.place))
        edit.value = VIEW_PHYSICAL;
    if (!thread_has_own_space(session, thread))
        return target_edit(session->target, edit, cause);
    edit.value = VIEW_PHYSICAL;
    for (size_t done = 0; done < data->size; done += edit.size) {
        edit.data = data->bytes + done;
        edit.size =
            thread_translate(session, thread, address + done, data->size - done, &edit.place);
        if (!edit.size || !target_edit(session->target, edit, cause))
            return false;
    }
    return true;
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
    /* The reply cannot say how much was written, so it is all or nothing. */
    if (!is_all_there(session, address, size))
        return session_reply(session, UNREADABLE);
    inferior_call_note_write(&session->intent, address, size);
    struct buffer cause = {0};
    return session_reply_to_write(session, store(session, address, &cause), &cause);
}

static bool handle_write_memory(struct session *session, struct request *request)
{
    return write_memory(session, request, request_hex);
}

static bool handle_write_binary(struct session *session, struct request *request)
{
    return write_memory(session, request, request_binary);
}

/* Moves the scan on, and says whether it may go further. If not, the task has its reply. */
static bool advance_scan(struct session *session, uint64_t size, bool is_blocked)
{
    struct memory_scan *scan = &session->scan;
    scan->address += size;
    scan->left -= size;
    if (session->is_interrupted)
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

/* gdb's CRC-32 takes the high bit first, and is not inverted at the end. */
static uint32_t add_to_checksum(uint32_t checksum, uint8_t byte)
{
    checksum ^= (uint32_t)byte << 24;
    for (int bit = 0; bit < 8; bit++)
        checksum = checksum << 1 ^ (checksum >> 31 ? 0x04c11db7 : 0);
    return checksum;
}

static enum session_need sum_on(struct session *session)
{
    struct memory_scan *scan = &session->scan;
    size_t wanted = min_u64(scan->left, SCAN_PIECE);
    size_t size = fetch(session, scan->address, wanted);
    for (size_t i = 0; i < size; i++)
        scan->checksum = add_to_checksum(scan->checksum, session->data.bytes[i]);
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
