#include "risc/system/input.h"

#include <errno.h>
#include <signal.h>

#include "base/bytes.h"
#include "base/text.h"

enum {
    READ_LIMIT = 1024, /* bytes that one call takes */
    SHOWN_LIMIT = 40,  /* bytes of a bad line in its message */

    BYTE_ORDER_MARK = 0xfeff,
    MINUS_SIGN = 0x2212,
    END = -1,
};

/*
 * Looks ahead without taking anything, so that a call that faults or waits changes nothing. It asks
 * for no byte that it does not need, since the guest would wait for it. A replay shows it only the
 * bytes that were taken, so a byte that it looks at and leaves must act as the end of input does.
 */
struct reader {
    struct io *io;
    struct risc_input input;
    size_t at;
    size_t size;
    bool must_wait;
    bool is_full;
    bool lacks_decoder;
    uint8_t bytes[READ_LIMIT];
};

/* Whether so many more bytes are there. */
static bool has_bytes(struct reader *reader, size_t count)
{
    size_t needed = reader->at + count;
    reader->is_full |= needed > READ_LIMIT;
    if (needed > reader->size && needed <= READ_LIMIT) {
        int64_t size = io_peek(reader->io, INPUT_BYTES, reader->bytes, needed);
        if (size == IO_WAIT)
            reader->must_wait = true;
        else
            reader->size = (size_t)size;
    }
    return needed <= reader->size;
}

static bool accept_bytes(struct reader *reader, const char *bytes)
{
    size_t count = strlen(bytes);
    for (size_t i = 0; i < count; i++) {
        if (!has_bytes(reader, i + 1) || reader->bytes[reader->at + i] != (uint8_t)bytes[i])
            return false;
    }
    reader->at += count;
    return true;
}

static void start_reading(struct reader *reader, struct io *io, const struct risc_input *input)
{
    *reader = (struct reader){.io = io, .input = *input};
    if (input->encoding != RISC_UNDECIDED)
        return;
    reader->input.encoding = RISC_UTF8;
    if (accept_bytes(reader, "\xff\xfe"))
        reader->input.encoding = RISC_UTF16_LITTLE;
    else if (accept_bytes(reader, "\xfe\xff"))
        reader->input.encoding = RISC_UTF16_BIG;
    else
        accept_bytes(reader, "\xef\xbb\xbf");
}

static void finish_reading(struct reader *reader, struct risc_input *input)
{
    io_read(reader->io, INPUT_BYTES, reader->bytes, reader->at);
    *input = reader->input;
}

/* A malformed character ends where its continuation bytes do. */
static int32_t next_utf8(struct reader *reader)
{
    const uint8_t *bytes = reader->bytes + reader->at;
    size_t size = 1;
    while (size < utf8_length(bytes[0]) && has_bytes(reader, size + 1) &&
           (bytes[size] & 0xc0) == 0x80)
        size++;
    reader->at += size;
    uint32_t character;
    return utf8_decode(bytes, size, &character) ? (int32_t)character : UTF8_REPLACEMENT_CHARACTER;
}

/* A malformed character is one unit of two bytes, or a last odd byte. */
static int32_t next_utf16(struct reader *reader)
{
    const char *encoding = reader->input.encoding == RISC_UTF16_BIG ? "UTF-16BE" : "UTF-16LE";
    struct buffer text = {0};
    size_t size = 0;
    int error = EINVAL;
    while (error == EINVAL && has_bytes(reader, size += 2))
        error = text_convert(&text, encoding, reader->bytes + reader->at, size);
    uint32_t character = UTF8_REPLACEMENT_CHARACTER;
    if (!error)
        utf8_decode(text.bytes, text.size, &character);
    buffer_free(&text);
    reader->lacks_decoder |= error == ENOTSUP;
    reader->at += error ? min_u64(2, reader->size - reader->at) : size;
    return (int32_t)character;
}

static int32_t next_character(struct reader *reader)
{
    if (!has_bytes(reader, 1))
        return END;
    return reader->input.encoding == RISC_UTF8 ? next_utf8(reader) : next_utf16(reader);
}

static bool can_go_on(struct machine *machine, const struct reader *reader)
{
    if (reader->lacks_decoder)
        return machine_fault(
            machine, SIGABRT,
            "this host cannot decode the input, which is UTF-16; save it as UTF-8");
    return !reader->must_wait || machine_wait(machine);
}

bool risc_read_character(struct machine *machine, struct risc_input *input, uint32_t *character)
{
    struct reader reader;
    start_reading(&reader, machine->io, input);
    int32_t next = next_character(&reader);
    if (!can_go_on(machine, &reader))
        return false;
    reader.input.lines += next == '\n';
    finish_reading(&reader, input);
    *character = (uint32_t)next;
    return true;
}

/* With the no-break spaces, and the marks that joined files and DOS leave in a text. */
static bool is_blank(int32_t character)
{
    return character == ' ' || character == '\t' || character == 0xa0 || character == 0x202f ||
           character == BYTE_ORDER_MARK || character == 0x1a;
}

/* Adds a line as UTF-8, without the blanks around it. Returns false if the input ended it. */
static bool read_line(struct reader *reader, struct buffer *line)
{
    size_t kept = 0;
    int32_t character;
    while ((character = next_character(reader)) != END && character != '\n' && character != '\r') {
        if (line->size || !is_blank(character))
            utf8_add(line, character == MINUS_SIGN ? '-' : (uint32_t)character);
        if (!is_blank(character))
            kept = line->size;
    }
    buffer_truncate(line, kept);
    size_t end = reader->at;
    if (character == '\r' && next_character(reader) != '\n')
        reader->at = end;
    reader->input.lines++;
    return character != END;
}

/* A decimal number must fit a signed word. In the other bases it may fill all 32 bits. */
static bool parse_number(const char *text, size_t length, unsigned base, uint32_t *number)
{
    bool is_negative = text[0] == '-';
    size_t first = is_negative || text[0] == '+';
    if (base != 10 && text[first] == '0' && (text[first + 1] | 0x20) == (base == 16 ? 'x' : 'b'))
        first += 2;
    uint64_t most = is_negative ? -(int64_t)INT32_MIN : base == 10 ? INT32_MAX : UINT32_MAX;
    uint64_t magnitude = 0;
    for (size_t i = first; i < length; i++) {
        unsigned digit = (unsigned)hex_value(text[i]);
        magnitude = magnitude * base + digit;
        if (digit >= base || magnitude > most)
            return false;
    }
    *number = (uint32_t)(is_negative ? -magnitude : magnitude);
    return length > first;
}

static bool check_number(struct machine *machine, const struct reader *reader,
                         const struct buffer *line, unsigned base, uint32_t *number)
{
    if (reader->is_full)
        return machine_fault(machine, SIGABRT,
                             "cannot read a number: none ends in the next %d bytes of the input",
                             READ_LIMIT);
    if (!can_go_on(machine, reader))
        return false;
    if (!line->size)
        return machine_fault(machine, SIGABRT, "cannot read a number: the input has ended");
    if (parse_number(buffer_text(line), line->size, base, number))
        return true;
    char *shown = text_printable(line->bytes, min_u64(line->size, SHOWN_LIMIT));
    machine_fault(machine, SIGABRT,
                  "line %" PRIu32 " of the input is not a 32-bit number in base %u: '%s'; a line "
                  "holds one number, as digits with an optional sign",
                  reader->input.lines, base, shown);
    free(shown);
    return false;
}

bool risc_read_number(struct machine *machine, struct risc_input *input, unsigned base,
                      uint32_t *number)
{
    struct reader reader;
    start_reading(&reader, machine->io, input);
    struct buffer line = {0};
    while (read_line(&reader, &line) && !line.size)
        continue;
    machine_charge(machine, reader.at * reader.at / 2); /* each look ahead copies from the start */
    uint32_t value = 0;
    bool is_number = check_number(machine, &reader, &line, base, &value);
    buffer_free(&line);
    if (!is_number)
        return false;
    finish_reading(&reader, input);
    *number = value;
    return true;
}
