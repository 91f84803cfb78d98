#include "why/translator/x86.h"

#include "base/bytes.h"

enum {
    REX = 0x40,
    REX_WIDE = 0x48,
    OPERAND_SIZE_PREFIX = 0x66,
    HAS_SIB = 4,      /* in ModRM's place for a base, and in SIB's for "no index" */
    RIP_RELATIVE = 5, /* in ModRM's place for a base, with no displacement */
    DISTANCE_SIZE = 4,
};

enum mode {
    MODE_NO_DISPLACEMENT,
    MODE_BYTE_DISPLACEMENT,
    MODE_LONG_DISPLACEMENT,
    MODE_REGISTER,
};

static void put(struct x86_code *code, unsigned size, uint64_t value)
{
    for (; size && !x86_is_full(code); size--, value >>= 8)
        code->buffer[code->label++] = (uint8_t)value;
}

static bool fits_byte(int32_t value)
{
    return value >= INT8_MIN && value <= INT8_MAX;
}

/* ModRM and SIB have the same shape. */
static void put_fields(struct x86_code *code, unsigned high, unsigned middle, unsigned low)
{
    put(code, 1, high << 6 | (middle & 7) << 3 | (low & 7));
}

/* A REX prefix is always there, which makes the low byte of every register reachable. */
static void put_opcode(struct x86_code *code, unsigned opcode, unsigned reg, unsigned index,
                       unsigned base)
{
    if ((opcode & X86_16_BITS) == X86_16_BITS)
        put(code, 1, OPERAND_SIZE_PREFIX);
    unsigned extensions = (reg & 8) >> 1 | (index & 8) >> 2 | (base & 8) >> 3;
    put(code, 1, (opcode & X86_NOT_WIDE ? REX : REX_WIDE) | extensions);
    if (opcode & 0xff00)
        put(code, 1, opcode >> 8);
    put(code, 1, opcode);
}

static enum mode mode_of(struct x86_operand operand)
{
    if (!operand.is_memory)
        return MODE_REGISTER;
    if (!operand.displacement && (operand.base & 7) != RIP_RELATIVE)
        return MODE_NO_DISPLACEMENT;
    return fits_byte(operand.displacement) ? MODE_BYTE_DISPLACEMENT : MODE_LONG_DISPLACEMENT;
}

static void encode(struct x86_code *code, unsigned opcode, unsigned reg, struct x86_operand operand)
{
    enum mode mode = mode_of(operand);
    bool has_index = operand.index != X86_NONE;
    bool has_sib = operand.is_memory && (has_index || (operand.base & 7) == HAS_SIB);
    put_opcode(code, opcode, reg, operand.index, operand.base);
    put_fields(code, mode, reg, has_sib ? HAS_SIB : operand.base);
    if (has_sib)
        put_fields(code, operand.scale, has_index ? operand.index : HAS_SIB, operand.base);
    if (mode == MODE_BYTE_DISPLACEMENT || mode == MODE_LONG_DISPLACEMENT)
        put(code, mode == MODE_BYTE_DISPLACEMENT ? 1 : 4, (uint32_t)operand.displacement);
}

static unsigned digit_of(enum x86_opcode opcode)
{
    return opcode >> 16 & 7;
}

void x86_binary(struct x86_code *code, enum x86_opcode opcode, enum x86_register reg,
                struct x86_operand operand)
{
    encode(code, opcode, reg, operand);
}

void x86_unary(struct x86_code *code, enum x86_opcode opcode, struct x86_operand operand)
{
    encode(code, opcode, digit_of(opcode), operand);
}

void x86_with_constant(struct x86_code *code, enum x86_opcode opcode, struct x86_operand operand,
                       int32_t constant)
{
    encode(code, fits_byte(constant) ? 0x83 : 0x81, opcode >> 3, operand);
    put(code, fits_byte(constant) ? 1 : 4, (uint32_t)constant);
}

void x86_shift(struct x86_code *code, enum x86_opcode opcode, enum x86_register reg, unsigned count)
{
    encode(code, 0xc1, digit_of(opcode), x86_register(reg));
    put(code, 1, count);
}

void x86_swap_bytes(struct x86_code *code, enum x86_register reg)
{
    put_opcode(code, 0x0fc8 + (reg & 7), 0, 0, reg);
}

void x86_push(struct x86_code *code, enum x86_register reg)
{
    put_opcode(code, (0x50 + (reg & 7)) | X86_NOT_WIDE, 0, 0, reg);
}

void x86_pop(struct x86_code *code, enum x86_register reg)
{
    put_opcode(code, (0x58 + (reg & 7)) | X86_NOT_WIDE, 0, 0, reg);
}

void x86_extend_dividend(struct x86_code *code)
{
    put_opcode(code, 0x99, 0, 0, 0);
}

void x86_move(struct x86_code *code, enum x86_register to, enum x86_register from)
{
    encode(code, X86_LOAD, to, x86_register(from));
}

void x86_move_constant(struct x86_code *code, enum x86_register to, uint64_t constant)
{
    bool is_wide = constant > UINT32_MAX;
    if (is_wide && constant == sign_extend(constant, 32)) {
        x86_store_constant(code, x86_register(to), (int32_t)constant);
        return;
    }
    put_opcode(code, (0xb8 + (to & 7)) | (is_wide ? 0 : X86_NOT_WIDE), 0, 0, to);
    put(code, is_wide ? 8 : 4, constant);
}

/* Ends an instruction with the distance from its end to a label. */
static void put_distance(struct x86_code *code, uint32_t label)
{
    put(code, DISTANCE_SIZE, label - (code->label + DISTANCE_SIZE));
}

void x86_move_label(struct x86_code *code, enum x86_register to, uint32_t label)
{
    put_opcode(code, X86_LEA, to, 0, 0);
    put_fields(code, MODE_NO_DISPLACEMENT, to, RIP_RELATIVE);
    put_distance(code, label);
}

void x86_store_constant(struct x86_code *code, struct x86_operand to, int32_t constant)
{
    encode(code, 0xc7, 0, to);
    put(code, 4, (uint32_t)constant);
}

void x86_store_byte(struct x86_code *code, struct x86_operand to, uint8_t constant)
{
    encode(code, 0xc6 | X86_NOT_WIDE, 0, to);
    put(code, 1, constant);
}

void x86_jump(struct x86_code *code, enum x86_condition condition, uint32_t label)
{
    put(code, 1, condition == X86_ALWAYS ? 0xe9 : 0x0f);
    if (condition != X86_ALWAYS)
        put(code, 1, 0x80 + condition);
    put_distance(code, label);
}

void x86_call(struct x86_code *code, uint32_t label)
{
    put(code, 1, 0xe8);
    put_distance(code, label);
}

void x86_return(struct x86_code *code)
{
    put(code, 1, 0xc3);
}

uint32_t x86_jump_forward(struct x86_code *code, enum x86_condition condition)
{
    x86_jump(code, condition, 0);
    return code->label;
}

void x86_land(struct x86_code *code, uint32_t jump)
{
    if (!x86_is_full(code))
        store_little(code->buffer + jump - DISTANCE_SIZE, DISTANCE_SIZE, code->label - jump);
}

void x86_align(struct x86_code *code, uint32_t alignment)
{
    code->label = (uint32_t)min_u64(round_up(code->label, alignment), code->end);
}
