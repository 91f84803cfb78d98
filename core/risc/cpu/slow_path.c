/* RISC's slow path: one instruction with every check, for breakpoints, watchpoints and faults. */
#include "risc/cpu/semantics.h"

bool risc_prepare_access(struct risc *cpu, enum access access, uint32_t address, uint32_t size)
{
    struct machine *machine = &cpu->machine;
    const char *verb = access == ACCESS_READ ? "read" : "write";
    if (address >= machine->memory.size)
        return machine_fault(machine, SIGSEGV, "cannot %s 0x%" PRIx32 ": memory ends at 0x%" PRIx64,
                             verb, address, machine->memory.size);
    if (address % size)
        return machine_fault(machine, SIGBUS,
                             "cannot %s a word at 0x%" PRIx32 ", which is not a multiple of 4",
                             verb, address);
    if (access == ACCESS_WRITE)
        risc_writable(cpu, address, size);
    machine_note_access(machine, access, address, size);
    return true;
}

static struct risc_slot slot_for(struct risc_instruction instruction)
{
    /* R0 does not move, so pushing and popping through it use address 0 whatever the step. */
    bool moves_b = instruction.opcode == RISC_OP_psh || instruction.opcode == RISC_OP_pop;
    return (struct risc_slot){
        .last = moves_b && !instruction.b ? 0 : (uint32_t)instruction.last,
        .handler = (uint8_t)(instruction.opcode + 1),
        .a = instruction.a,
        .b = instruction.b,
        .result = instruction.a ? instruction.a : RISC_DISCARD,
    };
}

/* Decodes the instruction at the pc, and fills its slot if it may. Returns false on a fault. */
static bool fetch(struct risc *cpu, struct risc_slot *slot)
{
    struct machine *machine = &cpu->machine;
    uint64_t pc = machine->pc;
    if (pc == machine->memory.size)
        return machine_fault(machine, SIGSEGV,
                             "the pc ran off the end of memory; a program ends with `ret 0`");
    if (pc > machine->memory.size)
        return machine_fault(machine, SIGSEGV, "the pc, 0x%" PRIx64 ", is outside memory", pc);
    if (pc % RISC_WORD)
        return machine_fault(machine, SIGBUS, "the pc, 0x%" PRIx64 ", is not a multiple of 4", pc);

    uint32_t word = (uint32_t)load_little(machine->memory.bytes + pc, RISC_WORD);
    struct risc_instruction instruction = risc_decode(word);
    if (!risc_forms[instruction.opcode].name)
        return machine_fault(machine, SIGILL, "unknown instruction 0x%08" PRIx32, word);
    *slot = slot_for(instruction);

    uint32_t target;
    bool has_target = risc_target(instruction, (uint32_t)pc, &target);
    if (has_target)
        slot->last = target / RISC_WORD;
    bool leaves_memory = has_target && target >= machine->memory.size;
    bool is_runaway = !word && pc >= machine->image->bytes.size; /* not worth any memory */
    if (!leaves_memory && !is_runaway && !probes_at(machine->probes, pc))
        risc_cache_fill(&cpu->cache, &machine->memory, (uint32_t)(pc / RISC_WORD), *slot);
    return true;
}

ALWAYS_INLINE bool execute(struct risc_run *run, const struct risc_slot *slot)
{
    switch (slot->handler - 1) {
#define X(name, opcode, ...) \
    case opcode:             \
        return risc_execute_##name(run, slot);
        RISC_OPCODES(X)
#undef X
    default:
        __builtin_unreachable(); /* fetching refuses the other opcodes */
    }
}

void risc_run_slow_path(struct risc *cpu)
{
    struct machine *machine = &cpu->machine;
    struct risc_slot slot = {0};
    if (machine_probe_pc(machine) || !fetch(cpu, &slot))
        return;
    struct risc_run run = risc_start_run(cpu, true);
    run.index = run.next++;
    if (!execute(&run, &slot))
        return;
    machine->pc = run.next * RISC_WORD + run.misalignment;
    machine->instructions++;
}
