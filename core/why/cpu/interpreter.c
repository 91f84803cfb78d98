/* The interpreter: threaded code, with one handler for each ordinary instruction. */
#include "why/cpu/semantics.h"

/* With vector_each() here, GCC keeps the dispatch table on the stack, and every handler pays. */
ALWAYS_INLINE bool is_watch_set_off(const struct why_run *run)
{
    __auto_type watches = &run->cpu->watching.probes->registers;
    for (size_t i = 0; i < watches->count; i++) {
        struct register_probe *watch = &watches->items[i];
        unsigned number = watch->probe.register_number;
        if (number >= WHY_REGISTER_COUNT)
            continue;
        uint64_t value = number == run->cpu->status_register ? why_flags_status(run->flags)
                                                             : run_get(run, number);
        if (register_probe_fires(watch, value))
            return true;
        watch->seen = value;
    }
    return false;
}

/* clang-format off */

#define DISPATCH() goto *table[run.slot->handler]

/* Goes to run.target, which is in run.page. */
#define ARRIVE() \
    run.slot = &run.page->slots[why_slot_index(run.target)]; \
    if (left >= least_budget && UNLIKELY(why_warm_up(run.slot, threshold))) \
        goto hot; \
    DISPATCH()

/* Once the semantics are inlined, the compiler sees which outcomes they have and drops the rest. */
#define HANDLER(name, ...) \
    handle_##name: \
    outcome = why_do_##name(&run, why_operands_of(run.slot)); \
    if (UNLIKELY(outcome == WHY_LEAVE)) \
        goto leave; \
    if (outcome == WHY_JUMP) { \
        if (UNLIKELY(!--left || !why_page_holds(run.page, run.target))) \
            goto change_page; \
        ARRIVE(); \
    } \
    run.slot++; \
    if (UNLIKELY(!--left)) \
        goto leave; \
    DISPATCH();

#define ENTRY(name, ...) [WHY_OP_##name] = &&handle_##name,

bool why_interpret(struct why *cpu)
{
    static const void *const handlers[] = {
        [WHY_HANDLER_LEAVE] = &&leave,
        [WHY_HANDLER_NEXT_PAGE] = &&next_page,
        WHY_ORDINARY_OPCODES(ENTRY)
    };
    static const void *const comparisons[] = {[0 ... WHY_HANDLER_NEXT_PAGE] = &&compare};
    const void *const *table = cpu->watching.probes ? comparisons : handlers;
    struct why_run run = {
        .cpu = cpu,
        .page = why_code_cached(&cpu->code, cpu->machine.pc),
        .flags = cpu->fast_path.flags,
    };
    if (!run.page)
        return false;
    int64_t left = cpu->fast_path.left;
    int64_t least_budget = why_least_budget_for_blocks(cpu);
    uint8_t threshold = cpu->machine.translation.threshold;
    bool is_hot = false;
    enum why_outcome outcome;
    run.slot = &run.page->slots[why_slot_index(cpu->machine.pc)];
    DISPATCH();

    WHY_ORDINARY_OPCODES(HANDLER)

compare:
    if (is_watch_set_off(&run))
        goto leave;
    cpu->watching.last_pc = run_pc(&run);
    goto *handlers[run.slot->handler];

next_page:
    run.target = run_pc(&run);
change_page:
    run.page = why_code_cached(&cpu->code, run.target);
    if (!run.page || !left)
        goto finish;
    ARRIVE();

hot:
    is_hot = true;
leave:
    run.target = run_pc(&run);
finish:
    cpu->machine.pc = run.target;
    cpu->fast_path = (struct why_fast_path){left, run.flags};
    return is_hot;
}

/* clang-format on */
