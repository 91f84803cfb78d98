/*
 * The input that has come from the host and that the guest has yet to take. It is a stream of
 * bytes, which is cut into keys for a guest that reads those. All zeros is empty.
 */
#pragma once

#include "base/vector.h"
#include "machine/host.h"

enum {
    INPUT_AHEAD_LIMIT = 1 << 20 /* the most that is read ahead, or taken at once */
};

enum input_unit {
    INPUT_BYTES, /* as many as were asked for */
    INPUT_KEY,   /* a character, a CRLF, or Escape and the character that Alt went with */
};

struct input_queue {
    struct buffer bytes;
    size_t taken;           /* how many of the bytes the guest has had */
    size_t typed;           /* how many at the end came from a terminal; any before are typeahead */
    struct buffer deferred; /* the debugger's, which follow an awaited input that has begun */
    bool has_begun;
    bool has_ended;
    bool may_end_in_key;           /* the last byte came from a file or a pipe, cut anywhere */
    bool follows_return;           /* the host's last byte was a CR */
    VECTOR(uint8_t) returned_keys; /* the sizes of keys that were put back, the next last */
};

/* Leaves it empty. */
void input_free(struct input_queue *input);

static inline size_t input_size(const struct input_queue *input)
{
    return input->bytes.size - input->taken;
}

static inline const char *input_next(const struct input_queue *input)
{
    return buffer_text(&input->bytes) + input->taken;
}

/* Asks the host for more, and returns whether any came. */
bool input_fetch(struct input_queue *input, struct host *host);

/*
 * Returns the size of the next unit, fetching what it needs. That is 0 if the unit is not whole
 * yet. Once the input has ended, what is left counts as a whole unit.
 */
size_t input_measure(struct input_queue *input, struct host *host, enum input_unit unit,
                     size_t capacity);

/* Drops the unit that input_measure() found. */
void input_take(struct input_queue *input, size_t size);

/*
 * Adds bytes from the debugger, after all that has come so far. How much of an awaited input that
 * is differs between runs, so once it has begun they follow its end.
 */
void input_add(struct input_queue *input, const struct host *host, const void *bytes, size_t size);

/*
 * Puts bytes that were taken before all that is waiting. `key_sizes` has a byte for each key among
 * them, or else an Escape and the letter typed after it would come back as one key.
 */
void input_put_back(struct input_queue *input, const struct buffer *bytes,
                    const struct buffer *key_sizes);
