#include "memory_view.h"

#include "base/bytes.h"
#include "disguise/call_table.h"
#include "disguise/counters.h"
#include "disguise/dummy_frames.h"
#include "lldb/byte_order.h"
#include "lldb/parked_frames.h"
#include "packets/extension.h"
#include "protocol.h"
#include "windows.h"

static size_t read_calls(const struct session *session, uint64_t address, uint8_t *bytes,
                         size_t size)
{
    struct call_table_reader reader = session->dialect->call_table_reader(session);
    if (reader.is_lldb)
        reader.selected_space = variable_spaces_selected(session);
    return call_table_read(session_machine(session), reader, address, bytes, size);
}

static size_t read_code(const struct session *session, uint64_t address, uint8_t *bytes,
                        size_t size)
{
    return libraries_read(session->libraries, machine_space(session_machine(session)), address,
                          bytes, size);
}

const struct window memory_windows[] = {
    {WINDOW_GLOBALS, WINDOW_GLOBALS_END, variable_spaces_read_slot, true},
    {WINDOW_PENDING_CALL, WINDOW_PENDING_CALL_END, dummy_frames_read, true},
    {WINDOW_COUNTERS, WINDOW_COUNTERS_END, counters_read, true},
    {WINDOW_UNNAMED, WINDOW_IMAGES_END, read_code, false},
    {WINDOW_SWAPPED, WINDOW_SWAPPED_END, byte_order_read, false},
    {WINDOW_PHYSICAL, WINDOW_PHYSICAL_END, parked_frame_read, false},
    {WINDOW_CALLS, WINDOW_CALLS_END, read_calls, true},
    {WINDOW_DISASSEMBLY, WINDOW_DISASSEMBLY_END, extension_read, false},
    {WINDOW_REGISTERS, WINDOW_REGISTERS_END, read_calls, true},
    {WINDOW_FRAMES, WINDOW_FRAMES_END, variable_spaces_read_frames, true},
    {0},
};

/* A window of words holds them little-endian, so this reverses each one. */
static size_t read_big_endian(const struct session *session, const struct window *window,
                              uint64_t address, uint8_t *bytes, size_t size)
{
    enum {
        WORD = sizeof(uint64_t)
    };
    size_t skipped = address % WORD;
    size_t whole = round_up(skipped + size, WORD);
    uint8_t *words = allocate(1, whole + 1);
    size_t reached = window->read(session, address - skipped, words, whole) / WORD * WORD;
    size = reached ? min_u64(size, reached - skipped) : 0;
    for (size_t i = 0; i < size; i++)
        bytes[i] = words[(skipped + i) ^ (WORD - 1)];
    free(words);
    return size;
}

size_t session_read_window(const struct session *session, uint64_t address, uint8_t *bytes,
                           size_t size)
{
    for (const struct window *window = memory_windows; window->read && address >= window->start;
         window++) {
        if (address >= window->end)
            continue;
        size = min_u64(size, window->end - address);
        return window->holds_words && session_is_big_endian(session)
                   ? read_big_endian(session, window, address, bytes, size)
                   : window->read(session, address, bytes, size);
    }
    return 0;
}

size_t session_read(const struct session *session, uint64_t address, void *bytes, size_t size)
{
    struct machine *machine = session_machine(session);
    size_t reached = session_read_window(session, address, bytes, size);
    return reached
               ? reached
               : machine->type->read(machine, session->settings.memory_view, address, bytes, size);
}

/* Physical memory is the space with paging off. */
static bool find_space(const struct session *session, uint64_t address, uint64_t *space)
{
    *space = 0;
    return !session_machine(session)->type->translate ||
           session->settings.memory_view == VIEW_PHYSICAL ||
           variable_spaces_find(session, address, space);
}

uint64_t session_space_of(const struct session *session, uint64_t address)
{
    uint64_t space;
    find_space(session, address, &space);
    return space;
}

static bool is_in_view(const struct session *session, uint64_t space)
{
    return session->settings.memory_view == VIEW_PHYSICAL ||
           space == machine_space(session_machine(session));
}

/* Finds where the first of `size` bytes are. Returns how many of them are there, or 0. */
static size_t translate(const struct machine *machine, uint64_t space, uint64_t address,
                        size_t size, uint64_t *physical)
{
    if (!machine->type->translate(machine, space, address, physical))
        return 0;
    size = min_u64(size, MEMORY_PAGE_SIZE - address % MEMORY_PAGE_SIZE);
    return memory_reach(&machine->memory, *physical, size);
}

static size_t read_guest(const struct session *session, uint64_t address, uint8_t *bytes,
                         size_t size)
{
    struct machine *machine = session_machine(session);
    uint64_t space;
    if (!find_space(session, address, &space))
        return 0;
    if (is_in_view(session, space))
        return machine->type->read(machine, session->settings.memory_view, address, bytes, size);
    size_t done = 0;
    for (size_t part = 1; part && done < size && address + done >= address; done += part) {
        uint64_t physical = 0;
        part = translate(machine, space, address + done, size - done, &physical);
        machine->type->read(machine, VIEW_PHYSICAL, physical, bytes + done, part);
    }
    return done;
}

size_t session_read_selected(const struct session *session, uint64_t address, void *bytes,
                             size_t size)
{
    size_t reached = session_read_window(session, address, bytes, size);
    return reached ? reached : read_guest(session, address, bytes, size);
}

bool session_can_write(const struct session *session, uint64_t address, size_t size)
{
    uint8_t *scratch = allocate(1, size + 1);
    size_t reached = parked_frame_read(session, address, scratch, size);
    if (!reached)
        reached = read_guest(session, address, scratch, size);
    free(scratch);
    return reached == size;
}

bool session_write(struct session *session, uint64_t address, const struct buffer *data,
                   struct buffer *cause)
{
    uint64_t space = session_space_of(session, address);
    struct edit edit = {EDIT_MEMORY, address, session->settings.memory_view, data->bytes,
                        data->size};
    uint8_t word[sizeof(uint64_t)];
    if (data->size == sizeof word) {
        uint64_t value = load_little(data->bytes, sizeof word);
        store_little(word, sizeof word, libraries_true_word(session->libraries, space, value));
        edit.data = word;
    }
    if (parked_frame_unshift(session, &edit.place))
        edit.value = VIEW_PHYSICAL;
    if (edit.value == VIEW_PHYSICAL || is_in_view(session, space))
        return target_edit(session->target, edit, cause);
    edit.value = VIEW_PHYSICAL;
    for (size_t done = 0; done < data->size; done += edit.size) {
        edit.data = data->bytes + done;
        edit.size = translate(session_machine(session), space, address + done, data->size - done,
                              &edit.place);
        if (!edit.size || !target_edit(session->target, edit, cause))
            return false;
    }
    return true;
}
