#include "call_table.h"

#include "base/bytes.h"
#include "disguise.h"

/* gdb reads past both ends. */
#define TABLE_START (CALL_TABLE_TOP - CALLS_DEPTH_LIMIT * CALL_TABLE_ENTRY_SIZE - 4 * KIB)
#define TABLE_END (CALL_TABLE_TOP + 4 * KIB)

uint64_t call_table_cursor(const struct machine *machine)
{
    return CALL_TABLE_TOP - machine->calls.state.depth * CALL_TABLE_ENTRY_SIZE;
}

bool call_table_depth_at(const struct machine *machine, uint64_t cursor, uint64_t *depth)
{
    *depth = (CALL_TABLE_TOP - cursor) / CALL_TABLE_ENTRY_SIZE;
    return cursor % CALL_TABLE_ENTRY_SIZE == 0 && *depth <= machine->calls.state.depth;
}

static bool is_shown_late(const struct machine *machine, const struct call *call, bool is_stepping)
{
    const struct image *image = machine->image;
    if (call_kind(call) != CALL_INTERRUPT)
        return false;
    uint64_t address = machine_unalias(machine, call->return_address);
    return image_function_starting_at(image, address) ||
           (!is_stepping && image_line_at(image, address) != image_line_at(image, address - 1));
}

bool call_table_has_late_address(const struct machine *machine, uint64_t address)
{
    if (address % machine->type->instruction_size != 1)
        return false;
    for (uint64_t index = machine->calls.state.depth; index-- > 0;) {
        const struct call *call = calls_at(&machine->calls, index);
        if (call->return_address == address - 1 && is_shown_late(machine, call, false))
            return true;
    }
    return false;
}

static void fill_entry(const struct machine *machine, bool is_stepping, uint64_t address,
                       uint8_t *entry)
{
    uint64_t depth;
    if (!call_table_depth_at(machine, address, &depth))
        return;
    if (!depth) {
        store_little(entry, 8, TASK_START + TASK_START_SIZE / 2);
        return;
    }
    const struct call *call = calls_at(&machine->calls, depth - 1);
    store_little(entry, 8, call->return_address + is_shown_late(machine, call, is_stepping));
    store_little(entry + 8, 8, call->stack_pointer);
    store_little(entry + 16, 8,
                 disguise_frame_pointer(machine->type, call->return_address, call->frame_pointer));
}

static size_t read_argument(const struct machine *machine, uint64_t address, void *bytes,
                            size_t size)
{
    uint64_t number = (address - TABLE_START) / CALL_TABLE_ARGUMENT_STRIDE - 1;
    uint64_t cursor = address - (number + 1) * CALL_TABLE_ARGUMENT_STRIDE;
    uint64_t depth;
    if (number >= CALL_ARGUMENT_COUNT || !call_table_depth_at(machine, cursor, &depth) || !depth)
        return 0;
    size = min_u64(size, sizeof(uint64_t));
    store_little(bytes, size, calls_at(&machine->calls, depth - 1)->arguments[number]);
    return size;
}

size_t call_table_read(const struct machine *machine, bool is_stepping, uint64_t address,
                       void *bytes, size_t size)
{
    if (address < TABLE_START || address >= TABLE_END)
        return read_argument(machine, address, bytes, size);
    size = min_u64(size, TABLE_END - address);
    for (size_t done = 0; done < size;) {
        uint8_t entry[CALL_TABLE_ENTRY_SIZE] = {0};
        uint64_t offset = (address + done) % CALL_TABLE_ENTRY_SIZE;
        size_t part = min_u64(size - done, CALL_TABLE_ENTRY_SIZE - offset);
        fill_entry(machine, is_stepping, address + done - offset, entry);
        memcpy((uint8_t *)bytes + done, entry + offset, part);
        done += part;
    }
    return size;
}
