#include "lldb/byte_order.h"

#include "protocol.h"
#include "windows.h"

bool byte_order_covers(const struct session *session, uint64_t address)
{
    uint64_t size = swapping_of(address).size;
    return session->dialect == &lldb_dialect && session_machine(session)->type->is_big_endian &&
           address >= WINDOW_SWAPPED && address < WINDOW_SWAPPED_END &&
           (size == 2 || size == 4 || size == 8);
}

size_t byte_order_read(const struct session *session, uint64_t address, uint8_t *bytes, size_t size)
{
    struct swapping swapping = swapping_of(address);
    struct machine *machine = session_machine(session);
    if (!byte_order_covers(session, address))
        return 0;
    size_t done = 0;
    for (; done < size; done++) {
        uint64_t place = ((swapping.aligned + done) ^ (swapping.size - 1)) + swapping.offset;
        if (!machine->type->read(machine, session->settings.memory_view, place, bytes + done, 1))
            break;
    }
    return done;
}

bool byte_order_swap(uint64_t *address, struct buffer *bytes)
{
    struct swapping swapping = swapping_of(*address);
    if ((swapping.aligned | bytes->size) & (swapping.size - 1))
        return false;
    for (size_t i = 0; i < bytes->size; i++) {
        size_t other = i ^ (swapping.size - 1);
        uint8_t byte = bytes->bytes[i];
        if (i < other) {
            bytes->bytes[i] = bytes->bytes[other];
            bytes->bytes[other] = byte;
        }
    }
    *address = swapping.aligned + swapping.offset;
    return true;
}

static struct probe unswapped(struct probe watchpoint)
{
    struct swapping swapping = swapping_of(watchpoint.span.first);
    uint64_t last = saturating_add(swapping.aligned, watchpoint.span.last - watchpoint.span.first);
    watchpoint.span.first = (swapping.aligned & ~(swapping.size - 1)) + swapping.offset;
    watchpoint.span.last = saturating_add(last | (swapping.size - 1), swapping.offset);
    return watchpoint;
}

struct probe byte_order_watch(struct session *session, struct probe watchpoint)
{
    if (!byte_order_covers(session, watchpoint.span.first))
        return watchpoint;
    struct swapped_watchpoint swapped = {unswapped(watchpoint), watchpoint.span.first};
    if (!table_find(&session->lldb.swapped_watchpoints, &swapped.watchpoint))
        table_add(&session->lldb.swapped_watchpoints, swapped);
    return swapped.watchpoint;
}

struct probe byte_order_unwatch(struct session *session, struct probe watchpoint)
{
    if (byte_order_covers(session, watchpoint.span.first))
        watchpoint = unswapped(watchpoint);
    struct swapped_watchpoint *swapped =
        table_find(&session->lldb.swapped_watchpoints, &watchpoint);
    if (swapped)
        table_remove(&session->lldb.swapped_watchpoints, swapped);
    return watchpoint;
}

uint64_t byte_order_watched_address(const struct session *session, struct probe watchpoint)
{
    const struct swapped_watchpoint *swapped =
        table_find(&session->lldb.swapped_watchpoints, &watchpoint);
    return swapped ? swapped->address : watchpoint.span.first;
}
