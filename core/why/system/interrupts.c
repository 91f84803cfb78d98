#include "why/system/interrupts.h"

#include "base/bytes.h"
#include "why/checker/checker.h"
#include "why/cpu/decoder.h"
#include "why/system/keys.h"
#include "why/system/stray.h"

enum {
    KEY_INTERVAL = 100 * WHY_INSTRUCTIONS_PER_MICROSECOND,
    LOOKAHEAD = 256, /* instructions that are read to tell a service routine from a task */
};

/* Eleven years, which keeps sums of times far from overflow. */
#define LONGEST_WAIT_MICROSECONDS (UINT64_C(350) * 1000 * 1000 * 1000 * 1000)

const char *const why_interrupt_names[] = {
    "", "SYSTEM", "TIMER", "PROTEC", "PFAULT", "INEXEC", "BWRITE", "KEYBRD", NULL,
};

uint64_t why_handler_of(const struct why *cpu, uint64_t interrupt)
{
    const struct memory *memory = &cpu->machine.memory;
    uint64_t entry = saturating_add(cpu->state.interrupt_table, interrupt * WHY_WORD);
    if (!cpu->state.has_interrupt_table || memory_reach(memory, entry, WHY_WORD) < WHY_WORD)
        return 0;
    return load_little(memory->bytes + entry, WHY_WORD);
}

void why_set_interrupt_table(struct why *cpu, uint64_t physical)
{
    cpu->state.has_interrupt_table = true;
    cpu->state.interrupt_table = physical;
    cpu->state.key_due = cpu->machine.instructions + KEY_INTERVAL;
}

bool why_trap(struct why *cpu, unsigned interrupt)
{
    cpu->slow_path.trap = interrupt;
    cpu->slow_path.is_trapped = why_handler_of(cpu, interrupt) != 0;
    return cpu->slow_path.is_trapped;
}

void why_push_paging(struct why *cpu)
{
    struct why_state *state = &cpu->state;
    if (state->paging_stack_depth == WHY_PAGING_STACK_SIZE)
        memmove(state->paging_stack, state->paging_stack + 1,
                --state->paging_stack_depth * sizeof *state->paging_stack);
    state->paging_stack[state->paging_stack_depth++] = state->paging;
}

uint64_t why_enter_handler(struct why *cpu, unsigned interrupt, enum call_kind kind,
                           uint64_t resume, uint64_t position)
{
    struct why_state *state = &cpu->state;
    uint64_t *registers = state->registers;
    calls_push(&cpu->machine.calls,
               (struct call){
                   .return_address = resume + (kind == CALL_TRAP ? WHY_WORD : 0),
                   .stack_pointer = registers[WHY_SP],
                   .frame_pointer = registers[WHY_FP],
                   .origin = call_origin(kind, position),
               });
    machine_record_arguments(&cpu->machine);
    uint64_t space = machine_space(&cpu->machine);
    if (why_is_checked(cpu))
        why_check_handler(cpu);
    registers[WHY_E0] = resume;
    registers[WHY_E0 + 1] = state->ring;
    state->ring = 0;
    if (kind == CALL_INTERRUPT && state->interrupts_on) {
        state->interrupts_on = false;
        state->off_for_handler = true;
    }
    if (cpu->has_later_interrupts) {
        why_push_paging(cpu);
        state->paging.is_on = false;
    }
    calls_note_handler(&cpu->machine.calls, space, machine_space(&cpu->machine));
    return why_handler_of(cpu, interrupt);
}

static void leave_handler(struct why *cpu)
{
    struct why_state *state = &cpu->state;
    cpu->slow_path.left_handler = state->off_for_handler;
    if (state->ring == 0 || state->off_for_handler)
        state->interrupts_on = true;
    state->off_for_handler = false;
}

/* A handler that has left ring 0 is on its way out. A call from gdb has an unaligned address. */
static bool has_left_kernel(const struct why *cpu)
{
    const struct calls *calls = &cpu->machine.calls;
    if (!cpu->state.ring || !calls->state.depth)
        return false;
    const struct call *top = calls_at(calls, calls->state.depth - 1);
    return call_kind(top) != CALL_PLAIN && top->return_address % WHY_WORD == 0;
}

/*
 * So may be one that has loaded another stack pointer and now leaves its function, if interrupts
 * are on. A system call from ring 0 may come from tasks that never turn them on.
 */
static bool has_swapped_stacks(const struct why *cpu, uint64_t target)
{
    const struct machine *machine = &cpu->machine;
    const struct calls_state *calls = &machine->calls.state;
    if (!calls->depth || calls->moved_at_depth != calls->depth + 1)
        return false;
    const struct call *top = calls_at(&machine->calls, calls->depth - 1);
    bool is_kernels_trap = call_kind(top) == CALL_TRAP && !cpu->state.registers[WHY_E0 + 1];
    if (call_kind(top) == CALL_PLAIN || top->return_address % WHY_WORD ||
        top->stack_pointer == cpu->state.registers[WHY_SP] ||
        !(cpu->state.interrupts_on || is_kernels_trap))
        return false;
    return place_function(place_for_calls(machine, target)) !=
           place_function(place_for_calls(machine, machine->pc));
}

/*
 * Whether the code at an address of an image goes on to leave a handler, in its own function or
 * one that it jumps to. `budget` is how many more instructions may be read.
 */
static bool leads_out_of_handler(const struct why *cpu, const struct image *image, uint64_t address,
                                 unsigned *budget)
{
    const struct machine *machine = &cpu->machine;
    const struct symbol *function = image_function_at(image, address);
    /* The main image may have changed its code, and any other is as its file has it. */
    const uint8_t *bytes = image->number ? image->bytes.bytes : machine->memory.bytes;
    uint64_t size = image->number ? image->bytes.size : machine->memory.size;
    for (; function && address - function->address < function->size; address += WHY_WORD) {
        if (!*budget || saturating_add(address, WHY_WORD) > size)
            return false;
        --*budget;
        struct why_instruction instruction =
            why_decode(why_word_at(cpu, bytes + address), cpu->revision);
        enum why_op op = instruction.op;
        uint64_t target = (uint64_t)instruction.immediate;
        if (op == WHY_OP_ring || op == WHY_OP_ringi ||
            ((op == WHY_OP_jr || op == WHY_OP_jrc) && instruction.rd == WHY_E0))
            return true;
        if ((op == WHY_OP_j || op == WHY_OP_jc) && target - function->address >= function->size &&
            leads_out_of_handler(cpu, image, target, budget))
            return true;
    }
    return false;
}

/*
 * A handler that moves to the kernel's stack and jumps to a service routine does the same as one
 * that starts a task. With no sign of the first, it is taken for the second, whose backtrace may be
 * short but has no false frame.
 */
static bool starts_task(struct why *cpu, uint64_t target)
{
    struct machine *machine = &cpu->machine;
    if (!has_swapped_stacks(cpu, target) || calls_is_dispatch(&machine->calls, machine->pc))
        return false;
    unsigned budget = LOOKAHEAD;
    struct place place = place_for_calls(machine, target);
    bool is_dispatch =
        place.image && leads_out_of_handler(cpu, place.image, place.address, &budget);
    machine_charge(machine, (uint64_t)(LOOKAHEAD - budget) * WHY_WORD);
    return !is_dispatch;
}

void why_jump_through(struct why *cpu, unsigned target_register)
{
    const uint64_t *registers = cpu->state.registers;
    bool ends_interrupt =
        cpu->state.has_interrupt_table && (target_register == WHY_E0 || has_left_kernel(cpu) ||
                                           starts_task(cpu, registers[target_register]));
    cpu->slow_path.next_pc = registers[target_register];
    struct place to = place_for_calls(&cpu->machine, cpu->slow_path.next_pc);
    why_note_stray_jump(cpu, &to);
    machine_note_jump(&cpu->machine, &to, registers[WHY_SP], ends_interrupt);
    if (target_register == WHY_E0)
        leave_handler(cpu);
}

static uint64_t to_instructions(uint64_t microseconds)
{
    return min_u64(microseconds, LONGEST_WAIT_MICROSECONDS) * WHY_INSTRUCTIONS_PER_MICROSECOND;
}

void why_set_timer(struct why *cpu, uint64_t microseconds)
{
    cpu->state.has_timer = true;
    cpu->state.timer_microseconds = microseconds;
    cpu->state.timer_due = cpu->machine.instructions + 1 + to_instructions(microseconds);
}

uint64_t why_timer_left(const struct why *cpu)
{
    uint64_t due = cpu->state.has_timer ? cpu->state.timer_due : 0;
    return due - min_u64(due, cpu->machine.instructions);
}

uint64_t why_timer_microseconds_left(const struct why *cpu)
{
    return (why_timer_left(cpu) + WHY_INSTRUCTIONS_PER_MICROSECOND - 1) /
           WHY_INSTRUCTIONS_PER_MICROSECOND;
}

uint64_t why_devices_due(const struct why *cpu)
{
    const struct why_state *state = &cpu->state;
    if (state->faults.left || (state->pacing.watch.left && !state->off_for_handler))
        return 0;
    if (!state->interrupts_on)
        return UINT64_MAX;
    return min_u64(state->has_timer ? state->timer_due : UINT64_MAX,
                   state->has_interrupt_table ? state->key_due : UINT64_MAX);
}

/* A pipe's key that is late would come at another instruction in each run. */
static bool await_key(struct why *cpu)
{
    return !why_handler_of(cpu, WHY_KEYBRD) || !io_is_key_late(cpu->machine.io, WHY_KEY_BYTES) ||
           machine_wait(&cpu->machine);
}

bool why_prepare_poll(struct why *cpu)
{
    cpu->slow_path.allows_key = cpu->state.has_interrupt_table && why_pacing_allows_key(cpu);
    return !cpu->slow_path.allows_key || await_key(cpu);
}

static bool take_key(struct why *cpu, bool allows_typeahead)
{
    uint8_t bytes[WHY_KEY_BYTES];
    if (!cpu->slow_path.has_key && why_handler_of(cpu, WHY_KEYBRD)) {
        int64_t size = io_read_key(cpu->machine.io, allows_typeahead, bytes, sizeof bytes);
        cpu->slow_path.has_key = size > 0;
        cpu->slow_path.key = size > 0 ? why_key_code(bytes, (size_t)size) : 0;
    }
    return cpu->slow_path.has_key;
}

static void take_interrupt(struct why *cpu, enum why_interrupt interrupt)
{
    cpu->slow_path.next_pc = why_enter_handler(
        cpu, interrupt, CALL_INTERRUPT, cpu->slow_path.next_pc, cpu->machine.instructions + 1);
    machine_note_interrupt(&cpu->machine, interrupt, "");
}

void why_attend_devices(struct why *cpu)
{
    struct why_state *state = &cpu->state;
    uint64_t now = cpu->machine.instructions + 1;
    /* Interrupted code gets one instruction between handlers, so no timer can starve it. A trap's
     * handler gets one too, so that it can turn interrupts off before $e0 is lost. */
    if (!state->interrupts_on || cpu->slow_path.left_handler || cpu->slow_path.is_trapped)
        return;

    if (!cpu->slow_path.has_key && state->has_timer && state->timer_due <= now) {
        state->has_timer = false;
        why_pacing_note_tick(cpu);
        if (why_handler_of(cpu, WHY_TIMER)) {
            if (!cpu->has_later_interrupts)
                state->registers[WHY_E0 + 2] = state->timer_microseconds / 1000;
            take_interrupt(cpu, WHY_TIMER);
        }
    } else if (cpu->slow_path.has_key || (state->has_interrupt_table && state->key_due <= now)) {
        state->key_due = now + KEY_INTERVAL;
        if (cpu->machine.io->pace != PACE_REST)
            take_key(cpu, cpu->slow_path.allows_key);
        why_pacing_note_poll(cpu);
        if (cpu->slow_path.has_key) {
            state->registers[WHY_E0 + 2] = cpu->slow_path.key;
            take_interrupt(cpu, WHY_KEYBRD);
        }
    }
}

static bool pass_time(struct why *cpu, uint64_t length)
{
    struct why_state *state = &cpu->state;
    uint64_t now = cpu->machine.instructions + state->idle_time;
    uint64_t until = saturating_add(now, length);
    if (!io_idle(cpu->machine.io, now / WHY_INSTRUCTIONS_PER_MICROSECOND,
                 until / WHY_INSTRUCTIONS_PER_MICROSECOND))
        return machine_wait(&cpu->machine);
    state->idle_time += length;
    state->timer_due -= min_u64(length, why_timer_left(cpu));
    state->key_due -= min_u64(length, state->key_due);
    return true;
}

bool why_sleep(struct why *cpu, uint64_t microseconds)
{
    return why_prepare_poll(cpu) &&
           pass_time(cpu, to_instructions((int64_t)microseconds < 0 ? 0 : microseconds));
}

bool why_rest(struct why *cpu)
{
    if (!cpu->state.interrupts_on)
        return machine_wait(&cpu->machine);
    if (cpu->state.has_timer && why_timer_left(cpu) <= 1)
        return true;
    bool allows_key = why_pacing_allows_key_at_rest(cpu);
    if (allows_key && !await_key(cpu))
        return false;
    cpu->slow_path.is_woken_by_key = take_key(cpu, allows_key);
    if (cpu->slow_path.is_woken_by_key)
        return true;
    return cpu->state.has_timer ? pass_time(cpu, why_timer_left(cpu)) : machine_wait(&cpu->machine);
}
