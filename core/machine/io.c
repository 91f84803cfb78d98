#include "machine/io.h"

#include "base/checksum.h"
#include "base/text.h"

#define AVAILABLE_LIMIT (16 * KIB)

void io_free(struct io *io)
{
    event_log_free(&io->answers);
    transcript_free(&io->output);
    input_free(&io->input);
}

void io_restart(struct io *io)
{
    event_log_free(&io->answers);
    io->answers = (struct event_log){0};
    io->frontier = io->printed = 0;
    transcript_free(&io->output);
    if (io->host->rewind_input && io->host->rewind_input(io->host))
        input_free(&io->input);
}

/* Returns its result. */
static int64_t log_event(struct io *io, struct event answer, const void *data)
{
    if (!io->is_logging)
        return answer.result;
    if (io->before_log)
        io->before_log(io->observer);
    answer.position = *io->position;
    event_log_append(&io->answers, &answer, data);
    return answer.result;
}

static int64_t log_answer(struct io *io, enum answer kind, int64_t result, const void *data,
                          size_t size)
{
    struct event answer = {.result = result, .size = (uint32_t)size, .kind = (uint16_t)kind};
    return log_event(io, answer, data);
}

static bool is_recorded(const struct io *io)
{
    return *io->position < io->recorded_end;
}

/* The next recorded answer, if it is for this instruction and of this kind. */
static const struct event *peek_recorded(const struct io *io, enum answer kind)
{
    const struct event *next = event_log_at(&io->recorded_answers, io->recorded_answers.cursor);
    return next && next->position == *io->position && next->kind == kind ? next : NULL;
}

/* One that does not fit is left, which shows that the guest has strayed. */
static int64_t take_recorded(struct io *io, enum answer kind, int64_t silence, void *data,
                             size_t capacity)
{
    const struct event *next = peek_recorded(io, kind);
    if (!next || next->size > capacity)
        return silence;
    event_log_take(&io->recorded_answers, *io->position);
    if (next->size)
        memcpy(data, next->data, next->size);
    return log_event(io, *next, next->data);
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
    io->printed += size;
    if (!size || io_is_replaying(io))
        return;
    transcript_add(&io->output, bytes, size);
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

static enum answer answer_for(enum input_unit unit)
{
    return unit == INPUT_KEY ? ANSWER_KEY : ANSWER_INPUT;
}

/*
 * A guest may ask for ever and get nothing, so that is not logged. An instruction that wanted bytes
 * and has run, and yet has no answer, met the end of the input.
 */
static int64_t silence_for(enum input_unit unit)
{
    return unit == INPUT_KEY ? IO_WAIT : 0;
}

static int64_t peek_recorded_input(const struct io *io, enum input_unit unit, void *bytes,
                                   size_t capacity)
{
    const struct event *next = peek_recorded(io, answer_for(unit));
    if (!next)
        return silence_for(unit);
    size_t size = min_u64(next->size, capacity);
    memcpy(bytes, next->data, size);
    return (int64_t)size;
}

int64_t io_peek(struct io *io, enum input_unit unit, void *bytes, size_t capacity)
{
    if (io_is_replaying(io)) {
        uint64_t cursor = io->answers.cursor;
        int64_t answer = replay_answer(io, answer_for(unit), silence_for(unit), bytes);
        io->answers.cursor = cursor;
        return answer;
    }
    if (is_recorded(io))
        return peek_recorded_input(io, unit, bytes, capacity);

    size_t size = input_measure(&io->input, io->host, unit, capacity);
    if (!size)
        return io->input.has_ended ? silence_for(unit) : IO_WAIT;
    memcpy(bytes, input_next(&io->input), size);
    return (int64_t)size;
}

int64_t io_read(struct io *io, enum input_unit unit, void *bytes, size_t capacity)
{
    if (io_is_replaying(io))
        return replay_answer(io, answer_for(unit), silence_for(unit), bytes);
    if (is_recorded(io))
        return take_recorded(io, answer_for(unit), silence_for(unit), bytes, capacity);
    int64_t size = io_peek(io, unit, bytes, capacity);
    if (size <= 0)
        return size;
    input_take(&io->input, (size_t)size);
    return log_answer(io, answer_for(unit), size, bytes, (size_t)size);
}

static bool is_live(const struct io *io)
{
    return !io_is_replaying(io) && !is_recorded(io);
}

/* An awaited input is not read before its time, as what has come by now differs between runs. */
static bool finds_typeahead(struct io *io, bool may_fetch)
{
    io->host->wants_keys = true;
    if (io->host->is_input_awaited)
        return input_size(&io->input) || !io->input.has_ended;
    if (may_fetch && !input_size(&io->input))
        input_fetch(&io->input, io->host);
    return input_size(&io->input) > io->input.typed;
}

int64_t io_read_key(struct io *io, bool allows_typeahead, void *bytes, size_t capacity)
{
    if (!allows_typeahead && is_live(io) && (finds_typeahead(io, true) || !input_size(&io->input)))
        return IO_WAIT;
    return io_read(io, INPUT_KEY, bytes, capacity);
}

bool io_is_key_late(struct io *io, size_t capacity)
{
    return io->host->is_input_awaited && is_live(io) &&
           !input_measure(&io->input, io->host, INPUT_KEY, capacity) && !io->input.has_ended;
}

static int64_t replay_level(struct io *io, int64_t previous)
{
    return io_is_replaying(io) ? replay_answer(io, ANSWER_AVAILABLE, previous, NULL)
                               : take_recorded(io, ANSWER_AVAILABLE, previous, NULL, 0);
}

static int64_t log_level(struct io *io, int64_t level, int64_t previous)
{
    return level == previous ? level : log_answer(io, ANSWER_AVAILABLE, level, NULL, 0);
}

/* A terminal is not read ahead, since its next key may be meant for the debugger. */
bool io_has_typeahead(struct io *io, bool previous)
{
    if (!is_live(io))
        return replay_level(io, previous);
    return log_level(io, finds_typeahead(io, !io->host->is_input_typed), previous);
}

int64_t io_available(struct io *io, uint64_t previous)
{
    struct input_queue *input = &io->input;
    if (!is_live(io))
        return replay_level(io, (int64_t)previous);
    /* A terminal gives a line at a time, and its next line may be meant for the debugger. */
    while (input_size(input) < AVAILABLE_LIMIT && input_fetch(input, io->host) &&
           !io->host->is_input_typed)
        continue;
    if (input_size(input) < AVAILABLE_LIMIT && io->host->is_input_awaited && !input->has_ended)
        return IO_WAIT;
    return log_level(io, (int64_t)min_u64(input_size(input), AVAILABLE_LIMIT), (int64_t)previous);
}

bool io_has_room_for_input(const struct io *io, size_t size)
{
    return input_size(&io->input) + io->input.deferred.size + size <= 2 * INPUT_AHEAD_LIMIT;
}

void io_add_input(struct io *io, const void *bytes, size_t size)
{
    input_add(&io->input, io->host, bytes, size);
}

bool io_idle(struct io *io, uint64_t now, uint64_t until)
{
    return io_is_replaying(io) || is_recorded(io) || io->host->idle(io->host, now, until);
}

static struct event disk_request(enum answer kind, size_t disk, uint64_t offset)
{
    return (struct event){.place = offset, .kind = (uint16_t)kind, .disk = (uint16_t)disk};
}

/* The recorded result for a request, with the data of a read. It moves at most `size` bytes. */
static int64_t ask_recorded(struct io *io, const struct event *request, void *data, int64_t size)
{
    const struct event *next = peek_recorded(io, (enum answer)request->kind);
    if (!next || next->disk != request->disk || next->place != request->place ||
        next->result > size) {
        io->strayed_at = io->strayed_at ? io->strayed_at : *io->position + 1;
        return -EIO;
    }
    event_log_take(&io->recorded_answers, *io->position);
    if (data)
        memcpy(data, next->data, next->size);
    return next->result;
}

int64_t io_disk_size(struct io *io, size_t disk)
{
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_DISK_SIZE, -EIO, NULL);
    struct event answer = disk_request(ANSWER_DISK_SIZE, disk, 0);
    answer.result = is_recorded(io) ? ask_recorded(io, &answer, NULL, INT64_MAX)
                                    : io->host->disk_size(io->host, disk);
    return log_event(io, answer, NULL);
}

int64_t io_disk_read(struct io *io, size_t disk, uint64_t offset, void *bytes, size_t size)
{
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_DISK_READ, -EIO, bytes);
    struct event answer = disk_request(ANSWER_DISK_READ, disk, offset);
    answer.result = is_recorded(io) ? ask_recorded(io, &answer, bytes, (int64_t)size)
                                    : io->host->disk_read(io->host, disk, offset, bytes, size);
    answer.size = answer.result > 0 ? (uint32_t)answer.result : 0;
    return log_event(io, answer, bytes);
}

/* Adds a disk_change, with all but its checksum. Returns 0, or a negated errno. */
static int64_t prepare_undo(struct host *host, struct disk_change change, struct buffer *out)
{
    int64_t disk_size = host->disk_size(host, change.disk);
    if (disk_size < 0)
        return disk_size;
    change.old_disk_size = (uint64_t)disk_size;
    buffer_add(out, &change, sizeof change);
    if (host->disk_save) {
        host->disk_save(host, &change, out);
        return 0;
    }
    size_t size = disk_change_overwritten(&change);
    int64_t count =
        host->disk_read(host, change.disk, change.offset, buffer_extend(out, size), size);
    return count < 0 ? count : (size_t)count < size ? -EIO : 0;
}

/* A write that could not be undone is not made. */
static int64_t write_undoably(struct host *host, struct disk_change write, const void *bytes,
                              struct buffer *undo)
{
    int64_t failure = prepare_undo(host, write, undo);
    int64_t count =
        failure ? failure : host->disk_write(host, write.disk, write.offset, bytes, write.size);
    if (count <= 0) {
        buffer_free(undo);
        return count;
    }
    struct disk_change *change = (void *)undo->bytes;
    change->size = (uint64_t)count;
    change->written_checksum = checksum(bytes, change->size);
    return count;
}

int64_t io_disk_write(struct io *io, size_t disk, uint64_t offset, const void *bytes, size_t size)
{
    struct host *host = io->host;
    if (io_is_replaying(io))
        return replay_answer(io, ANSWER_DISK_WRITE, -EIO, NULL);
    struct event answer = disk_request(ANSWER_DISK_WRITE, disk, offset);
    if (is_recorded(io)) {
        answer.result = ask_recorded(io, &answer, NULL, (int64_t)size);
        if (answer.result <= 0)
            return log_event(io, answer, NULL);
        size = (size_t)answer.result;
    }
    struct disk_change write = {.disk = disk, .offset = offset, .size = size};
    struct buffer undo = {0};
    answer.result = io->can_undo ? write_undoably(host, write, bytes, &undo)
                                 : host->disk_write(host, disk, offset, bytes, size);
    answer.size = (uint32_t)undo.size;
    log_event(io, answer, undo.bytes);
    buffer_free(&undo);
    return answer.result;
}

void io_follow_recorded_answers(struct io *io, const struct event_log *answers, uint64_t end)
{
    io->recorded_answers = (struct event_log){.entries = answers->entries};
    io->recorded_end = end;
    io->strayed_at = 0;
}

uint64_t io_recorded_answer_due(const struct io *io)
{
    const struct event *next = event_log_at(&io->recorded_answers, io->recorded_answers.cursor);
    uint64_t due = next ? next->position + 1 : io->recorded_end;
    return due > *io->position ? due : UINT64_MAX;
}

uint64_t io_strayed_at(const struct io *io)
{
    const struct event *next = event_log_at(&io->recorded_answers, io->recorded_answers.cursor);
    bool is_missed = next && next->position < *io->position;
    return min_u64(io->strayed_at - 1, is_missed ? next->position : UINT64_MAX);
}

static void return_input(struct io *io, const struct event_log *answers)
{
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
    input_put_back(&io->input, &input, &sizes);
    buffer_free(&input);
    buffer_free(&sizes);
}

void io_drop_recorded_answers(struct io *io)
{
    if (event_log_at(&io->recorded_answers, io->recorded_answers.cursor))
        return_input(io, &io->recorded_answers);
    io_follow_recorded_answers(io, &(struct event_log){0}, 0);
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
    transcript_truncate(&io->output, io->printed);
    if (!event_log_at(&io->answers, io->answers.cursor))
        return;
    return_input(io, &io->answers);
    undo_disk_writes(io, failures);
    event_log_forget_future(&io->answers);
}
