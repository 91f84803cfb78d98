/* The serial devices: the console's input and its two outputs. A word travels high octet first. */
#include "wgc/cpu/access.h"
#include "wgc/system/interrupts.h"

enum {
    LENGTH_SIZE = 4, /* of a string's prefix */
    STRING_LIMIT = WGC_SEGMENT * WGC_WORD,
    READ_LIMIT = INPUT_AHEAD_LIMIT / WGC_WORD,
};

static bool check_input(struct wgc *cpu, uint64_t device)
{
    return device == WGC_DEVICE_INPUT ||
           wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION, "device %" PRId64 " cannot be read; 0 can",
                     (int64_t)device);
}

/* What lies past the end of the input reads as -1; a word that it cuts short is padded with 0. */
static uint64_t word_read(const uint8_t *octets, size_t unit, uint64_t index, int64_t received)
{
    return index * unit < (uint64_t)received ? load_big(octets + index * unit, unit) : UINT64_MAX;
}

static bool read_one(struct wgc *cpu, const struct wgc_operand *operands, size_t size)
{
    uint64_t device;
    struct wgc_place place;
    /* Right to left, except that a push is a write and so comes after every read. */
    bool is_ready =
        operands[1].is_indirect
            ? wgc_locate(cpu, &operands[1], &place) && wgc_read(cpu, &operands[0], &device)
            : wgc_read(cpu, &operands[0], &device) && wgc_locate(cpu, &operands[1], &place);
    if (!is_ready || !check_input(cpu, device))
        return false;
    uint8_t octets[WGC_WORD] = {0};
    int64_t received = io_read(cpu->machine.io, INPUT_BYTES, octets, size);
    if (received == IO_WAIT)
        return machine_wait(&cpu->machine);
    wgc_put(cpu, place, word_read(octets, size, 0, received));
    return true;
}

static bool read_block(struct wgc *cpu, uint64_t count)
{
    uint64_t address;
    if (count > READ_LIMIT)
        return wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION, "at most %d words can be read at once",
                         READ_LIMIT);
    if (!wgc_grow(cpu, WGC_MODE_STACK, count, &address))
        return false;
    if (!count)
        return true;
    uint8_t *octets = allocate(count, WGC_WORD);
    int64_t received = io_read(cpu->machine.io, INPUT_BYTES, octets, count * WGC_WORD);
    for (uint64_t i = 0; received != IO_WAIT && i < count; i++)
        wgc_put(cpu, (struct wgc_place){true, address + i},
                word_read(octets, WGC_WORD, i, received));
    free(octets);
    return received != IO_WAIT || machine_wait(&cpu->machine);
}

/* Sends the octets from `first` up to `end`, counted from the word at `address`. */
static bool send(struct wgc *cpu, enum stream stream, uint64_t address, uint64_t first,
                 uint64_t end)
{
    uint64_t count = round_up(end, WGC_WORD) / WGC_WORD;
    if (!wgc_check(cpu, ACCESS_READ, address, count))
        return false;
    const uint8_t *words = wgc_readable(cpu, address, count);
    struct buffer octets = {0};
    for (uint64_t i = 0; i < count; i++)
        store_big(buffer_extend(&octets, WGC_WORD), WGC_WORD,
                  load_little(words + i * WGC_WORD, WGC_WORD));
    io_print(cpu->machine.io, stream, buffer_text(&octets) + first, end - first);
    buffer_free(&octets);
    return true;
}

static bool write_string(struct wgc *cpu, enum stream stream, uint64_t address)
{
    uint64_t first_word;
    if (!wgc_load(cpu, address, &first_word))
        return false;
    uint64_t length = first_word >> 32;
    if (length > STRING_LIMIT)
        return wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION,
                         "a string of %" PRIu64 " octets is longer than the limit of %d", length,
                         STRING_LIMIT);
    return send(cpu, stream, address, LENGTH_SIZE, LENGTH_SIZE + length);
}

static bool write_out(struct wgc *cpu, enum wgc_operation operation, uint64_t device,
                      uint64_t value)
{
    if (device != WGC_DEVICE_OUTPUT && device != WGC_DEVICE_ERROR)
        return wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION,
                         "device %" PRId64 " cannot be written; 1 and 2 can", (int64_t)device);
    enum stream stream = device == WGC_DEVICE_OUTPUT ? STREAM_OUTPUT : STREAM_ERROR;
    uint64_t address;
    if (operation == WGC_WRITE_STR)
        return write_string(cpu, stream, value);
    if (operation == WGC_WRITE_BLCK) /* the words stay on the stack */
        return wgc_shrink(cpu, WGC_MODE_STACK, value, &address) &&
               wgc_grow(cpu, WGC_MODE_STACK, value, &address) &&
               send(cpu, stream, address, 0, value * WGC_WORD);

    uint8_t octets[WGC_WORD];
    size_t size = operation == WGC_WRITE_CH ? 1 : WGC_WORD;
    store_big(octets, size, value);
    io_print(cpu->machine.io, stream, octets, size);
    return true;
}

static bool poll_input(struct wgc *cpu)
{
    struct wgc_place place = {.is_memory = true};
    if (!wgc_grow(cpu, WGC_MODE_STACK, 1, &place.index))
        return false;
    int64_t size = io_available(cpu->machine.io, cpu->state.polled_size);
    if (size == IO_WAIT)
        return machine_wait(&cpu->machine);
    cpu->state.polled_size = (uint64_t)size;
    wgc_put(cpu, place, cpu->state.polled_size / WGC_WORD);
    return true;
}

bool wgc_run_device(struct wgc *cpu, const struct wgc_instruction *instruction)
{
    enum wgc_operation operation = instruction->operation;
    const struct wgc_operand *operands = instruction->operands;
    if (operation == WGC_READ_WORD || operation == WGC_READ_CH)
        return read_one(cpu, operands, operation == WGC_READ_CH ? 1 : WGC_WORD);

    uint64_t device;
    uint64_t value;
    if (!wgc_read(cpu, &operands[1], &value) || !wgc_read(cpu, &operands[0], &device))
        return false;
    if (operation == WGC_READ_BLCK)
        return check_input(cpu, device) && read_block(cpu, value);
    if (operation == WGC_POLL_IN)
        return check_input(cpu, device) && poll_input(cpu);
    return write_out(cpu, operation, device, value);
}
