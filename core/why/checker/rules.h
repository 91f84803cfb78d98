/*
 * What each ordinary instruction does to the shadows, and the quick tests that most instructions
 * pass. Like the semantics, these are inlined into both an interpreter and the slow path.
 *
 * A rule is applied before its instruction runs. It changes no shadow unless the instruction's
 * accesses are certain to succeed, so an instruction that traps can be tried again.
 */
#pragma once

#include "why/checker/accesses.h"
#include "why/checker/arithmetic.h"
#include "why/checker/heap.h"
#include "why/checker/objects.h"
#include "why/checker/sites.h"
#include "why/checker/stack.h"
#include "why/checker/unset.h"
#include "why/cpu/semantics.h"

enum rule_kind {
    RULE_COMPUTE,
    RULE_NONE,
    RULE_CONSTANT,
    RULE_ADD,
    RULE_SUBTRACT,
    RULE_OR,
    RULE_MULTIPLY,
    RULE_TEST, /* its result is a truth value */
    RULE_COMPARE,
    RULE_SELECT,
    RULE_JUMP,
    RULE_LOAD,
    RULE_STORE,
    RULE_COPY,
    RULE_PUSH,
    RULE_POP,
};

enum rule_trait {
    AT_IMMEDIATE = 1,
    AT_FRAME = 2,
    JUMPS_IF = 4,
    JUMPS_THROUGH = 8,
    LINKS = 16,
};

struct rule {
    uint8_t kind;
    uint8_t size; /* of its accesses; 0 if the immediate says */
    uint8_t traits;
};

/* clang-format off */
ALWAYS_INLINE struct rule rule_of(enum why_op op)
{
#define OP(name) case WHY_OP_##name
#define RULE(name, size, traits) return (struct rule){RULE_##name, size, traits}
    switch (op) {
    OP(nop): OP(j):     RULE(NONE, 0, 0);
    OP(set):            RULE(CONSTANT, 0, 0);
    OP(add): OP(addi):  RULE(ADD, 0, 0);
    OP(sub): OP(subi):  RULE(SUBTRACT, 0, 0);
    OP(or):             RULE(OR, 0, 0);
    OP(mult): OP(multi): OP(multu): OP(multui):
                        RULE(MULTIPLY, 0, 0);
    OP(sl): OP(sle): OP(seq): OP(slu): OP(sleu): OP(sli): OP(slei): OP(seqi): OP(slui): OP(sleui):
    OP(sgi): OP(sgei): OP(sgui): OP(sgeui): OP(lnot):
                        RULE(TEST, 0, 0);
    OP(cmp): OP(cmpi):  RULE(COMPARE, 0, 0);
    OP(sel):            RULE(SELECT, 0, 0);
    OP(jc):             RULE(JUMP, 0, JUMPS_IF);
    OP(jl):             RULE(JUMP, 0, LINKS);
    OP(jlc):            RULE(JUMP, 0, LINKS | JUMPS_IF);
    OP(jr):             RULE(JUMP, 0, JUMPS_THROUGH);
    OP(jrc):            RULE(JUMP, 0, JUMPS_THROUGH | JUMPS_IF);
    OP(jrl):            RULE(JUMP, 0, JUMPS_THROUGH | LINKS);
    OP(jrlc):           RULE(JUMP, 0, JUMPS_THROUGH | LINKS | JUMPS_IF);
    OP(l):              RULE(LOAD, 8, 0);
    OP(lh):             RULE(LOAD, 4, 0);
    OP(ls):             RULE(LOAD, 2, 0);
    OP(lb):             RULE(LOAD, 1, 0);
    OP(li):             RULE(LOAD, 8, AT_IMMEDIATE);
    OP(lbi):            RULE(LOAD, 1, AT_IMMEDIATE);
    OP(spl):            RULE(LOAD, 8, AT_FRAME);
    OP(s):              RULE(STORE, 8, 0);
    OP(sh):             RULE(STORE, 4, 0);
    OP(ss):             RULE(STORE, 2, 0);
    OP(sb):             RULE(STORE, 1, 0);
    OP(si):             RULE(STORE, 8, AT_IMMEDIATE);
    OP(sbi):            RULE(STORE, 1, AT_IMMEDIATE);
    OP(sps):            RULE(STORE, 8, AT_FRAME);
    OP(c):              RULE(COPY, 8, 0);
    OP(ch):             RULE(COPY, 4, 0);
    OP(cs):             RULE(COPY, 2, 0);
    OP(cb):             RULE(COPY, 1, 0);
    OP(lni):            RULE(COPY, 8, AT_IMMEDIATE);
    OP(lbni):           RULE(COPY, 1, AT_IMMEDIATE);
    OP(spush):          RULE(PUSH, 8, 0);
    OP(sspush):         RULE(PUSH, 0, 0);
    OP(spop):           RULE(POP, 8, 0);
    OP(sspop):          RULE(POP, 0, 0);
    default:            RULE(COMPUTE, 0, 0);
    }
#undef OP
#undef RULE
}
/* clang-format on */

/* An instruction that is about to run. The machine's pc and count may lag behind it. */
struct step {
    struct why_checker *checker;
    struct why_run *run;
    const struct why_slot *slot;
    int64_t left; /* of the budget, which ends at this position: */
    uint64_t end;
};

/* Call before any function that is not inlined and may report, or make an object. */
ALWAYS_INLINE struct why_checker *step_sync(const struct step *step)
{
    struct machine *machine = &step->run->cpu->machine;
    machine->pc = run_pc(step->run);
    machine->instructions = step->end - (uint64_t)step->left;
    return step->checker;
}

/* Memory */

ALWAYS_INLINE struct guest_access access_of(const struct why *cpu, struct rule rule,
                                            const struct why_slot *slot, unsigned base,
                                            enum finding_use use)
{
    const uint64_t *values = cpu->state.registers;
    uint64_t immediate = (uint64_t)slot->immediate;
    uint64_t size = rule.size ? rule.size : immediate;
    if (rule.kind == RULE_PUSH || rule.kind == RULE_POP)
        return (struct guest_access){WHY_ZERO, values[WHY_SP] - (use == USE_WRITE ? size : 0), size,
                                     use};
    if (rule.traits & AT_FRAME)
        return (struct guest_access){WHY_ZERO, values[WHY_FP] - immediate, size, use};
    if (rule.traits & AT_IMMEDIATE)
        return (struct guest_access){WHY_ZERO, immediate, size, use};
    return (struct guest_access){base, values[base], size, use};
}

ALWAYS_INLINE struct guest_access read_of(const struct why *cpu, struct rule rule,
                                          const struct why_slot *slot)
{
    return access_of(cpu, rule, slot, slot->rs, USE_READ);
}

ALWAYS_INLINE struct guest_access write_of(const struct why *cpu, struct rule rule,
                                           const struct why_slot *slot)
{
    if (rule.kind == RULE_COPY)
        rule.traits = 0;
    return access_of(cpu, rule, slot, slot->rd, USE_WRITE);
}

ALWAYS_INLINE void check_access(const struct step *step, struct guest_access access)
{
    const struct why_checker *checker = step->checker;
    struct shadow base = checker->registers[access.base];
    bool passes;
    if (tag_is_pointer(base.tag)) {
        const struct object *object = &checker->objects.items[base.tag];
        uint64_t offset = access.address - object->address;
        passes = offset < object->reach && access.size <= object->reach - offset;
    } else {
        passes = !base.unset && access.address >= checker->null_limit;
    }
    if (UNLIKELY(!passes))
        judge_access(step_sync(step), access);
}

/* An access that lies in two pages that are not neighbours, and so has no one physical address. */
#define SPLIT_ACCESS UINT64_MAX

/* Returns false if the access will trap or fault. */
bool locate_slowly(const struct why *cpu, struct guest_access access, uint64_t *physical);

/* Returns false if the instruction will not get past this access. */
ALWAYS_INLINE bool locate(const struct step *step, struct guest_access access, uint64_t *physical)
{
    const struct why *cpu = step->run->cpu;
    uint8_t *bytes;
    if (UNLIKELY(!why_tlb_lookup(&cpu->tlb, access.use == USE_WRITE ? ACCESS_WRITE : ACCESS_READ,
                                 access.address, access.size, &bytes)))
        return step->run->is_slow_path && locate_slowly(cpu, access, physical);
    *physical = (uint64_t)(bytes - cpu->machine.memory.bytes);
    return true;
}

ALWAYS_INLINE struct shadow load_shadow(const struct step *step, struct guest_access access,
                                        uint64_t physical)
{
    unsigned size = (unsigned)access.size;
    struct shadow shadow;
    if (step->run->is_slow_path && physical == SPLIT_ACCESS) {
        uint64_t first = checker_physical(step->checker, access.address);
        object_hide(step->checker, shadow_of_byte(&step->checker->memory, first).tag);
        return (struct shadow){0};
    }
    if (UNLIKELY(!shadow_try_load(&step->checker->memory, physical, size, &shadow)))
        shadow = load_mixed(step->checker, physical, size);
    if (size < WHY_WORD && tag_is_pointer(shadow.tag))
        shadow.tag += TAG_FRAGMENT;
    return shadow;
}

ALWAYS_INLINE void store_shadow(const struct step *step, struct guest_access access,
                                uint64_t physical, struct shadow shadow)
{
    if (access.size < WHY_WORD && tag_sort(shadow.tag) == TAG_FRAGMENT)
        shadow.tag -= TAG_FRAGMENT;
    if (step->run->is_slow_path && physical == SPLIT_ACCESS) {
        object_hide(step->checker, shadow.tag);
        checker_fill(step->checker, access.address, access.size, 0);
    } else {
        shadow_store(&step->checker->memory, physical, (unsigned)access.size, shadow);
    }
}

ALWAYS_INLINE bool apply_memory_rule(const struct step *step, struct rule rule)
{
    struct why_checker *checker = step->checker;
    const struct why_slot *slot = step->slot;
    struct guest_access read = read_of(step->run->cpu, rule, slot);
    struct guest_access write = write_of(step->run->cpu, rule, slot);
    bool reads = rule.kind == RULE_LOAD || rule.kind == RULE_COPY || rule.kind == RULE_POP;
    bool writes = rule.kind == RULE_STORE || rule.kind == RULE_COPY || rule.kind == RULE_PUSH;
    if ((rule.kind == RULE_LOAD || rule.kind == RULE_COPY) && !rule.traits)
        check_access(step, read);
    if (rule.kind == RULE_COPY || (rule.kind == RULE_STORE && !rule.traits))
        check_access(step, write);
    if (rule.kind == RULE_PUSH && UNLIKELY(write.address < checker->stack_limit))
        judge_stack_growth(step_sync(step), write.size);

    uint64_t from = 0;
    uint64_t to = 0;
    if ((reads && !locate(step, read, &from)) || (writes && !locate(step, write, &to)))
        return false;
    struct shadow shadow = reads ? load_shadow(step, read, from) : checker->registers[slot->rs];
    if (writes)
        store_shadow(step, write, to, shadow);
    else
        checker->registers[slot->rd] = shadow;
    if (rule.kind == RULE_POP && shadow.tag) /* what is left on the stack must hide no leak */
        store_shadow(step, read, from, (struct shadow){0});
    return true;
}

/* Jumps */

ALWAYS_INLINE void apply_jump_rule(const struct step *step, struct rule rule)
{
    struct why_checker *checker = step->checker;
    const struct why_slot *slot = step->slot;
    struct partial test = {run_get(step->run, slot->rs), checker->registers[slot->rs].unset};
    if ((rule.traits & JUMPS_IF) && UNLIKELY(unset_decides_truth(test)))
        judge_unset(step_sync(step), slot->rs, UINT64_MAX, USE_BRANCH);
    if (rule.traits == JUMPS_IF ||
        !(rule.traits & JUMPS_IF ? test.value : why_flags_meet(step->run->flags, slot->condition)))
        return;
    if (rule.traits & JUMPS_THROUGH) {
        uint64_t target = run_get(step->run, slot->rd);
        if (UNLIKELY(checker->registers[slot->rd].unset))
            judge_unset(step_sync(step), slot->rd, UINT64_MAX,
                        rule.traits & LINKS ? USE_CALL : USE_BRANCH);
        else if ((rule.traits & LINKS) && UNLIKELY(!target))
            judge_null_call(step_sync(step));
        if (!(rule.traits & LINKS) && UNLIKELY(checker->heap_calls.count))
            heap_note_jump(step_sync(step), target);
    }
    if (rule.traits & LINKS)
        checker->registers[WHY_RT] = (struct shadow){0};
}

/* Arithmetic. An instruction with an immediate has $0 for rt, and that has no shadow. */

/* A site's effect may be long, so the run then ends with this instruction if the slice is spent. */
ALWAYS_INLINE bool has_site_effect(struct step *step)
{
    if (LIKELY(step->slot->mark == MARK_PLAIN) || !apply_site(step_sync(step), step->slot))
        return false;
    if (UNLIKELY(machine_slice_is_spent(&step->run->cpu->machine))) {
        step->end -= (uint64_t)step->left - 1;
        step->left = 1;
    }
    return true;
}

ALWAYS_INLINE void apply_computing_rule(const struct step *step, struct rule rule)
{
    struct shadow *registers = step->checker->registers;
    const struct why_slot *slot = step->slot;
    struct shadow a = registers[slot->rs];
    struct shadow b = registers[slot->rt];
    bool is_set = !(a.unset | b.unset);
    if (rule.kind == RULE_ADD && LIKELY((!a.tag || !b.tag) && (a.tag | b.tag) < TAG_FRAGMENT)) {
        registers[slot->rd] = (struct shadow){.tag = a.tag | b.tag};
    } else if (UNLIKELY(!is_set || (rule.kind != RULE_TEST &&
                                    (tag_has_address(a.tag) || tag_has_address(b.tag))))) {
        follow_arithmetic(step->checker, slot);
    } else if (rule.kind == RULE_MULTIPLY) {
        registers[WHY_LO] = registers[WHY_HI] = (struct shadow){0};
    } else {
        registers[slot->rd] = (struct shadow){0};
    }
}

ALWAYS_INLINE void check_subtraction(const struct step *step, enum why_op op)
{
    const struct why_slot *slot = step->slot;
    if (slot->rd != WHY_SP || slot->rs != WHY_SP)
        return;
    uint64_t before = run_get(step->run, WHY_SP);
    uint64_t amount = op == WHY_OP_subi ? (uint64_t)slot->immediate : run_get(step->run, slot->rt);
    if (UNLIKELY(before - min_u64(amount, before) < step->checker->stack_limit) &&
        (int64_t)amount > 0)
        judge_stack_growth(step_sync(step), amount);
}

ALWAYS_INLINE void apply_selecting_rule(const struct step *step)
{
    struct why_checker *checker = step->checker;
    const struct why_slot *slot = step->slot;
    struct shadow answer = slot->condition >= WHY_IF_ZERO ? checker->equality : checker->order;
    bool holds = why_flags_meet(step->run->flags, slot->condition);
    if (UNLIKELY(answer.unset) && slot->condition != WHY_IF_ALWAYS)
        follow_unset_selection(checker, slot, answer);
    else
        checker->registers[slot->rd] = checker->registers[holds ? slot->rs : slot->rt];
    checker->equality.unset = checker->order.unset = 0;
}

/* Returns false if the instruction needs the slow path; or, on the slow path, if it will fail. */
ALWAYS_INLINE bool apply_rule(struct step *step, enum why_op op)
{
    struct why_checker *checker = step->checker;
    struct shadow *registers = checker->registers;
    const struct why_slot *slot = step->slot;
    struct rule rule = rule_of(op);
    switch ((enum rule_kind)rule.kind) {
    case RULE_NONE:
        break;
    case RULE_CONSTANT:
        if (!has_site_effect(step))
            registers[slot->rd] = (struct shadow){0};
        break;
    case RULE_OR:
        if (UNLIKELY(slot->rt != WHY_ZERO))
            apply_computing_rule(step, rule);
        else if (!has_site_effect(step))
            registers[slot->rd] = registers[slot->rs];
        break;
    case RULE_SUBTRACT:
        check_subtraction(step, op);
        apply_computing_rule(step, rule);
        break;
    case RULE_COMPUTE:
    case RULE_ADD:
    case RULE_MULTIPLY:
    case RULE_TEST:
        apply_computing_rule(step, rule);
        break;
    case RULE_COMPARE:
        if (UNLIKELY(registers[slot->rs].unset | registers[slot->rt].unset))
            follow_comparison(checker, slot);
        else
            checker->equality.unset = checker->order.unset = 0;
        break;
    case RULE_SELECT:
        apply_selecting_rule(step);
        break;
    case RULE_JUMP:
        apply_jump_rule(step, rule);
        break;
    case RULE_LOAD:
    case RULE_STORE:
    case RULE_COPY:
    case RULE_PUSH:
    case RULE_POP:
        return apply_memory_rule(step, rule);
    }
    return true;
}
