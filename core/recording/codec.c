#include "recording/codec.h"

#include "base/text.h"

#define CUT_SHORT "its content ends within a field"

enum {
    ITEM_LIMIT = 1 << 24,
    MORE_FOLLOWS = 0x80,
};

struct codec codec_reader(const struct buffer *content, unsigned version)
{
    const uint8_t *start = (const uint8_t *)buffer_text(content);
    return (struct codec){.version = version, .next = start, .end = start + content->size};
}

bool codec_require(struct codec *codec, bool holds, const char *problem)
{
    if (!holds && !codec->problem)
        codec->problem = problem;
    return !codec->problem;
}

static void write_number(struct buffer *out, uint64_t value)
{
    for (; value >= MORE_FOLLOWS; value >>= 7)
        buffer_add_byte(out, (uint8_t)(value | MORE_FOLLOWS));
    buffer_add_byte(out, (uint8_t)value);
}

static uint64_t read_number(struct codec *codec)
{
    uint64_t value = 0;
    for (unsigned shift = 0; codec_require(codec, codec->next < codec->end, CUT_SHORT);
         shift += 7) {
        uint64_t byte = *codec->next++;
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
        write_number(codec->out, value);
    return codec_require(codec, value <= most, "a number is out of its range") ? value : 0;
}

void codec_step(struct codec *codec, uint64_t *value, uint64_t *previous)
{
    *previous += codec_number(codec, *value - *previous, UINT64_MAX - *previous);
    if (codec_is_reading(codec))
        *value = *previous;
}

const void *codec_span(struct codec *codec, const void *bytes, size_t *size)
{
    *size = codec_number(codec, *size, SIZE_MAX);
    if (!codec_is_reading(codec)) {
        buffer_add(codec->out, bytes, *size);
        return bytes;
    }
    if (!codec_require(codec, *size <= (size_t)(codec->end - codec->next), CUT_SHORT))
        *size = 0;
    codec->next += *size;
    return codec->next - *size;
}

void codec_buffer(struct codec *codec, struct buffer *buffer)
{
    size_t size = buffer->size;
    const void *bytes = codec_span(codec, buffer_text(buffer), &size);
    if (codec_is_reading(codec) && size)
        buffer_add(buffer, bytes, size);
}

void codec_text(struct codec *codec, char **text)
{
    size_t size = codec_is_reading(codec) ? 0 : strlen(*text);
    const char *bytes = codec_span(codec, *text, &size);
    if (!codec_is_reading(codec))
        return;
    codec_require(codec, !memchr(bytes, '\0', size), "a text holds a NUL");
    *text = string_copy_n(bytes, size);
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
    if (codec_is_reading(codec))
        codec_require(codec, count <= (size_t)(codec->end - codec->next), CUT_SHORT);
    return codec->problem ? 0 : count;
}
