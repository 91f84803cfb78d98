/*
 * A codec either writes a recording's fields or reads them, so that one function describes a layout
 * for both directions, and what could not be read is never written. After the first problem it
 * reads only zeros and empty lists, so callers need not test each field.
 */
#pragma once

#include "base/buffer.h"
#include "base/vector.h"

struct codec {
    struct buffer *out; /* NULL when reading */
    unsigned version;   /* of the format; only the newest is written */
    const uint8_t *next;
    const uint8_t *end;
    uint64_t items;      /* in all the lists so far */
    const char *problem; /* the first, or NULL */
};

struct codec codec_reader(const struct buffer *content, unsigned version);

static inline bool codec_is_reading(const struct codec *codec)
{
    return !codec->out;
}

/* Returns whether there has been no problem, this one included. */
bool codec_require(struct codec *codec, bool holds, const char *problem);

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

/* Returns the bytes, which when reading lie in the content, and sets their size. */
const void *codec_span(struct codec *codec, const void *bytes, size_t *size);

void codec_buffer(struct codec *codec, struct buffer *buffer);

/* Reading makes a string to free, with whatever is not printable text escaped. */
void codec_name(struct codec *codec, char **name);
void codec_optional_name(struct codec *codec, char **name);

/* The same for text that is taken as it is. */
void codec_text(struct codec *codec, char **text);

/* The length of a list. */
size_t codec_count(struct codec *codec, size_t count);

/* Goes through a vector as a list. Reading adds a zeroed item for each turn. */
#define codec_each(codec, item, vector)                                            \
    for (size_t count_##item = codec_count(codec, (vector)->count), at_##item = 0; \
         at_##item < count_##item && !(codec)->problem; at_##item++)               \
        for (__typeof__(*(vector)->items) *item = ({                               \
                 if (codec_is_reading(codec))                                      \
                     vector_push(vector, (__typeof__(*(vector)->items)){0});       \
                 (vector)->items + at_##item;                                      \
             });                                                                   \
             item; item = NULL)
