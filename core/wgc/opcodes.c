#include "wgc/opcodes.h"

#include "base/bytes.h"

/* The modes below these are the registers. */
enum {
    FIELD_STACK = WGC_VISIBLE_REGISTERS,
    FIELD_HIGH,
    FIELD_NEAR_CONSTANT,
    FIELD_NEAR_REGISTER, /* the data holds the register above a shorter offset */
    FIELD_WIDE,
};

enum {
    NEAR_OFFSET_BITS = 15,
    CONDITION_SHIFT = 59,
    OPCODE_SHIFT = 50,
};

/* clang-format off */
#define ROW(group, name, mnemonic, number, first, second, results) \
    [WGC_##name] = {mnemonic, {WGC_##first, WGC_##second}, results, group},
#define ACTION(...) ROW(WGC_GROUP_ACTION, __VA_ARGS__)
#define INTEGER(...) ROW(WGC_GROUP_INTEGER, __VA_ARGS__)
#define COMPOUND(...) ROW(WGC_GROUP_COMPOUND, __VA_ARGS__)
#define FLOAT(...) ROW(WGC_GROUP_FLOAT, __VA_ARGS__)

const struct wgc_opcode wgc_opcodes[WGC_OPERATION_LIMIT] = {
    WGC_ACTIONS(ACTION)
    WGC_INTEGER_OPERATIONS(INTEGER)
    WGC_COMPOUND_OPERATIONS(COMPOUND)
    WGC_FLOAT_OPERATIONS(FLOAT)
};
/* clang-format on */

/* Where each operand's fields lie. */
static const struct {
    unsigned indirect, mode, data;
} shifts[2] = {{58, 45, WGC_DATA_BITS}, {57, 40, 0}};

static uint64_t low_bits(uint64_t value, unsigned count)
{
    return value & ((UINT64_C(1) << count) - 1);
}

enum wgc_operation wgc_family_member(unsigned opcode, uint64_t selector)
{
    uint64_t number = (opcode == WGC_IMATH_OPCODE ? WGC_IMATH : WGC_FMATH) + selector;
    bool exists = selector < WGC_FMATH - WGC_IMATH && wgc_opcodes[number].mnemonic;
    return exists ? (enum wgc_operation)number : WGC_ILLEGAL;
}

/* An address within a segment has no use for a sign, and needs all twenty bits. */
static uint64_t offset_from(const struct wgc_operand *operand, uint64_t data)
{
    if (operand->mode == WGC_MODE_NEAR && operand->base != WGC_ZERO)
        return sign_extend(data, NEAR_OFFSET_BITS);
    if (operand->mode == WGC_MODE_NEAR || (operand->is_indirect && wgc_is_constant(operand)))
        return low_bits(data, WGC_DATA_BITS);
    return sign_extend(data, WGC_DATA_BITS);
}

bool wgc_offset_fits(const struct wgc_operand *operand)
{
    return offset_from(operand, operand->offset) == operand->offset;
}

static const char *destination_problem(const struct wgc_operand *operand, enum wgc_role role)
{
    if (operand->is_indirect)
        return NULL;
    bool is_plain = !operand->offset && !operand->is_wide && operand->mode != WGC_MODE_NEAR;
    if (role == WGC_PLACE && (!is_plain || operand->mode != WGC_MODE_REGISTER))
        return "this operand is read and written, so it must be a register or *address";
    if (!is_plain)
        return "this operand is written, so it must be a register, %P, %H or *address";
    if (operand->base >= WGC_SP && operand->base < WGC_GP0)
        return "this register cannot be written directly";
    return NULL;
}

const char *wgc_operand_problem(const struct wgc_operand *operand, enum wgc_role role)
{
    uint64_t offset = operand->offset;
    if (role == WGC_TARGET || role == WGC_PLACE)
        return destination_problem(operand, role);
    if (role != WGC_SOURCE && operand->is_indirect)
        return "this operand cannot be indirect; push it first";
    if (role == WGC_PARTS &&
        (!wgc_is_constant(operand) || offset < 2 || offset > 64 || (offset & (offset - 1))))
        return "the number of parts must be 2, 4, 8, 16, 32 or 64";
    return NULL;
}

static uint64_t encode_operand(const struct wgc_operand *operand, unsigned which)
{
    uint64_t mode = operand->base;
    uint64_t data = low_bits(operand->offset, WGC_DATA_BITS);
    if (operand->is_wide) {
        mode = FIELD_WIDE;
        data = 0;
    } else if (operand->mode == WGC_MODE_STACK || operand->mode == WGC_MODE_HIGH) {
        mode = operand->mode == WGC_MODE_STACK ? FIELD_STACK : FIELD_HIGH;
    } else if (operand->mode == WGC_MODE_NEAR && operand->base == WGC_ZERO) {
        mode = FIELD_NEAR_CONSTANT;
    } else if (operand->mode == WGC_MODE_NEAR) {
        mode = FIELD_NEAR_REGISTER;
        data = (uint64_t)operand->base << NEAR_OFFSET_BITS | low_bits(data, NEAR_OFFSET_BITS);
    }
    return (uint64_t)operand->is_wide << 63 |
           (uint64_t)operand->is_indirect << shifts[which].indirect | mode << shifts[which].mode |
           data << shifts[which].data;
}

void wgc_encode(const struct wgc_instruction *instruction, uint64_t words[2])
{
    uint64_t opcode = instruction->operation;
    uint64_t selector = 0;
    if (opcode >= WGC_IMATH) {
        selector = opcode % WGC_IMATH;
        opcode = opcode >= WGC_FMATH ? WGC_FMATH_OPCODE : WGC_IMATH_OPCODE;
    }
    words[0] = (uint64_t)instruction->condition << CONDITION_SHIFT | opcode << OPCODE_SHIFT |
               selector << shifts[0].data;
    words[1] = 0;
    for (unsigned i = 0; i < 2; i++) {
        const struct wgc_operand *operand = &instruction->operands[i];
        if (wgc_is_spelled(wgc_opcodes[instruction->operation].roles[i]))
            words[0] |= encode_operand(operand, i);
        if (operand->is_wide)
            words[1] = operand->offset;
    }
}

static bool decode_operand(const uint64_t words[2], unsigned which, struct wgc_operand *operand)
{
    uint64_t mode = low_bits(words[0] >> shifts[which].mode, 5);
    uint64_t data = low_bits(words[0] >> shifts[which].data, WGC_DATA_BITS);
    uint64_t base = WGC_ZERO;
    operand->is_indirect = words[0] >> shifts[which].indirect & 1;
    operand->is_wide = mode == FIELD_WIDE;
    if (mode == FIELD_STACK || mode == FIELD_HIGH) {
        operand->mode = mode == FIELD_STACK ? WGC_MODE_STACK : WGC_MODE_HIGH;
    } else if (mode == FIELD_NEAR_CONSTANT || mode == FIELD_NEAR_REGISTER) {
        operand->mode = WGC_MODE_NEAR;
        base = mode == FIELD_NEAR_REGISTER ? data >> NEAR_OFFSET_BITS : WGC_ZERO;
    } else if (!operand->is_wide) {
        base = mode;
    }
    operand->base = (enum wgc_register)base;
    operand->offset = operand->is_wide ? words[1] : offset_from(operand, data);
    return base < WGC_VISIBLE_REGISTERS;
}

struct wgc_instruction wgc_decode(const uint64_t words[2])
{
    const struct wgc_instruction illegal = {0};
    unsigned opcode = (unsigned)low_bits(words[0] >> OPCODE_SHIFT, 7);
    struct wgc_instruction instruction = {
        .operation = (enum wgc_operation)opcode,
        .condition = (enum wgc_flag)low_bits(words[0] >> CONDITION_SHIFT, 4),
    };
    if (opcode == WGC_IMATH_OPCODE || opcode == WGC_FMATH_OPCODE)
        instruction.operation =
            wgc_family_member(opcode, low_bits(words[0] >> shifts[0].data, WGC_DATA_BITS));
    const struct wgc_opcode *row = &wgc_opcodes[instruction.operation];
    if (!row->mnemonic)
        return illegal;

    struct wgc_operand *operands = instruction.operands;
    for (unsigned i = 0; i < 2; i++) {
        if (row->roles[i] == WGC_POPPED)
            operands[i].mode = WGC_MODE_STACK;
        else if (row->roles[i] != WGC_NONE && (!decode_operand(words, i, &operands[i]) ||
                                               wgc_operand_problem(&operands[i], row->roles[i])))
            return illegal;
    }
    uint64_t canonical[2];
    wgc_encode(&instruction, canonical);
    bool is_sound = canonical[0] == words[0] && !(operands[0].is_wide && operands[1].is_wide);
    return is_sound ? instruction : illegal;
}
