#include "why/asm/instructions.h"

#include "why/asm/values.h"
#include "why/registers.h"

enum {
    TOKEN_LIMIT = 1000
};

/* The dot of `~$t0.` is no part of the register, and 2018 has registers named `$<` and `$*`. */
static void trim_register(struct asm_token *token)
{
    const char *text = token->place.at;
    if (token->kind != ASM_NAME || text[0] != '$')
        return;
    if (token->length == 1 && (text[1] == '<' || text[1] == '*'))
        token->length++;
    else if (text[token->length - 1] == '.')
        token->length--;
}

bool why_read_tokens(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    assembler->tokens.count = 0;
    while (!why_at_statement_end(assembler)) {
        if (assembler->tokens.count == TOKEN_LIMIT)
            return asm_error(assembler->report, lexer->token.place,
                             "a statement may have at most %d tokens", TOKEN_LIMIT);
        trim_register(&lexer->token);
        vector_push(&assembler->tokens, asm_take(lexer));
    }
    struct asm_token end = {.kind = ASM_END, .place = lexer->token.place};
    const struct asm_token *last =
        assembler->tokens.count > 2 ? vector_last(&assembler->tokens) : NULL;
    if (last && last->kind == ASM_NUMBER && asm_token_is(lexer, last - 1, "!")) {
        assembler->statement.has_mark = true;
        assembler->statement.mark = last->value;
        end.place = last[-1].place;
        assembler->tokens.count -= 2;
    }
    vector_push(&assembler->tokens, end);
    return true;
}

bool why_emit_named(struct why_assembler *assembler, struct why_instruction instruction,
                    const struct asm_token *token)
{
    struct asm_lexer lexer = why_lexer_at(assembler, token);
    const struct asm_symbol *symbol = why_read_symbol(assembler, &lexer);
    return symbol && why_emit_reference(assembler, instruction, symbol);
}

bool why_emit_statement(struct why_assembler *assembler, const struct why_statement *statement,
                        struct why_instruction instruction)
{
    const struct why_operand *operand = why_operand(statement, "ian");
    if (!operand)
        return why_emit(assembler, instruction);
    return operand->letter == 'n' ? why_emit_named(assembler, instruction, operand->token)
                                  : why_emit_immediate(assembler, instruction, operand->token);
}

/* The register that stands in for a `*variable`. */
static uint8_t scratch_register(const struct why_statement *statement, char letter)
{
    if (letter == 's' || letter == 'b')
        return WHY_M0;
    bool has_rt = why_opcodes[statement->instruction.op].format == WHY_FORMAT_R;
    return letter == 't' || !has_rt ? WHY_M0 + 1 : WHY_M0 + 2;
}

static bool set_register(struct why_assembler *assembler, struct why_statement *statement,
                         const struct why_operand *operand)
{
    char letter = operand->letter;
    bool is_variable = operand->count > 1;
    uint8_t number = is_variable ? scratch_register(statement, letter)
                                 : (uint8_t)why_find_register(&assembler->forms, operand->token);
    if (letter == 's' || letter == 'b')
        statement->instruction.rs = number;
    if (letter == 't')
        statement->instruction.rt = number;
    else if (letter != 's')
        statement->instruction.rd = number;
    struct why_instruction load = {.op = WHY_OP_li_2018, .rd = number};
    return !is_variable || letter == 'd' || why_emit_named(assembler, load, operand->token + 1);
}

bool why_assemble_tokens(struct why_assembler *assembler)
{
    struct why_statement statement;
    if (!why_match(&assembler->forms, assembler->tokens.items, &statement, assembler->report))
        return false;
    for (const struct why_operand *operand = statement.operands; operand->letter; operand++) {
        if (strchr("stdpb", operand->letter) && !set_register(assembler, &statement, operand))
            return false;
    }
    if (statement.form->expand ? !statement.form->expand(assembler, &statement)
                               : !why_emit_statement(assembler, &statement, statement.instruction))
        return false;
    const struct why_operand *result = why_operand(&statement, "db");
    struct why_instruction store = {.op = WHY_OP_si_2018, .rs = statement.instruction.rd};
    return !result || result->count == 1 || why_emit_named(assembler, store, result->token + 1);
}

/* Since 2021 the original assembler puts the register in both fields. */
bool why_emit_stack(struct why_assembler *assembler, enum why_op op, uint8_t number)
{
    struct why_instruction instruction = {
        .op = op,
        .rs = op == WHY_OP_spop_2018 ? 0 : number,
        .rd = op == WHY_OP_spush_2018 ? 0 : number,
    };
    return why_emit(assembler, instruction);
}

bool why_expand_stack(struct why_assembler *assembler, const struct why_statement *statement)
{
    const struct why_operand *list = why_operand(statement, "l");
    bool is_emitted = true;
    for (size_t i = 0; is_emitted && i < list->count; i++)
        is_emitted = why_emit_stack(assembler, statement->instruction.op,
                                    (uint8_t)why_find_register(&assembler->forms, &list->token[i]));
    return is_emitted;
}

bool why_expand_print(struct why_assembler *assembler, const struct why_statement *statement)
{
    struct buffer text = {0};
    asm_add_string(&assembler->lexer, why_operand(statement, "q")->token, &text);
    struct why_instruction set = {.op = WHY_OP_set, .rd = statement->instruction.rs};
    bool is_emitted = true;
    for (size_t i = 0; is_emitted && i < text.size; i++) {
        bool is_set = i > 0 && text.bytes[i] == text.bytes[i - 1] && !assembler->object->is_2018;
        set.immediate = text.bytes[i];
        is_emitted =
            (is_set || why_emit(assembler, set)) && why_emit(assembler, statement->instruction);
    }
    buffer_free(&text);
    return is_emitted;
}

static const struct why_form common_forms[] = {
    {"{b}++", {.op = WHY_OP_addi, .immediate = 1}, NULL},
    {"{b}--", {.op = WHY_OP_subi, .immediate = 1}, NULL},
    {"++{b}", {.op = WHY_OP_addi, .immediate = 1}, NULL},
    {"--{b}", {.op = WHY_OP_subi, .immediate = 1}, NULL},
    {"~{b} .", {.op = WHY_OP_not}, NULL},
    {"!{b} .", {.op = WHY_OP_lnot}, NULL},
    {"{t} > {s} -> {d}", {.op = WHY_OP_sl}, NULL},
    {"{t} >= {s} -> {d}", {.op = WHY_OP_sle}, NULL},
    {"{t} > {s} -> {d} /u", {.op = WHY_OP_slu}, NULL},
    {"{t} >= {s} -> {d} /u", {.op = WHY_OP_sleu}, NULL},
    {"ret", {.op = WHY_OP_jr, .rd = WHY_RT}, NULL},
    {"!ret", {.op = WHY_OP_jr, .rd = WHY_RT}, NULL},
    {"<p {s}>", {.op = WHY_OP_prd}, NULL},
};

void why_add_common_forms(struct why_forms *forms, unsigned revisions)
{
    why_add_register(forms, "0", WHY_ZERO);
    for (unsigned i = 0; i < WHY_REGISTER_COUNT; i++)
        why_add_register(forms, why_registers[i].name, i);
    why_add_forms(forms, common_forms, COUNT_OF(common_forms));
    why_add_opcode_forms(forms, revisions);
}
