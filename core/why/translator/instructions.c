#include "why/translator/instructions.h"

#include "why/translator/accesses.h"
#include "why/translator/arithmetic.h"
#include "why/translator/jumps.h"
#include "why/translator/register_cache.h"

static void discard_flags(struct translation *t)
{
    discard_register(t, FLAGS_RESULT);
    discard_register(t, FLAGS_ADDEND);
}

static void set_flags(struct translation *t, struct value result, struct value addend)
{
    set_register(t, FLAGS_RESULT, result);
    set_register(t, FLAGS_ADDEND, addend);
}

static void set_result(struct translation *t, struct value result, struct value addend)
{
    set_register(t, current_slot(t)->rd, result);
    set_flags(t, result, addend);
}

/* Either operand gives the same carry and overflow, and a constant takes no host register. */
static struct value addend_of(struct value a, struct value b)
{
    return is_constant(b) ? b : a;
}

static struct value compare(struct translation *t, enum x86_condition condition, struct value a,
                            struct value b)
{
    emit_compare(t, a, b);
    return emit_truth(t, condition);
}

/* 1, 0 or -1. */
static struct value sign_of_difference(struct translation *t, struct value a, struct value b)
{
    struct value is_greater = compare(t, X86_GREATER, a, b);
    return emit_binary(t, X86_SUB, is_greater, emit_truth(t, X86_LESS));
}

static bool is_tested_next(const struct translation *t)
{
    if (t->position + 1 == t->block.length)
        return false;
    const struct why_slot *next = t->block.steps[t->position + 1].slot;
    return next->op == WHY_OP_jc && next->rs == current_slot(t)->rd;
}

static void set_if(struct translation *t, enum x86_condition condition, struct value a,
                   struct value b)
{
    unsigned rd = current_slot(t)->rd;
    discard_register(t, rd);
    emit_compare(t, a, b);
    t->has_compared = is_tested_next(t);
    t->comparison = condition;
    if (!t->has_compared)
        set_register(t, rd, emit_truth(t, condition));
}

static struct value logical(struct translation *t, enum x86_opcode opcode, struct value a,
                            struct value b)
{
    struct value first = compare(t, X86_NOT_EQUAL, a, constant(0));
    return emit_binary(t, opcode, first, compare(t, X86_NOT_EQUAL, b, constant(0)));
}

static struct value operand(struct translation *t, char name, unsigned guest)
{
    return why_has_operand(current_slot(t)->op, name) ? get_register(t, guest) : constant(0);
}

static void set_upper_half(struct translation *t, uint64_t half)
{
    struct value lower = emit_extension(t, X86_LOAD_32, get_register(t, current_slot(t)->rs));
    set_result(t, emit_binary(t, X86_OR, lower, wide_constant(t, half << 32)), constant(0));
}

/* clang-format off */

#define I constant(slot->immediate)
#define UNSIGNED_I wide_constant(t, (uint32_t)slot->immediate)
#define D get_register(t, slot->rd)
#define IN_FRAME offset_value(t, get_register(t, WHY_FP), -(int64_t)slot->immediate)

/* What cannot fail frees the host registers of its old results before it computes the new. */
#define DISCARD()                   discard_register(t, slot->rd)
#define SET(value)                  DISCARD(), set_register(t, slot->rd, value)
#define FLAGGED(value, addend)      DISCARD(), discard_flags(t), set_result(t, value, addend)
#define RESULT(value)               FLAGGED(value, constant(0))
#define SUM(a, b)                   FLAGGED(BINARY(ADD, a, b), addend_of(a, b))
#define ORDER(a, b)                 discard_flags(t), set_flags(t, sign_of_difference(t, a, b), constant(0))
#define QUOTIENT(how, a, b)         set_result(t, emit_quotient(t, X86_##how, a, b), constant(0))
#define REMAINDER(how, a, b)        set_result(t, emit_remainder(t, X86_##how, a, b), constant(0))
#define PRODUCT(how, a, b)          emit_product(t, X86_##how, a, b)
#define SHIFT(how, a, b)            RESULT(emit_shift(t, X86_##how, a, b))
#define SET_IF(condition, a, b)     set_if(t, X86_##condition, a, b)
#define LOAD(address, size)         emit_load(t, address, size, slot->rd)
#define STORE(address, size)        emit_store(t, address, size, S)
#define COPY(address, size)         emit_copy(t, address, size, D)
#define IF_HOLDS                    emit_branch_on_flags(t)
#define IF_S                        emit_branch_on_register(t)

#define BINARY(how, a, b)           emit_binary(t, X86_##how, a, b)
#define LOGICAL(how, a, b)          logical(t, X86_##how, a, b)
#define EXTEND(bits, value)         emit_extension(t, X86_EXTEND_##bits, value)
#define COMPLEMENT(value)           BINARY(XOR, value, constant(-1))
#define NEGATION(truth)             BINARY(XOR, truth, constant(1))

#define ALSO(name) case WHY_OP_##name:
#define HOST_CODE(name, ...) case WHY_OP_##name: __VA_ARGS__; break;

void emit_instruction(struct translation *t)
{
    const struct why_slot *slot = current_slot(t);
    t->registers.locked = 0;
    const struct value S = t->has_compared ? constant(0) : operand(t, 's', slot->rs);
    const struct value T = operand(t, 't', slot->rt);

    switch ((enum why_op)slot->op) {
    ALSO(addu)
    HOST_CODE(add,         SUM(S, T))
    ALSO(addui)
    HOST_CODE(addi,        SUM(S, I))
    ALSO(subu)
    HOST_CODE(sub,         RESULT(BINARY(SUB, S, T)))
    ALSO(subui)
    HOST_CODE(subi,        RESULT(BINARY(SUB, S, I)))
    HOST_CODE(mult,        PRODUCT(IMUL, S, T))
    HOST_CODE(multi,       PRODUCT(IMUL, S, I))
    HOST_CODE(multu,       PRODUCT(MUL, S, T))
    HOST_CODE(multui,      PRODUCT(MUL, S, I))
    HOST_CODE(div,         QUOTIENT(IDIV, S, T))
    HOST_CODE(divi,        QUOTIENT(IDIV, S, I))
    HOST_CODE(divii,       QUOTIENT(IDIV, I, S))
    HOST_CODE(divu,        QUOTIENT(DIV, S, T))
    HOST_CODE(divui,       QUOTIENT(DIV, S, I))
    HOST_CODE(divuii,      QUOTIENT(DIV, I, S))
    HOST_CODE(mod,         REMAINDER(IDIV, S, T))
    HOST_CODE(modi,        REMAINDER(IDIV, S, I))
    HOST_CODE(modu,        REMAINDER(DIV, S, T))
    HOST_CODE(modui,       REMAINDER(DIV, S, I))

    HOST_CODE(sll,         SHIFT(SHL, S, T))
    HOST_CODE(slli,        SHIFT(SHL, S, I))
    HOST_CODE(sllii,       SHIFT(SHL, I, S))
    HOST_CODE(srl,         SHIFT(SHR, S, T))
    HOST_CODE(srli,        SHIFT(SHR, S, I))
    HOST_CODE(srlii,       SHIFT(SHR, I, S))
    HOST_CODE(sra,         SHIFT(SAR, S, T))
    HOST_CODE(srai,        SHIFT(SAR, S, I))
    HOST_CODE(sraii,       SHIFT(SAR, I, S))
    HOST_CODE(sext8,       RESULT(EXTEND(8, S)))
    HOST_CODE(sext16,      RESULT(EXTEND(16, S)))
    HOST_CODE(sext32,      RESULT(EXTEND(32, S)))
    HOST_CODE(sext32_2021, RESULT(BINARY(OR, S, EXTEND(32, S))))
    HOST_CODE(set,         SET(I))
    HOST_CODE(lui,         set_upper_half(t, (uint32_t)slot->immediate))

    HOST_CODE(and,         RESULT(BINARY(AND, S, T)))
    HOST_CODE(andi,        RESULT(BINARY(AND, S, I)))
    HOST_CODE(nand,        RESULT(COMPLEMENT(BINARY(AND, S, T))))
    HOST_CODE(nandi,       RESULT(COMPLEMENT(BINARY(AND, S, I))))
    HOST_CODE(or,          RESULT(BINARY(OR, S, T)))
    HOST_CODE(ori,         RESULT(BINARY(OR, S, I)))
    HOST_CODE(nor,         RESULT(COMPLEMENT(BINARY(OR, S, T))))
    HOST_CODE(nori,        RESULT(COMPLEMENT(BINARY(OR, S, I))))
    HOST_CODE(xor,         RESULT(BINARY(XOR, S, T)))
    HOST_CODE(xori,        RESULT(BINARY(XOR, S, I)))
    HOST_CODE(xnor,        RESULT(COMPLEMENT(BINARY(XOR, S, T))))
    HOST_CODE(xnori,       RESULT(COMPLEMENT(BINARY(XOR, S, I))))
    HOST_CODE(not,         RESULT(COMPLEMENT(S)))
    HOST_CODE(land,        RESULT(LOGICAL(AND, S, T)))
    HOST_CODE(lnand,       RESULT(NEGATION(LOGICAL(AND, S, T))))
    HOST_CODE(lor,         RESULT(LOGICAL(OR, S, T)))
    HOST_CODE(lnor,        RESULT(NEGATION(LOGICAL(OR, S, T))))
    HOST_CODE(lxor,        RESULT(LOGICAL(XOR, S, T)))
    HOST_CODE(lxnor,       RESULT(NEGATION(LOGICAL(XOR, S, T))))
    HOST_CODE(lnot,        RESULT(compare(t, X86_EQUAL, S, constant(0))))

    HOST_CODE(cmp,         ORDER(S, T))
    HOST_CODE(cmpi,        ORDER(S, I))
    HOST_CODE(sel,         SET(emit_selection(t, slot->condition, S, T)))
    HOST_CODE(seq,         SET_IF(EQUAL, S, T))
    HOST_CODE(seqi,        SET_IF(EQUAL, S, I))
    HOST_CODE(sl,          SET_IF(LESS, S, T))
    HOST_CODE(sli,         SET_IF(LESS, S, I))
    HOST_CODE(sle,         SET_IF(LESS_OR_EQUAL, S, T))
    HOST_CODE(slei,        SET_IF(LESS_OR_EQUAL, S, I))
    HOST_CODE(sgi,         SET_IF(GREATER, S, I))
    HOST_CODE(sgei,        SET_IF(GREATER_OR_EQUAL, S, I))
    HOST_CODE(slu,         SET_IF(BELOW, S, T))
    HOST_CODE(slui,        SET_IF(BELOW, S, I))
    HOST_CODE(sleu,        SET_IF(BELOW_OR_EQUAL, S, T))
    HOST_CODE(sleui,       SET_IF(BELOW_OR_EQUAL, S, I))
    HOST_CODE(sgui,        SET_IF(ABOVE, S, I))
    HOST_CODE(sgeui,       SET_IF(ABOVE_OR_EQUAL, S, I))

    HOST_CODE(j,           IF_HOLDS)
    HOST_CODE(jc,          IF_S)
    ALSO(jl_2018)
    HOST_CODE(jl,          IF_HOLDS, emit_call(t))
    ALSO(jlc_2018)
    HOST_CODE(jlc,         IF_S, emit_call(t))
    HOST_CODE(jr,          IF_HOLDS, emit_jump_through(t))
    HOST_CODE(jrc,         IF_S, emit_jump_through(t))
    HOST_CODE(jrl,         IF_HOLDS, emit_call_through(t))
    HOST_CODE(jrlc,        IF_S, emit_call_through(t))

    HOST_CODE(l,           LOAD(S, 8))
    HOST_CODE(lh,          LOAD(S, 4))
    HOST_CODE(ls,          LOAD(S, 2))
    HOST_CODE(lb,          LOAD(S, 1))
    HOST_CODE(li,          LOAD(I, 8))
    HOST_CODE(lbi,         LOAD(I, 1))
    HOST_CODE(spl,         LOAD(IN_FRAME, 8))
    HOST_CODE(s,           STORE(D, 8))
    HOST_CODE(sh,          STORE(D, 4))
    HOST_CODE(ss,          STORE(D, 2))
    HOST_CODE(sb,          STORE(D, 1))
    HOST_CODE(si,          STORE(I, 8))
    HOST_CODE(sbi,         STORE(I, 1))
    HOST_CODE(sps,         STORE(IN_FRAME, 8))
    HOST_CODE(c,           COPY(S, 8))
    HOST_CODE(ch,          COPY(S, 4))
    HOST_CODE(cs,          COPY(S, 2))
    HOST_CODE(cb,          COPY(S, 1))
    HOST_CODE(lni,         COPY(I, 8))
    HOST_CODE(lbni,        COPY(I, 1))
    HOST_CODE(spush,       emit_push(t, 8, S))
    HOST_CODE(spop,        emit_pop(t, 8))
    HOST_CODE(sspush,      emit_push(t, slot->immediate, S))
    HOST_CODE(sspop,       emit_pop(t, slot->immediate))

    HOST_CODE(lui_2018,    SET(wide_constant(t, (uint64_t)slot->immediate << 32)))
    HOST_CODE(l_2018,      LOAD(S, WHY_BIG_WORD))
    HOST_CODE(li_2018,     LOAD(I, WHY_BIG_WORD))
    HOST_CODE(s_2018,      STORE(D, WHY_BIG_WORD))
    HOST_CODE(si_2018,     STORE(I, WHY_BIG_WORD))
    HOST_CODE(spush_2018,  emit_push(t, WHY_BIG_WORD, S))
    HOST_CODE(spop_2018,   emit_pop(t, WHY_BIG_WORD))

    HOST_CODE(andi_2017,   RESULT(BINARY(AND, S, UNSIGNED_I)))
    HOST_CODE(nandi_2017,  RESULT(COMPLEMENT(BINARY(AND, S, UNSIGNED_I))))
    HOST_CODE(nori_2017,   RESULT(COMPLEMENT(BINARY(OR, S, UNSIGNED_I))))
    HOST_CODE(ori_2017,    RESULT(BINARY(OR, S, UNSIGNED_I)))
    HOST_CODE(xnori_2017,  RESULT(COMPLEMENT(BINARY(XOR, S, UNSIGNED_I))))
    HOST_CODE(xori_2017,   RESULT(BINARY(XOR, S, UNSIGNED_I)))

    /* With no default, the compiler names any ordinary instruction that is missing above. */
#define X(name, ...) ALSO(name)
    WHY_SYSTEM_OPCODES(X) ALSO(invalid) ALSO(COUNT) ALSO(nop)
#undef X
        break;
    }
}

/* clang-format on */
