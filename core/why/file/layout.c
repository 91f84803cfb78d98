#include "why/file/layout.h"

#include <ctype.h>
#include <sha2.h>

#include "base/bytes.h"
#include "base/file.h"
#include "base/text.h"

enum {
    LINE_DIGITS = 2 * WHY_WORD,
    SHORTEST_FIELDS = WHY_ORCID_SIZE + WHY_WORD,
};

static const char white_space[] = " \t\f\n";

static size_t count_digits(const char *text)
{
    size_t count = 0;
    while (hex_value(text[count]) >= 0)
        count++;
    return count;
}

/* Returns NULL unless the text begins with a whole word. */
static const char *read_word(const char *text, struct buffer *bytes)
{
    if (count_digits(text) != LINE_DIGITS)
        return NULL;
    uint8_t *word = buffer_extend(bytes, WHY_WORD);
    for (size_t i = 0; i < WHY_WORD; i++, text += 2)
        word[i] = (uint8_t)(hex_value(text[0]) * 16 + hex_value(text[1]));
    return text;
}

/* How many hex digits the next line that is not blank consists of; 0 if it holds anything else. */
static size_t measure_line(const char **text)
{
    const char *line = *text + strspn(*text, white_space);
    size_t digits = count_digits(line);
    *text = strchrnul(line, '\n');
    return line + digits + strspn(line + digits, " \t") == *text ? digits : 0;
}

/* The second line counts too, in case the first is the damaged one. */
bool why_is_binary(const struct program_file *file)
{
    const char *text = buffer_text(&file->text);
    size_t first = measure_line(&text);
    return !file->is_text || first == LINE_DIGITS || measure_line(&text) == LINE_DIGITS ||
           (first && path_has_extension(file->path, "why"));
}

static bool refuse_word(const struct program_file *file, const char *word, struct report *report)
{
    struct asm_place place = {file, word, 1};
    for (const char *at = buffer_text(&file->text); at < word; at++)
        place.line += *at == '\n';
    size_t digits = count_digits(word);
    const char *rest = word + digits;
    if (!strchr(white_space, *rest)) {
        place.at = rest;
        asm_error(report, place, "not a hex digit; a line of a binary is 16 of them");
    } else {
        bool is_cut = digits < LINE_DIGITS && !rest[strspn(rest, white_space)];
        asm_error(report, place, "%s%zu hex digits where a word has 16",
                  is_cut ? "the file is cut short: " : "", digits);
    }
    report->in_source = false;
    return false;
}

/* Past the end, a word reads as 0. */
static uint64_t header_word(const struct buffer *bytes, size_t index, bool is_big_endian)
{
    if ((index + 1) * WHY_WORD > bytes->size)
        return 0;
    return load_ordered(bytes->bytes + index * WHY_WORD, WHY_WORD, is_big_endian);
}

/* An address has zero bytes in it, and an ORCID has none. */
static bool holds_text(const struct buffer *bytes, size_t index)
{
    return header_word(bytes, index, false) &&
           !memchr(bytes->bytes + index * WHY_WORD, 0, WHY_WORD);
}

/* The first word of every layout is the length of the header. */
static bool begins_as_header(const struct buffer *bytes, bool is_big_endian)
{
    uint64_t length = header_word(bytes, 0, is_big_endian);
    return length && length <= FILE_SIZE_LIMIT;
}

static bool read_raw(const struct program_file *file, struct buffer *bytes, struct report *report)
{
    const struct buffer *raw = &file->bytes;
    if (raw->size >= WHY_WORD && !begins_as_header(raw, false) && !begins_as_header(raw, true))
        return report_error(
            report, file->path,
            "neither a binary (it has no header) nor text (byte 0x%zx is a NUL); " TEXT_ADVICE,
            strlen(buffer_text(raw)));
    buffer_add(bytes, raw->bytes, raw->size);
    return true;
}

bool why_read_words(const struct program_file *file, struct buffer *bytes, struct report *report)
{
    if (!file->is_text)
        return read_raw(file, bytes, report);
    for (const char *at = buffer_text(&file->text); *at;) {
        const char *next = isspace((unsigned char)*at) ? at + 1 : read_word(at, bytes);
        if (!next)
            return refuse_word(file, at, report);
        at = next;
    }
    return true;
}

void why_write_words(const struct buffer *bytes, struct buffer *text)
{
    for (size_t at = 0; at < bytes->size; at += WHY_WORD) {
        if (at) /* the original VMs would take a final newline for one more word */
            buffer_add_byte(text, '\n');
        buffer_add_hex(text, bytes->bytes + at, WHY_WORD);
    }
}

/* Earlier files count in words, and later ones have a fifth address where the ORCID was. */
static bool has_2018_header(const struct buffer *bytes)
{
    uint64_t handlers = header_word(bytes, WHY_2018_HEADER_HANDLERS, true);
    return begins_as_header(bytes, true) && handlers % WHY_WORD == 0 &&
           handlers >= WHY_2018_HEADER_WORDS * (size_t)WHY_WORD + SHORTEST_FIELDS &&
           header_word(bytes, WHY_2018_HEADER_WORDS, true) - 1 >= FILE_SIZE_LIMIT;
}

enum confidence why_binary_confidence(const struct program_file *file, bool of_2018)
{
    struct buffer start = {0};
    if (!file->is_text)
        buffer_add(&start, file->bytes.bytes,
                   min_u64(file->bytes.size, WHY_HEADER_WORDS * (size_t)WHY_WORD));
    const char *at = buffer_text(&file->text);
    for (size_t i = 0; at && i < WHY_HEADER_WORDS; i++)
        at = read_word(at + strspn(at, white_space), &start);

    enum confidence confidence = CONFIDENCE_NONE;
    if (has_2018_header(&start))
        confidence = of_2018 ? CONFIDENCE_CERTAIN : CONFIDENCE_POSSIBLE;
    else if (!of_2018 && (begins_as_header(&start, false) || begins_as_header(&start, true)))
        confidence = file->is_text ? CONFIDENCE_CERTAIN : CONFIDENCE_POSSIBLE;
    else if (!of_2018 && (file->is_text || path_has_extension(file->path, "why") ||
                          path_has_extension(file->path, "wasm")))
        confidence = CONFIDENCE_POSSIBLE;
    buffer_free(&start);
    return confidence;
}

/* Names a layout that Why once had, or returns NULL. */
static const char *unsupported_layout(const struct buffer *bytes)
{
    if (has_2018_header(bytes))
        return NULL;
    if (begins_as_header(bytes, true))
        return holds_text(bytes, WHY_2018_HEADER_WORDS)
                   ? "big-endian with word addresses, as in 2017"
                   : "big-endian with a symbol table, as from April 2018 to 2020";
    if (begins_as_header(bytes, false) && holds_text(bytes, WHY_HEADER_SIZE))
        return "little-endian without relocations, as from 2020 to 2021";
    return NULL;
}

static bool check_header(const char *path, const struct why_header *header, size_t size,
                         struct report *report)
{
    uint64_t earliest = header->count * WHY_WORD + SHORTEST_FIELDS;
    for (size_t i = 0; i < header->count; i++) {
        uint64_t address = header->words[i];
        const char *problem = address % WHY_WORD          ? "is not a multiple of 8"
                              : address < earliest        ? "lies before the previous part's end"
                              : address > FILE_SIZE_LIMIT ? "is beyond any program"
                                                          : NULL;
        if (problem)
            return report_error(report, path,
                                "damaged header at byte 0x%zx: the address of the %s, 0x%" PRIx64
                                ", %s",
                                i * WHY_WORD, header->parts[i], address, problem);
        earliest = address;
    }
    if (earliest == size)
        return true;
    return report_error(report, path,
                        "%s: it holds %zu bytes, but the header at byte 0x%zx says %" PRIu64,
                        earliest > size ? "the file is cut short" : "something follows the program",
                        size, (header->count - 1) * WHY_WORD, earliest);
}

bool why_read_header(const char *path, const struct buffer *bytes, struct why_header *header,
                     struct report *report)
{
    static const char *const parts[] = {"code", "data", "symbols", "debug", "relocations", "end"};
    static const char *const parts_2018[] = {"handlers", "data", "code", "end"};
    *header = has_2018_header(bytes)
                  ? (struct why_header){true, COUNT_OF(parts_2018), .parts = parts_2018}
                  : (struct why_header){false, COUNT_OF(parts), .parts = parts};
    if (bytes->size < header->count * WHY_WORD)
        return report_error(report, path,
                            "the file is cut short: it ends at byte 0x%zx, in the "
                            "header",
                            bytes->size);
    const char *layout = unsupported_layout(bytes);
    if (layout)
        return report_error(report, path,
                            "this is a Why binary in a layout that whydbg does not "
                            "support (%s); assemble its source instead",
                            layout);
    for (size_t i = 0; i < header->count; i++)
        header->words[i] = header_word(bytes, i, header->is_2018);
    return check_header(path, header, bytes->size, report);
}

uint32_t why_symbol_id(const char *name, size_t length)
{
    SHA2_CTX context;
    uint8_t digest[SHA256_DIGEST_LENGTH];
    SHA256Init(&context);
    SHA256Update(&context, (const uint8_t *)name, length);
    SHA256Final(digest, &context);
    return (uint32_t)load_little(digest + 4, 4);
}
