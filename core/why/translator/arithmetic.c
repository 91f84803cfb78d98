#include "why/translator/arithmetic.h"

#include "why/translator/exits.h"
#include "why/translator/register_cache.h"

static struct value copy_of(struct translation *t, struct value value)
{
    struct value copy = new_value(t);
    copy_value(t->hot, copy.host, value);
    return copy;
}

static struct value from_scratch(struct translation *t, enum x86_register scratch)
{
    return copy_of(t, (struct value){.host = scratch});
}

/* n for the constant 2 to the n, if n is at least 1; and otherwise 0. */
static unsigned exponent_of(struct value value)
{
    bool is_power = is_constant(value) && value.offset > 0 && !(value.offset & (value.offset - 1));
    return is_power ? (unsigned)__builtin_ctz((unsigned)value.offset) : 0;
}

static struct value emit_sum(struct translation *t, struct value a, struct value b)
{
    if (is_constant(a) || is_constant(b))
        return is_constant(a) ? offset_value(t, b, a.offset) : offset_value(t, a, b.offset);
    enum x86_register index = in_register(t, b);
    struct value sum = new_value(t);
    x86_binary(t->hot, X86_LEA, sum.host, x86_indexed(x86_memory(a.host, a.offset), index, 0));
    return sum;
}

struct value emit_binary(struct translation *t, enum x86_opcode opcode, struct value a,
                         struct value b)
{
    if (opcode == X86_ADD)
        return emit_sum(t, a, b);
    if (opcode == X86_SUB && is_constant(b))
        return offset_value(t, a, -(int64_t)b.offset);
    if (opcode != X86_SUB && is_constant(a) && !is_constant(b))
        return emit_binary(t, opcode, b, a);
    if (opcode != X86_AND && is_constant(b) && !b.offset)
        return a;

    enum x86_register second = is_constant(b) ? X86_NONE : in_register(t, b);
    struct value result = copy_of(t, a);
    if (is_constant(b))
        x86_with_constant(t->hot, opcode, x86_register(result.host), b.offset);
    else
        x86_binary(t->hot, opcode, result.host, x86_register(second));
    return result;
}

struct value emit_shift(struct translation *t, enum x86_opcode opcode, struct value value,
                        struct value count)
{
    struct value result = copy_of(t, value);
    if (is_constant(count)) {
        x86_shift(t->hot, opcode, result.host, (unsigned)count.offset % 64);
    } else {
        copy_value(t->hot, RCX, count);
        x86_unary(t->hot, opcode, x86_register(result.host));
    }
    return result;
}

struct value emit_extension(struct translation *t, enum x86_opcode opcode, struct value value)
{
    enum x86_register narrow = in_register(t, value);
    struct value result = new_value(t);
    x86_binary(t->hot, opcode, result.host, x86_register(narrow));
    return result;
}

void emit_product(struct translation *t, enum x86_opcode opcode, struct value a, struct value b)
{
    discard_register(t, WHY_HI);
    discard_register(t, WHY_LO);
    int32_t exponent = (int32_t)exponent_of(b);
    if (exponent) {
        enum x86_opcode right = opcode == X86_IMUL ? X86_SAR : X86_SHR;
        set_register(t, WHY_LO, emit_shift(t, X86_SHL, a, constant(exponent)));
        set_register(t, WHY_HI, emit_shift(t, right, a, constant(64 - exponent)));
        return;
    }
    enum x86_register first = in_register(t, a);
    copy_value(t->hot, RAX, b);
    x86_unary(t->hot, opcode, x86_register(first));
    t->addend_in_rdx = NULL;
    set_register(t, WHY_LO, from_scratch(t, RAX));
    set_register(t, WHY_HI, from_scratch(t, RDX));
}

/* Leaves the quotient in RAX and the remainder in RDX. The host could trap on 0 and on -1. */
static void divide(struct translation *t, enum x86_opcode opcode, struct value a, struct value b)
{
    struct x86_code *code = t->hot;
    enum x86_register divisor = in_register(t, b);
    if (!is_constant(b) || b.offset == 0 || b.offset == -1) {
        x86_binary(code, X86_LEA, RAX, x86_memory(divisor, 1));
        x86_with_constant(code, X86_CMP, x86_register(RAX), 1);
        interpret_if(t, X86_BELOW_OR_EQUAL);
    }
    copy_value(code, RAX, a);
    if (opcode == X86_IDIV)
        x86_extend_dividend(code);
    else
        x86_move_constant(code, RDX, 0);
    x86_unary(code, opcode, x86_register(divisor));
    t->addend_in_rdx = NULL;
}

struct value emit_quotient(struct translation *t, enum x86_opcode opcode, struct value a,
                           struct value b)
{
    divide(t, opcode, a, b);
    return from_scratch(t, RAX);
}

/* A remainder has its dividend's sign. */
static void fix_negative_remainder(struct translation *t, struct value remainder,
                                   enum x86_register dividend, int32_t divisor)
{
    x86_binary(t->hot, X86_TEST, dividend, x86_register(dividend));
    x86_jump(t->hot, X86_SIGN, t->cold->label);
    x86_binary(t->cold, X86_TEST, remainder.host, x86_register(remainder.host));
    x86_jump(t->cold, X86_EQUAL, t->hot->label);
    x86_with_constant(t->cold, X86_SUB, x86_register(remainder.host), divisor);
    x86_jump(t->cold, X86_ALWAYS, t->hot->label);
}

struct value emit_remainder(struct translation *t, enum x86_opcode opcode, struct value a,
                            struct value b)
{
    if (!exponent_of(b)) {
        divide(t, opcode, a, b);
        return from_scratch(t, RDX);
    }
    struct value remainder = emit_binary(t, X86_AND, a, constant(b.offset - 1));
    if (opcode == X86_IDIV) {
        copy_value(t->hot, RAX, a);
        fix_negative_remainder(t, remainder, RAX, b.offset);
    }
    return remainder;
}

void emit_compare(struct translation *t, struct value a, struct value b)
{
    enum x86_register first = in_register(t, a);
    if (is_constant(b))
        x86_with_constant(t->hot, X86_CMP, x86_register(first), b.offset);
    else
        x86_binary(t->hot, X86_CMP, first, x86_register(in_register(t, b)));
}

struct value emit_truth(struct translation *t, enum x86_condition condition)
{
    struct value truth = copy_of(t, constant(0));
    x86_unary(t->hot, X86_SET_IF + condition, x86_register(truth.host));
    return truth;
}

enum x86_condition emit_flags_test(struct translation *t, enum why_condition condition)
{
    static const enum x86_condition of_result[] = {
        [WHY_IF_POSITIVE] = X86_GREATER,
        [WHY_IF_NEGATIVE] = X86_LESS,
        [WHY_IF_ZERO] = X86_EQUAL,
        [WHY_IF_NONZERO] = X86_NOT_EQUAL,
    };
    emit_compare(t, get_register(t, FLAGS_RESULT), constant(0));
    return of_result[condition];
}

struct value emit_selection(struct translation *t, enum why_condition condition,
                            struct value if_true, struct value if_false)
{
    if (condition == WHY_IF_ALWAYS)
        return if_true;
    enum x86_condition holds = emit_flags_test(t, condition);
    struct value result = copy_of(t, if_false);
    copy_value(t->hot, RAX, if_true);
    x86_binary(t->hot, X86_MOVE_IF + holds, result.host, x86_register(RAX));
    return result;
}
