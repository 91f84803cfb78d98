#include "why/variables/constants.h"

#include "base/table.h"

static bool is_same(struct llvm_value value, uint64_t constant)
{
    uint64_t bits = value.type && value.type->bits ? min_u64(value.type->bits, 32) : 32;
    return !((value.number ^ constant) << (64 - bits));
}

static bool contradicts(const struct why_operation *operation, struct llvm_value value)
{
    return operation->has_constant && value.kind == LLVM_CONSTANT &&
           !is_same(value, operation->constant);
}

/* Holds a store's value, or a call's arguments, against the instruction that was matched to it. */
static bool matches_operands(const struct why_function *function, const struct llvm_instruction *ir,
                             uint64_t address)
{
    struct why_operations all =
        why_operations_in(function, (struct address_range){address, address + WHY_WORD});
    for (const struct why_operation *operation = all.first; operation != all.end; operation++) {
        if (operation->kind == WHY_STORES && contradicts(operation, ir->value))
            return false;
        if (operation->kind == WHY_PASSES && operation->operand < ir->operands.count &&
            contradicts(operation, ir->operands.items[operation->operand]))
            return false;
    }
    return true;
}

/* Whether ll2w makes an operation of this kind that has the operand, a constant, in it. */
static bool is_used_by(const struct llvm_instruction *ir, size_t operand,
                       enum why_operation_kind kind)
{
    struct llvm_value value = ir->operands.items[operand];
    bool is_immediate = ir->opcode >= LLVM_ADD && (int64_t)value.number == (int32_t)value.number &&
                        ir->operands.items[1 - operand].kind != LLVM_CONSTANT;
    switch (kind) {
    case WHY_COMPARES:
        return ir->opcode == LLVM_SWITCH ? operand > 0 : is_immediate && ir->opcode >= LLVM_EQ;
    case WHY_ANDS:
        return is_immediate && ir->opcode == LLVM_AND;
    case WHY_ORS:
        return is_immediate && ir->opcode == LLVM_OR;
    case WHY_SHIFTS:
        return is_immediate && operand && ir->opcode >= LLVM_SHL && ir->opcode <= LLVM_ASHR;
    case WHY_SELECTS:
        return ir->opcode == LLVM_SELECT && operand > 0;
    default:
        return ir->opcode == LLVM_RETURN;
    }
}

/*
 * The IR's constants must be among the code's, in order. Code that has fewer of the kind was
 * lowered in some other way, and says nothing.
 */
static bool has_in_order(const struct why_comparison *comparison,
                         const struct why_matched_block *block, enum why_operation_kind kind)
{
    struct why_operations all = why_operations_in(comparison->function, block->range);
    const struct why_operation *next = all.first;
    size_t count = 0;
    bool has_all = true;
    for (size_t i = block->ir->first; i < block->ir->end; i++) {
        const struct llvm_instruction *ir = &comparison->ir->instructions.items[i];
        for (size_t k = 0; k < ir->operands.count; k++) {
            struct llvm_value value = ir->operands.items[k];
            if (value.kind != LLVM_CONSTANT || !is_used_by(ir, k, kind))
                continue;
            count++;
            while (next != all.end && !(next->kind == kind && is_same(value, next->operand)))
                next++;
            if (next == all.end)
                has_all = false;
            else
                next++;
        }
    }
    for (next = all.first; !has_all && count && next != all.end; next++)
        count -= next->kind == kind;
    return has_all || count;
}

/* Whether ll2w may have made the instruction of this arithmetic, with its constant in it. */
static bool may_hold_constant_of(enum why_op op, enum llvm_opcode opcode)
{
    switch (op) {
    case WHY_OP_set:
        return true;
    case WHY_OP_addi:
    case WHY_OP_subi:
        return opcode == LLVM_ADD || opcode == LLVM_SUB;
    case WHY_OP_multi:
    case WHY_OP_multui:
        return opcode == LLVM_MUL;
    case WHY_OP_xori:
        return opcode == LLVM_XOR;
    case WHY_OP_divi:
    case WHY_OP_divui:
    case WHY_OP_divii:
    case WHY_OP_divuii:
    case WHY_OP_modi:
    case WHY_OP_modui:
        return opcode >= LLVM_UDIV && opcode <= LLVM_SREM;
    default:
        return false;
    }
}

/* What a block's code computes with. */
struct arithmetic {
    TABLE(
        struct immediate {
            uint32_t opcode; /* the IR's */
            uint32_t value;
        },
        sizeof(struct immediate)) immediates;
    bool extends_sign; /* of 32 bits */
};

static const enum llvm_opcode arithmetic_opcodes[] = {LLVM_ADD,  LLVM_SUB,  LLVM_MUL,  LLVM_XOR,
                                                      LLVM_UDIV, LLVM_SDIV, LLVM_UREM, LLVM_SREM};

static struct arithmetic read_arithmetic(const struct why_function *function,
                                         struct address_range range)
{
    struct arithmetic code = {0};
    for (uint64_t at = max_u64(range.start, function->prologue_end); at < range.end;
         at += WHY_WORD) {
        struct why_instruction instruction = why_instruction_at(function, at);
        code.extends_sign |=
            instruction.op == WHY_OP_sext32 || instruction.op == WHY_OP_sext32_2021;
        for (size_t i = 0; i < COUNT_OF(arithmetic_opcodes); i++) {
            struct immediate immediate = {arithmetic_opcodes[i], (uint32_t)instruction.immediate};
            if (instruction.op == WHY_OP_subi && immediate.opcode == LLVM_ADD)
                immediate.value = -immediate.value;
            if (may_hold_constant_of(instruction.op, arithmetic_opcodes[i]) &&
                !table_find(&code.immediates, &immediate))
                table_add(&code.immediates, immediate);
        }
    }
    return code;
}

/* ll2w folds two constants, and has other instructions for 0, for all ones and for long ones. */
static bool lacks_constant(const struct arithmetic *code, const struct llvm_instruction *ir)
{
    bool is_arithmetic = false;
    for (size_t i = 0; i < COUNT_OF(arithmetic_opcodes); i++)
        is_arithmetic |= ir->opcode == arithmetic_opcodes[i];
    if (!is_arithmetic || ir->operands.count != 2 || ir->operands.items[1].kind != LLVM_CONSTANT ||
        ir->operands.items[0].kind == LLVM_CONSTANT)
        return false;
    int64_t value = (int64_t)ir->operands.items[1].number;
    bool is_special = !value || value != (int32_t)value ||
                      (ir->opcode == LLVM_XOR && (value == -1 || ir->type->bits == 1));
    return !is_special &&
           !table_find(&code->immediates, (&(struct immediate){ir->opcode, (uint32_t)value}));
}

static bool is_from_32_bits(const struct llvm_instruction *ir, enum llvm_opcode opcode)
{
    return ir->opcode == opcode && ir->value.kind != LLVM_CONSTANT && ir->value.type &&
           ir->value.type->bits == 32;
}

static bool is_narrow(const struct llvm_type *type)
{
    return type && type->kind == LLVM_INTEGER && type->bits < 64;
}

/* ll2w may extend a sign for whatever computes with a narrow integer. */
static bool may_extend_sign(const struct llvm_instruction *ir)
{
    if (ir->opcode == LLVM_LOAD || ir->opcode == LLVM_STORE || ir->opcode == LLVM_ALLOCA ||
        ir->opcode == LLVM_ZEXT || ir->opcode == LLVM_DEBUG_VALUE)
        return false;
    bool has_narrow = is_narrow(ir->type) || is_narrow(ir->value.type);
    vector_each (operand, &ir->operands)
        has_narrow |= is_narrow(operand->type);
    return has_narrow || ir->opcode == LLVM_INLINE_ASSEMBLY || ir->opcode == LLVM_OTHER_INSTRUCTION;
}

/* A variable's signedness shows in how its value is widened. */
static bool matches_arithmetic(const struct why_comparison *comparison,
                               const struct why_matched_block *block)
{
    struct arithmetic code = read_arithmetic(comparison->function, block->range);
    bool matches = true;
    bool extends_zero = false;
    bool is_explained = false;
    for (size_t i = block->ir->first; matches && i < block->ir->end; i++) {
        const struct llvm_instruction *ir = &comparison->ir->instructions.items[i];
        matches =
            !lacks_constant(&code, ir) && (code.extends_sign || !is_from_32_bits(ir, LLVM_SEXT));
        extends_zero |= is_from_32_bits(ir, LLVM_ZEXT);
        is_explained |= may_extend_sign(ir);
    }
    table_free(&code.immediates);
    return matches && (!code.extends_sign || !extends_zero || is_explained);
}

bool why_matches_constants(const struct why_comparison *comparison,
                           const struct why_matched_block *block)
{
    bool has_assembly = false; /* which may leave a constant in an argument register */
    for (size_t i = block->ir->first; i < block->ir->end; i++) {
        const struct llvm_instruction *ir = &comparison->ir->instructions.items[i];
        const struct why_matched_instruction *code = &comparison->instructions[i];
        has_assembly |= ir->opcode == LLVM_INLINE_ASSEMBLY;
        if (code->address && block->has_exact_accesses &&
            !matches_operands(comparison->function, ir, code->address))
            return false;
        if (code->call && !has_assembly && !matches_operands(comparison->function, ir, code->call))
            return false;
    }
    for (enum why_operation_kind kind = WHY_COMPARES; kind <= WHY_RETURNS; kind++) {
        if (!has_in_order(comparison, block, kind))
            return false;
    }
    return matches_arithmetic(comparison, block);
}
