/* Runs one instruction, whatever it takes. Operands are read from right to left. */
#include <signal.h>

#include "wgc/cpu/access.h"
#include "wgc/cpu/floating.h"
#include "wgc/cpu/integer.h"
#include "wgc/system/interrupts.h"

static bool set(struct wgc *cpu, const struct wgc_operand *target, const struct wgc_operand *source)
{
    uint64_t address;
    struct wgc_place place;
    if (!wgc_evaluate(cpu, source, &address))
        return false;
    uint64_t value = address;
    if ((source->is_indirect && !wgc_load(cpu, address, &value)) ||
        !wgc_locate(cpu, target, &place))
        return false;
    wgc_put(cpu, place, value);
    if (target->is_indirect || source->is_indirect)
        cpu->state.registers[WGC_LMA] = target->is_indirect ? place.index : address;
    return true;
}

static bool swap(struct wgc *cpu, const struct wgc_operand *operands)
{
    struct wgc_place left;
    struct wgc_place right;
    if (!wgc_locate(cpu, &operands[1], &right) || !wgc_locate(cpu, &operands[0], &left))
        return false;
    uint64_t value = wgc_get(cpu, left);
    wgc_put(cpu, left, wgc_get(cpu, right));
    wgc_put(cpu, right, value);
    return true;
}

static bool exchange(struct wgc *cpu, const struct wgc_instruction *instruction)
{
    uint64_t value;
    struct wgc_place place;
    if (!wgc_read(cpu, &instruction->operands[1], &value) ||
        !wgc_locate(cpu, &instruction->operands[0], &place))
        return false;
    if (instruction->operation == WGC_XCHG_CC) {
        wgc_put(cpu, place, wgc_register_value(cpu, WGC_CCNT));
        cpu->state.cycle_origin = cpu->machine.instructions + 1 - value;
        return true;
    }
    if (!wgc_push(cpu, wgc_get(cpu, place)))
        return false;
    wgc_put(cpu, place, value);
    return true;
}

/* SplitMix64. */
static uint64_t next_random(uint64_t *seed)
{
    uint64_t mixed = *seed += 0x9e3779b97f4a7c15;
    mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
    return mixed ^ mixed >> 31;
}

static bool run_floating(struct wgc *cpu, enum wgc_operation operation, uint64_t a, uint64_t b,
                         uint64_t c)
{
    struct wgc_state *state = &cpu->state;
    uint64_t result = wgc_floating(operation, a, b, c, &state->flags);
    if ((state->flags.floating & WGC_FLOAT_ERRORS) &&
        (state->registers[WGC_CONTROL] & WGC_CONTROL_FEXCEPT))
        return wgc_raise(cpu, WGC_FLOAT_ERROR, "%s has no finite result",
                         wgc_opcodes[operation].mnemonic);
    return !wgc_opcodes[operation].results || wgc_push(cpu, result);
}

static bool run_random(struct wgc *cpu, enum wgc_operation operation, uint64_t a, uint64_t b)
{
    uint64_t seed = cpu->state.registers[WGC_SEED];
    uint64_t random = next_random(&seed);
    if (!(operation == WGC_RANDOM ? wgc_push(cpu, random)
                                  : run_floating(cpu, operation, a, b, random)))
        return false;
    cpu->state.registers[WGC_SEED] = seed;
    return true;
}

/* The flags are those of the quotient. */
static bool divide(struct wgc *cpu, bool is_signed, uint64_t a, uint64_t b)
{
    struct wgc_flags *flags = &cpu->state.flags;
    uint64_t address;
    if (!wgc_grow(cpu, WGC_MODE_STACK, 2, &address))
        return false;
    wgc_put(cpu, (struct wgc_place){true, address + 1},
            wgc_integer(is_signed ? WGC_MOD : WGC_UMOD, a, b, flags));
    wgc_put(cpu, (struct wgc_place){true, address},
            wgc_integer(is_signed ? WGC_IDIV : WGC_UIDIV, a, b, flags));
    return true;
}

static bool calculate(struct wgc *cpu, enum wgc_operation operation, uint64_t a, uint64_t b,
                      uint64_t c)
{
    struct wgc_flags *flags = &cpu->state.flags;
    if (wgc_divides(operation) && !b)
        return wgc_raise(cpu, WGC_DIV_BY_ZERO, "division by zero");
    switch (operation) {
    case WGC_FMA:
        return wgc_pop(cpu, &c) && wgc_push(cpu, wgc_multiply_add(flags, c, a, b));
    case WGC_UFMA:
        return wgc_pop(cpu, &c) && wgc_push(cpu, wgc_multiply_add_unsigned(flags, c, a, b));
    case WGC_RANDOM:
    case WGC_FRAND:
        return run_random(cpu, operation, a, b);
    case WGC_DIV:
    case WGC_UDIV:
        return divide(cpu, operation == WGC_DIV, a, b);
    default:
        if (wgc_is_fmath(operation))
            return run_floating(cpu, operation, a, b, c);
        uint64_t result = wgc_integer(operation, a, b, flags);
        return !wgc_opcodes[operation].results || wgc_push(cpu, result);
    }
}

static bool execute(struct wgc *cpu, const struct wgc_instruction *instruction)
{
    enum wgc_operation operation = instruction->operation;
    const struct wgc_operand *operands = instruction->operands;
    if (operation == WGC_NOP)
        return true;
    if (operation == WGC_SET)
        return set(cpu, &operands[0], &operands[1]);
    if (operation == WGC_SWAP)
        return swap(cpu, operands);
    if (operation == WGC_XCHG || operation == WGC_XCHG_CC)
        return exchange(cpu, instruction);
    if (operation >= WGC_READ_WORD && operation <= WGC_POLL_IN)
        return wgc_run_device(cpu, instruction);

    uint64_t a;
    uint64_t b;
    uint64_t c = 0;
    if ((operation == WGC_FFMA && !wgc_pop(cpu, &c)) || !wgc_read(cpu, &operands[1], &b) ||
        !wgc_read(cpu, &operands[0], &a))
        return false;
    if (wgc_opcodes[operation].group != WGC_GROUP_ACTION)
        return calculate(cpu, operation, a, b, c);
    if (operation >= WGC_JMP && operation <= WGC_SYSTRANSFER)
        return wgc_run_control(cpu, operation, a, b);
    return wgc_run_block(cpu, operation, a, b);
}

static bool fetch_and_execute(struct wgc *cpu, uint64_t address)
{
    cpu->slow_path.next = address + 1;
    if (!wgc_check_jump(cpu, address))
        return false;
    uint64_t words[2] = {wgc_peek(cpu, address), wgc_peek(cpu, address + 1)};
    struct wgc_instruction instruction = wgc_decode(words);
    if (!words[0] && address >= cpu->layout.code + cpu->layout.code_size)
        return wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION, "execution ran past the end of the program");
    if (instruction.operation == WGC_ILLEGAL)
        return wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION, "unknown instruction 0x%016" PRIx64,
                         words[0]);
    wgc_code_fill(&cpu->code, cpu->machine.probes, address, &instruction);
    cpu->slow_path.next = address + wgc_size_of(&instruction);
    return !wgc_flag_is_set(&cpu->state.flags, instruction.condition) || execute(cpu, &instruction);
}

void wgc_run_slow_path(struct wgc *cpu)
{
    struct machine *machine = &cpu->machine;
    struct wgc_state *state = &cpu->state;
    if (machine->probes->sites.count && machine_probe_pc(machine))
        return;
    if (machine->pc % WGC_WORD) {
        machine_fault(machine, SIGBUS, "the pc is not at the start of a word");
        return;
    }
    if (!wgc_check_timers(cpu))
        return;

    uint64_t stack_pointer = state->registers[WGC_SP];
    uint64_t high_stack_pointer = state->registers[WGC_HSP];
    struct wgc_flags flags = state->flags;
    cpu->slow_path.has_raised = false;
    if (!fetch_and_execute(cpu, machine->pc / WGC_WORD)) {
        state->registers[WGC_SP] = stack_pointer;
        state->registers[WGC_HSP] = high_stack_pointer;
        state->flags = flags;
        if (!cpu->slow_path.has_raised || !wgc_deliver(cpu))
            return;
    }
    if (machine->stop.reason != STOP_EXITED)
        wgc_attend_timers(cpu);
    machine->pc = cpu->slow_path.next * WGC_WORD;
    machine->instructions++;
}
