/*
 * The protocol's framing, `$payload#checksum`, in both directions. Reading goes a byte at a time,
 * since a stream keeps no boundaries. Writing owns escapes, run lengths and checksums.
 */
#pragma once

#include "base/buffer.h"

enum {
    PACKET_SIZE_LIMIT = 0x20000 /* of a payload */
};

enum packet_event {
    PACKET_NOTHING,
    PACKET_COMPLETE,
    PACKET_CORRUPT,   /* the checksum is wrong */
    PACKET_OVERSIZED, /* whole and sound, but not kept */
    PACKET_INTERRUPT,
    PACKET_RESEND, /* the other side did not get our last packet */
};

/* All zeros is ready to read. */
struct packet_reader {
    enum {
        READER_BETWEEN,
        READER_PAYLOAD,
        READER_FIRST_DIGIT,
        READER_SECOND_DIGIT,
    } state;
    struct buffer payload; /* still escaped */
    uint8_t sum;
    uint8_t first_digit;
};

enum packet_event packet_read(struct packet_reader *reader, uint8_t byte);

/* Whether a debugger could begin a connection with this byte. No web browser can. */
bool packet_is_opening(uint8_t byte);

/* Adds a whole packet. */
void packet_write(struct buffer *out, const uint8_t *payload, size_t size);
