/* The fast path: runs host code, has hot code translated, and interprets the rest. */
#include "why/cpu/cpu.h"
#include "why/translator/superblock.h"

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

/* How many ordinary instructions there are from a slot on, up to and including the first jump. */
static int64_t measure_stretch(const struct why_slot *first)
{
    const struct why_slot *slot = first;
    for (; is_ordinary(slot) && slot - first < STRETCH_SPAN_LIMIT; slot++) {
        if (is_jump(slot))
            return slot - first + 1;
    }
    return slot - first;
}

/*
 * The interpreter knows nothing of the path, so it is given one stretch at a time. Returns whether
 * it ran all of that.
 */
static bool interpret_stretch(struct why *cpu)
{
    struct machine *machine = &cpu->machine;
    const struct why_page *page = find_page(cpu);
    if (!page)
        return false;
    uint64_t address = machine->pc;
    uint64_t depth = machine->calls.state.depth;
    int64_t left = cpu->fast_path.left;
    int64_t length = measure_stretch(&page->slots[why_slot_index(address)]);
    int64_t budget = cpu->fast_path.left = length < left ? length : left;
    why_interpret(cpu);
    int64_t count = budget - cpu->fast_path.left;
    cpu->fast_path.left = left - count;

    enum stretch_ending ending = machine->calls.state.depth > depth   ? STRETCH_CALLS
                                 : machine->calls.state.depth < depth ? STRETCH_RETURNS
                                                                      : STRETCH_GOES_ON;
    if (count)
        *machine->path_log.end++ = (struct stretch){
            address, UINT64_MAX >> (STRETCH_SPAN_LIMIT - count), 1, (uint16_t)ending};
    return count == length;
}

static bool interpret(struct why *cpu)
{
    return cpu->machine.probes->paths.count ? interpret_stretch(cpu) : why_interpret(cpu);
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
        if (!cpu->fast_path.left || (block && !may_interpret(cpu)) || !interpret(cpu))
            break;
    }
    cpu->machine.instructions += budget - (uint64_t)cpu->fast_path.left;
    *status = why_flags_status(cpu->fast_path.flags);
}
