/*
 * Taking a packet apart from left to right. Each function returns whether it found what it was
 * asked for, so that a packet's grammar reads as one chain of &&.
 */
#pragma once

#include "base/buffer.h"

struct request {
    const uint8_t *next;
    const uint8_t *end;
};

static inline bool request_ends(const struct request *request)
{
    return request->next == request->end;
}

/* Takes nothing unless all of `text` comes next. */
bool request_text(struct request *request, const char *text);

/* At least one hex digit, and a value that fits. */
bool request_number(struct request *request, uint64_t *number);

/* Two numbers with a comma between them. */
bool request_pair(struct request *request, uint64_t *first, uint64_t *second);

/* Adds the bytes that pairs of hex digits spell, up to anything else. Fails on half a pair. */
bool request_hex(struct request *request, struct buffer *out);

/* Adds all the rest, unescaped. */
bool request_binary(struct request *request, struct buffer *out);

/* Takes everything up to the first of `separators`, or to the end, and returns it. */
struct request request_field(struct request *request, const char *separators);

bool request_equals(struct request request, const char *text);
