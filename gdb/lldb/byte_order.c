#include "lldb/byte_order.h"

#include "protocol.h"

/*
 *     63      48 47  44 43    40 39               0
 *     | 0x00be | size | offset | aligned address |
 */
#define WINDOWS UINT64_C(0x00be)

struct window {
    uint64_t size;
    uint64_t offset;
    uint64_t aligned;
};

uint64_t byte_order_address(uint64_t address, unsigned size)
{
    uint64_t offset = address % size;
    return WINDOWS << 48 | (uint64_t)size << 44 | offset << 40 | (address - offset);
}

static struct window window_of(uint64_t address)
{
    return (struct window){address >> 44 & 15, address >> 40 & 15, address << 24 >> 24};
}

bool byte_order_covers(const struct session *session, uint64_t address)
{
    uint64_t size = window_of(address).size;
    return session->lldb.is_client && session_machine(session)->type->is_big_endian &&
           address >> 48 == WINDOWS && (size == 2 || size == 4 || size == 8);
}

size_t byte_order_read(const struct session *session, uint64_t address, uint8_t *bytes, size_t size)
{
    struct window window = window_of(address);
    struct machine *machine = session_machine(session);
    size_t done = 0;
    for (; done < size; done++) {
        uint64_t place = ((window.aligned + done) ^ (window.size - 1)) + window.offset;
        if (!machine->type->read(machine, session->memory_view, place, bytes + done, 1))
            break;
    }
    return done;
}

bool byte_order_swap(uint64_t *address, struct buffer *bytes)
{
    struct window window = window_of(*address);
    if ((window.aligned | bytes->size) & (window.size - 1))
        return false;
    for (size_t i = 0; i < bytes->size; i++) {
        size_t other = i ^ (window.size - 1);
        uint8_t byte = bytes->bytes[i];
        if (i < other) {
            bytes->bytes[i] = bytes->bytes[other];
            bytes->bytes[other] = byte;
        }
    }
    *address = window.aligned + window.offset;
    return true;
}

static struct watchpoint unswapped(struct watchpoint watchpoint)
{
    struct window window = window_of(watchpoint.first);
    uint64_t last = saturating_add(window.aligned, watchpoint.last - watchpoint.first);
    watchpoint.first = (window.aligned & ~(window.size - 1)) + window.offset;
    watchpoint.last = saturating_add(last | (window.size - 1), window.offset);
    return watchpoint;
}

struct watchpoint byte_order_watch(struct session *session, struct watchpoint watchpoint)
{
    if (!byte_order_covers(session, watchpoint.first))
        return watchpoint;
    struct swapped_watchpoint swapped = {unswapped(watchpoint), watchpoint.first};
    if (!table_find(&session->lldb.swapped_watchpoints, &swapped.watchpoint))
        table_add(&session->lldb.swapped_watchpoints, swapped);
    return swapped.watchpoint;
}

struct watchpoint byte_order_unwatch(struct session *session, struct watchpoint watchpoint)
{
    if (byte_order_covers(session, watchpoint.first))
        watchpoint = unswapped(watchpoint);
    struct swapped_watchpoint *swapped =
        table_find(&session->lldb.swapped_watchpoints, &watchpoint);
    if (swapped)
        table_remove(&session->lldb.swapped_watchpoints, swapped);
    return watchpoint;
}

uint64_t byte_order_watched_address(const struct session *session, struct watchpoint watchpoint)
{
    const struct swapped_watchpoint *swapped =
        table_find(&session->lldb.swapped_watchpoints, &watchpoint);
    return swapped ? swapped->address : watchpoint.first;
}
