/* The language since 2021: one `#text` section, with directives for data. */
#include "why/asm/dialects.h"

#include "why/asm/instructions.h"
#include "why/asm/marks.h"
#include "why/asm/preamble.h"
#include "why/asm/values.h"
#include "why/registers.h"

enum {
    SCRATCH = WHY_M0 + 7
};

/* The form's instruction is the jump, which gets its condition from the scratch register. */
static bool expand_jump_if_equal(struct why_assembler *assembler,
                                 const struct why_statement *statement)
{
    struct why_instruction jump = statement->instruction;
    struct why_instruction test = {WHY_OP_seq, .rs = jump.rs, .rt = jump.rt, .rd = SCRATCH};
    const struct why_operand *number = why_operand(statement, "j");
    test.op = number ? WHY_OP_seqi : WHY_OP_seq;
    jump.rs = SCRATCH;
    jump.rt = WHY_ZERO;
    return (number ? why_emit_immediate(assembler, test, number->token)
                   : why_emit(assembler, test)) &&
           why_emit_statement(assembler, statement, jump);
}

static bool expand_io(struct why_assembler *assembler, const struct why_statement *statement)
{
    static const char *const operations[] = {"devcount", "seekabs", "seekrel",   "read",
                                             "write",    "getsize", "getcursor", "getname"};
    const struct asm_token *name = why_operand(statement, "n")->token;
    for (int32_t i = 0; i < (int32_t)COUNT_OF(operations); i++) {
        struct why_instruction choose = {.op = WHY_OP_set, .rd = WHY_A0, .immediate = i};
        if (asm_token_is(&assembler->lexer, name, operations[i]))
            return why_emit(assembler, choose) && why_emit(assembler, statement->instruction);
    }
    return asm_error(assembler->report, name->place,
                     "expected devcount, seekabs, seekrel, read, write, getsize, getcursor or "
                     "getname, found '%.*s'",
                     ASM_TEXT(*name));
}

static const struct why_form pseudoinstructions[] = {
    {"{s} -> {d}", {.op = WHY_OP_or}, NULL},
    {"[ {l}", {.op = WHY_OP_spush}, why_expand_stack},
    {"] {l}", {.op = WHY_OP_spop}, why_expand_stack},
    {"] %page", {.op = WHY_OP_ppop}, NULL},
    {"<p {q}>", {.op = WHY_OP_prc, .rs = SCRATCH}, why_expand_print},
    {"<prc {q}>", {.op = WHY_OP_prc, .rs = SCRATCH}, why_expand_print},
    {"<io {n}>", {.op = WHY_OP_io}, expand_io},
    {": {p} if {s} == {t}", {.op = WHY_OP_jrc}, expand_jump_if_equal},
    {": {p} if {s} == {j}", {.op = WHY_OP_jrc}, expand_jump_if_equal},
    {": {a} if {s} == {t}", {.op = WHY_OP_jc}, expand_jump_if_equal},
    {": {a} if {s} == {j}", {.op = WHY_OP_jc}, expand_jump_if_equal},
    {":: {p} if {s} == {t}", {.op = WHY_OP_jrlc}, expand_jump_if_equal},
    {":: {p} if {s} == {j}", {.op = WHY_OP_jrlc}, expand_jump_if_equal},
    {":: {a} if {s} == {t}", {.op = WHY_OP_jlc}, expand_jump_if_equal},
    {":: {a} if {s} == {j}", {.op = WHY_OP_jlc}, expand_jump_if_equal},
};

static void add_forms(struct why_forms *forms)
{
    why_add_forms(forms, pseudoinstructions, COUNT_OF(pseudoinstructions));
    why_add_common_forms(forms, WHY_SINCE_2021);
}

static bool switch_section(struct why_assembler *assembler, size_t section)
{
    assembler->section = (enum why_section_id)section;
    return true;
}

/* A binary can only say that a symbol is a function by naming it in its debug section. */
static bool read_type(struct why_assembler *assembler, UNUSED size_t argument)
{
    struct asm_lexer *lexer = &assembler->lexer;
    const struct asm_symbol *symbol = why_read_symbol(assembler, lexer);
    if (!symbol)
        return false;
    if (asm_accept(lexer, "object") || asm_accept(lexer, "instruction"))
        return true;
    if (!asm_accept(lexer, "function"))
        return asm_expected(lexer, "function, object or instruction");
    why_add_name(assembler->object, WHY_NAME_FUNCTION, string_copy(symbol->name));
    return true;
}

static bool read_size(struct why_assembler *assembler, UNUSED size_t argument)
{
    struct asm_symbol *symbol = why_read_symbol(assembler, &assembler->lexer);
    return symbol && why_read_size(assembler, symbol);
}

static bool read_alignment(struct why_assembler *assembler, UNUSED size_t argument)
{
    struct asm_place place = assembler->lexer.token.place;
    uint64_t alignment;
    if (!why_read_constant(assembler, &alignment))
        return false;
    if (!alignment || alignment > WHY_ALIGNMENT_LIMIT)
        return asm_error(assembler->report, place, "an alignment must be from 1 to %d",
                         WHY_ALIGNMENT_LIMIT);
    struct why_section *section = &assembler->object->sections[assembler->section];
    if (alignment % WHY_TABLE_ALIGNMENT == 0)
        section->alignment = max_u64(section->alignment, alignment & -alignment);
    uint64_t offset = why_offset(assembler);
    return why_reserve(assembler, 0, round_up(offset, alignment) - offset);
}

static bool read_fill(struct why_assembler *assembler, UNUSED size_t argument)
{
    struct asm_lexer *lexer = &assembler->lexer;
    uint64_t count = lexer->token.value;
    uint64_t byte;
    struct asm_token next = asm_peek(lexer);
    if (lexer->token.kind == ASM_NUMBER && asm_token_is(lexer, &next, "-"))
        asm_take(lexer); /* `%fill 4 -1` has two operands */
    else if (!why_read_constant(assembler, &count))
        return false;
    struct asm_place place = lexer->token.place;
    if (!why_read_constant(assembler, &byte))
        return false;
    if (!asm_fits(byte, 8))
        return asm_error(assembler->report, place, "%" PRId64 " does not fit in 8 bits",
                         (int64_t)byte);
    return why_reserve(assembler, (uint8_t)byte, count);
}

static const struct directive {
    const char *name;
    bool (*read)(struct why_assembler *assembler, size_t argument);
    size_t argument;
} directives[] = {
    {"8b", why_read_data, 8},
    {"4b", why_read_data, 4},
    {"2b", why_read_data, 2},
    {"1b", why_read_data, 1},
    {"string", why_read_string, 0},
    {"stringz", why_read_string, 1},
    {"fill", read_fill, 0},
    {"align", read_alignment, 0},
    {"code", switch_section, WHY_SECTION_CODE},
    {"data", switch_section, WHY_SECTION_DATA},
    {"type", read_type, 0},
    {"size", read_size, 0},
};

/* Takes the directive's name if there is one; instructions too may begin with %. */
static const struct directive *take_directive(struct asm_lexer *lexer)
{
    struct asm_lexer ahead = *lexer;
    if (!asm_accept(&ahead, "%"))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        if (asm_accept(&ahead, directives[i].name)) {
            *lexer = ahead;
            return &directives[i];
        }
    }
    return NULL;
}

static bool read_text(struct why_assembler *assembler)
{
    if (asm_at(&assembler->lexer, "@"))
        return why_read_label(assembler);
    const struct directive *directive = take_directive(&assembler->lexer);
    if (directive)
        return directive->read(assembler, directive->argument) &&
               why_expect_statement_end(assembler);
    return why_read_tokens(assembler) && why_assemble_tokens(assembler);
}

static const struct why_heading headings[] = {
    {"text", read_text},
    {"t", read_text},
    {"code", read_text}, /* as one example in the specification has it */
    {"meta", why_read_meta},
    {"m", why_read_meta},
    {"include", why_read_include},
    {"i", why_read_include},
    {"debug", why_read_debug_entry},
    {"dbg", why_read_debug_entry},
    {0},
};

const struct why_dialect why_dialect_2021 = {
    .name = "why-2021", .headings = headings, .add_forms = add_forms};
