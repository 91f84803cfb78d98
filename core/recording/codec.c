#include "recording/codec.h"

#include "base/text.h"

#define CUT_SHORT "its content ends within a field"

/* The weight that any file may have, however small. */
#define FREE_WEIGHT (64 * MIB)
#define PIECE_SIZE (64 * KIB)

enum {
    ITEM_LIMIT = 1 << 24,
    ITEM_WEIGHT = 128,
    WEIGHT_PER_FILE_BYTE = 256, /* an operating system in C++ needs about 25 */
    MORE_FOLLOWS = 0x80,
};

bool codec_require(struct codec *codec, bool holds, const char *problem)
{
    if (!holds && !codec->problem)
        codec->problem = problem;
    return !codec->problem;
}

bool codec_weigh(struct codec *codec, uint64_t weight)
{
    codec->weight = saturating_add(codec->weight, weight);
    return codec_require(codec,
                         codec->weight <= FREE_WEIGHT + WEIGHT_PER_FILE_BYTE * codec->file_size,
                         "its lists, names and sources pass the limit for a file of its size");
}

static const uint8_t *read_bytes(struct codec *codec, size_t size)
{
    const uint8_t *bytes = codec->problem ? NULL : unpacker_take(codec->in, size);
    codec_require(codec, bytes, CUT_SHORT);
    return bytes;
}

static uint64_t read_number(struct codec *codec)
{
    uint64_t value = 0;
    const uint8_t *next;
    for (unsigned shift = 0; (next = read_bytes(codec, 1)); shift += 7) {
        uint64_t byte = *next;
        codec_require(codec, shift < 63 || byte <= 1, "a number has more than 64 bits");
        value |= (byte % MORE_FOLLOWS) << shift;
        if (byte < MORE_FOLLOWS)
            break;
    }
    return value;
}

uint64_t codec_number(struct codec *codec, uint64_t value, uint64_t most)
{
    if (codec_is_reading(codec))
        value = read_number(codec);
    else
        buffer_add_uleb128(codec->out, value);
    return codec_require(codec, value <= most, "a number is out of its range") ? value : 0;
}

void codec_step(struct codec *codec, uint64_t *value, uint64_t *previous)
{
    *previous += codec_number(codec, *value - *previous, UINT64_MAX - *previous);
    if (codec_is_reading(codec))
        *value = *previous;
}

const void *codec_bytes(struct codec *codec, const void *bytes, size_t size)
{
    if (codec_is_reading(codec))
        return read_bytes(codec, size);
    buffer_add(codec->out, bytes, size);
    return codec->problem ? NULL : bytes;
}

/* It goes piece by piece, so that a reader never holds the bytes twice. */
void codec_contents(struct codec *codec, struct buffer *buffer, size_t size)
{
    for (size_t done = 0; done < size && !codec->problem; done += PIECE_SIZE) {
        size_t part = min_u64(size - done, PIECE_SIZE);
        const void *bytes = codec_bytes(codec, buffer_text(buffer) + done, part);
        if (bytes && codec_is_reading(codec))
            buffer_add(buffer, bytes, part);
    }
}

void codec_buffer(struct codec *codec, struct buffer *buffer, size_t most)
{
    codec_contents(codec, buffer, codec_number(codec, buffer->size, most));
}

/* A byte that is not printable takes four once it is escaped. */
void codec_text(struct codec *codec, char **text)
{
    size_t size = codec_number(codec, codec_is_reading(codec) ? 0 : strlen(*text), UINT32_MAX);
    const char *bytes = codec_weigh(codec, 4 * size) ? codec_bytes(codec, *text, size) : NULL;
    if (!codec_is_reading(codec))
        return;
    *text = bytes ? string_copy_n(bytes, size) : string_copy("");
    codec_require(codec, strlen(*text) == size, "a text holds a NUL");
}

void codec_name(struct codec *codec, char **name)
{
    codec_text(codec, name);
    if (!codec_is_reading(codec))
        return;
    char *raw = *name;
    *name = text_printable(raw, strlen(raw));
    free(raw);
}

void codec_optional_name(struct codec *codec, char **name)
{
    bool is_there = *name != NULL;
    codec_flag(codec, is_there);
    if (is_there)
        codec_name(codec, name);
}

size_t codec_count(struct codec *codec, size_t count)
{
    count = codec_number(codec, count, SIZE_MAX);
    codec->items = saturating_add(codec->items, count);
    codec_require(codec, codec->items <= ITEM_LIMIT, "its lists pass the limit of 16777216 items");
    return codec_weigh(codec, count * ITEM_WEIGHT) ? count : 0;
}
