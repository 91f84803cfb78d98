#include "why/asm/dialects.h"

#include "base/file.h"
#include "why/asm/source.h"
#include "why/registers.h"
#include "why/revision_2017.h"

enum {
    LINE_LIMIT = 2000, /* for a text with no heading, which is probably another machine's */
};

/* What the starts of a text's lines give away. */
struct clues {
    bool has_heading;
    bool is_2021;
    bool is_2018;
    bool is_2017;
    bool has_code; /* that heading, which 2018 always has and 2021 allows */
    bool has_debug;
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
    clues->is_2018 |= in_2018 && !since_2021;
    clues->has_code |= asm_at(lexer, "code");
    clues->has_debug |= asm_at(lexer, "debug");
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

/* `add $t0, ...` or `mfhi t0`: a mnemonic, and then one of the registers of 2017. */
static bool is_mnemonic(struct asm_lexer lexer)
{
    if (lexer.token.kind != ASM_NAME)
        return false;
    struct asm_token name = asm_take(&lexer);
    const struct why_2017_instruction *row = why_2017_instructions;
    while (row->mnemonic && (strncmp(row->mnemonic, name.place.at, name.length) != 0 ||
                             row->mnemonic[name.length] != ' '))
        row++;
    if (!row->mnemonic || lexer.token.kind != ASM_NAME)
        return false;
    struct asm_token operand = asm_take(&lexer);
    if (*operand.place.at == '$')
        return true;
    for (size_t i = 0; asm_at(&lexer, ",") && i < WHY_2017_REGISTER_COUNT; i++) {
        if (asm_token_is(&lexer, &operand, why_2017_registers[i].name))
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

static unsigned count_errors(const struct program_file *file, const struct why_dialect *dialect)
{
    struct report discarded = {0};
    struct why_assembly assembly;
    why_assemble(&assembly, dialect, file, file->path, &discarded);
    why_assembly_free(&assembly);
    unsigned errors = discarded.errors;
    report_free(&discarded);
    return errors;
}

/* Where the headings allow two dialects, the statements decide. */
static const struct why_dialect *choose_dialect(const struct program_file *file,
                                                const struct clues *clues)
{
    if (clues->is_2021)
        return &why_dialect_2021;
    if (clues->is_2017)
        return &why_dialect_2017;
    if (clues->is_2018 || (clues->has_code && count_errors(file, &why_dialect_2018) <=
                                                  count_errors(file, &why_dialect_2021)))
        return &why_dialect_2018;
    return &why_dialect_2021;
}

enum confidence why_source_confidence(const struct program_file *file,
                                      const struct why_dialect *dialect)
{
    struct clues clues = find_clues(file);
    if (dialect != choose_dialect(file, &clues))
        return CONFIDENCE_NONE;
    if (path_has_extension(file->path, "wasm"))
        return CONFIDENCE_CERTAIN;
    if (clues.has_heading || clues.is_2017)
        return CONFIDENCE_LIKELY;
    return clues.has_arrow ? CONFIDENCE_POSSIBLE : CONFIDENCE_NONE;
}

/* Says what about an instruction of 2021 was otherwise in 2018, or returns NULL. */
static const char *difference_in(const struct why_instruction *instruction)
{
    static const char *const by_op[WHY_OP_COUNT] = {
        [WHY_OP_lui] = "lui keeps the lower half",
        [WHY_OP_printr] = "<print> writes another text, to stderr",
        [WHY_OP_eval] = "<eval> is no fault",
    };
    static const char scratch[] = "the shorthands leave $m0 to $m2 alone";
    static const char *const by_register[WHY_REGISTER_COUNT] = {
        [WHY_G] = "$g is the end of the program",
        [WHY_SP] = "$sp points at the top item",
        [WHY_ST] = "$st holds flags",
        [WHY_M0] = scratch,
        [WHY_M0 + 1] = scratch,
        [WHY_M0 + 2] = scratch,
    };
    const uint8_t registers[] = {instruction->rs, instruction->rt, instruction->rd};
    for (size_t i = 0; i < COUNT_OF(registers); i++) {
        if (by_register[registers[i]])
            return by_register[registers[i]];
    }
    return by_op[instruction->op];
}

static const char *find_difference(const struct why_assembly *assembly)
{
    const struct why_object *object = &assembly->object;
    bool has[WHY_OP_COUNT] = {0};
    for (uint64_t at = 0; at + WHY_WORD <= object->sections[WHY_SECTION_CODE].bytes.size;
         at += WHY_WORD) {
        struct why_instruction instruction = why_decode(why_code_word(object, at), WHY_2021);
        const char *difference = difference_in(&instruction);
        if (difference)
            return difference;
        has[instruction.op] = true;
    }
    bool loads_bytes = has[WHY_OP_lb] || has[WHY_OP_lbi] || has[WHY_OP_cb] || has[WHY_OP_lbni];
    bool stores_bytes = has[WHY_OP_sb] || has[WHY_OP_sbi] || has[WHY_OP_cb] || has[WHY_OP_lbni];
    if ((loads_bytes && (has[WHY_OP_s] || has[WHY_OP_si])) ||
        (stores_bytes && (has[WHY_OP_l] || has[WHY_OP_li])))
        return "words are little-endian";
    return assembly->includes.count ? "#include is obeyed" : NULL;
}

void why_note_ambiguity(const struct program_file *file, struct report *report)
{
    if (find_clues(file).is_2018)
        return;
    struct report discarded = {0};
    struct why_assembly assembly;
    bool is_valid = why_assemble(&assembly, &why_dialect_2021, file, file->path, &discarded);
    const char *difference = is_valid ? find_difference(&assembly) : NULL;
    if (difference)
        report_note(report, file->path,
                    "taken for why-2018 by its #code heading, but also valid for why-2021, where "
                    "%s; choose with --machine",
                    difference);
    why_assembly_free(&assembly);
    report_free(&discarded);
}

static void add_forms_of_both(struct why_forms *forms)
{
    why_dialect_2018.add_forms(forms);
    why_dialect_2021.add_forms(forms);
}

/* For three years, the language kept the sections of 2018 and gained the instructions of 2021. */
static bool is_between_dialects(const struct program_file *file)
{
    struct clues clues = find_clues(file);
    struct why_dialect between = why_dialect_2018;
    between.add_forms = add_forms_of_both;
    return clues.is_2018 && !clues.is_2017 &&
           (clues.has_debug ||
            count_errors(file, &between) < count_errors(file, &why_dialect_2018));
}

void why_note_dialect(const struct program_file *file, const struct why_dialect *dialect,
                      bool is_guess, struct report *report)
{
    if (is_between_dialects(file))
        report_note(report, file->path,
                    "read as %s assembly, but it looks like the dialect of 2019 to 2021 (#data "
                    "with later instructions), which whydbg does not support",
                    dialect->name);
    else
        report_note(report, file->path, "read as %s assembly%s", dialect->name,
                    is_guess ? "; --machine chooses another dialect" : "");
}

bool why_find_typed_operand(const struct program_file *file, struct asm_place *place)
{
    struct asm_lexer lexer = asm_lexer_start(&why_syntax, file, NULL);
    while (lexer.token.kind != ASM_END) {
        struct asm_token token = asm_take(&lexer);
        const char *after = token.place.at + token.length;
        if (token.kind != ASM_NAME || *token.place.at != '$' || *after != '{')
            continue;
        size_t length = strspn(after + 1, "suvcil*");
        if (length && after[1 + length] == '}') {
            *place = token.place;
            return true;
        }
    }
    return false;
}
