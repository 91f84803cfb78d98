#include "why/asm/dialects.h"

#include "base/file.h"
#include "why/draft.h"

enum {
    LINE_LIMIT = 2000, /* for a text with no heading, which is probably another machine's */
};

/* What the starts of a text's lines give away. */
struct clues {
    bool has_heading;
    bool is_2021;
    bool is_2018;
    bool is_2017;
    bool has_arrow;
};

static bool has_heading(const struct why_dialect *dialect, const struct asm_lexer *lexer)
{
    for (const struct why_heading *heading = dialect->headings; heading->name; heading++) {
        if (asm_at(lexer, heading->name))
            return true;
    }
    return false;
}

static void note_heading(struct clues *clues, const struct asm_lexer *lexer)
{
    bool since_2021 = has_heading(&why_dialect_2021, lexer);
    bool in_2018 = has_heading(&why_dialect_2018, lexer);
    clues->has_heading |= since_2021 || in_2018;
    clues->is_2021 |= since_2021 && !in_2018;
    clues->is_2018 |= in_2018 && (!since_2021 || asm_at(lexer, "code"));
}

/* `[$a + $b -> $c]`: the arrow, or a multiplication, is inside the brackets. */
static bool is_bracketed(struct asm_lexer lexer)
{
    bool has_operation = false;
    if (!asm_accept(&lexer, "["))
        return false;
    for (size_t i = 0; !asm_at_line_end(&lexer) && !asm_at(&lexer, ";"); i++, asm_take(&lexer)) {
        if (asm_at(&lexer, "]"))
            return has_operation;
        has_operation |= asm_at(&lexer, "->") || (i == 1 && asm_at(&lexer, "*"));
    }
    return false;
}

/* `add $t0, ...` or `mfhi t0`: a mnemonic, and then one of the draft's registers. */
static bool is_mnemonic(struct asm_lexer lexer)
{
    if (lexer.token.kind != ASM_NAME)
        return false;
    struct asm_token name = asm_take(&lexer);
    const struct why_draft_instruction *row = why_draft_instructions;
    while (row->mnemonic && (strncmp(row->mnemonic, name.place.at, name.length) != 0 ||
                             row->mnemonic[name.length] != ' '))
        row++;
    if (!row->mnemonic || lexer.token.kind != ASM_NAME)
        return false;
    struct asm_token operand = asm_take(&lexer);
    if (*operand.place.at == '$')
        return true;
    for (size_t i = 0; asm_at(&lexer, ",") && i < WHY_DRAFT_REGISTER_COUNT; i++) {
        if (asm_token_is(&lexer, &operand, why_draft_registers[i].name))
            return true;
    }
    return false;
}

static bool is_arrow_to_register(struct asm_lexer lexer)
{
    if (!asm_accept(&lexer, "->"))
        return false;
    asm_accept(&lexer, "[");
    return *lexer.token.place.at == '$';
}

/* Headings come before the code, so reading can stop at the first sure instruction. */
static struct clues find_clues(const struct program_file *file)
{
    struct clues clues = {0};
    struct asm_lexer lexer = asm_lexer_start(&why_syntax, file, NULL);
    while (lexer.token.kind != ASM_END && !clues.is_2021 && !clues.is_2017 && !clues.has_arrow &&
           (clues.has_heading || lexer.token.place.line < LINE_LIMIT)) {
        if (asm_accept(&lexer, "#"))
            note_heading(&clues, &lexer);
        if (asm_accept(&lexer, "@"))
            asm_take(&lexer);
        clues.is_2017 = is_bracketed(lexer) || is_mnemonic(lexer);
        for (; !asm_at_line_end(&lexer) && !asm_at(&lexer, ";"); asm_take(&lexer))
            clues.has_arrow |= is_arrow_to_register(lexer);
        asm_take(&lexer);
    }
    return clues;
}

enum likeness why_source_likeness(const struct program_file *file,
                                  const struct why_dialect *dialect)
{
    struct clues clues = find_clues(file);
    const struct why_dialect *likeliest = clues.is_2021   ? &why_dialect_2021
                                          : clues.is_2017 ? &why_dialect_2017
                                          : clues.is_2018 ? &why_dialect_2018
                                                          : &why_dialect_2021;
    if (dialect != likeliest)
        return LIKENESS_NONE;
    if (path_has_extension(file->path, "wasm"))
        return LIKENESS_CERTAIN;
    if (clues.has_heading || clues.is_2017)
        return LIKENESS_LIKELY;
    return clues.has_arrow ? LIKENESS_POSSIBLE : LIKENESS_NONE;
}
