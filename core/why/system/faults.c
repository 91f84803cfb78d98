#include "why/system/faults.h"

#include <signal.h>

#include "base/checksum.h"
#include "why/system/interrupts.h"

#define EXECUTE_BIT_ADVICE "--ignore-execute-bit lets it run"

enum {
    WATCHED_INSTRUCTIONS = 4096
};

static void add_cause(const struct why_fault *fault, uint64_t ring, struct buffer *out)
{
    if (fault->problem)
        buffer_printf(out, "%s 0x%" PRIx64 ", %s", fault->action, fault->address, fault->problem);
    else
        buffer_printf(out, "ring %" PRIu64 " may not %s", ring, fault->action);
}

static void add_origin(const struct machine *machine, const struct why_fault *fault,
                       struct buffer *out)
{
    buffer_add_text(out, ", at ");
    place_describe(place_at(machine, fault->space, fault->pc), out);
}

/* A handler that ends the task, or unwinds, never returns, so only the call stack can tell. */
static bool is_handling_first(const struct why *cpu)
{
    const struct why_faults *faults = &cpu->state.faults;
    const struct calls *calls = &cpu->machine.calls;
    return faults->first.action && !cpu->state.ring && faults->first_depth < calls->state.depth &&
           calls_at(calls, faults->first_depth)->origin == faults->first_origin;
}

/* It covers what the handler will begin with. The paging stack is left out, as no pop is passed. */
static uint64_t sum_entry(const struct why *cpu, unsigned interrupt, uint64_t e2)
{
    const struct why_state *state = &cpu->state;
    uint64_t words[WHY_REGISTER_COUNT + 4] = {interrupt, state->paging.table, state->paging.is_on,
                                              state->interrupts_on};
    uint64_t *registers = words + 4;
    memcpy(registers, state->registers, WHY_REGISTER_COUNT * sizeof *registers);
    registers[WHY_E0] = cpu->machine.pc;
    registers[WHY_E0 + 1] = state->ring;
    registers[WHY_E0 + 2] = e2;
    return checksum(words, sizeof words);
}

/* If it does close one, the search stays as it is, so that the instruction faults again. */
static bool closes_cycle(struct why *cpu, unsigned interrupt, uint64_t e2)
{
    struct why_faults *faults = &cpu->state.faults;
    uint64_t sum = sum_entry(cpu, interrupt, e2);
    if (!faults->left) {
        faults->count = 0;
        why_tlb_flush(&cpu->tlb, ACCESS_WRITE); /* so that every store is seen */
    } else if (sum == faults->latest || sum == faults->marked) {
        return true;
    }
    if (!(faults->count & (faults->count - 1)))
        faults->marked = sum;
    faults->count++;
    faults->latest = sum;
    faults->left = WATCHED_INSTRUCTIONS;
    return false;
}

static void explain_cycle(struct why *cpu, unsigned interrupt, const struct why_fault *fault,
                          struct buffer *out)
{
    const struct why_fault *first = &cpu->state.faults.first;
    buffer_printf(out, "the %s handler faults for ever: ", why_interrupt_names[interrupt]);
    add_cause(fault, cpu->state.ring, out);
    if (interrupt == WHY_INEXEC)
        buffer_add_text(out, " (" EXECUTE_BIT_ADVICE ")");
    if (!is_handling_first(cpu))
        return;
    buffer_printf(out, "; the first fault was an attempt to %s", first->action);
    if (first->problem)
        buffer_printf(out, " 0x%" PRIx64, first->address);
    add_origin(&cpu->machine, first, out);
}

static bool stop_machine(struct why *cpu, unsigned interrupt, const struct why_fault *fault)
{
    struct buffer message = {0};
    if (why_handler_of(cpu, interrupt)) {
        explain_cycle(cpu, interrupt, fault, &message);
    } else {
        add_cause(fault, cpu->state.ring, &message);
        buffer_printf(&message, " (%s, with no handler)%s", why_interrupt_names[interrupt],
                      interrupt == WHY_INEXEC ? "; " EXECUTE_BIT_ADVICE : "");
    }
    machine_fault(&cpu->machine, fault->problem ? SIGSEGV : SIGILL, "%s", buffer_text(&message));
    buffer_free(&message);
    return false;
}

bool why_raise_fault(struct why *cpu, unsigned interrupt, struct why_fault fault, uint64_t e2)
{
    struct machine *machine = &cpu->machine;
    struct why_faults *faults = &cpu->state.faults;
    fault.pc = machine->pc;
    fault.space = machine_space(machine);
    if (!why_handler_of(cpu, interrupt) ||
        (!machine->image->has_first_rules && closes_cycle(cpu, interrupt, e2)))
        return stop_machine(cpu, interrupt, &fault);
    if (!is_handling_first(cpu)) {
        faults->first = fault;
        faults->first_depth = machine->calls.state.depth;
        faults->first_origin = call_origin(CALL_TRAP, machine->instructions + 1);
    }
    why_trap(cpu, interrupt);
    cpu->slow_path.fault = fault;
    cpu->state.registers[WHY_E0 + 2] = e2;
    return false;
}

void why_note_trap(struct why *cpu)
{
    struct machine *machine = &cpu->machine;
    const struct why_fault *fault = &cpu->slow_path.fault;
    struct buffer cause = {0};
    if (fault->action && machine->probes->catches.count) {
        add_cause(fault, cpu->state.registers[WHY_E0 + 1], &cause);
        if (cpu->slow_path.trap == WHY_INEXEC)
            buffer_add_text(&cause, " (" EXECUTE_BIT_ADVICE ")");
        add_origin(machine, fault, &cause);
    }
    machine_note_interrupt(machine, cpu->slow_path.trap, buffer_text(&cause));
    buffer_free(&cause);
}

/* Whether all that it reads and writes is in the checksum or in memory, and it is no way out. */
static bool may_be_in_cycle(const struct why_slot *slot)
{
    switch (slot->op) {
    case WHY_OP_jr:
    case WHY_OP_jrc:
        return slot->rd != WHY_E0;
    case WHY_OP_ms:
    case WHY_OP_io:
    case WHY_OP_sleep:
    case WHY_OP_rest:
    case WHY_OP_int:
    case WHY_OP_rit:
    case WHY_OP_time:
    case WHY_OP_timei:
    case WHY_OP_svtime:
    case WHY_OP_ppop:
    case WHY_OP_setpt_jump:
        return false;
    default:
        return true;
    }
}

static bool may_be_interrupted(const struct why *cpu)
{
    return cpu->state.interrupts_on && ((cpu->state.has_timer && why_handler_of(cpu, WHY_TIMER)) ||
                                        why_handler_of(cpu, WHY_KEYBRD));
}

void why_faults_watch(struct why *cpu, const struct why_slot *slot)
{
    struct why_faults *faults = &cpu->state.faults;
    if (!cpu->state.ring && may_be_in_cycle(slot) && !may_be_interrupted(cpu))
        faults->left--;
    else
        why_faults_note_progress(faults);
}
