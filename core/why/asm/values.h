/* Expressions and immediates: worked out where they can be, and otherwise left to the linker. */
#pragma once

#include "why/asm/assembler.h"

/* Takes an expression that has to be known at once. */
bool why_read_constant(struct why_assembler *assembler, uint64_t *number);

/* Takes an expression, and adds it to the current section. */
bool why_read_data(struct why_assembler *assembler, size_t size);

/* Takes a string, and adds it to the current section with this many NULs. */
bool why_read_string(struct why_assembler *assembler, size_t terminators);

/* Takes an expression that gives a symbol's size. */
bool why_read_size(struct why_assembler *assembler, struct asm_symbol *symbol);

/* Each adds an instruction: as it is, with the immediate at a token, or with a symbol's address. */
bool why_emit(struct why_assembler *assembler, struct why_instruction instruction);
bool why_emit_immediate(struct why_assembler *assembler, struct why_instruction instruction,
                        const struct asm_token *immediate);
bool why_emit_reference(struct why_assembler *assembler, struct why_instruction instruction,
                        const struct asm_symbol *symbol);

/* Call after the last statement. */
void why_resolve_values(struct why_assembler *assembler);
