/* A growable run of bytes, for text and binary data alike. All zeros is an empty one. */
#pragma once

#include <stdarg.h>

#include "base/base.h"

struct buffer {
    uint8_t *bytes; /* followed by a NUL once anything has been added */
    size_t size;
    size_t capacity;
};

void buffer_free(struct buffer *buffer);

/* Adds `size` bytes for the caller to fill, and returns them. */
NEVER_NULL uint8_t *buffer_extend(struct buffer *buffer, size_t size);

void buffer_add(struct buffer *buffer, const void *bytes, size_t size);
void buffer_add_byte(struct buffer *buffer, uint8_t byte);
void buffer_add_text(struct buffer *buffer, const char *text);
void buffer_add_little(struct buffer *buffer, size_t size, uint64_t value);
void buffer_add_uleb128(struct buffer *buffer, uint64_t value);
void buffer_add_sleb128(struct buffer *buffer, int64_t value);
void buffer_add_hex(struct buffer *buffer, const void *bytes, size_t size);
void buffer_fill(struct buffer *buffer, uint8_t byte, size_t count);
void buffer_align(struct buffer *buffer, size_t alignment);
PRINTF_LIKE(2) void buffer_printf(struct buffer *buffer, const char *format, ...);
void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments);

/* Keeps the first `size` bytes. */
void buffer_truncate(struct buffer *buffer, size_t size);

/* Drops the first `size` bytes. */
void buffer_consume(struct buffer *buffer, size_t size);

NEVER_NULL const char *buffer_text(const struct buffer *buffer);

/* Hands the content to the caller as a string to free, and leaves the buffer empty. */
NEVER_NULL char *buffer_release(struct buffer *buffer);
