#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>

#include "base/bytes.h"

enum {
    BYTE_ORDER_MARK = 0xfeff,
    HIGH_SURROGATES = 0xd800,
    LOW_SURROGATES = 0xdc00,
    SURROGATE_COUNT = 0x400,
};

struct encoding {
    size_t unit;
    bool is_big_endian;
};

static bool is_character(uint32_t number)
{
    return number <= 0x10ffff && number - HIGH_SURROGATES >= 2 * SURROGATE_COUNT;
}

size_t utf8_length(uint8_t first)
{
    if (first < 0xc2 || first > 0xf4)
        return 1;
    return first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t length = size ? utf8_length(bytes[0]) : 1;
    if (length > size)
        return 0;
    if (length == 1) {
        *character = bytes[0];
        return bytes[0] < 0x80;
    }
    *character = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        *character = *character << 6 | (bytes[i] & 0x3fU);
    }
    return *character >= smallest[length] && is_character(*character) ? length : 0;
}

void utf8_add(struct buffer *out, uint32_t character)
{
    if (!is_character(character))
        character = UTF8_REPLACEMENT_CHARACTER;
    if (character < 0x80) {
        buffer_add_byte(out, (uint8_t)character);
        return;
    }
    size_t length = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    uint8_t *bytes = buffer_extend(out, length);
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (uint8_t)(0x80 | (character & 0x3f));
    bytes[0] = (uint8_t)(0xff00U >> length | character);
}

static uint32_t read_unit(const uint8_t *bytes, struct encoding encoding)
{
    return (uint32_t)load_ordered(bytes, encoding.unit, encoding.is_big_endian);
}

/* Wide text shows itself by its mark or, without one, by starting with an ASCII character. */
static struct encoding detect_encoding(const uint8_t *bytes, size_t size)
{
    static const struct encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < COUNT_OF(wide); i++) {
        if (!size || size % wide[i].unit)
            continue;
        uint32_t first = read_unit(bytes, wide[i]);
        if (first == BYTE_ORDER_MARK || (first && first < 0x80))
            return wide[i];
    }
    return (struct encoding){1, false};
}

static void add_wide(struct buffer *out, const uint8_t *bytes, size_t size,
                     struct encoding encoding)
{
    for (size_t at = 0; at < size; at += encoding.unit) {
        uint32_t character = read_unit(bytes + at, encoding);
        uint32_t high = character - HIGH_SURROGATES;
        if (encoding.unit == 2 && high < SURROGATE_COUNT && at + 2 < size) {
            uint32_t low = read_unit(bytes + at + 2, encoding) - LOW_SURROGATES;
            if (low < SURROGATE_COUNT) {
                character = 0x10000 + high * SURROGATE_COUNT + low;
                at += 2;
            }
        }
        utf8_add(out, character);
    }
}

/* Drops a byte-order mark and turns CRLF and CR into LF, in place. Returns the new size. */
static size_t normalize(uint8_t *text, size_t size)
{
    size_t from = size >= 3 && memcmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    if (!from && !memchr(text, '\r', size))
        return size;
    size_t to = 0;
    while (from < size) {
        uint8_t byte = text[from++];
        if (byte == '\r' && from < size && text[from] == '\n')
            continue;
        text[to++] = byte == '\r' ? '\n' : byte;
    }
    return to;
}

bool text_decode(struct buffer *out, const uint8_t *bytes, size_t size)
{
    if (!size)
        return true;
    size_t start = out->size;
    struct encoding encoding = detect_encoding(bytes, size);
    if (encoding.unit == 1)
        buffer_add(out, bytes, size);
    else
        add_wide(out, bytes, size, encoding);

    uint8_t *text = out->bytes + start;
    bool is_text = !memchr(text, 0, out->size - start);
    buffer_truncate(out, start + (is_text ? normalize(text, out->size - start) : 0));
    return is_text;
}

static bool is_control(uint32_t character)
{
    return character < 0x20 || (character >= 0x7f && character < 0xa0) || character == 0xfffe ||
           character == 0xffff;
}

void text_add_printable(struct buffer *out, const void *bytes, size_t size)
{
    const uint8_t *text = bytes;
    for (size_t at = 0; at < size;) {
        uint32_t character;
        size_t length = utf8_decode(text + at, size - at, &character);
        if (length && !is_control(character)) {
            buffer_add(out, text + at, length);
            at += length;
        } else {
            buffer_printf(out, "\\x%02x", text[at++]);
        }
    }
}

char *text_printable(const void *bytes, size_t size)
{
    struct buffer out = {0};
    text_add_printable(&out, bytes, size);
    return buffer_release(&out);
}

void text_add_untabbed(struct buffer *out, const void *bytes, size_t size)
{
    const char *text = bytes;
    const char *end = text + size;
    for (const char *tab; (tab = memchr(text, '\t', (size_t)(end - text))); text = tab + 1) {
        text_add_printable(out, text, (size_t)(tab - text));
        buffer_add_byte(out, ' ');
    }
    text_add_printable(out, text, (size_t)(end - text));
}

void text_add_line(struct buffer *out, const char *format, va_list arguments)
{
    struct buffer line = {0};
    buffer_vprintf(&line, format, arguments);
    text_add_printable(out, line.bytes, line.size);
    buffer_add_byte(out, '\n');
    buffer_free(&line);
}

bool text_to_number(const char *text, uint64_t *number)
{
    if (!isdigit((unsigned char)text[0]))
        return false;
    char *end;
    errno = 0;
    *number = strtoull(text, &end, text[0] == '0' && tolower(text[1]) == 'x' ? 16 : 10);
    return !errno && !*end;
}
