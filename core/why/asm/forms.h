/*
 * The ways to write an instruction, and finding which of them a statement is. Forms are given in
 * the notation of opcodes.h, and kept as a tree of tokens. No word is reserved: where one can be
 * part of a form or the name of a label, both are tried.
 *
 * Besides the operands of opcodes.h, {b} is a register that is both rs and rd, and {l} a list of
 * registers; {j} is a second immediate, {n} a name, and {q} a string or a character.
 */
#pragma once

#include "asm/lexer.h"
#include "asm/symbols.h"
#include "why/opcodes.h"

struct why_assembler;

enum {
    WHY_OPERAND_LIMIT = 3
};

extern const struct asm_syntax why_syntax;

struct why_operand {
    char letter;
    const struct asm_token *token;
    size_t count; /* of tokens; 2 for the `*variable` that 2018 takes in place of a register */
};

struct why_statement;

struct why_form {
    const char *syntax;
    struct why_instruction instruction; /* with whatever the operands do not fill in */

    /* For a form that is not one instruction. */
    bool (*expand)(struct why_assembler *assembler, const struct why_statement *statement);
};

struct why_statement {
    const struct why_form *form;
    struct why_instruction instruction;                 /* the form's, with its registers */
    struct why_operand operands[WHY_OPERAND_LIMIT + 1]; /* up to one with no letter */
};

/* All zeros is empty. */
struct why_forms {
    struct why_form_node *root;
    struct asm_symbols registers; /* by name, without the $ */
    bool takes_variables;
    bool takes_bare_registers;
};

void why_forms_free(struct why_forms *forms);

/* Of two forms that look the same, the first added counts. */
void why_add_forms(struct why_forms *forms, const struct why_form *table, size_t count);

/* Adds the opcode table's rows for these revisions, with shorthands such as `$a += $b`. */
void why_add_opcode_forms(struct why_forms *forms, unsigned revisions);

void why_add_register(struct why_forms *forms, const char *name, unsigned number);

/* Returns -1 if the token is no register. */
int why_find_register(const struct why_forms *forms, const struct asm_token *token);

/* Whether the token can be a label's name. */
bool why_is_name(const struct asm_token *token);

/* The tokens of a statement end with an ASM_END. Returns how many make an immediate, or 0. */
size_t why_scan_immediate(const struct asm_token *tokens);

/* Says what is wrong if no form fits. */
bool why_match(const struct why_forms *forms, const struct asm_token *tokens,
               struct why_statement *statement, struct report *report);

/* Returns NULL if the statement has no operand with one of these letters. */
const struct why_operand *why_operand(const struct why_statement *statement, const char *letters);
