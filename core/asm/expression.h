/*
 * Expressions, worked out as they are read, in wrapping 64-bit arithmetic. One that names a label
 * from further on has an unknown value: keep a copy of the lexer, and read it again at the end.
 */
#pragma once

#include "asm/lexer.h"
#include "asm/symbols.h"

enum {
    ASM_NESTING_LIMIT = 200
};

enum asm_operation {
    ASM_ADD,
    ASM_SUBTRACT,
    ASM_MULTIPLY,
    ASM_DIVIDE, /* signed, as is the remainder */
    ASM_REMAINDER,
    ASM_AND,
    ASM_OR,
    ASM_XOR,
    ASM_SHIFT_LEFT,
    ASM_SHIFT_RIGHT,
    ASM_SHIFT_RIGHT_SIGNED,
    ASM_SHIFT_RIGHT_32, /* these two take their left operand for a 32-bit word */
    ASM_SHIFT_RIGHT_SIGNED_32,
};

/* Unary - + ~ and parentheses belong to every language, and bind tightest. */
struct asm_operator {
    const char *text;
    unsigned precedence; /* from 1, the loosest; all group from the left */
    enum asm_operation operation;
};

struct asm_value {
    uint64_t number;
    bool is_unknown;
    /*
     * For machines with a linker: the number is a distance from this symbol. Such a value may
     * only have a number added or subtracted, or another one from the same section subtracted.
     */
    struct asm_symbol *base;
    bool is_position; /* it stems from `.`, which is an offset where an address cannot be */
};

struct asm_grammar {
    const struct asm_operator *operators; /* up to one with no text */

    /* Takes an operand that is no number or character, or reports why there is none. */
    bool (*read_operand)(void *context, struct asm_lexer *lexer, struct asm_value *value);
};

bool asm_read_expression(struct asm_lexer *lexer, const struct asm_grammar *grammar, void *context,
                         struct asm_value *value);

/* Whether `bits` bits, 1 to 64, can hold the number as either a signed or an unsigned one. */
static inline bool asm_fits(uint64_t number, unsigned bits)
{
    return number >> (bits - 1) <= 1 || ~number >> (bits - 1) == 0;
}
