/* The language of April 2018: variables under `#data`, subroutines, and calls with arguments. */
#include "why/asm/dialects.h"

#include "why/asm/instructions.h"
#include "why/asm/preamble.h"
#include "why/asm/values.h"
#include "why/registers.h"

enum {
    ARGUMENT_LIMIT = 16,
    PRINTED = WHY_M0 + 2,
};

/* The form's instruction is the jump, which always goes through a register. */
static bool expand_jump_if_equal(struct why_assembler *assembler,
                                 const struct why_statement *statement)
{
    struct why_instruction jump = statement->instruction;
    const struct why_operand *number = why_operand(statement, "j");
    const struct why_operand *target = why_operand(statement, "a");
    struct why_instruction test = {number ? WHY_OP_seqi : WHY_OP_seq, jump.rs, jump.rt,
                                   .rd = WHY_M0};
    struct why_instruction aim = {.op = WHY_OP_set, .rd = WHY_M0 + 1};
    jump = (struct why_instruction){.op = jump.op, .rs = WHY_M0, .rd = target ? aim.rd : jump.rd};
    return (number ? why_emit_immediate(assembler, test, number->token)
                   : why_emit(assembler, test)) &&
           (!target || why_emit_immediate(assembler, aim, target->token)) &&
           why_emit(assembler, jump);
}

/* The form's instruction is the opposite test. */
static bool expand_negated(struct why_assembler *assembler, const struct why_statement *statement)
{
    uint8_t result = statement->instruction.rd;
    return why_emit_statement(assembler, statement, statement->instruction) &&
           why_emit(assembler, (struct why_instruction){WHY_OP_lnot, .rs = result, .rd = result});
}

static bool expand_trap(struct why_assembler *assembler, const struct why_statement *statement)
{
    const struct asm_token *number = why_operand(statement, "j")->token;
    for (enum why_op op = WHY_OP_printr; op <= WHY_OP_prx; op++) {
        if (number->kind == ASM_NUMBER && number->value == (uint64_t)why_opcodes[op].function)
            return why_emit(assembler, (struct why_instruction){.op = op});
    }
    return asm_error(assembler->report, number->place,
                     "expected print, halt, eval, prc, prd, prx, prs, p or 1 to 6, found '%.*s'",
                     ASM_TEXT(*number));
}

static bool expand_done(struct why_assembler *assembler, const struct why_statement *statement)
{
    if (!assembler->subroutine.exit)
        return asm_error(assembler->report, assembler->statement.place,
                         "'done' is outside any sub");
    return why_emit_reference(assembler, statement->instruction, assembler->subroutine.exit);
}

static const struct why_form pseudoinstructions[] = {
    {"[ {l}", {.op = WHY_OP_spush_2018}, why_expand_stack},
    {"] {l}", {.op = WHY_OP_spop_2018}, why_expand_stack},
    {"{t} -> {d}", {.op = WHY_OP_or}, NULL},
    {"*{n} -> {d}", {.op = WHY_OP_li_2018}, NULL},
    {"*{n} -> {d} /b", {.op = WHY_OP_lbi}, NULL},
    {"{s} -> *{n}", {.op = WHY_OP_si_2018}, NULL},
    {"{s} -> *{n} /b", {.op = WHY_OP_sbi}, NULL},
    {"{s} > {i} -> {d}", {.op = WHY_OP_slei}, expand_negated},
    {"{s} >= {i} -> {d}", {.op = WHY_OP_sli}, expand_negated},
    {"{s} > {i} -> {d} /u", {.op = WHY_OP_sleui}, expand_negated},
    {"{s} >= {i} -> {d} /u", {.op = WHY_OP_slui}, expand_negated},
    {"<p {q}>", {.op = WHY_OP_prc, .rs = PRINTED}, why_expand_print},
    {"<prc {q}>", {.op = WHY_OP_prc, .rs = PRINTED}, why_expand_print},
    {"<prs {q}>", {.op = WHY_OP_prc, .rs = PRINTED}, why_expand_print},
    {"<{j}>", {.op = WHY_OP_nop}, expand_trap},
    {": {p} if {s} == {t}", {.op = WHY_OP_jrc}, expand_jump_if_equal},
    {": {p} if {s} == {j}", {.op = WHY_OP_jrc}, expand_jump_if_equal},
    {": {a} if {s} == {t}", {.op = WHY_OP_jrc}, expand_jump_if_equal},
    {": {a} if {s} == {j}", {.op = WHY_OP_jrc}, expand_jump_if_equal},
    {"done", {.op = WHY_OP_j}, expand_done},
};

static void add_forms(struct why_forms *forms)
{
    static const struct {
        const char *name;
        unsigned number;
    } aliases[] = {{"z", WHY_ZERO}, {"r", WHY_RT}, {"<", WHY_RT},
                   {"s", WHY_SP},   {"*", WHY_SP}, {"k10", WHY_ST}};
    forms->takes_variables = true;
    for (size_t i = 0; i < COUNT_OF(aliases); i++)
        why_add_register(forms, aliases[i].name, aliases[i].number);
    why_add_forms(forms, pseudoinstructions, COUNT_OF(pseudoinstructions));
    why_add_common_forms(forms, WHY_2018);
}

/* A lexer at a token of the current statement reports what was expected there. */
static bool expected_at(struct why_assembler *assembler, const struct asm_token *token,
                        const char *what)
{
    struct asm_lexer lexer =
        token->kind == ASM_END ? assembler->lexer : why_lexer_at(assembler, token);
    return asm_expected(&lexer, what);
}

struct arguments {
    const struct asm_token *tokens[ARGUMENT_LIMIT];
    size_t count;
};

static bool scan_arguments(struct why_assembler *assembler, struct arguments *arguments)
{
    const struct asm_lexer *lexer = &assembler->lexer;
    const struct asm_token *token = assembler->tokens.items + 2;
    while (!asm_token_is(lexer, token, ")")) {
        if (arguments->count && !asm_token_is(lexer, token++, ","))
            return expected_at(assembler, token - 1, "',' or ')'");
        if (arguments->count == ARGUMENT_LIMIT)
            return asm_error(assembler->report, token->place,
                             "a call may have at most %d arguments", ARGUMENT_LIMIT);
        size_t length = why_find_register(&assembler->forms, token) >= 0 ? 1
                        : asm_token_is(lexer, token, "*") && why_is_name(token + 1)
                            ? 2
                            : why_scan_immediate(token);
        if (!length)
            return expected_at(assembler, token, "a register, a number, *variable or &variable");
        arguments->tokens[arguments->count++] = token;
        token += length;
    }
    return token[1].kind == ASM_END ||
           expected_at(assembler, token + 1, "the end of the statement");
}

static bool load_argument(struct why_assembler *assembler, const struct arguments *arguments,
                          size_t index)
{
    const struct asm_token *token = arguments->tokens[index];
    uint8_t target = (uint8_t)(WHY_A0 + index);
    int source = why_find_register(&assembler->forms, token);
    if (asm_token_is(&assembler->lexer, token, "*"))
        return why_emit_named(assembler, (struct why_instruction){WHY_OP_li_2018, .rd = target},
                              token + 1);
    if (source < 0)
        return why_emit_immediate(assembler, (struct why_instruction){WHY_OP_set, .rd = target},
                                  token);
    if (source < WHY_A0 || source >= target)
        return why_emit(assembler,
                        (struct why_instruction){WHY_OP_or, .rt = (uint8_t)source, .rd = target});

    /* An earlier argument has overwritten this register, but its old value is on the stack. */
    int32_t depth = ((int32_t)arguments->count - (source - WHY_A0)) * WHY_WORD;
    struct why_instruction point = {WHY_OP_addi, WHY_SP, .rd = target, .immediate = depth};
    return why_emit(assembler, point) &&
           why_emit(assembler, (struct why_instruction){WHY_OP_l_2018, target, .rd = target});
}

static bool assemble_call(struct why_assembler *assembler)
{
    struct arguments arguments = {0};
    bool is_emitted = scan_arguments(assembler, &arguments) &&
                      why_emit_stack(assembler, WHY_OP_spush_2018, WHY_RT);
    for (size_t i = 0; is_emitted && i < arguments.count; i++)
        is_emitted = why_emit_stack(assembler, WHY_OP_spush_2018, (uint8_t)(WHY_A0 + i));
    for (size_t i = 0; is_emitted && i < arguments.count; i++)
        is_emitted = load_argument(assembler, &arguments, i);
    struct why_instruction call = {.op = WHY_OP_jl_2018};
    is_emitted = is_emitted && why_emit_named(assembler, call, assembler->tokens.items);
    for (size_t i = arguments.count; is_emitted && i-- > 0;)
        is_emitted = why_emit_stack(assembler, WHY_OP_spop_2018, (uint8_t)(WHY_A0 + i));
    return is_emitted && why_emit_stack(assembler, WHY_OP_spop_2018, WHY_RT);
}

static bool read_saved_registers(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    assembler->subroutine.saved.count = 0;
    if (!asm_accept(lexer, "("))
        return true;
    while (!asm_accept(lexer, ")")) {
        if (assembler->subroutine.saved.count && !asm_expect(lexer, ","))
            return false;
        int number = why_find_register(&assembler->forms, &lexer->token);
        if (number < 0)
            return asm_expected(lexer, "a register to save");
        asm_take(lexer);
        vector_push(&assembler->subroutine.saved, (uint8_t)number);
        if (!why_emit_stack(assembler, WHY_OP_spush_2018, (uint8_t)number))
            return false;
    }
    return true;
}

static bool open_subroutine(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    struct asm_place place = asm_take(lexer).place;
    if (assembler->subroutine.exit)
        return asm_error(assembler->report, place, "the sub of line %" PRIu32 " is still open",
                         assembler->subroutine.place.line);
    struct asm_symbol *symbol = why_read_symbol(assembler, lexer);
    if (!symbol)
        return false;
    char *exit = string_format(".%s.done", symbol->name);
    assembler->subroutine.place = place;
    assembler->subroutine.exit = asm_symbol(&assembler->symbols, exit, strlen(exit));
    free(exit);
    why_add_name(assembler->object, WHY_NAME_FUNCTION, string_copy(symbol->name));
    if (!why_define(assembler, symbol, place) || !read_saved_registers(assembler))
        return false;
    while (lexer->token.kind == ASM_NEWLINE)
        asm_take(lexer);
    return asm_expect(lexer, "{");
}

static bool close_subroutine(struct why_assembler *assembler)
{
    struct asm_symbol *exit = assembler->subroutine.exit;
    struct asm_place place = asm_take(&assembler->lexer).place;
    if (!exit)
        return asm_error(assembler->report, place, "this '}' closes no sub");
    assembler->subroutine.exit = NULL;
    bool is_emitted = exit->is_defined || why_define(assembler, exit, place);
    for (size_t i = assembler->subroutine.saved.count; is_emitted && i-- > 0;)
        is_emitted =
            why_emit_stack(assembler, WHY_OP_spop_2018, assembler->subroutine.saved.items[i]);
    return is_emitted && why_emit(assembler, (struct why_instruction){WHY_OP_jr, .rd = WHY_RT});
}

static bool read_gap(struct why_assembler *assembler)
{
    uint64_t count;
    asm_take(&assembler->lexer);
    return why_read_constant(assembler, &count) && asm_expect(&assembler->lexer, "}") &&
           why_reserve(assembler, 0, min_u64(count, WHY_CONTENT_LIMIT) * WHY_WORD) &&
           why_expect_statement_end(assembler);
}

static bool read_code(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (asm_at(lexer, "@"))
        return why_read_label(assembler);
    if (asm_at(lexer, "{"))
        return read_gap(assembler);
    if (asm_at(lexer, "}"))
        return close_subroutine(assembler);
    if (asm_at(lexer, "sub") && asm_peek(lexer).kind == ASM_NAME)
        return open_subroutine(assembler);
    if (!why_read_tokens(assembler))
        return false;
    const struct asm_token *tokens = assembler->tokens.items;
    bool is_call = why_is_name(tokens) && asm_token_is(lexer, tokens + 1, "(");
    return is_call ? assemble_call(assembler) : why_assemble_tokens(assembler);
}

/* To the lexer, the fraction of 2.75 is a name. */
static void skip_fraction(struct asm_lexer *lexer)
{
    const char *text = lexer->token.place.at;
    if (text[0] == '.' && strspn(text + 1, "0123456789") == lexer->token.length - 1)
        asm_take(lexer);
}

bool why_read_variable(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    struct asm_place place = lexer->token.place;
    assembler->section = WHY_SECTION_DATA;
    struct asm_symbol *symbol = why_read_symbol(assembler, lexer);
    if (!symbol || !why_define(assembler, symbol, place))
        return false;
    asm_accept(lexer, ":");
    if (lexer->token.kind == ASM_STRING ? !why_read_string(assembler, 1)
                                        : !why_read_data(assembler, WHY_WORD))
        return false;
    skip_fraction(lexer);
    return why_reserve(assembler, 0, -why_offset(assembler) % WHY_WORD) &&
           why_expect_statement_end(assembler);
}

/* No VM of the time called a handler, and the assembler kept none. */
static bool read_handler(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (lexer->token.kind != ASM_NAME)
        return asm_expected(lexer, "the name of an exception");
    asm_take(lexer);
    asm_accept(lexer, ":");
    bool is_label = asm_accept(lexer, "&");
    if (lexer->token.kind != (is_label ? ASM_NAME : ASM_NUMBER))
        return asm_expected(lexer, "&label or a number");
    asm_take(lexer);
    return why_expect_statement_end(assembler);
}

/* Libraries were named on the linker's command line, whatever stood here. */
static bool read_ignored_include(struct why_assembler *assembler)
{
    char *path = why_read_text(assembler, &assembler->lexer);
    bool is_read = path != NULL;
    free(path);
    return is_read;
}

static void finish(struct why_assembler *assembler)
{
    if (assembler->subroutine.exit)
        asm_error(assembler->report, assembler->subroutine.place, "this sub has no closing '}'");
}

static const struct why_heading headings[] = {
    {"code", read_code},
    {"c", read_code},
    {"meta", why_read_meta},
    {"m", why_read_meta},
    {"data", why_read_variable},
    {"d", why_read_variable},
    {"handlers", read_handler},
    {"h", read_handler},
    {"include", read_ignored_include},
    {"includes", read_ignored_include},
    {"i", read_ignored_include},
    {0},
};

const struct why_dialect why_dialect_2018 = {"why-2018", true, headings, add_forms, finish};
