/* Runs RISC instructions: by the million in a threaded loop, and one at a time with every care. */
#include "risc/cpu/semantics.h"

bool risc_attend_access(struct risc *cpu, enum access access, uint32_t address, uint32_t size)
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

ALWAYS_INLINE struct risc_run start_run(struct risc *cpu, bool is_slow_path)
{
    return (struct risc_run){
        .cpu = cpu,
        .memory = cpu->machine.memory.bytes,
        .marks = cpu->cache.marks.bytes,
        .dirty = cpu->machine.memory.dirty,
        .word_count = risc_word_count(cpu),
        .is_slow_path = is_slow_path,
        .next = cpu->machine.pc / RISC_WORD,
    };
}

/* For each opcode, its meaning with its kind of operand. */
#define X(name, opcode, count, kind, meaning)                                                 \
    ALWAYS_INLINE bool run_##name(struct risc_run *run, const struct risc_slot *slot)         \
    {                                                                                         \
        const uint32_t *registers = run->cpu->state.registers;                                \
        return risc_do_##meaning(run, slot,                                                   \
                                 RISC_##kind == RISC_C ? registers[slot->last] : slot->last); \
    }
RISC_OPCODES(X)
#undef X

/* clang-format off */

#define DISPATCH() goto *handlers[slots[run.next].handler]

#define RUN(name) \
    run.index = run.next++; \
    if (UNLIKELY(!run_##name(&run, &slots[run.index]))) \
        goto leave; \
    if (UNLIKELY(!--left)) \
        goto finish;

/* Runs at most `budget` instructions, which must not be 0, and perhaps none. */
__attribute__((noinline)) static void sprint(struct risc *cpu, uint64_t budget)
{
#define X(name, opcode, ...) [(opcode) + 1] = &&handle_##name,
#define RISC_PAIR(first, second) [RISC_PAIR_##first##_##second] = &&handle_##first##_##second,
    static const void *const handlers[RISC_HANDLER_COUNT] = {
        [RISC_EMPTY] = &&finish,
        RISC_OPCODES(X)
        RISC_PAIRS
    };
#undef X
#undef RISC_PAIR

    const struct risc_slot *slots = risc_slots(&cpu->cache);
    struct risc_run run = start_run(cpu, false);
    uint64_t left = budget;
    DISPATCH();

#define X(name, ...) handle_##name: RUN(name) DISPATCH();
#define RISC_PAIR(first, second) handle_##first##_##second: RUN(first) RUN(second) DISPATCH();
    RISC_OPCODES(X)
    RISC_PAIRS
#undef X
#undef RISC_PAIR

leave:
    run.next = run.index;
finish:
    cpu->machine.pc = run.next * RISC_WORD;
    cpu->machine.instructions += budget - left;
}

/* clang-format on */

ALWAYS_INLINE bool execute(struct risc_run *run, const struct risc_slot *slot)
{
    switch (slot->handler - 1) {
#define X(name, opcode, ...) \
    case opcode:             \
        return run_##name(run, slot);
        RISC_OPCODES(X)
#undef X
    default:
        __builtin_unreachable(); /* fetching refuses the other opcodes */
    }
}

static void step(struct risc *cpu)
{
    struct machine *machine = &cpu->machine;
    struct risc_slot slot;
    if (machine_meet_breakpoint(machine) || !risc_fetch(cpu, &slot))
        return;
    struct risc_run run = start_run(cpu, true);
    run.index = run.next++;
    if (!execute(&run, &slot))
        return;
    machine->pc = run.next * RISC_WORD + run.misalignment;
    machine->instructions++;
}

void risc_run(struct machine *machine, uint64_t budget)
{
    enum {
        SLOW_PATH_COST = 32 /* as the bytes that copy in the same time */
    };
    struct risc *cpu = risc_of(machine);
    uint64_t end = saturating_add(machine->instructions, budget);
    risc_cache_follow_breakpoints(cpu);
    do {
        if (machine->pc < machine->memory.size && machine->pc % RISC_WORD == 0)
            sprint(cpu, end - machine->instructions);
        if (machine->instructions < end)
            step(cpu);
        machine_charge(machine, SLOW_PATH_COST);
    } while (machine->instructions < end && !machine->stop.reason &&
             !machine_slice_is_spent(machine));
}
