#include "machine/input.h"

#include "base/text.h"

enum {
    ESCAPE = '\033'
};

void input_free(struct input_queue *input)
{
    buffer_free(&input->bytes);
    buffer_free(&input->deferred);
    vector_free(&input->returned_keys);
    *input = (struct input_queue){0};
}

/* A CR is Enter without waiting for what follows, so the LF of a CRLF may come too late for it. */
static void drop_late_line_feed(struct input_queue *input, const struct host *host, size_t first)
{
    struct buffer *all = &input->bytes;
    bool is_late = host->wants_keys && input->follows_return && all->bytes[first] == '\n';
    input->follows_return = all->bytes[all->size - 1] == '\r';
    if (!is_late)
        return;
    memmove(all->bytes + first, all->bytes + first + 1, all->size - first - 1);
    buffer_truncate(all, all->size - 1);
}

bool input_fetch(struct input_queue *input, struct host *host)
{
    if (input->has_ended || input_size(input) >= INPUT_AHEAD_LIMIT)
        return false;
    buffer_consume(&input->bytes, input->taken);
    input->taken = 0;
    size_t before = input->bytes.size;
    input->has_ended = !host->read_input(host, &input->bytes);
    input->has_begun = true;
    if (input->bytes.size > before) {
        input->may_end_in_key = !host->is_input_typed;
        drop_late_line_feed(input, host, before);
        input->typed += host->is_input_typed ? input->bytes.size - before : 0;
    } else if (!input->has_ended || !input->deferred.size) {
        return false;
    }
    if (input->has_ended && input->deferred.size) {
        input_add(input, host, input->deferred.bytes, input->deferred.size);
        buffer_free(&input->deferred);
    }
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

static size_t key_size(const struct input_queue *input)
{
    const uint8_t *bytes = input->bytes.bytes + input->taken;
    size_t size = input_size(input);
    if (input->returned_keys.count)
        return *vector_last(&input->returned_keys);
    if (bytes[0] != ESCAPE)
        return plain_key_size(bytes, size);
    if (size == 1)
        return input->may_end_in_key ? 2 : 1;
    /* Escape with [ or O opens a terminal's sequence for a special key, which passes as it is. */
    return strchr("[O\033", bytes[1]) ? 1 : 1 + plain_key_size(bytes + 1, size - 1);
}

size_t input_measure(struct input_queue *input, struct host *host, enum input_unit unit,
                     size_t capacity)
{
    host->wants_keys |= unit == INPUT_KEY;
    size_t size;
    do {
        size = min_u64(capacity, INPUT_AHEAD_LIMIT);
        if (unit == INPUT_KEY && input_size(input))
            size = min_u64(size, key_size(input));
    } while (size > input_size(input) && input_fetch(input, host));
    if (size <= input_size(input))
        return size;
    return input->has_ended ? input_size(input) : 0;
}

void input_take(struct input_queue *input, size_t size)
{
    input->taken += size;
    input->typed = min_u64(input->typed, input_size(input));
    input->returned_keys.count -= input->returned_keys.count > 0;
}

void input_add(struct input_queue *input, const struct host *host, const void *bytes, size_t size)
{
    if (host->is_input_awaited && input->has_begun && !input->has_ended) {
        buffer_add(&input->deferred, bytes, size);
        return;
    }
    buffer_add(&input->bytes, bytes, size);
    input->typed = 0;
    input->may_end_in_key = false;
}

void input_put_back(struct input_queue *input, const struct buffer *bytes,
                    const struct buffer *key_sizes)
{
    struct buffer all = {0};
    buffer_add(&all, buffer_text(bytes), bytes->size);
    buffer_add(&all, input_next(input), input_size(input));
    buffer_free(&input->bytes);
    input->bytes = all;
    input->taken = 0;
    for (size_t i = key_sizes->size; i--;)
        vector_push(&input->returned_keys, key_sizes->bytes[i]);
}
