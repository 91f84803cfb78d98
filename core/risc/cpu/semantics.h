/*
 * The semantics of RISC: what each instruction does, written once and inlined into both the
 * interpreter and the slow path. Each function returns whether the instruction ran. If it did not,
 * nothing has changed: the interpreter then hands it to the slow path, where false means that the
 * machine has stopped and says why.
 */
#pragma once

#include <signal.h>

#include "base/bytes.h"
#include "risc/cpu/cpu.h"

enum {
    RISC_ARGUMENTS_LIMIT = 1024 /* the most bytes that a function is taken to pop for its caller */
};

/* What the semantics work on, in a form that the compiler can keep in registers. */
struct risc_run {
    struct risc *cpu;
    uint8_t *memory;
    const uint8_t *marks;
    const uint8_t *dirty;
    uint32_t word_count;
    bool is_slow_path; /* a constant wherever the semantics are inlined */

    size_t index; /* of the instruction's word */
    size_t next;
    uint32_t misalignment; /* of the next pc; only on the slow path */
};

ALWAYS_INLINE struct risc_run risc_start_run(struct risc *cpu, bool is_slow_path)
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

/* `value` is that of the last operand. */
#define RISC_SEMANTICS(name)                                                                     \
    ALWAYS_INLINE bool risc_do_##name(struct risc_run *run, UNUSED const struct risc_slot *slot, \
                                      UNUSED uint32_t value)

#define R(field) run->cpu->state.registers[slot->field]

#define FAULT(...) (run->is_slow_path && machine_fault(&run->cpu->machine, __VA_ARGS__))

/*
 * Arithmetic
 */

/* A count that is not positive shifts to the right. */
ALWAYS_INLINE uint32_t risc_shift(uint32_t value, uint32_t count, bool is_signed)
{
    if ((int32_t)count > 0)
        return value << count % 32;
    return is_signed ? (uint32_t)((int32_t)value >> -count % 32) : value >> -count % 32;
}

/* The difference, clamped so that it keeps its sign. */
ALWAYS_INLINE uint32_t risc_compare(uint32_t left, uint32_t right)
{
    int32_t difference;
    if (UNLIKELY(__builtin_sub_overflow((int32_t)left, (int32_t)right, &difference)))
        difference = (int32_t)left < 0 ? INT32_MIN : INT32_MAX;
    return (uint32_t)difference;
}

#define ARITHMETIC(name, expression) \
    RISC_SEMANTICS(name)             \
    {                                \
        R(result) = (expression);    \
        return true;                 \
    }

/* Division by -1 has a case of its own because the host traps on INT32_MIN / -1. */
#define DIVISION(name, operator, by_minus_one)                                               \
    RISC_SEMANTICS(name)                                                                     \
    {                                                                                        \
        if (UNLIKELY(!value))                                                                \
            return FAULT(SIGFPE, "division of %" PRId32 " by zero", (int32_t)R(b));          \
        R(result) = value == UINT32_MAX ? (by_minus_one)                                     \
                                        : (uint32_t)((int32_t)R(b) operator(int32_t) value); \
        return true;                                                                         \
    }

/* clang-format off */
ARITHMETIC(add, R(b) + value)
ARITHMETIC(subtract, R(b) - value)
ARITHMETIC(multiply, R(b) * value)
ARITHMETIC(compare, risc_compare(R(b), value))
ARITHMETIC(or, R(b) | value)
ARITHMETIC(and, R(b) & value)
ARITHMETIC(and_not, R(b) & ~value)
ARITHMETIC(xor, R(b) ^ value)
ARITHMETIC(shift, risc_shift(R(b), value, false))
ARITHMETIC(shift_signed, risc_shift(R(b), value, true))
DIVISION(divide, /, -R(b))
DIVISION(modulo, %, 0)
/* clang-format on */

RISC_SEMANTICS(check)
{
    return LIKELY((int32_t)R(a) >= 0 && (int32_t)R(a) < (int32_t)value) ||
           FAULT(SIGABRT, "bound check failed: r%u is %" PRId32 ", outside 0 <= r%u < %" PRId32,
                 slot->a, (int32_t)R(a), slot->a, (int32_t)value);
}

/*
 * Memory
 */

/* The slow path's part: checks an access, and announces it. Returns false on a fault. */
bool risc_prepare_access(struct risc *cpu, enum access access, uint32_t address, uint32_t size);

ALWAYS_INLINE bool risc_may_access(struct risc_run *run, enum access access, uint32_t address,
                                   uint32_t size)
{
    if (run->is_slow_path)
        return risc_prepare_access(run->cpu, access, address, size);
    /* Rotating puts a misaligned word out of range, so that one test does for both. */
    uint32_t index = size == RISC_WORD ? address >> 2 | address << 30 : address >> 2;
    if (UNLIKELY(index >= run->word_count))
        return false;
    if (access == ACCESS_READ)
        return LIKELY(!(run->marks[index] & RISC_READ_WATCHED));
    return LIKELY(!(run->marks[index] & (RISC_WRITE_WATCHED | RISC_DECODED))) &&
           LIKELY(run->dirty[address >> MEMORY_PAGE_BITS]);
}

ALWAYS_INLINE bool risc_load_from(struct risc_run *run, const struct risc_slot *slot,
                                  uint32_t address, uint32_t size)
{
    if (!risc_may_access(run, ACCESS_READ, address, size))
        return false;
    R(result) = (uint32_t)load_little(run->memory + address, size);
    return true;
}

ALWAYS_INLINE bool risc_store_to(struct risc_run *run, const struct risc_slot *slot,
                                 uint32_t address, uint32_t size)
{
    if (!risc_may_access(run, ACCESS_WRITE, address, size))
        return false;
    store_little(run->memory + address, size, R(a));
    return true;
}

RISC_SEMANTICS(load_word)
{
    return risc_load_from(run, slot, R(b) + value, RISC_WORD);
}

RISC_SEMANTICS(load_byte)
{
    return risc_load_from(run, slot, R(b) + value, 1);
}

RISC_SEMANTICS(store_word)
{
    return risc_store_to(run, slot, R(b) + value, RISC_WORD);
}

RISC_SEMANTICS(store_byte)
{
    return risc_store_to(run, slot, R(b) + value, 1);
}

RISC_SEMANTICS(pop)
{
    if (!risc_load_from(run, slot, R(b), RISC_WORD))
        return false;
    R(b) += value;
    return true;
}

RISC_SEMANTICS(push)
{
    uint32_t address = R(b) - value;
    if (!risc_may_access(run, ACCESS_WRITE, address, RISC_WORD))
        return false;
    R(b) = address;
    store_little(run->memory + address, RISC_WORD, R(a));
    return true;
}

/*
 * Control
 */

/* The empty statement keeps this a branch, which the host predicts, and not a conditional move. */
#define BRANCH(name, test)        \
    RISC_SEMANTICS(name)          \
    {                             \
        if ((int32_t)R(a) test) { \
            __asm__ volatile(""); \
            run->next = value;    \
        }                         \
        return true;              \
    }

/* clang-format off */
BRANCH(if_zero, == 0)
BRANCH(if_nonzero, != 0)
BRANCH(if_negative, < 0)
BRANCH(if_not_negative, >= 0)
BRANCH(if_not_positive, <= 0)
BRANCH(if_positive, > 0)
/* clang-format on */

ALWAYS_INLINE uint32_t risc_return_address(const struct risc_run *run)
{
    return (uint32_t)(run->index + 1) * RISC_WORD;
}

ALWAYS_INLINE bool risc_record_call(struct risc_run *run)
{
    struct calls *calls = &run->cpu->machine.calls;
    struct call call = {.return_address = risc_return_address(run),
                        .stack_pointer = run->cpu->state.registers[RISC_STACK]};
    if (!run->is_slow_path)
        return calls_try_push(calls, call);
    calls_push(calls, call);
    return true;
}

/*
 * Functions pop their own arguments, so a return has the stack pointer a little higher than its
 * call had. So may a tail call, which would then look like a move to another stack.
 */
ALWAYS_INLINE bool risc_record_jump(struct risc_run *run, uint32_t target)
{
    struct machine *machine = &run->cpu->machine;
    struct calls *calls = &machine->calls;
    const uint32_t *registers = run->cpu->state.registers;
    if (LIKELY(calls->state.depth)) {
        const struct call *call = calls_at(calls, calls->state.depth - 1);
        bool has_popped = registers[RISC_STACK] - call->stack_pointer <= RISC_ARGUMENTS_LIMIT;
        if (LIKELY(has_popped && calls_try_return(calls, target, call->stack_pointer)))
            return true;
        if (run->is_slow_path && has_popped && registers[RISC_LINK] == call->return_address &&
            image_function_starting_at(machine->image, target))
            return true;
    }
    if (!run->is_slow_path)
        return false;
    calls->state.is_resumable = true; /* nothing watches for the stack pointer being saved */
    struct place to = place_for_calls(machine, target);
    machine_note_jump(machine, &to, registers[RISC_STACK], false);
    return true;
}

/* A call to the next word is how a program reads the pc. Nothing returns from it. */
RISC_SEMANTICS(call)
{
    if (LIKELY(value != run->next) && !risc_record_call(run))
        return false;
    run->cpu->state.registers[RISC_LINK] = risc_return_address(run);
    run->next = value;
    return true;
}

/* RET is also the only indirect call: the program first points R31 at the word after it. */
RISC_SEMANTICS(jump)
{
    if (UNLIKELY(!value))
        return run->is_slow_path && machine_exit(&run->cpu->machine, 0);
    if (!run->is_slow_path && UNLIKELY(value % RISC_WORD || value / RISC_WORD >= run->word_count))
        return false;
    bool is_call =
        slot->last != RISC_LINK && run->cpu->state.registers[RISC_LINK] == risc_return_address(run);
    if (!(is_call ? risc_record_call(run) : risc_record_jump(run, value)))
        return false;
    run->next = value / RISC_WORD;
    run->misalignment = value % RISC_WORD;
    return true;
}

RISC_SEMANTICS(break)
{
    if (run->is_slow_path)
        machine_break(&run->cpu->machine, "break instruction at 0x%zx", run->index * RISC_WORD);
    return run->is_slow_path;
}

RISC_SEMANTICS(system_call)
{
    return run->is_slow_path && risc_system_call(run->cpu, *slot);
}

/* For each opcode, risc_execute_NAME() applies its semantics to its kind of operand. */
#define X(name, opcode, count, kind, semantics)                                                 \
    ALWAYS_INLINE bool risc_execute_##name(struct risc_run *run, const struct risc_slot *slot)  \
    {                                                                                           \
        const uint32_t *registers = run->cpu->state.registers;                                  \
        return risc_do_##semantics(run, slot,                                                   \
                                   RISC_##kind == RISC_C ? registers[slot->last] : slot->last); \
    }
RISC_OPCODES(X)
#undef X

#undef R
#undef FAULT
#undef ARITHMETIC
#undef DIVISION
#undef BRANCH
