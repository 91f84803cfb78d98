/* An encoder for the few x86-64 instructions that the translator needs. It knows nothing of Why. */
#pragma once

#include "base/base.h"

/* clang-format off */
enum x86_register {
    RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15,
    X86_NONE,
};
/* clang-format on */

/* Flipping the lowest bit gives the opposite condition. */
enum x86_condition {
    X86_BELOW = 2,
    X86_ABOVE_OR_EQUAL,
    X86_EQUAL,
    X86_NOT_EQUAL,
    X86_BELOW_OR_EQUAL,
    X86_ABOVE,
    X86_SIGN,
    X86_NO_SIGN,
    X86_LESS = 12,
    X86_GREATER_OR_EQUAL,
    X86_LESS_OR_EQUAL,
    X86_GREATER,
    X86_ALWAYS, /* for jumps only */
};

/*
 * An opcode's one or two bytes, and above them how it is encoded. Operands have 64 bits unless it
 * says otherwise. Some opcodes take one operand, and a digit in place of the register.
 */
#define X86_DIGIT(digit) ((digit) << 16)
#define X86_NOT_WIDE (1 << 20)
#define X86_16_BITS (1 << 21 | X86_NOT_WIDE)

enum x86_opcode {
    /* register, operand; the first six also go with x86_with_constant() */
    X86_ADD = 0x03,
    X86_OR = 0x0b,
    X86_AND = 0x23,
    X86_SUB = 0x2b,
    X86_XOR = 0x33,
    X86_CMP = 0x3b,
    X86_TEST = 0x85,
    X86_LEA = 0x8d,
    X86_LOAD = 0x8b,
    X86_LOAD_32 = 0x8b | X86_NOT_WIDE,
    X86_LOAD_16 = 0x0fb7,
    X86_LOAD_8 = 0x0fb6,
    X86_EXTEND_32 = 0x63,
    X86_EXTEND_16 = 0x0fbf,
    X86_EXTEND_8 = 0x0fbe,
    X86_STORE = 0x89,
    X86_STORE_32 = 0x89 | X86_NOT_WIDE,
    X86_STORE_16 = 0x89 | X86_16_BITS,
    X86_STORE_8 = 0x88 | X86_NOT_WIDE,
    X86_MOVE_IF = 0x0f40, /* plus a condition */

    /* operand; the shifts are by CL, and also go with x86_shift() */
    X86_SHL = 0xd3 | X86_DIGIT(4),
    X86_SHR = 0xd3 | X86_DIGIT(5),
    X86_SAR = 0xd3 | X86_DIGIT(7),
    X86_NOT = 0xf7 | X86_DIGIT(2),
    X86_MUL = 0xf7 | X86_DIGIT(4),
    X86_IMUL = 0xf7 | X86_DIGIT(5),
    X86_DIV = 0xf7 | X86_DIGIT(6),
    X86_IDIV = 0xf7 | X86_DIGIT(7),
    X86_SET_IF = 0x0f90 | X86_NOT_WIDE, /* plus a condition */
    X86_JUMP_THROUGH = 0xff | X86_DIGIT(4) | X86_NOT_WIDE,
};

/* A register, or the memory at base + (index << scale) + displacement. */
struct x86_operand {
    bool is_memory;
    enum x86_register base;
    enum x86_register index;
    unsigned scale;
    int32_t displacement;
};

/* A part of a buffer that is being filled. A label is an offset in the whole buffer. */
struct x86_code {
    uint8_t *buffer;
    uint32_t label; /* of the next instruction */
    uint32_t end;   /* once the label is here, the part is full and what follows is lost */
};

static inline struct x86_operand x86_register(enum x86_register which)
{
    return (struct x86_operand){false, which, X86_NONE, 0, 0};
}

static inline struct x86_operand x86_memory(enum x86_register base, int32_t displacement)
{
    return (struct x86_operand){true, base, X86_NONE, 0, displacement};
}

static inline struct x86_operand x86_indexed(struct x86_operand memory, enum x86_register index,
                                             unsigned scale)
{
    return (struct x86_operand){true, memory.base, index, scale, memory.displacement};
}

static inline enum x86_condition x86_opposite(enum x86_condition condition)
{
    return condition ^ 1;
}

static inline bool x86_is_full(const struct x86_code *code)
{
    return code->label == code->end;
}

void x86_binary(struct x86_code *code, enum x86_opcode opcode, enum x86_register reg,
                struct x86_operand operand);
void x86_unary(struct x86_code *code, enum x86_opcode opcode, struct x86_operand operand);
void x86_with_constant(struct x86_code *code, enum x86_opcode opcode, struct x86_operand operand,
                       int32_t constant);
void x86_shift(struct x86_code *code, enum x86_opcode opcode, enum x86_register reg,
               unsigned count);
void x86_swap_bytes(struct x86_code *code, enum x86_register reg);
void x86_push(struct x86_code *code, enum x86_register reg);
void x86_pop(struct x86_code *code, enum x86_register reg);

/* Extends the sign of RAX into RDX. */
void x86_extend_dividend(struct x86_code *code);

/* These leave the flags as they are. */
void x86_move(struct x86_code *code, enum x86_register to, enum x86_register from);
void x86_move_constant(struct x86_code *code, enum x86_register to, uint64_t constant);
void x86_move_label(struct x86_code *code, enum x86_register to, uint32_t label);
void x86_store_constant(struct x86_code *code, struct x86_operand to, int32_t constant);
void x86_store_byte(struct x86_code *code, struct x86_operand to, uint8_t constant);

void x86_jump(struct x86_code *code, enum x86_condition condition, uint32_t label);
void x86_call(struct x86_code *code, uint32_t label);
void x86_return(struct x86_code *code);

/* A jump forward, which x86_land() later aims at the next instruction. */
uint32_t x86_jump_forward(struct x86_code *code, enum x86_condition condition);
void x86_land(struct x86_code *code, uint32_t jump);

/* Skips bytes, so the code before must not fall through. */
void x86_align(struct x86_code *code, uint32_t alignment);
