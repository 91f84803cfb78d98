#include "packet.h"

#include "base/bytes.h"

enum {
    INTERRUPT = 0x03,
    /* `c*n` stands for c and then n - 29 more of it, where n is a printable character. */
    REPEAT_BIAS = 29,
    FEWEST_REPEATS = ' ' - REPEAT_BIAS,
    MOST_REPEATS = '~' - REPEAT_BIAS,
};

static enum packet_event end_packet(const struct packet_reader *reader, uint8_t second_digit)
{
    int high = hex_value(reader->first_digit);
    int low = hex_value(second_digit);
    if (high < 0 || low < 0 || high * 16 + low != reader->sum)
        return PACKET_CORRUPT;
    return reader->payload.size > PACKET_SIZE_LIMIT ? PACKET_OVERSIZED : PACKET_COMPLETE;
}

enum packet_event packet_read(struct packet_reader *reader, uint8_t byte)
{
    if (byte == '$') { /* never part of a packet, so it also ends one that was cut short */
        reader->state = READER_PAYLOAD;
        reader->sum = 0;
        buffer_truncate(&reader->payload, 0);
        return PACKET_NOTHING;
    }
    switch (reader->state) {
    case READER_BETWEEN:
        return byte == INTERRUPT ? PACKET_INTERRUPT : byte == '-' ? PACKET_RESEND : PACKET_NOTHING;
    case READER_PAYLOAD:
        if (byte == '#') {
            reader->state = READER_FIRST_DIGIT;
            break;
        }
        reader->sum = (uint8_t)(reader->sum + byte);
        if (reader->payload.size <= PACKET_SIZE_LIMIT)
            buffer_add_byte(&reader->payload, byte);
        break;
    case READER_FIRST_DIGIT:
        reader->first_digit = byte;
        reader->state = READER_SECOND_DIGIT;
        break;
    case READER_SECOND_DIGIT:
        reader->state = READER_BETWEEN;
        return end_packet(reader, byte);
    }
    return PACKET_NOTHING;
}

bool packet_is_opening(uint8_t byte)
{
    return byte == '+' || byte == '-' || byte == '$' || byte == INTERRUPT;
}

static bool needs_escape(uint8_t byte)
{
    return byte == '$' || byte == '#' || byte == '}' || byte == '*';
}

/* How many more times the first byte occurs, if a run length can say it; otherwise 0. */
static size_t count_repeats(const uint8_t *bytes, size_t size)
{
    /* Data seldom has a run, but often a pair, on which the loop below would be mispredicted. */
    if (size <= FEWEST_REPEATS || load_little(bytes, 4) != bytes[0] * UINT64_C(0x01010101))
        return 0;
    size_t repeats = 0;
    while (repeats + 1 < size && repeats < MOST_REPEATS && bytes[repeats + 1] == bytes[0])
        repeats++;
    while (needs_escape((uint8_t)(repeats + REPEAT_BIAS)))
        repeats--;
    return repeats;
}

void packet_write(struct buffer *out, const uint8_t *payload, size_t size)
{
    uint8_t *start = buffer_extend(out, 2 * size + strlen("$#00"));
    uint8_t *end = start;
    *end++ = '$';
    for (size_t i = 0; i < size; i++) {
        if (needs_escape(payload[i])) {
            *end++ = '}';
            *end++ = payload[i] ^ 0x20;
            continue;
        }
        *end++ = payload[i];
        size_t repeats = count_repeats(payload + i, size - i);
        if (repeats) {
            *end++ = '*';
            *end++ = (uint8_t)(repeats + REPEAT_BIAS);
            i += repeats;
        }
    }
    unsigned sum = 0;
    for (const uint8_t *byte = start + 1; byte < end; byte++)
        sum += *byte;
    *end++ = '#';
    *end++ = (uint8_t)hex_digit(sum >> 4);
    *end++ = (uint8_t)hex_digit(sum);
    buffer_truncate(out, (size_t)(end - out->bytes));
}
