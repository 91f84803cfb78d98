/* The fast path: runs host code, has hot code translated, and interprets the rest. */
#include "why/cpu/cpu.h"

/* The place of the host code that can run from the pc, or 0. */
static uint32_t find_block(struct why *cpu)
{
    uint64_t pc = cpu->machine.pc;
    /* Host code has no way to keep a $st that was written. */
    if (cpu->fast_path.left < why_least_budget_for_blocks(cpu) || cpu->fast_path.flags.written)
        return 0;
    struct why_page *page = why_code_cached(&cpu->code, pc);
    if (!page)
        return 0;
    struct why_slot *slot = &page->slots[why_slot_index(pc)];
    if (!slot->block && slot->handler != WHY_HANDLER_LEAVE &&
        why_warm_up(slot, cpu->machine.translation.threshold))
        why_translate_block(cpu, page, slot);
    return slot->block;
}

static bool may_go_on(const struct why *cpu)
{
    return cpu->fast_path.left && !machine_slice_is_spent(&cpu->machine);
}

void why_run_fast_path(struct why *cpu, uint64_t budget)
{
    uint64_t *status = &cpu->state.registers[cpu->status_register];
    cpu->fast_path = (struct why_fast_path){(int64_t)budget, why_flags_as_result(*status)};
    while (may_go_on(cpu)) {
        uint32_t block = find_block(cpu);
        if (block && why_run_block(cpu, block) == WHY_EXIT_ARRIVED)
            continue;
        if (!cpu->fast_path.left || !why_interpret(cpu))
            break;
    }
    cpu->machine.instructions += budget - (uint64_t)cpu->fast_path.left;
    *status = why_flags_status(cpu->fast_path.flags);
}
