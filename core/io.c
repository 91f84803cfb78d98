#include "io.h"

#include <errno.h>

#include "base/text.h"
#include "base/vector.h"

enum answer {
    ANSWER_INPUT,
    ANSWER_AVAILABLE,
    ANSWER_DISK_SIZE,
    ANSWER_DISK_READ,
    ANSWER_DISK_WRITE, /* its data is a disk_undo */
};

struct disk_undo {
    uint64_t disk;
    uint64_t disk_size;
    uint64_t offset;
    uint8_t overwritten[];
};

void io_free(struct io *io)
{
    journal_free(&io->answers);
    buffer_free(&io->input);
}

void io_restart(struct io *io)
{
    journal_free(&io->answers);
    io->answers = (struct journal){0};
    io->frontier = 0;
    if (io->host->rewind_input && io->host->rewind_input(io->host)) {
        buffer_free(&io->input);
        io->input_taken = 0;
        io->input_ended = false;
    }
}

static int64_t log_answer(struct io *io, enum answer kind, int64_t result, const void *data,
                          size_t size)
{
    if (!io->is_logging)
        return result;
    struct journal_entry entry = {*io->position, result, size, kind};
    uint8_t *room = journal_add(&io->answers, &entry)->data;
    if (size)
        memcpy(room, data, size);
    return result;
}

/* Answers that are common and mean "nothing" are not logged; `silence` stands for them. */
static int64_t replay_answer(struct io *io, enum answer kind, int64_t silence, void *data)
{
    const struct journal_entry *next = journal_at(&io->answers, io->answers.cursor);
    if (!next || next->kind != kind || !journal_take(&io->answers, *io->position))
        return silence;
    if (data)
        memcpy(data, next->data, next->size);
    return next->result;
}

void io_print(struct io *io, enum stream stream, const void *bytes, size_t size)
{
    if (size && !io_is_replaying(io))
        io->host->print(io->host, stream, bytes, size);
}

void io_printf(struct io *io, enum stream stream, const char *format, ...)
{
    struct buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    io_print(io, stream, text.bytes, text.size);
    buffer_free(&text);
}

static size_t input_waiting(const struct io *io)
{
    return io->input.size - io->input_taken;
}

/* Returns whether more arrived. */
static bool fetch_input(struct io *io)
{
    if (io->input_ended || input_waiting(io) >= IO_INPUT_LIMIT)
        return false;
    buffer_consume(&io->input, io->input_taken);
    io->input_taken = 0;
    size_t before = io->input.size;
    io->input_ended = !io->host->read_input(io->host, &io->input);
    return io->input.size > before;
}

/* A malformed character ends where its continuation bytes do. */
static size_t character_size(const uint8_t *bytes, size_t size)
{
    size_t length = utf8_length(bytes[0]);
    for (size_t i = 1; i < length && i < size; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return i;
    }
    return length;
}

static size_t key_size(const uint8_t *bytes, size_t size)
{
    if (size > 1 && bytes[0] == '\r' && bytes[1] == '\n')
        return 2;
    /* Escape with [ or O opens a terminal's sequence for a special key, which passes as it is. */
    if (size > 1 && bytes[0] == '\033' && !strchr("[O\033", bytes[1]))
        return 1 + character_size(bytes + 1, size - 1);
    return character_size(bytes, size);
}

/* How many bytes the next unit has, or more than are waiting if it is not whole yet. */
static size_t unit_size(const struct io *io, enum input_unit unit, size_t capacity)
{
    size_t size = input_waiting(io);
    if (!size || unit == INPUT_BYTES)
        return capacity;
    const uint8_t *bytes = io->input.bytes + io->input_taken;
    if (unit == INPUT_LINE) {
        const uint8_t *newline = memchr(bytes, '\n', min_u64(size, capacity));
        return newline ? (size_t)(newline - bytes) + 1 : capacity;
    }
    return min_u64(capacity,
                   unit == INPUT_KEY ? key_size(bytes, size) : character_size(bytes, size));
}

int64_t io_peek(struct io *io, enum input_unit unit, void *bytes, size_t capacity)
{
    if (io_is_replaying(io)) {
        uint64_t cursor = io->answers.cursor;
        int64_t answer = replay_answer(io, ANSWER_INPUT, IO_WAIT, bytes);
        io->answers.cursor = cursor;
        return answer;
    }

    io->host->wants_keys |= unit == INPUT_KEY;
    size_t size;
    do
        size = unit_size(io, unit, min_u64(capacity, IO_INPUT_LIMIT));
    while (size > input_waiting(io) && fetch_input(io));
    if (size > input_waiting(io)) {
        size = input_waiting(io);
        if (!io->input_ended || (unit == INPUT_KEY && !size))
            return IO_WAIT;
    }
    if (size)
        memcpy(bytes, io->input.bytes + io->input_taken, size);
    return (int64_t)size;
}

int64_t io_read(struct io *io, enum input_unit unit, void *bytes, size_t capacity)
{
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_INPUT, IO_WAIT, bytes);
    int64_t size = io_peek(io, unit, bytes, capacity);
    if (size == IO_WAIT)
        return IO_WAIT;
    io->input_taken += (size_t)size;
    return log_answer(io, ANSWER_INPUT, size, bytes, (size_t)size);
}

uint64_t io_available(struct io *io)
{
    if (io_is_replaying(io))
        return (uint64_t)replay_answer(io, ANSWER_AVAILABLE, 0, NULL);
    if (input_waiting(io) < 4 * KIB)
        fetch_input(io);
    if (input_waiting(io))
        log_answer(io, ANSWER_AVAILABLE, (int64_t)input_waiting(io), NULL, 0);
    return input_waiting(io);
}

bool io_add_input(struct io *io, const void *bytes, size_t size)
{
    if (input_waiting(io) + size > 2 * IO_INPUT_LIMIT)
        return false;
    buffer_add(&io->input, bytes, size);
    return true;
}

bool io_idle(struct io *io, uint64_t now, uint64_t until)
{
    return io_is_replaying(io) || io->host->idle(io->host, now, until);
}

int64_t io_disk_size(struct io *io, size_t disk)
{
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_DISK_SIZE, -EIO, NULL);
    return log_answer(io, ANSWER_DISK_SIZE, io->host->disk_size(io->host, disk), NULL, 0);
}

int64_t io_disk_read(struct io *io, size_t disk, uint64_t offset, void *bytes, size_t size)
{
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_DISK_READ, -EIO, bytes);
    int64_t count = io->host->disk_read(io->host, disk, offset, bytes, size);
    return log_answer(io, ANSWER_DISK_READ, count, bytes, count > 0 ? (size_t)count : 0);
}

int64_t io_disk_write(struct io *io, size_t disk, uint64_t offset, const void *bytes, size_t size)
{
    struct host *host = io->host;
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_DISK_WRITE, -EIO, NULL);
    if (!io->is_logging)
        return host->disk_write(host, disk, offset, bytes, size);

    /* A write that could not be undone is not made. */
    struct disk_undo *undo = allocate(1, sizeof *undo + size);
    int64_t disk_size = host->disk_size(host, disk);
    int64_t kept =
        disk_size < 0 ? disk_size : host->disk_read(host, disk, offset, undo->overwritten, size);
    int64_t count = kept < 0 ? kept : host->disk_write(host, disk, offset, bytes, size);
    *undo = (struct disk_undo){disk, (uint64_t)disk_size, offset};
    log_answer(io, ANSWER_DISK_WRITE, count, undo, count > 0 ? sizeof *undo + (size_t)kept : 0);
    free(undo);
    return count;
}

static int undo_disk_write(struct host *host, const struct journal_entry *entry)
{
    const struct disk_undo *undo = (const struct disk_undo *)(const void *)entry->data;
    int64_t result = host->disk_write(host, undo->disk, undo->offset, undo->overwritten,
                                      entry->size - sizeof *undo);
    if (result >= 0 && undo->offset + (uint64_t)entry->result > undo->disk_size)
        result = host->disk_truncate(host, undo->disk, undo->disk_size);
    return result < 0 ? (int)-result : 0;
}

int io_forget_future(struct io *io)
{
    struct journal *answers = &io->answers;
    io->frontier = *io->position;
    if (!journal_at(answers, answers->cursor))
        return 0;

    struct buffer input = {0};
    VECTOR(const struct journal_entry *) writes = {0};
    const struct journal_entry *entry;
    for (uint64_t at = answers->cursor; (entry = journal_at(answers, at));
         at = journal_after(answers, at)) {
        if (entry->kind == ANSWER_INPUT)
            buffer_add(&input, entry->data, entry->size);
        else if (entry->kind == ANSWER_DISK_WRITE && entry->size)
            vector_push(&writes, entry);
    }
    buffer_add(&input, buffer_text(&io->input) + io->input_taken, input_waiting(io));
    buffer_free(&io->input);
    io->input = input;
    io->input_taken = 0;

    int error = 0;
    while (writes.count) {
        int failure = undo_disk_write(io->host, writes.items[--writes.count]);
        error = error ? error : failure;
    }
    vector_free(&writes);
    journal_forget_future(answers);
    return error;
}
