/* The fast path: runs host code, has hot code translated, and interprets the rest. */
#include "why/cpu/cpu.h"

/* The page of the instruction at the pc, or NULL if that instruction needs the slow path. */
ALWAYS_INLINE struct why_page *find_page(const struct why *cpu)
{
    uint64_t pc = cpu->machine.pc;
    struct why_page *page = why_code_cached(&cpu->code, pc);
    return page && page->slots[why_slot_index(pc)].handler != WHY_HANDLER_LEAVE ? page : NULL;
}

/* The place of the host code that can run from the pc, or 0. */
static uint32_t find_block(struct why *cpu, struct why_page *page)
{
    /* Host code has no way to keep a $st that was written. */
    if (cpu->fast_path.left < why_least_budget_for_blocks(cpu) || cpu->fast_path.flags.written)
        return 0;
    struct why_slot *slot = &page->slots[why_slot_index(cpu->machine.pc)];
    if (!slot->block && why_warm_up(slot, cpu->machine.translation.threshold))
        why_translate_block(cpu, page, slot);
    return slot->block;
}

/* Whether the interpreter may run what host code could not. Both take only plain returns. */
static bool may_interpret(const struct why *cpu)
{
    const struct why_page *page = find_page(cpu);
    return page && page->slots[why_slot_index(cpu->machine.pc)].handler != WHY_OP_jr;
}

static bool may_go_on(const struct why *cpu)
{
    return cpu->fast_path.left && !machine_slice_is_spent(&cpu->machine);
}

void why_run_fast_path(struct why *cpu, uint64_t budget)
{
    struct why_page *page = find_page(cpu);
    if (!page)
        return;
    uint64_t *status = &cpu->state.registers[cpu->status_register];
    cpu->fast_path = (struct why_fast_path){(int64_t)budget, why_flags_as_result(*status)};
    for (; page && may_go_on(cpu); page = find_page(cpu)) {
        uint32_t block = find_block(cpu, page);
        if (block && why_run_block(cpu, block) == WHY_EXIT_ARRIVED)
            continue;
        if (!cpu->fast_path.left || (block && !may_interpret(cpu)) || !why_interpret(cpu))
            break;
    }
    cpu->machine.instructions += budget - (uint64_t)cpu->fast_path.left;
    *status = why_flags_status(cpu->fast_path.flags);
}
