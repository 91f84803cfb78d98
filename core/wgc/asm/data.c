/* Strings, reservations and directives: whatever takes room and is not an instruction. */
#include "base/bytes.h"
#include "wgc/asm/assembler.h"

enum {
    LENGTH_SIZE = 4,
    PROGRAM_SEGMENTS = 4, /* the most that the data may take, and the most that the code may */
    HEAP_SEGMENTS = WGC_INDEX_MASK - 3 - 2 * PROGRAM_SEGMENTS,
};

#define WORDS_IN(segments) ((uint64_t)(segments) << WGC_SEGMENT_BITS)

static const struct {
    const char *name;
    uint64_t limit;
} sections[] = {
    [WGC_SECTION_SCRATCH] = {"writable data", WGC_DATA - WGC_VARIABLES},
    [WGC_SECTION_DATA] = {"read-only data", WORDS_IN(PROGRAM_SEGMENTS)},
    [WGC_SECTION_CODE] = {"code", WORDS_IN(PROGRAM_SEGMENTS)},
    [WGC_SECTION_HEAP] = {"heap", WORDS_IN(HEAP_SEGMENTS)},
};

bool wgc_add_words(struct wgc_assembler *assembler, enum wgc_section section, const uint64_t *words,
                   uint64_t count)
{
    if (count > sections[section].limit - assembler->sizes[section]) {
        assembler->has_hit_limit = true;
        return wgc_fail(assembler, assembler->lexer.token.place,
                        "the %s would be larger than the limit of %" PRIu64 " words",
                        sections[section].name, sections[section].limit);
    }
    assembler->sizes[section] += count;
    if (assembler->pass != WGC_WRITING || section == WGC_SECTION_HEAP)
        return true;
    for (uint64_t i = 0; i < count; i++)
        buffer_add_little(&assembler->contents[section], WGC_WORD, words ? words[i] : 0);
    return true;
}

static bool read_count(struct wgc_assembler *assembler, uint64_t *count)
{
    struct asm_place place = assembler->lexer.token.place;
    struct wgc_value value;
    if (!wgc_read_known(assembler, &value))
        return false;
    *count = value.number;
    return (!value.is_float && (int64_t)value.number >= 0) ||
           wgc_fail(assembler, place, "a size must be a whole number of words");
}

bool wgc_at_string(const struct wgc_assembler *assembler)
{
    const struct asm_lexer *lexer = &assembler->lexer;
    return lexer->token.kind == ASM_STRING ||
           ((asm_at(lexer, "$") || asm_at(lexer, "%")) && asm_peek(lexer).kind == ASM_STRING);
}

bool wgc_at_reservation(const struct wgc_assembler *assembler)
{
    const struct asm_lexer *lexer = &assembler->lexer;
    return lexer->token.kind == ASM_STRING || asm_at(lexer, "$") || asm_at(lexer, "@") ||
           asm_at(lexer, "%");
}

static bool add_string(struct wgc_assembler *assembler, enum wgc_section section, bool has_length)
{
    struct asm_token string = asm_take(&assembler->lexer);
    struct buffer octets = {0};
    buffer_fill(&octets, 0, has_length ? LENGTH_SIZE : 0);
    asm_add_string(&assembler->lexer, &string, &octets);
    if (has_length)
        store_big(octets.bytes, LENGTH_SIZE, octets.size - LENGTH_SIZE);
    buffer_align(&octets, WGC_WORD);
    bool fits = true;
    for (size_t at = 0; fits && at < octets.size; at += WGC_WORD)
        fits = wgc_add_words(assembler, section, &(uint64_t){load_big(octets.bytes + at, WGC_WORD)},
                             1);
    buffer_free(&octets);
    return fits;
}

/* An optional prefix, and then a string, a size, or both. */
bool wgc_read_reservation(struct wgc_assembler *assembler, bool takes_labels, uint64_t *address)
{
    struct asm_lexer *lexer = &assembler->lexer;
    struct asm_token second = asm_peek(lexer);
    bool is_writable = asm_accept(lexer, "$") || asm_accept(lexer, "@");
    bool is_raw = !is_writable &&
                  (second.kind == ASM_STRING || asm_token_is(lexer, &second, "%")) &&
                  asm_accept(lexer, "%");
    enum wgc_section section = is_writable ? WGC_SECTION_SCRATCH : WGC_SECTION_DATA;
    uint64_t start = assembler->sizes[section];
    *address = wgc_section_start(assembler, section) + start;
    if (takes_labels)
        wgc_bind_labels(assembler, section);

    if (lexer->token.kind == ASM_STRING) {
        const char *end = lexer->token.place.at + lexer->token.length;
        if (!add_string(assembler, section, !is_raw))
            return false;
        if (*end != '%')
            return true;
    }
    struct asm_place place = lexer->token.place;
    uint64_t used = assembler->sizes[section] - start;
    uint64_t size;
    if (!asm_expect(lexer, "%") || !read_count(assembler, &size))
        return false;
    if (size < used)
        return wgc_fail(assembler, place, "the string needs %" PRIu64 " words", used);
    return wgc_add_words(assembler, section, NULL, size - used);
}

static bool read_words(struct wgc_assembler *assembler, enum wgc_section section)
{
    wgc_bind_labels(assembler, section);
    do {
        struct wgc_value value;
        if (!wgc_read_value(assembler, &value) ||
            !wgc_add_words(assembler, section, &value.number, 1))
            return false;
    } while (!asm_at_line_end(&assembler->lexer));
    return true;
}

static bool read_constant(struct wgc_assembler *assembler)
{
    if (!wgc_is_symbol(&assembler->lexer.token))
        return asm_expected(&assembler->lexer, "a name such as @size");
    struct asm_token name = asm_take(&assembler->lexer);
    struct wgc_value value;
    struct asm_symbol *symbol;
    if (!wgc_read_known(assembler, &value) || !wgc_define(assembler, &name, &symbol))
        return false;
    symbol->section = WGC_SECTION_NONE;
    symbol->value = value.number;
    symbol->kind = value.is_float ? WGC_SYMBOL_FLOAT : 0;
    return true;
}

bool wgc_read_directive(struct wgc_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (asm_accept(lexer, ".word"))
        return read_words(assembler, WGC_SECTION_DATA);
    if (asm_accept(lexer, ".var"))
        return read_words(assembler, WGC_SECTION_SCRATCH);
    if (asm_accept(lexer, ".equ"))
        return read_constant(assembler);
    if (!asm_accept(lexer, ".heap"))
        return asm_expected(lexer, "one of .word, .var, .equ and .heap");
    uint64_t size;
    if (!read_count(assembler, &size))
        return false;
    vector_each (label, &assembler->loose_labels)
        (*label)->size = size;
    wgc_bind_labels(assembler, WGC_SECTION_HEAP);
    return wgc_add_words(assembler, WGC_SECTION_HEAP, NULL, size);
}
