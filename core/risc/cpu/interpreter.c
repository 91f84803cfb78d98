/* RISC's fast path: threaded code, with a handler for each opcode and for each fused pair. */
#include "risc/cpu/semantics.h"

/* clang-format off */

#define DISPATCH() goto *handlers[slots[run.next].handler]

#define RUN(name) \
    run.index = run.next++; \
    if (UNLIKELY(!risc_execute_##name(&run, &slots[run.index]))) \
        goto leave; \
    if (UNLIKELY(!--left)) \
        goto finish;

/* Threaded code can run at 60% of its speed from an unlucky address, so the linker gets no say. */
__attribute__((aligned(4096))) void risc_interpret(struct risc *cpu, uint64_t budget)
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
    struct risc_run run = risc_start_run(cpu, false);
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
