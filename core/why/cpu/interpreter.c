/*
 * The interpreter: threaded code, with one handler for each instruction and each fused sequence.
 *
 * Instructions are not counted one by one. On arriving at a slot, the loop pays for its whole
 * reach, and it takes back what it did not use when it jumps or leaves early.
 */
#include "why/cpu/fusion.h"
#include "why/cpu/semantics.h"

/* A part of a sequence runs the current slot. A run of pushes or pops ends on its last slot. */
#define PART(name) ALWAYS_INLINE enum why_outcome part_##name(struct why_run *run)

#define X(name, ...)                                               \
    PART(name)                                                     \
    {                                                              \
        struct why_operands operands = why_operands_of(run->slot); \
        run->it = operands.rd;                                     \
        run->hop = 0;                                              \
        return why_do_##name(run, operands);                       \
    }
WHY_ORDINARY_OPCODES(X)
#undef X

ALWAYS_INLINE unsigned known_register(const struct why_run *run, int known, unsigned decoded)
{
    return known == ANY ? decoded : known == IT ? run->it : (unsigned)known;
}

/* Where the compiler sees an operand's value, or that it is the last result, it saves a load. */
ALWAYS_INLINE struct why_operands known_operands(struct why_run *run, int rs, int rt, int rd,
                                                 int immediate)
{
    const struct why_slot *slot = run->slot;
    struct why_operands operands = {
        .rs = known_register(run, rs, slot->rs),
        .rt = known_register(run, rt, slot->rt),
        .rd = known_register(run, rd, slot->rd),
        .condition = WHY_IF_ALWAYS,
        .immediate = (uint64_t)(immediate < 0 ? slot->immediate : immediate),
    };
    run->it = operands.rd;
    run->hop = immediate == AFTER_NEXT ? 2 * (int)sizeof *slot
               : immediate == NEARBY   ? slot->hop
                                       : 0;
    if (immediate == NEARBY && !run->hop)
        __builtin_unreachable();
    return operands;
}

#define X(name, op, ...)                                           \
    PART(name)                                                     \
    {                                                              \
        return why_do_##op(run, known_operands(run, __VA_ARGS__)); \
    }
WHY_FORMS(X)
#undef X

/* A run that one TLB entry does not cover is taken apart: one instruction now, the rest later. */
ALWAYS_INLINE enum why_outcome split(enum why_outcome outcome)
{
    return outcome == WHY_NEXT ? WHY_SPLIT : outcome;
}

PART(pushes)
{
    uint64_t size = (uint64_t)run->slot->repeats * WHY_WORD;
    uint64_t top = run_get(run, WHY_SP) - size;
    uint8_t *bytes;
    if (UNLIKELY(!why_tlb_lookup(&run->cpu->tlb, ACCESS_WRITE, top, size, &bytes)))
        return split(part_spush(run));
    for (; size > WHY_WORD; size -= WHY_WORD)
        store_little(bytes + size - WHY_WORD, WHY_WORD, run_get(run, run->slot++->rs));
    store_little(bytes, WHY_WORD, run_get(run, run->slot->rs));
    return run_set(run, WHY_SP, top);
}

PART(pops)
{
    uint64_t size = (uint64_t)run->slot->repeats * WHY_WORD;
    uint64_t top = run_get(run, WHY_SP);
    uint8_t *bytes;
    if (UNLIKELY(!why_tlb_lookup(&run->cpu->tlb, ACCESS_READ, top, size, &bytes)))
        return split(part_spop(run));
    for (const uint8_t *last = bytes + size - WHY_WORD; bytes < last; bytes += WHY_WORD)
        run_set(run, run->slot++->rd, load_little(bytes, WHY_WORD));
    run_set(run, run->slot->rd, load_little(bytes, WHY_WORD));
    return run_set(run, WHY_SP, top + size);
}

/* clang-format off */

#define DISPATCH() goto *handlers[run.slot->handler]

/* Goes to run.target, which is in run.page, if the budget covers the code there. */
#define ARRIVE(place) \
    run.slot = place; \
    left -= run.slot->reach; \
    if (UNLIKELY(left < 0)) \
        goto leave; \
    DISPATCH()

/* Once a part is inlined, the compiler sees which outcomes it has and drops the other tests. */
#define RUN_1(part) \
    outcome = part_##part(&run); \
    if (outcome == WHY_JUMP && run.hop) { \
        left += (int64_t)run.slot->reach - 1; \
        ARRIVE((const struct why_slot *)((const char *)run.slot + run.hop)); \
    } \
    if (outcome == WHY_JUMP) \
        goto jump; \
    if (UNLIKELY(outcome == WHY_LEAVE)) \
        goto leave; \
    run.slot++; \
    if (UNLIKELY(outcome == WHY_SPLIT)) \
        goto dispatch;
#define RUN_2(part, ...) RUN_1(part) RUN_1(__VA_ARGS__)
#define RUN_3(part, ...) RUN_1(part) RUN_2(__VA_ARGS__)
#define RUN_4(part, ...) RUN_1(part) RUN_3(__VA_ARGS__)
#define RUN_5(part, ...) RUN_1(part) RUN_4(__VA_ARGS__)
#define SIXTH(a, b, c, d, e, f, ...) f
#define RUN(...) SIXTH(__VA_ARGS__, RUN_5, RUN_4, RUN_3, RUN_2, RUN_1, )(__VA_ARGS__)

#define LABEL(a, b, c, d, e) handle_##a##_##b##_##c##_##d##_##e
#define SEQUENCE_ENTRY(...) \
    [WHY_PARTS(WHY_SEQUENCE_HANDLER, __VA_ARGS__)] = &&WHY_PARTS(LABEL, __VA_ARGS__),
#define SEQUENCE_HANDLER(...) WHY_PARTS(LABEL, __VA_ARGS__): RUN(__VA_ARGS__) DISPATCH();
#define OP_ENTRY(name, ...) SEQUENCE_ENTRY(name)
#define OP_HANDLER(name, ...) SEQUENCE_HANDLER(name)

void why_interpret(struct why *cpu, uint64_t budget)
{
    static const void *const handlers[WHY_HANDLER_COUNT] = {
        [WHY_HANDLER_LEAVE] = &&leave,
        [WHY_HANDLER_NEXT_PAGE] = &&next_page,
        WHY_ORDINARY_OPCODES(OP_ENTRY)
        WHY_SEQUENCES(SEQUENCE_ENTRY)
    };
    struct why_run run = {
        .cpu = cpu,
        .flags = why_flags_from(cpu->state.registers[cpu->status_register]),
        .target = cpu->machine.pc,
    };
    int64_t left = (int64_t)budget;
    enum why_outcome outcome;
    goto change_page;

    WHY_ORDINARY_OPCODES(OP_HANDLER)
    WHY_SEQUENCES(SEQUENCE_HANDLER)

dispatch:
    DISPATCH();

jump:
    left += (int64_t)run.slot->reach - 1;
    if (LIKELY((run.target & ~(uint64_t)WHY_SLOT_BITS) == run.page->address)) {
        ARRIVE(&run.page->slots[why_slot_index(run.target)]);
    }
    goto change_page;

next_page:
    run.target = run_pc(&run);
change_page:
    run.page = why_code_cached(&cpu->code, run.target);
    if (!run.page)
        goto finish;
    ARRIVE(&run.page->slots[why_slot_index(run.target)]);

leave:
    left += run.slot->reach;
    run.target = run_pc(&run);
finish:
    cpu->machine.pc = run.target;
    cpu->machine.instructions += budget - (uint64_t)left;
    cpu->state.registers[cpu->status_register] = why_flags_status(run.flags);
}

/* clang-format on */
