/* Reading an instruction, and the pseudoinstructions that are the same in 2018 and since. */
#pragma once

#include "why/asm/assembler.h"

/* Takes the rest of the statement into assembler->tokens, less any `!N` mark. */
bool why_read_tokens(struct why_assembler *assembler);

/* Adds the instructions that assembler->tokens stand for. */
bool why_assemble_tokens(struct why_assembler *assembler);

/* Adds the statement as one instruction, which may differ from its form's. */
bool why_emit_statement(struct why_assembler *assembler, const struct why_statement *statement,
                        struct why_instruction instruction);

/* Adds an instruction whose immediate is the address of the name at `token`. */
bool why_emit_named(struct why_assembler *assembler, struct why_instruction instruction,
                    const struct asm_token *token);

/* Adds a push or a pop. */
bool why_emit_stack(struct why_assembler *assembler, enum why_op op, uint8_t number);

/* Expansions for a dialect's forms: `op` for each register of {l}, and printing {q} through rs. */
bool why_expand_stack(struct why_assembler *assembler, const struct why_statement *statement);
bool why_expand_print(struct why_assembler *assembler, const struct why_statement *statement);

/* Adds the registers, the shared pseudoinstructions and the opcodes of these revisions. */
void why_add_common_forms(struct why_forms *forms, unsigned revisions);
