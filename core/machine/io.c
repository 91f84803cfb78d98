#include "machine/io.h"

#include "base/checksum.h"
#include "base/text.h"

enum {
    ESCAPE = '\033'
};

enum answer {
    ANSWER_INPUT,
    ANSWER_AVAILABLE,
    ANSWER_DISK_SIZE,
    ANSWER_DISK_READ,
    ANSWER_DISK_WRITE, /* its data is a disk_change, unless nothing was written */
    ANSWER_KEY,
};

void io_free(struct io *io)
{
    event_log_free(&io->answers);
    buffer_free(&io->input);
    vector_free(&io->returned_keys);
}

void io_restart(struct io *io)
{
    event_log_free(&io->answers);
    io->answers = (struct event_log){0};
    io->frontier = 0;
    if (io->host->rewind_input && io->host->rewind_input(io->host)) {
        buffer_free(&io->input);
        io->input_taken = 0;
        io->input_ended = io->follows_return = false;
        vector_free(&io->returned_keys);
    }
}

static int64_t log_answer(struct io *io, enum answer kind, int64_t result, const void *data,
                          size_t size)
{
    if (!io->is_logging)
        return result;
    if (io->before_log)
        io->before_log(io->observer);
    struct event entry = {*io->position, result, size, kind};
    uint8_t *room = event_log_add(&io->answers, &entry)->data;
    if (size)
        memcpy(room, data, size);
    return result;
}

/* Answers that are common and mean "nothing" are not logged; `silence` stands for them. */
static int64_t replay_answer(struct io *io, enum answer kind, int64_t silence, void *data)
{
    const struct event *next = event_log_at(&io->answers, io->answers.cursor);
    if (!next || next->kind != kind || !event_log_take(&io->answers, *io->position))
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

/* A CR is Enter without waiting for what follows, so the LF of a CRLF may come too late for it. */
static void drop_late_line_feed(struct io *io, size_t first)
{
    struct buffer *input = &io->input;
    bool is_late = io->host->wants_keys && io->follows_return && input->bytes[first] == '\n';
    io->follows_return = input->bytes[input->size - 1] == '\r';
    if (!is_late)
        return;
    memmove(input->bytes + first, input->bytes + first + 1, input->size - first - 1);
    buffer_truncate(input, input->size - 1);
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
    if (io->input.size == before)
        return false;
    io->may_end_in_key = !io->host->is_input_typed;
    drop_late_line_feed(io, before);
    return true;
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

static size_t plain_key_size(const uint8_t *bytes, size_t size)
{
    return size > 1 && bytes[0] == '\r' && bytes[1] == '\n' ? 2 : character_size(bytes, size);
}

static size_t key_size(const struct io *io, const uint8_t *bytes, size_t size)
{
    if (io->returned_keys.count)
        return *vector_last(&io->returned_keys);
    if (bytes[0] != ESCAPE)
        return plain_key_size(bytes, size);
    if (size == 1)
        return io->may_end_in_key ? 2 : 1;
    /* Escape with [ or O opens a terminal's sequence for a special key, which passes as it is. */
    return strchr("[O\033", bytes[1]) ? 1 : 1 + plain_key_size(bytes + 1, size - 1);
}

/* How many bytes the next unit has, or more than are waiting if it is not whole yet. */
static size_t unit_size(const struct io *io, enum input_unit unit, size_t capacity)
{
    size_t size = input_waiting(io);
    if (!size || unit == INPUT_BYTES)
        return capacity;
    return min_u64(capacity, key_size(io, io->input.bytes + io->input_taken, size));
}

static enum answer answer_for(enum input_unit unit)
{
    return unit == INPUT_KEY ? ANSWER_KEY : ANSWER_INPUT;
}

int64_t io_peek(struct io *io, enum input_unit unit, void *bytes, size_t capacity)
{
    if (io_is_replaying(io)) {
        uint64_t cursor = io->answers.cursor;
        int64_t answer = replay_answer(io, answer_for(unit), IO_WAIT, bytes);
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
        return replay_answer(io, answer_for(unit), IO_WAIT, bytes);
    int64_t size = io_peek(io, unit, bytes, capacity);
    if (size == IO_WAIT)
        return IO_WAIT;
    io->input_taken += (size_t)size;
    io->returned_keys.count -= io->returned_keys.count > 0;
    return log_answer(io, answer_for(unit), size, bytes, (size_t)size);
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

bool io_has_room_for_input(const struct io *io, size_t size)
{
    return input_waiting(io) + size <= 2 * IO_INPUT_LIMIT;
}

void io_add_input(struct io *io, const void *bytes, size_t size)
{
    buffer_add(&io->input, bytes, size);
    io->may_end_in_key = false;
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

/* Fills in all but the checksum. Returns 0, or a negated errno. */
static int64_t prepare_undo(struct host *host, struct disk_change *change)
{
    int64_t disk_size = host->disk_size(host, change->disk);
    if (disk_size < 0)
        return disk_size;
    change->old_disk_size = (uint64_t)disk_size;
    size_t size = disk_change_overwritten(change);
    int64_t count = host->disk_read(host, change->disk, change->offset, change->overwritten, size);
    return count < 0 ? count : (size_t)count < size ? -EIO : 0;
}

int64_t io_disk_write(struct io *io, size_t disk, uint64_t offset, const void *bytes, size_t size)
{
    struct host *host = io->host;
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_DISK_WRITE, -EIO, NULL);
    if (!io->is_logging)
        return host->disk_write(host, disk, offset, bytes, size);

    /* A write that could not be undone is not made. */
    struct disk_change *change = reallocate(NULL, 1, sizeof *change + size);
    *change = (struct disk_change){.disk = disk, .offset = offset, .size = size};
    int64_t failure = prepare_undo(host, change);
    int64_t count = failure ? failure : host->disk_write(host, disk, offset, bytes, size);
    change->size = count > 0 ? (uint64_t)count : 0;
    change->written_checksum = checksum(bytes, change->size);
    log_answer(io, ANSWER_DISK_WRITE, count, change,
               count > 0 ? sizeof *change + disk_change_overwritten(change) : 0);
    free(change);
    return count;
}

/* Keys keep their sizes, or an Escape and the letter typed after it would come back as one. */
static void return_input(struct io *io)
{
    const struct event_log *answers = &io->answers;
    struct buffer input = {0};
    struct buffer sizes = {0};
    const struct event *entry;
    for (uint64_t at = answers->cursor; (entry = event_log_at(answers, at));
         at = event_log_after(answers, at)) {
        if (entry->kind == ANSWER_INPUT || entry->kind == ANSWER_KEY)
            buffer_add(&input, entry->data, entry->size);
        if (entry->kind == ANSWER_KEY)
            buffer_add_byte(&sizes, (uint8_t)entry->size);
    }
    for (size_t i = sizes.size; i--;)
        vector_push(&io->returned_keys, sizes.bytes[i]);
    buffer_free(&sizes);
    buffer_add(&input, buffer_text(&io->input) + io->input_taken, input_waiting(io));
    buffer_free(&io->input);
    io->input = input;
    io->input_taken = 0;
}

static void explain_failed_undo(struct host *host, size_t disk, int error, struct buffer *out)
{
    const char *name = host->disk_name(host, disk);
    buffer_add_text(out, "The disk ");
    text_add_printable(out, name, strlen(name));
    buffer_printf(out, " keeps writes from the abandoned future: %s.\n",
                  error == HOST_DISK_CHANGED ? "another program has changed the file since"
                                             : strerror(error));
}

static void undo_disk_writes(struct io *io, struct buffer *failures)
{
    const struct event_log *answers = &io->answers;
    VECTOR(const struct disk_change *) changes = {0};
    const struct event *entry;
    for (uint64_t at = answers->cursor; (entry = event_log_at(answers, at));
         at = event_log_after(answers, at)) {
        if (entry->kind == ANSWER_DISK_WRITE && entry->size)
            vector_push(&changes, (const void *)entry->data);
    }
    bool has_failed[HOST_DISK_LIMIT] = {false};
    while (changes.count) {
        const struct disk_change *change = changes.items[--changes.count];
        int64_t result = has_failed[change->disk] ? 0 : io->host->disk_undo(io->host, change);
        if (result < 0) {
            has_failed[change->disk] = true;
            explain_failed_undo(io->host, change->disk, (int)-result, failures);
        }
    }
    vector_free(&changes);
}

void io_forget_future(struct io *io, struct buffer *failures)
{
    io->frontier = *io->position;
    if (!event_log_at(&io->answers, io->answers.cursor))
        return;
    return_input(io);
    undo_disk_writes(io, failures);
    event_log_forget_future(&io->answers);
}
