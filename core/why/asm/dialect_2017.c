/* The language of 2017, in both its notations, as instructions of 2018. */
#include "why/asm/dialects.h"

#include "why/asm/instructions.h"
#include "why/asm/preamble.h"
#include "why/asm/values.h"
#include "why/registers.h"
#include "why/revision_2017.h"

/* Returns false if the immediate is a label. */
static bool find_number(const struct why_statement *statement, uint64_t *number)
{
    const struct why_operand *operand = why_operand(statement, "i");
    const struct asm_token *digits = &operand->token[operand->count - 1];
    *number = operand->count == 2 ? -digits->value : digits->value;
    return digits->kind == ASM_NUMBER && operand->count <= 2;
}

/* An immediate stands for the number that is written, so 0xffffffff is not -1. */
static enum why_op choose_logic(enum why_op op, uint64_t number)
{
    return number >> 31 == 1 ? why_2017_unsigned_op(op) : op;
}

static bool expand_logic(struct why_assembler *assembler, const struct why_statement *statement)
{
    struct why_instruction instruction = statement->instruction;
    uint64_t number;
    if (find_number(statement, &number))
        instruction.op = choose_logic(instruction.op, number);
    return why_emit_statement(assembler, statement, instruction);
}

static bool expand_constant(struct why_assembler *assembler, const struct why_statement *statement)
{
    uint64_t number;
    if (!find_number(statement, &number) || number == (uint64_t)(int32_t)number)
        return why_emit_statement(assembler, statement, statement->instruction);

    uint8_t target = statement->instruction.rd;
    struct why_instruction upper = {WHY_OP_lui_2018, .rd = target,
                                    .immediate = (int32_t)(number >> 32)};
    struct why_instruction lower = {choose_logic(WHY_OP_ori, (uint32_t)number), .rs = target,
                                    .rd = target, .immediate = (int32_t)number};
    return why_emit(assembler, upper) && why_emit(assembler, lower);
}

static void add_forms(struct why_forms *forms)
{
    forms->takes_bare_registers = true;
    why_add_register(forms, "0", WHY_ZERO);
    for (unsigned i = 0; i < WHY_2017_REGISTER_COUNT; i++)
        why_add_register(forms, why_2017_registers[i].name, why_2017_register_in_2018(i));
    for (const struct why_2017_instruction *row = why_2017_instructions; row->mnemonic; row++) {
        struct why_form form = {row->mnemonic, row->instruction, NULL};
        if (row->instruction.op == WHY_OP_set)
            form.expand = expand_constant;
        else if (why_2017_unsigned_op(row->instruction.op))
            form.expand = expand_logic;
        why_add_forms(forms, &form, 1);
        form.syntax = row->bracketed;
        why_add_forms(forms, &form, 1);
    }
}

static bool read_code(struct why_assembler *assembler)
{
    if (asm_at(&assembler->lexer, "@"))
        return why_read_label(assembler);
    return why_read_tokens(assembler) && why_assemble_tokens(assembler);
}

/* Revision 2017 has no way to stop. A breakpoint on `_end` shows the results. */
static void add_halt(struct why_assembler *assembler)
{
    struct asm_place last_line = assembler->lexer.token.place;
    if (last_line.line > 1 && last_line.at[-1] == '\n') {
        last_line.at--;
        last_line.line--;
    }
    assembler->section = WHY_SECTION_CODE;
    why_begin_statement(assembler, last_line);
    struct asm_symbol *end = asm_symbol(&assembler->symbols, "_end", strlen("_end"));
    if (!end->is_defined)
        why_define(assembler, end, last_line);
    why_emit(assembler, (struct why_instruction){.op = WHY_OP_halt});
    why_end_statement(assembler);
}

static const struct why_heading headings[] = {
    {"code", read_code},
    {"meta", why_read_meta},
    {"data", why_read_variable},
    {0},
};

const struct why_dialect why_dialect_2017 = {"why-2017", true, headings, add_forms, add_halt};
