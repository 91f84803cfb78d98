/*
 * A codec either writes a recording's fields or reads them, so that one function describes a layout
 * for both directions, and what could not be read is never written. After the first problem it
 * reads only zeros and empty lists, so callers need not test each field.
 *
 * A small file can unpack to a vast content. So whatever describes the program has a weight, which
 * is about the bytes that it takes once it is read, and the file's size limits the sum.
 */
#pragma once

#include "base/vector.h"
#include "recording/unpacker.h"

struct codec {
    struct buffer *out;  /* NULL when reading */
    struct unpacker *in; /* NULL when writing */
    unsigned version;    /* of the format; only the newest is written */
    uint64_t items;      /* in all the lists so far */
    uint64_t weight;
    uint64_t file_size;  /* a writer has only an upper bound until it has packed the content */
    const char *problem; /* the first, or NULL */
};

static inline bool codec_is_reading(const struct codec *codec)
{
    return !codec->out;
}

/* Returns whether there has been no problem, this one included. */
bool codec_require(struct codec *codec, bool holds, const char *problem);

/* Call before taking what has this weight. Returns as codec_require() does. */
bool codec_weigh(struct codec *codec, uint64_t weight);

/* Writes `value` and returns it, or ignores it and returns what was read. */
uint64_t codec_number(struct codec *codec, uint64_t value, uint64_t most);

/* For a field of any integer, enum or bool type. */
#define codec_up_to(codec, field, most)                                 \
    do {                                                                \
        uint64_t value_ = codec_number(codec, (uint64_t)(field), most); \
        if (codec_is_reading(codec))                                    \
            (field) = (__typeof__(field))value_;                        \
    } while (0)

#define codec_word(codec, field) codec_up_to(codec, field, UINT64_MAX)
#define codec_flag(codec, field) codec_up_to(codec, field, 1)

/* A value that is no less than `*previous`, which it then becomes. */
void codec_step(struct codec *codec, uint64_t *value, uint64_t *previous);

/*
 * The bytes that follow a size, which the caller has coded and checked. When reading, the result
 * lasts until the next field. It is NULL after a problem.
 */
const void *codec_bytes(struct codec *codec, const void *bytes, size_t size);

/* The same for a buffer, which reading fills. */
void codec_contents(struct codec *codec, struct buffer *buffer, size_t size);

/* A size of at most `most`, and the contents. */
void codec_buffer(struct codec *codec, struct buffer *buffer, size_t most);

/* Reading makes a string to free, with whatever is not printable text escaped. */
void codec_name(struct codec *codec, char **name);
void codec_optional_name(struct codec *codec, char **name);

/* The same for text that is taken as it is. */
void codec_text(struct codec *codec, char **text);

/* The length of a list. */
size_t codec_count(struct codec *codec, size_t count);

/* Goes through a vector as a list. Reading needs an empty one, and adds a zeroed item each turn. */
#define codec_each(codec, item, vector)                                                 \
    for (size_t count_##item = codec_count(codec, (vector)->count), at_##item = 0;      \
         at_##item < count_##item && !(codec)->problem; at_##item++)                    \
        for (__typeof__(*(vector)->items) *item = ({                                    \
                 if (codec_is_reading(codec) && !at_##item) {                           \
                     (vector)->items = allocate(count_##item, sizeof *(vector)->items); \
                     (vector)->capacity = count_##item;                                 \
                 }                                                                      \
                 if (codec_is_reading(codec))                                           \
                     (vector)->count++;                                                 \
                 (vector)->items + at_##item;                                           \
             });                                                                        \
             item; item = NULL)
