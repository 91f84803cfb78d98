#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

static bool is_character(uint32_t number)
{
    return number < 0xd800 || (number >= 0xe000 && number <= 0x10ffff);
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

int text_convert(struct buffer *out, const char *encoding, const uint8_t *bytes, size_t size)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return ENOTSUP;
    size_t room = size + size / 2; /* two bytes become three at most */
    char *from = (char *)bytes;
    char *to = (char *)buffer_extend(out, room);
    int error = iconv(converter, &from, &size, &to, &room) == (size_t)-1 ? errno : 0;
    buffer_truncate(out, out->size - room);
    iconv_close(converter);
    return error;
}

const char *text_wide_encoding(const uint8_t *bytes, size_t size)
{
    if (size >= 4 &&
        (memcmp(bytes, "\xff\xfe\0\0", 4) == 0 || memcmp(bytes, "\0\0\xfe\xff", 4) == 0))
        return "UTF-32";
    if (size >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || memcmp(bytes, "\xfe\xff", 2) == 0))
        return "UTF-16";
    return NULL;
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
    const char *encoding = text_wide_encoding(bytes, size);
    if (!encoding)
        buffer_add(out, bytes, size);
    bool is_whole = !encoding || !text_convert(out, encoding, bytes, size);
    uint8_t *text = out->bytes + start;
    bool is_text = is_whole && !memchr(text, 0, out->size - start);
    buffer_truncate(out, start + (is_text ? normalize(text, out->size - start) : 0));
    return is_text;
}

static bool is_control(uint32_t character)
{
    return character < 0x20 || (character >= 0x7f && character < 0xa0) || character == 0xfffe ||
           character == 0xffff;
}

void text_add_count(struct buffer *out, uint64_t count, const char *noun)
{
    buffer_printf(out, "%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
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
