/*
 * An instruction's semantics is a function that does what the instruction does. Those of the
 * ordinary instructions are defined here: the slow path and the interpreter are made by inlining
 * them, and the translator's host code is tested against them.
 *
 * Each does whatever can fail before it changes anything. So when one returns WHY_LEAVE, the
 * interpreter can hand the instruction to the slow path, to be run from its start.
 */
#pragma once

#include <signal.h>

#include "base/bytes.h"
#include "why/cpu/access.h"
#include "why/cpu/flags.h"
#include "why/system/interrupts.h"

enum why_outcome {
    WHY_NEXT,
    WHY_JUMP,  /* to run->target */
    WHY_LEAVE, /* it needs the slow path; or, on the slow path, it trapped or faulted */
};

/* The hot state. It is a local that never escapes, so it lives in host registers. */
struct why_run {
    struct why *cpu;
    struct why_page *page;
    struct why_slot *slot;
    struct why_flags flags;
    uint64_t target;
    bool is_slow_path; /* a constant wherever it is read */
};

struct why_operands {
    unsigned rs;
    unsigned rt;
    unsigned rd;
    unsigned condition;
    uint64_t immediate;
};

ALWAYS_INLINE uint64_t run_get(const struct why_run *run, unsigned number)
{
    return run->cpu->state.registers[number];
}

ALWAYS_INLINE enum why_outcome run_set(struct why_run *run, unsigned number, uint64_t value)
{
    run->cpu->state.registers[number] = value;
    return WHY_NEXT;
}

ALWAYS_INLINE uint64_t run_pc(const struct why_run *run)
{
    return run->is_slow_path ? run->cpu->machine.pc : why_slot_address(run->page, run->slot);
}

/* Arithmetic */

ALWAYS_INLINE enum why_outcome run_result(struct why_run *run, unsigned rd, uint64_t value)
{
    run->flags = (struct why_flags){.result = value};
    return run_set(run, rd, value);
}

ALWAYS_INLINE enum why_outcome run_sum(struct why_run *run, unsigned rd, uint64_t a, uint64_t b)
{
    run->flags = (struct why_flags){.result = a + b, .addend = a};
    return run_set(run, rd, a + b);
}

ALWAYS_INLINE enum why_outcome run_compare(struct why_run *run, int64_t a, int64_t b)
{
    run->flags = (struct why_flags){.result = (uint64_t)((a > b) - (a < b))};
    return WHY_NEXT;
}

ALWAYS_INLINE enum why_outcome run_product(struct why_run *run, unsigned __int128 product)
{
    run_set(run, WHY_HI, (uint64_t)(product >> 64));
    return run_set(run, WHY_LO, (uint64_t)product);
}

enum why_division {
    WHY_QUOTIENT,
    WHY_REMAINDER,
    WHY_UNSIGNED_QUOTIENT,
    WHY_UNSIGNED_REMAINDER,
};

ALWAYS_INLINE uint64_t divide(enum why_division division, uint64_t a, uint64_t b)
{
    bool is_signed = division <= WHY_REMAINDER && (int64_t)(a | b) < 0;
    bool is_quotient = division == WHY_QUOTIENT || division == WHY_UNSIGNED_QUOTIENT;
    if (LIKELY(!is_signed))
        return is_quotient ? a / b : a % b;
    if (b == UINT64_MAX) /* the host would trap on the most negative value */
        return is_quotient ? -a : 0;
    return (uint64_t)(is_quotient ? (int64_t)a / (int64_t)b : (int64_t)a % (int64_t)b);
}

ALWAYS_INLINE enum why_outcome run_divide(struct why_run *run, enum why_division division,
                                          unsigned rd, uint64_t a, uint64_t b)
{
    if (LIKELY(b))
        return run_result(run, rd, divide(division, a, b));
    if (run->is_slow_path)
        machine_fault(&run->cpu->machine, SIGFPE, "division of %" PRId64 " by zero", (int64_t)a);
    return WHY_LEAVE;
}

/* Memory */

ALWAYS_INLINE bool run_read(struct why_run *run, uint64_t address, int size, uint64_t *value)
{
    uint8_t *bytes;
    unsigned length = (unsigned)abs(size);
    if (LIKELY(why_tlb_lookup(&run->cpu->tlb, ACCESS_READ, address, length, &bytes)))
        *value = load_little(bytes, length);
    else if (!run->is_slow_path || !why_load_memory(run->cpu, address, length, value))
        return false;
    if (size == WHY_BIG_WORD)
        *value = __builtin_bswap64(*value);
    return true;
}

ALWAYS_INLINE enum why_outcome run_store(struct why_run *run, uint64_t address, int size,
                                         uint64_t value)
{
    uint8_t *bytes;
    unsigned length = (unsigned)abs(size);
    if (size == WHY_BIG_WORD)
        value = __builtin_bswap64(value);
    if (LIKELY(why_tlb_lookup(&run->cpu->tlb, ACCESS_WRITE, address, length, &bytes)))
        store_little(bytes, length, value);
    else if (!run->is_slow_path || !why_store_memory(run->cpu, address, length, value))
        return WHY_LEAVE;
    return WHY_NEXT;
}

ALWAYS_INLINE enum why_outcome run_load(struct why_run *run, uint64_t address, int size,
                                        unsigned rd)
{
    uint64_t value;
    return run_read(run, address, size, &value) ? run_set(run, rd, value) : WHY_LEAVE;
}

ALWAYS_INLINE enum why_outcome run_copy(struct why_run *run, uint64_t from, int size, uint64_t to)
{
    uint64_t value;
    return run_read(run, from, size, &value) ? run_store(run, to, size, value) : WHY_LEAVE;
}

ALWAYS_INLINE enum why_outcome run_push(struct why_run *run, int size, unsigned rs)
{
    uint64_t top = run_get(run, WHY_SP) - (uint64_t)size;
    if (run_store(run, top, size, rs == WHY_SP ? top : run_get(run, rs)) == WHY_LEAVE)
        return WHY_LEAVE;
    return run_set(run, WHY_SP, top);
}

ALWAYS_INLINE enum why_outcome run_pop(struct why_run *run, int size, unsigned rd)
{
    if (run_load(run, run_get(run, WHY_SP), size, rd) == WHY_LEAVE)
        return WHY_LEAVE;
    return run_set(run, WHY_SP, run_get(run, WHY_SP) + (uint64_t)size);
}

/* In 2018 $sp points below the top item, not at it. */
ALWAYS_INLINE enum why_outcome run_push_2018(struct why_run *run, uint64_t value)
{
    if (run_store(run, run_get(run, WHY_SP), WHY_BIG_WORD, value) == WHY_LEAVE)
        return WHY_LEAVE;
    return run_set(run, WHY_SP, run_get(run, WHY_SP) - WHY_WORD);
}

ALWAYS_INLINE enum why_outcome run_pop_2018(struct why_run *run, unsigned rd)
{
    uint64_t top = run_get(run, WHY_SP) + WHY_WORD;
    uint64_t value;
    if (!run_read(run, top, WHY_BIG_WORD, &value))
        return WHY_LEAVE;
    run_set(run, WHY_SP, top);
    return run_set(run, rd, value);
}

/* Jumps */

ALWAYS_INLINE enum why_outcome run_jump(struct why_run *run, uint64_t target)
{
    run->target = target;
    return WHY_JUMP;
}

ALWAYS_INLINE enum why_outcome run_call(struct why_run *run, uint64_t target)
{
    struct calls *calls = &run->cpu->machine.calls;
    struct call call = {
        .return_address = run_pc(run) + WHY_WORD,
        .stack_pointer = run_get(run, WHY_SP),
        .frame_pointer = run_get(run, WHY_FP),
    };
    memcpy(call.arguments, &run->cpu->state.registers[WHY_A0], sizeof call.arguments);
    if (run->is_slow_path)
        calls_push(calls, call);
    else if (!calls_try_push(calls, call))
        return WHY_LEAVE;
    run_set(run, WHY_RT, call.return_address);
    return run_jump(run, target);
}

ALWAYS_INLINE enum why_outcome run_jump_through(struct why_run *run, unsigned rd)
{
    uint64_t target = run_get(run, rd);
    if (run->is_slow_path)
        why_jump_through(run->cpu, rd);
    else if (!calls_try_return(&run->cpu->machine.calls, target, run_get(run, WHY_SP)))
        return WHY_LEAVE;
    return run_jump(run, target);
}

/* clang-format off */

#define SEMANTICS(name, outcome) \
    ALWAYS_INLINE enum why_outcome why_do_##name(UNUSED struct why_run *run, \
                                                 UNUSED struct why_operands operands) \
    { \
        return outcome; \
    }

#define S run_get(run, operands.rs)
#define T run_get(run, operands.rt)
#define D run_get(run, operands.rd)
#define I operands.immediate
#define SIGNED(value) ((int64_t)(value))
#define SIZE (I == 1 ? 1 : I == 2 ? 2 : I == 4 ? 4 : 8)
#define HOLDS why_flags_meet(run->flags, operands.condition)

#define SET(value)             run_set(run, operands.rd, value)    /* leaves the flags */
#define RESULT(value)          run_result(run, operands.rd, value) /* sets Z and N */
#define SUM(a, b)              run_sum(run, operands.rd, a, b)     /* sets C and O too */
#define DIVIDE(division, a, b) run_divide(run, WHY_##division, operands.rd, a, b)
#define LEFT(a, b)             RESULT((a) << (b) % 64)
#define RIGHT(a, b)            RESULT((a) >> (b) % 64)
#define SIGNED_RIGHT(a, b)     RESULT((uint64_t)(SIGNED(a) >> (b) % 64))
#define PRODUCT(type, a, b)    run_product(run, (unsigned __int128)((type)(a) * (b)))
#define LOAD(address, size)    run_load(run, address, size, operands.rd)
#define STORE(address, size)   run_store(run, address, size, S)
#define COPY(address, size)    run_copy(run, address, size, D)
#define WHEN(test, jump)       (test) ? (jump) : WHY_NEXT

SEMANTICS(nop,         WHY_NEXT)

SEMANTICS(add,         SUM(S, T))
SEMANTICS(addi,        SUM(S, I))
SEMANTICS(sub,         RESULT(S - T))
SEMANTICS(subi,        RESULT(S - I))
SEMANTICS(mult,        PRODUCT(__int128, SIGNED(S), SIGNED(T)))
SEMANTICS(multi,       PRODUCT(__int128, SIGNED(S), SIGNED(I)))
SEMANTICS(multu,       PRODUCT(unsigned __int128, S, T))
SEMANTICS(multui,      PRODUCT(unsigned __int128, S, I))
SEMANTICS(div,         DIVIDE(QUOTIENT, S, T))
SEMANTICS(divi,        DIVIDE(QUOTIENT, S, I))
SEMANTICS(divii,       DIVIDE(QUOTIENT, I, S))
SEMANTICS(divu,        DIVIDE(UNSIGNED_QUOTIENT, S, T))
SEMANTICS(divui,       DIVIDE(UNSIGNED_QUOTIENT, S, I))
SEMANTICS(divuii,      DIVIDE(UNSIGNED_QUOTIENT, I, S))
SEMANTICS(mod,         DIVIDE(REMAINDER, S, T))
SEMANTICS(modi,        DIVIDE(REMAINDER, S, I))
SEMANTICS(modu,        DIVIDE(UNSIGNED_REMAINDER, S, T))
SEMANTICS(modui,       DIVIDE(UNSIGNED_REMAINDER, S, I))

SEMANTICS(sll,         LEFT(S, T))
SEMANTICS(slli,        LEFT(S, I))
SEMANTICS(sllii,       LEFT(I, S))
SEMANTICS(srl,         RIGHT(S, T))
SEMANTICS(srli,        RIGHT(S, I))
SEMANTICS(srlii,       RIGHT(I, S))
SEMANTICS(sra,         SIGNED_RIGHT(S, T))
SEMANTICS(srai,        SIGNED_RIGHT(S, I))
SEMANTICS(sraii,       SIGNED_RIGHT(I, S))
SEMANTICS(sext8,       RESULT(sign_extend(S, 8)))
SEMANTICS(sext16,      RESULT(sign_extend(S, 16)))
SEMANTICS(sext32,      RESULT(sign_extend(S, 32)))
SEMANTICS(sext32_2021, RESULT(S | sign_extend(S, 32)))
SEMANTICS(set,         SET(I))
SEMANTICS(lui,         RESULT(I << 32 | (uint32_t)S))

SEMANTICS(and,         RESULT(S & T))
SEMANTICS(andi,        RESULT(S & I))
SEMANTICS(nand,        RESULT(~(S & T)))
SEMANTICS(nandi,       RESULT(~(S & I)))
SEMANTICS(or,          RESULT(S | T))
SEMANTICS(ori,         RESULT(S | I))
SEMANTICS(nor,         RESULT(~(S | T)))
SEMANTICS(nori,        RESULT(~(S | I)))
SEMANTICS(xor,         RESULT(S ^ T))
SEMANTICS(xori,        RESULT(S ^ I))
SEMANTICS(xnor,        RESULT(~(S ^ T)))
SEMANTICS(xnori,       RESULT(~(S ^ I)))
SEMANTICS(not,         RESULT(~S))
SEMANTICS(land,        RESULT(S && T))
SEMANTICS(lnand,       RESULT(!(S && T)))
SEMANTICS(lor,         RESULT(S || T))
SEMANTICS(lnor,        RESULT(!(S || T)))
SEMANTICS(lxor,        RESULT(!S != !T))
SEMANTICS(lxnor,       RESULT(!S == !T))
SEMANTICS(lnot,        RESULT(!S))

SEMANTICS(cmp,         run_compare(run, SIGNED(S), SIGNED(T)))
SEMANTICS(cmpi,        run_compare(run, SIGNED(S), SIGNED(I)))
SEMANTICS(sel,         SET(HOLDS ? S : T))
SEMANTICS(seq,         SET(S == T))
SEMANTICS(seqi,        SET(S == I))
SEMANTICS(sl,          SET(SIGNED(S) < SIGNED(T)))
SEMANTICS(sli,         SET(SIGNED(S) < SIGNED(I)))
SEMANTICS(sle,         SET(SIGNED(S) <= SIGNED(T)))
SEMANTICS(slei,        SET(SIGNED(S) <= SIGNED(I)))
SEMANTICS(sgi,         SET(SIGNED(S) > SIGNED(I)))
SEMANTICS(sgei,        SET(SIGNED(S) >= SIGNED(I)))
SEMANTICS(slu,         SET(S < T))
SEMANTICS(slui,        SET(S < I))
SEMANTICS(sleu,        SET(S <= T))
SEMANTICS(sleui,       SET(S <= I))
SEMANTICS(sgui,        SET(S > I))
SEMANTICS(sgeui,       SET(S >= I))

SEMANTICS(j,           WHEN(HOLDS, run_jump(run, I)))
SEMANTICS(jc,          WHEN(S, run_jump(run, I)))
SEMANTICS(jl,          WHEN(HOLDS, run_call(run, I)))
SEMANTICS(jlc,         WHEN(S, run_call(run, I)))
SEMANTICS(jr,          WHEN(HOLDS, run_jump_through(run, operands.rd)))
SEMANTICS(jrc,         WHEN(S, run_jump_through(run, operands.rd)))
SEMANTICS(jrl,         WHEN(HOLDS, run_call(run, D)))
SEMANTICS(jrlc,        WHEN(S, run_call(run, D)))

SEMANTICS(l,           LOAD(S, 8))
SEMANTICS(lh,          LOAD(S, 4))
SEMANTICS(ls,          LOAD(S, 2))
SEMANTICS(lb,          LOAD(S, 1))
SEMANTICS(li,          LOAD(I, 8))
SEMANTICS(lbi,         LOAD(I, 1))
SEMANTICS(spl,         LOAD(run_get(run, WHY_FP) - I, 8))
SEMANTICS(s,           STORE(D, 8))
SEMANTICS(sh,          STORE(D, 4))
SEMANTICS(ss,          STORE(D, 2))
SEMANTICS(sb,          STORE(D, 1))
SEMANTICS(si,          STORE(I, 8))
SEMANTICS(sbi,         STORE(I, 1))
SEMANTICS(sps,         STORE(run_get(run, WHY_FP) - I, 8))
SEMANTICS(c,           COPY(S, 8))
SEMANTICS(ch,          COPY(S, 4))
SEMANTICS(cs,          COPY(S, 2))
SEMANTICS(cb,          COPY(S, 1))
SEMANTICS(lni,         COPY(I, 8))
SEMANTICS(lbni,        COPY(I, 1))
SEMANTICS(spush,       run_push(run, 8, operands.rs))
SEMANTICS(spop,        run_pop(run, 8, operands.rd))
SEMANTICS(sspush,      run_push(run, SIZE, operands.rs))
SEMANTICS(sspop,       run_pop(run, SIZE, operands.rd))

SEMANTICS(addu,        why_do_add(run, operands))
SEMANTICS(addui,       why_do_addi(run, operands))
SEMANTICS(subu,        why_do_sub(run, operands))
SEMANTICS(subui,       why_do_subi(run, operands))
SEMANTICS(jl_2018,     why_do_jl(run, operands))
SEMANTICS(jlc_2018,    why_do_jlc(run, operands))
SEMANTICS(lui_2018,    SET(I << 32))
SEMANTICS(l_2018,      LOAD(S, WHY_BIG_WORD))
SEMANTICS(li_2018,     LOAD(I, WHY_BIG_WORD))
SEMANTICS(s_2018,      STORE(D, WHY_BIG_WORD))
SEMANTICS(si_2018,     STORE(I, WHY_BIG_WORD))
SEMANTICS(spush_2018,  run_push_2018(run, S))
SEMANTICS(spop_2018,   run_pop_2018(run, operands.rd))

SEMANTICS(andi_2017,   RESULT(S & (uint32_t)I))
SEMANTICS(nandi_2017,  RESULT(~(S & (uint32_t)I)))
SEMANTICS(nori_2017,   RESULT(~(S | (uint32_t)I)))
SEMANTICS(ori_2017,    RESULT(S | (uint32_t)I))
SEMANTICS(xnori_2017,  RESULT(~(S ^ (uint32_t)I)))
SEMANTICS(xori_2017,   RESULT(S ^ (uint32_t)I))

/* clang-format on */

#undef S
#undef T
#undef D
#undef I

ALWAYS_INLINE struct why_operands why_operands_of(const struct why_slot *slot)
{
    return (struct why_operands){slot->rs, slot->rt, slot->rd, slot->condition,
                                 (uint64_t)slot->immediate};
}
