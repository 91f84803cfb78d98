#include "why/asm/marks.h"

#include "why/file/layout.h"

static bool read_field(struct why_assembler *assembler, const char *what, unsigned bits,
                       uint32_t *field)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (lexer->token.kind != ASM_NUMBER)
        return asm_expected(lexer, what);
    if (lexer->token.value >> bits)
        return asm_error(assembler->report, lexer->token.place, "%s must fit in %u bits", what,
                         bits);
    *field = (uint32_t)asm_take(lexer).value;
    return true;
}

/* Where the IR has no column, as on line 0 in optimized code, ll2w writes an arbitrary int. */
static bool read_column(struct why_assembler *assembler, struct why_position *position)
{
    struct asm_lexer *lexer = &assembler->lexer;
    bool is_negative = asm_accept(lexer, "-");
    if (lexer->token.kind != ASM_NUMBER)
        return asm_expected(lexer, "a column");
    uint64_t column = asm_take(lexer).value;
    bool is_real = position->line && !is_negative && !(column >> 24);
    position->column = is_real ? (uint32_t)column : 0;
    return true;
}

static bool read_position(struct why_assembler *assembler, struct why_position *position)
{
    return read_field(assembler, "the file's entry", 24, &position->file) &&
           read_field(assembler, "a line number", 32, &position->line) &&
           read_column(assembler, position) &&
           read_field(assembler, "the function's entry", 32, &position->function);
}

static bool read_name(struct why_assembler *assembler, enum why_name_kind kind,
                      struct why_debug_entry *entry)
{
    char *text = why_read_text(assembler, &assembler->lexer);
    entry->is_name = true;
    entry->name = why_add_name(assembler->object, kind, text ? text : string_copy(""));
    return text != NULL;
}

/* A faulty entry still counts, so that the marks of later ones stay right. */
bool why_read_debug_entry(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    uint64_t type = lexer->token.kind == ASM_NUMBER ? lexer->token.value : 0;
    if (type < WHY_NAME_FILE || type > WHY_LOCATION_ENTRY)
        return asm_expected(lexer, "1 (a file), 2 (a function) or 3 (a position)");
    struct why_debug_entry entry = {.place = asm_take(lexer).place};
    bool is_read = type == WHY_LOCATION_ENTRY
                       ? read_position(assembler, &entry.position)
                       : read_name(assembler, (enum why_name_kind)type, &entry);
    if (!is_read)
        entry.place.file = NULL;
    vector_push(&assembler->debug_entries, entry);
    return is_read && why_expect_statement_end(assembler);
}

/* Turns the number of an entry into the index of its name. */
static bool resolve_name(struct why_assembler *assembler, struct asm_place place,
                         enum why_name_kind kind, uint32_t *index)
{
    const struct why_debug_entry *entry =
        *index < assembler->debug_entries.count ? &assembler->debug_entries.items[*index] : NULL;
    if (!entry || !entry->is_name || assembler->object->names.items[entry->name].kind != kind)
        return asm_error(assembler->report, place, "entry %" PRIu32 " of #debug is not a %s",
                         *index, kind == WHY_NAME_FILE ? "file" : "function");
    *index = entry->name;
    return true;
}

static void add_location(struct why_assembler *assembler, const struct why_origin *origin,
                         struct why_position position)
{
    uint64_t start = round_up(origin->start, WHY_WORD);
    uint64_t end = round_up(origin->end, WHY_WORD);
    if (start < end)
        why_add_location(assembler->object,
                         (struct why_location){start, (end - start) / WHY_WORD, position});
}

static void add_marked(struct why_assembler *assembler, const struct why_origin *origin)
{
    if (origin->mark < assembler->debug_entries.count &&
        !assembler->debug_entries.items[origin->mark].is_name)
        add_location(assembler, origin, assembler->debug_entries.items[origin->mark].position);
    else
        asm_error(assembler->report, origin->place,
                  "the mark !%" PRIu64 " names no position under #debug", origin->mark);
}

/* Returns how many origins there are up to the next label, and whether any has a mark. */
static size_t count_to_next_label(const struct why_assembler *assembler, size_t first,
                                  bool *has_mark)
{
    size_t end = first;
    *has_mark = false;
    do
        *has_mark |= assembler->origins.items[end++].has_mark;
    while (end < assembler->origins.count && !assembler->origins.items[end].follows_label);
    return end - first;
}

void why_resolve_marks(struct why_assembler *assembler, const char *source_name)
{
    vector_each (entry, &assembler->debug_entries) {
        if (!entry->is_name && entry->place.file &&
            resolve_name(assembler, entry->place, WHY_NAME_FILE, &entry->position.file))
            resolve_name(assembler, entry->place, WHY_NAME_FUNCTION, &entry->position.function);
    }
    struct why_position own = {
        .file = why_add_name(assembler->object, WHY_NAME_FILE, string_copy(source_name)),
    };
    own.function = why_add_name(assembler->object, WHY_NAME_FUNCTION, string_copy(""));

    for (size_t i = 0; i < assembler->origins.count;) {
        bool is_compiled;
        for (size_t end = i + count_to_next_label(assembler, i, &is_compiled); i < end; i++) {
            const struct why_origin *origin = &assembler->origins.items[i];
            own.line = origin->place.line;
            if (origin->has_mark)
                add_marked(assembler, origin);
            else if (!is_compiled)
                add_location(assembler, origin, own);
        }
    }
}
