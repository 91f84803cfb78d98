/* The fast path of a machine that is checked: threaded code, with each rule before its semantics.
 */
#include "why/checker/checker.h"
#include "why/checker/rules.h"

/* clang-format off */

#define DISPATCH() \
    if (UNLIKELY(!(run.slot->mark & MARK_IS_QUIET))) \
        goto attend; \
    goto *handlers[run.slot->handler]

#define HANDLER(name, ...) \
    handle_##name: \
    step.slot = run.slot; \
    if (UNLIKELY(!apply_rule(&step, WHY_OP_##name))) \
        goto leave; \
    outcome = why_do_##name(&run, why_operands_of(run.slot)); \
    if (UNLIKELY(outcome == WHY_LEAVE)) \
        goto leave; \
    if (outcome == WHY_JUMP) { \
        if (UNLIKELY(!--step.left || !why_page_holds(run.page, run.target))) \
            goto change_page; \
        run.slot = &run.page->slots[why_slot_index(run.target)]; \
        DISPATCH(); \
    } \
    run.slot++; \
    if (UNLIKELY(!--step.left)) \
        goto leave; \
    DISPATCH();

#define ENTRY(name, ...) [WHY_OP_##name] = &&handle_##name,

void why_check_fast_path(struct why *cpu, uint64_t budget)
{
    static const void *const handlers[] = {
        [WHY_HANDLER_LEAVE] = &&leave,
        [WHY_HANDLER_NEXT_PAGE] = &&next_page,
        WHY_ORDINARY_OPCODES(ENTRY)
    };
    struct machine *machine = &cpu->machine;
    uint64_t *status = &cpu->state.registers[WHY_ST];
    struct why_run run = {.cpu = cpu, .flags = why_flags_from(*status), .target = machine->pc};
    struct step step = {
        .checker = why_checker_of(cpu),
        .run = &run,
        .left = (int64_t)budget,
        .end = machine->instructions + budget,
    };
    enum why_outcome outcome;
    goto change_page;

    WHY_ORDINARY_OPCODES(HANDLER)

attend:
    if (run.slot->handler != WHY_HANDLER_LEAVE && run.slot->handler != WHY_HANDLER_NEXT_PAGE)
        attend_site(step_sync(&step), run.slot);
    goto *handlers[run.slot->handler];

next_page:
    run.target = run_pc(&run);
change_page:
    run.page = why_code_cached(&cpu->code, run.target);
    if (!run.page || !step.left)
        goto finish;
    run.slot = &run.page->slots[why_slot_index(run.target)];
    DISPATCH();

leave:
    run.target = run_pc(&run);
finish:
    machine->pc = run.target;
    machine->instructions = step.end - (uint64_t)step.left;
    *status = why_flags_status(run.flags);
}

/* clang-format on */
