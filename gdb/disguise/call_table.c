#include "disguise/call_table.h"

#include "base/bytes.h"
#include "disguise/disguise.h"
#include "disguise/frame_shift.h"
#include "machine/backtrace.h"

/* How far a table reaches from its top. gdb reads past both ends. */
#define REACH_BELOW (CALLS_DEPTH_LIMIT * CALL_TABLE_ENTRY_SIZE + 4 * KIB)
#define REACH_ABOVE (4 * KIB)

/* How many tables there is room for below task 1's. */
#define TABLE_COUNT ((CALL_TABLE_TOP - REACH_BELOW - WINDOW_CALLS) / CALL_TABLE_TASK_STRIDE)

_Static_assert(CALL_TABLE_TOP + CALL_TABLE_PC + REACH_ABOVE <= TRAMPOLINES &&
                   TRAMPOLINES_END <= WINDOW_CALLS_END - REACH_BELOW,
               "a task's calls and arguments end before the trampolines, and the next task's");

/* One task's table. */
struct table {
    const struct machine *machine;
    const struct task *task; /* NULL for the running one */
    uint64_t top;
    uint64_t depth;
};

static uint64_t top_of(uint64_t id)
{
    return CALL_TABLE_TOP - (id == 1 ? 0 : (id - 2) % TABLE_COUNT + 1) * CALL_TABLE_TASK_STRIDE;
}

static struct table running_table(const struct machine *machine)
{
    return (struct table){machine, NULL, top_of(machine->calls.state.task),
                          machine->calls.state.depth};
}

/* Task 1's is always there, for it holds TASK_START. */
static bool find_table(const struct machine *machine, uint64_t address, struct table *table)
{
    uint64_t id = (WINDOW_CALLS_END - REACH_BELOW - 1 - address) / CALL_TABLE_TASK_STRIDE + 1;
    *table = running_table(machine);
    if (id > min_u64(machine->calls.state.newest_task, TABLE_COUNT + 1))
        return false;
    if (top_of(id) == table->top)
        return true;
    const struct task *task = tasks_find(&machine->calls, id);
    while (!task && id > 1 && (id += TABLE_COUNT) <= machine->calls.state.newest_task)
        task = tasks_find(&machine->calls, id);
    *table = (struct table){machine, task, top_of(id), task ? task->depth : 0};
    return task || id == 1;
}

static bool depth_at(const struct table *table, uint64_t cursor, uint64_t *depth)
{
    *depth = (table->top - cursor) / CALL_TABLE_ENTRY_SIZE;
    return cursor % CALL_TABLE_ENTRY_SIZE == 0 && *depth <= table->depth;
}

static const struct call *call_at(const struct table *table, uint64_t depth)
{
    const struct calls *calls = &table->machine->calls;
    return table->task ? tasks_call_at(calls, table->task, depth - 1) : calls_at(calls, depth - 1);
}

uint64_t call_table_cursor(const struct machine *machine)
{
    struct table table = running_table(machine);
    return table.top - table.depth * CALL_TABLE_ENTRY_SIZE;
}

uint64_t call_table_parked_cursor(const struct task *task)
{
    return task ? top_of(task->id) - (task->depth - 1) * CALL_TABLE_ENTRY_SIZE
                : CALL_TABLE_TOP + CALL_TABLE_ENTRY_SIZE;
}

bool call_table_depth_at(const struct machine *machine, uint64_t cursor, uint64_t *depth)
{
    struct table table = running_table(machine);
    return depth_at(&table, cursor, depth);
}

bool call_table_frame_at(const struct machine *machine, uint64_t cursor, const struct task **task,
                         uint64_t *depth)
{
    struct table table;
    if (!find_table(machine, cursor, &table) || !depth_at(&table, cursor, depth))
        return false;
    *task = table.task;
    return table.task ? *depth < table.depth : table.top == running_table(machine).top;
}

bool call_table_is_argument(uint64_t address)
{
    uint64_t past_top =
        CALL_TABLE_TASK_STRIDE - (WINDOW_CALLS_END - address) % CALL_TABLE_TASK_STRIDE;
    return address >= WINDOW_CALLS && address < WINDOW_CALLS_END && past_top >= REACH_ABOVE &&
           past_top <= CALL_TABLE_PC - CALL_TABLE_ARGUMENT_STRIDE;
}

static struct place place_of_frame(const struct table *table, uint64_t depth)
{
    return depth < table->depth ? frame_place(table->machine, table->task, depth)
                                : place_here(table->machine, table->machine->pc);
}

static uint64_t shown_return_address(const struct table *table, struct call_table_reader reader,
                                     uint64_t depth)
{
    const struct machine *machine = table->machine;
    const struct call *call = call_at(table, depth);
    bool is_omitted = reader.omits_trampoline && !table->task && depth == table->depth;
    /* A call that gdb made is recorded as an interrupt, but returns to an odd byte of the stack. */
    if (call_kind(call) != CALL_INTERRUPT || is_omitted ||
        call->return_address % machine->type->instruction_size)
        return libraries_show(reader.libraries, place_of_frame(table, depth - 1));

    /* lldb gets past a handler at an alias only by a trampoline in the handler's own library. */
    struct place handler = place_of_frame(table, depth);
    uint64_t slide = reader.is_lldb && handler.image == machine->image
                         ? libraries_show(reader.libraries, handler) - handler.address
                         : 0;
    struct trampoline trampoline = {call->return_address,
                                    table->top - (depth - 1) * CALL_TABLE_ENTRY_SIZE};
    return trampolines_address_of(reader.trampolines, trampoline, slide);
}

static void fill_entry(const struct table *table, struct call_table_reader reader, uint64_t address,
                       uint8_t *entry)
{
    uint64_t depth;
    if (!depth_at(table, address, &depth))
        return;
    if (reader.is_lldb && depth < table->depth)
        store_little(entry + CALL_TABLE_SHIFT, 8,
                     frame_shift(table->machine, reader.selected_space,
                                 frame_space(table->machine, table->task, depth),
                                 call_at(table, depth + 1)));
    if (!depth) { /* lldb ends a backtrace at a return address of 0, and would show TASK_START */
        store_little(entry, 8, reader.is_lldb ? 0 : TASK_START + TASK_START_SIZE / 2);
        return;
    }
    const struct call *call = call_at(table, depth);
    store_little(entry, 8, shown_return_address(table, reader, depth));
    store_little(entry + 8, 8, call->stack_pointer);
    store_little(
        entry + 16, 8,
        disguise_frame_pointer(table->machine->type, call->return_address, call->frame_pointer));
}

static uint64_t argument_at(const struct table *table, struct call_table_reader reader,
                            uint64_t depth, uint64_t number)
{
    if (number == CALL_ARGUMENT_COUNT)
        return libraries_show(reader.libraries, place_of_frame(table, depth));
    return call_at(table, depth)->arguments[number];
}

/* lldb reads whole lines of its cache, so the room around the arguments reads as zeros. */
static size_t read_arguments(const struct table *table, struct call_table_reader reader,
                             uint64_t address, uint8_t *bytes, size_t size)
{
    uint64_t number = (address - (table->top - REACH_BELOW)) / CALL_TABLE_ARGUMENT_STRIDE - 1;
    uint64_t cursor = address - (number + 1) * CALL_TABLE_ARGUMENT_STRIDE;
    uint64_t lowest = table->top - table->depth * CALL_TABLE_ENTRY_SIZE;
    /* The outermost frame has a pc, but no call gave it arguments. */
    uint64_t end = table->top + (number == CALL_ARGUMENT_COUNT ? CALL_TABLE_ENTRY_SIZE : 0);
    if (number > CALL_ARGUMENT_COUNT || cursor >= end || cursor + size <= lowest)
        return 0;
    size = min_u64(size, end - cursor);
    for (size_t i = 0; i < size; i++) {
        uint64_t offset = (cursor + i) % CALL_TABLE_ENTRY_SIZE;
        uint64_t depth;
        bool is_argument =
            offset < sizeof(uint64_t) && depth_at(table, cursor + i - offset, &depth);
        uint64_t rest = is_argument ? argument_at(table, reader, depth, number) >> 8 * offset : 0;
        bytes[i] = (uint8_t)rest;
    }
    return size;
}

static bool find_register(struct machine *machine, const struct table *table, uint64_t depth,
                          unsigned number, uint64_t *value)
{
    const struct machine_type *type = machine->type;
    uint8_t word[sizeof *value] = {0};
    uint64_t slot;
    enum register_fate fate = frame_find_register(machine, table->task, depth, number, &slot);
    if (fate != REGISTER_SAVED) {
        *value = type->get_register(machine, number);
        return fate == REGISTER_KEPT;
    }
    size_t size = type->read(machine, VIEW_VIRTUAL, slot, word, type->word_size);
    *value = load_ordered(word, type->word_size, type->is_big_endian);
    return size == type->word_size;
}

static void fill_register(struct machine *machine, const struct table *table, unsigned number,
                          uint64_t address, uint8_t *entry)
{
    uint64_t depth;
    uint64_t value;
    if (depth_at(table, address, &depth) && find_register(machine, table, depth, number, &value)) {
        store_little(entry, 8, value);
        store_little(entry + CALL_TABLE_REGISTER_IS_KNOWN, 8, 1);
    }
}

size_t call_table_read(struct machine *machine, struct call_table_reader reader, uint64_t address,
                       void *bytes, size_t size)
{
    struct table table;
    unsigned layer = (unsigned)(address >> CALL_TABLE_REGISTER_SHIFT); /* 1 + a register, or 0 */
    address -= (uint64_t)layer << CALL_TABLE_REGISTER_SHIFT;
    if (!find_table(machine, address, &table) ||
        (layer && (!machine->type->find_saved || layer > machine->type->register_count)))
        return 0;
    if (address >= table.top + REACH_ABOVE)
        return layer ? 0 : read_arguments(&table, reader, address, bytes, size);
    if (reader.reads_words_only && size > sizeof(uint64_t))
        return 0;
    size = min_u64(size, table.top + REACH_ABOVE - address);
    for (size_t done = 0; done < size;) {
        uint8_t entry[CALL_TABLE_ENTRY_SIZE] = {0};
        uint64_t offset = (address + done) % CALL_TABLE_ENTRY_SIZE;
        size_t part = min_u64(size - done, CALL_TABLE_ENTRY_SIZE - offset);
        if (layer)
            fill_register(machine, &table, layer - 1, address + done - offset, entry);
        else
            fill_entry(&table, reader, address + done - offset, entry);
        memcpy((uint8_t *)bytes + done, entry + offset, part);
        done += part;
    }
    return size;
}
