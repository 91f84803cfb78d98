#include "base/buffer.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/bytes.h"

void buffer_free(struct buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (struct buffer){0};
}

uint8_t *buffer_extend(struct buffer *buffer, size_t size)
{
    size_t needed = saturating_add(buffer->size + 1, size);
    if (!buffer->bytes || needed > buffer->capacity) {
        size_t capacity = max_u64(needed, max_u64(64, buffer->capacity + buffer->capacity / 2));
        buffer->bytes = reallocate(buffer->bytes, capacity, 1);
        buffer->capacity = capacity; /* only now, since a rescuer may have left by longjmp() */
    }
    uint8_t *added = buffer->bytes + buffer->size;
    buffer->size += size;
    added[size] = 0;
    return added;
}

void buffer_add(struct buffer *buffer, const void *bytes, size_t size)
{
    if (size)
        memcpy(buffer_extend(buffer, size), bytes, size);
}

void buffer_add_byte(struct buffer *buffer, uint8_t byte)
{
    *buffer_extend(buffer, 1) = byte;
}

void buffer_add_text(struct buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

void buffer_add_little(struct buffer *buffer, size_t size, uint64_t value)
{
    store_little(buffer_extend(buffer, size), size, value);
}

/* LEB128 has seven bits to a byte, the lowest first. The eighth says that another byte follows. */
void buffer_add_uleb128(struct buffer *buffer, uint64_t value)
{
    for (; value >= 0x80; value >>= 7)
        buffer_add_byte(buffer, (uint8_t)(value | 0x80));
    buffer_add_byte(buffer, (uint8_t)value);
}

void buffer_add_sleb128(struct buffer *buffer, int64_t value)
{
    for (; value < -64 || value >= 64; value >>= 7)
        buffer_add_byte(buffer, (uint8_t)(value | 0x80));
    buffer_add_byte(buffer, (uint8_t)(value & 0x7f));
}

void buffer_add_hex(struct buffer *buffer, const void *bytes, size_t size)
{
    const uint8_t *from = bytes;
    uint8_t *to = buffer_extend(buffer, 2 * size);
    for (size_t i = 0; i < size; i++) {
        to[2 * i] = (uint8_t)hex_digit(from[i] >> 4);
        to[2 * i + 1] = (uint8_t)hex_digit(from[i]);
    }
}

void buffer_fill(struct buffer *buffer, uint8_t byte, size_t count)
{
    memset(buffer_extend(buffer, count), byte, count);
}

void buffer_align(struct buffer *buffer, size_t alignment)
{
    buffer_fill(buffer, 0, round_up(buffer->size, alignment) - buffer->size);
}

void buffer_printf(struct buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments)
{
    char usual[256];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(usual, sizeof usual, format, arguments);
    if (length >= (int)sizeof usual)
        vsnprintf((char *)buffer_extend(buffer, (size_t)length), (size_t)length + 1, format, again);
    else if (length > 0)
        buffer_add(buffer, usual, (size_t)length);
    va_end(again);
}

void buffer_truncate(struct buffer *buffer, size_t size)
{
    if (size >= buffer->size)
        return;
    buffer->size = size;
    buffer->bytes[size] = 0;
}

void buffer_consume(struct buffer *buffer, size_t size)
{
    if (!size)
        return;
    buffer->size -= size;
    memmove(buffer->bytes, buffer->bytes + size, buffer->size + 1);
}

const char *buffer_text(const struct buffer *buffer)
{
    return buffer->bytes ? (const char *)buffer->bytes : "";
}

char *buffer_release(struct buffer *buffer)
{
    char *text = buffer->bytes ? (char *)buffer->bytes : string_copy("");
    *buffer = (struct buffer){0};
    return text;
}
