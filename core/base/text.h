/* Text as people save it, made uniform; and text from outside, made safe to show. */
#pragma once

#include "base/buffer.h"

/*
 * Adds a file's text to `out` as UTF-8 with \n line ends. The file is UTF-16 or UTF-32 if it begins
 * with that byte-order mark. In any other, bytes that are not UTF-8 pass through unchanged. Returns
 * false, adding nothing, if the file has a NUL or is not what its mark says.
 */
bool text_decode(struct buffer *out, const uint8_t *bytes, size_t size);

/* Ends a message about a file that text_decode() refused. */
#define TEXT_ADVICE "if it is meant to be text, save it as UTF-8"

/* iconv's name for the wide encoding whose byte-order mark begins the bytes, or NULL. */
const char *text_wide_encoding(const uint8_t *bytes, size_t size);

/*
 * Adds UTF-16 or UTF-32 as UTF-8, up to the first error. Returns 0, EILSEQ for a malformed
 * character, EINVAL for one that is cut short, or ENOTSUP if the C library lacks the encoding.
 */
int text_convert(struct buffer *out, const char *encoding, const uint8_t *bytes, size_t size);

/* Adds "1 byte" or "2 bytes". */
void text_add_count(struct buffer *out, uint64_t count, const char *noun);

/* Adds text with control characters and broken UTF-8 spelled \xHH. */
void text_add_printable(struct buffer *out, const void *bytes, size_t size);

/* The same as a string to free. */
NEVER_NULL char *text_printable(const void *bytes, size_t size);

/* Adds printable text with a blank for each tab. */
void text_add_untabbed(struct buffer *out, const void *bytes, size_t size);

/* Adds a formatted message as one printable line. */
void text_add_line(struct buffer *out, const char *format, va_list arguments);

enum {
    UTF8_REPLACEMENT_CHARACTER = 0xfffd
};

/* How many bytes the UTF-8 character that begins with `first` has; 1 if none begins so. */
size_t utf8_length(uint8_t first);

/* Reads one character and returns its length, or 0 if it is malformed or cut short. */
size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character);

/* Adds the replacement character for a number that is no character. */
void utf8_add(struct buffer *out, uint32_t character);

/* Reads all of `text` as a decimal or 0x number. */
bool text_to_number(const char *text, uint64_t *number);
