#include "why/variables/constants.h"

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
    return true;
}
