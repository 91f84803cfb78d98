/* The slow path: runs one instruction with every check, and takes any interrupt that follows. */
#include "why/checker/checker.h"
#include "why/cpu/access.h"
#include "why/cpu/decoder.h"
#include "why/cpu/invalidation.h"
#include "why/cpu/semantics.h"
#include "why/cpu/undefined.h"
#include "why/cpu/watchpoints.h"
#include "why/system/interrupts.h"
#include "why/system/system.h"

static bool refuse_instruction(struct why *cpu)
{
    struct machine *machine = &cpu->machine;
    uint8_t bytes[WHY_WORD] = {0};
    machine->type->read(machine, VIEW_VIRTUAL, machine->pc, bytes, sizeof bytes);
    uint64_t word = why_word_at(cpu, bytes);
    if (cpu->revision == WHY_2021 && why_decode(word, WHY_2021).op == WHY_OP_invalid &&
        why_decode(word, WHY_2024).op != WHY_OP_invalid)
        return machine_fault(machine, SIGILL,
                             "instruction 0x%016" PRIx64 " needs --machine why-2024", word);
    return machine_fault(machine, SIGILL, "unknown instruction 0x%016" PRIx64, word);
}

ALWAYS_INLINE enum why_outcome run_semantics(struct why_run *run, struct why_slot slot)
{
    switch (slot.op) {
#define X(name, ...)    \
    case WHY_OP_##name: \
        return why_do_##name(run, why_operands_of(&slot));
        WHY_ORDINARY_OPCODES(X)
#undef X
    case WHY_OP_invalid:
        refuse_instruction(run->cpu);
        return WHY_LEAVE;
    default:
        return why_run_system(run->cpu, slot) ? WHY_NEXT : WHY_LEAVE;
    }
}

/* The slot is a copy, because the instruction may overwrite itself. */
static bool execute(struct why *cpu, struct why_slot slot)
{
    if ((slot.flags & WHY_SLOT_MAY_BE_UNDEFINED) && !why_check_defined(cpu, &slot))
        return false;
    struct machine *machine = &cpu->machine;
    uint64_t *status = &cpu->state.registers[cpu->status_register];
    uint64_t before = *status;
    struct why_run run = {.cpu = cpu, .flags = why_flags_from(before), .is_slow_path = true};
    /* Conditions read only Z and N. The other bits, all set, will show if there was no result. */
    run.flags.written |= ~(uint64_t)(WHY_STATUS_Z | WHY_STATUS_N);

    if (why_is_checked(cpu))
        why_check_before(cpu);
    enum why_outcome outcome = run_semantics(&run, slot);
    if (outcome == WHY_LEAVE)
        return false;
    if (why_is_checked(cpu))
        why_check_after(cpu, slot);
    if (!run.flags.written) /* otherwise $st stays as it is, or as the instruction loaded it */
        *status = why_flags_status(run.flags);
    cpu->slow_path.has_result = !run.flags.written;
    cpu->slow_path.result = run.flags.result;

    if (slot.flags & WHY_SLOT_LOADS_STACK)
        calls_note_stack_load(&machine->calls, machine_space(machine));
    if (slot.flags & WHY_SLOT_SAVES_STACK)
        calls_note_stack_save(&machine->calls, cpu->state.registers[WHY_SP],
                              machine->instructions + 1);
    if (outcome == WHY_JUMP) {
        cpu->slow_path.next_pc = run.target;
        if (slot.flags & WHY_SLOT_IS_TAIL_JUMP)
            why_note_tail_jump(cpu, run.target);
    }
    return true;
}

static bool execute_for_pacing(struct why *cpu, struct why_slot slot)
{
    uint64_t tested = why_pacing_tested_by(cpu, &slot);
    if (!execute(cpu, slot))
        return false;
    why_pacing_watch(cpu, slot.op, tested);
    return true;
}

void why_run_slow_path(struct why *cpu)
{
    struct machine *machine = &cpu->machine;
    struct why_slow_path *slow_path = &cpu->slow_path;
    if (machine->probes->sites.count && machine_probe_pc(machine))
        return;

    *slow_path = (struct why_slow_path){.next_pc = machine->pc + WHY_WORD};
    if (cpu->state.has_interrupt_table && cpu->state.key_due <= machine->instructions + 1 &&
        !why_prepare_poll(cpu))
        return;
    const struct why_slot *fetched = why_fetch(cpu);
    struct why_slot slot = fetched ? *fetched : (struct why_slot){0};
    bool has_run = fetched && (cpu->state.pacing.watch.left ? execute_for_pacing(cpu, slot)
                                                            : execute(cpu, slot));
    if (cpu->state.faults.left && !slow_path->fault.action && (has_run || slow_path->is_trapped))
        why_faults_watch(cpu, &slot);
    if (cpu->watched.is_writing)
        why_note_remapping(cpu);
    if (slow_path->is_trapped) {
        slow_path->next_pc = why_enter_handler(cpu, slow_path->trap, CALL_TRAP, machine->pc,
                                               machine->instructions + 1);
        why_note_trap(cpu);
    } else if (!has_run) {
        why_unmark_accessed(cpu);
        return;
    }
    if (machine->stop.reason != STOP_EXITED)
        why_attend_devices(cpu);
    machine->pc = slow_path->next_pc;
    machine->instructions++;
    why_revalidate(cpu);
}
