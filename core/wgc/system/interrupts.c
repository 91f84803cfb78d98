#include "wgc/system/interrupts.h"

#include <signal.h>
#include <stdio.h>

bool wgc_raise(struct wgc *cpu, unsigned interrupt, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cpu->slow_path.cause, sizeof cpu->slow_path.cause, format, arguments);
    va_end(arguments);
    cpu->slow_path.has_raised = true;
    cpu->slow_path.interrupt = (uint8_t)interrupt;
    return false;
}

void wgc_add_interrupt_name(struct buffer *out, unsigned interrupt)
{
    if (interrupt < WGC_NAMED_INTERRUPTS && *wgc_interrupt_names[interrupt])
        buffer_printf(out, "@__%s__", wgc_interrupt_names[interrupt]);
    else
        buffer_printf(out, "interrupt %u", interrupt);
}

static int signal_for(unsigned interrupt)
{
    switch (interrupt) {
    case WGC_NULL_DEREF ... WGC_EXEC_NSM_V:
    case WGC_PERM_NO_WRITE:
    case WGC_STACK_FAULT:
        return SIGSEGV;
    case WGC_DIV_BY_ZERO:
    case WGC_FLOAT_ERROR:
        return SIGFPE;
    case WGC_HANDLE_NONE:
    case WGC_ILLEGAL_INSTRUCTION:
        return SIGILL;
    default:
        return SIGABRT;
    }
}

/* Why the interrupt's handler cannot be entered, or NULL. */
static const char *obstacle_to(const struct wgc *cpu, unsigned interrupt)
{
    uint64_t handler = wgc_handler_of(cpu, interrupt);
    if (!handler)
        return "has no handler";
    if (cpu->state.is_handling)
        return "came before `handle` had ended the last interrupt";
    if (handler < cpu->layout.code || handler >= cpu->layout.calls)
        return "has a handler outside the code";
    return cpu->machine.calls.state.depth == CALLS_DEPTH_LIMIT ? "found the call stack full" : NULL;
}

static bool only_wakes(const struct wgc *cpu, unsigned interrupt)
{
    return interrupt == WGC_RESUME_EXEC && !wgc_handler_of(cpu, interrupt);
}

static bool fault(struct wgc *cpu, unsigned interrupt, const char *cause)
{
    struct buffer name = {0};
    wgc_add_interrupt_name(&name, interrupt);
    machine_fault(&cpu->machine, signal_for(interrupt), "%s; %s %s", cause, buffer_text(&name),
                  obstacle_to(cpu, interrupt));
    buffer_free(&name);
    return false;
}

void wgc_call(struct wgc *cpu, uint64_t target, enum call_kind kind)
{
    struct machine *machine = &cpu->machine;
    uint64_t *registers = cpu->state.registers;
    struct call call = {
        .return_address = cpu->slow_path.next * WGC_WORD,
        .stack_pointer = registers[WGC_SP] * WGC_WORD,
        .frame_pointer = registers[WGC_FP] * WGC_WORD,
        .origin = kind == CALL_PLAIN ? 0 : call_origin(kind, machine->instructions + 1),
    };
    calls_push(&machine->calls, call);
    registers[WGC_FP] = registers[WGC_SP];
    cpu->slow_path.next = target;
}

bool wgc_return(struct wgc *cpu)
{
    struct machine *machine = &cpu->machine;
    uint64_t depth = machine->calls.state.depth;
    if (!depth)
        return wgc_raise(cpu, WGC_STACK_FAULT, "there is no call to return from");
    struct call call = *calls_at(&machine->calls, depth - 1);
    if (call_kind(&call) == CALL_INTERRUPT)
        cpu->state.flags = wgc_flags_unpack(
            load_little(machine->hidden.bytes + (depth - 1) * sizeof(uint16_t), sizeof(uint16_t)));
    struct place to = place_for_calls(machine, call.return_address);
    machine_note_jump(machine, &to, call.stack_pointer, false);
    cpu->state.registers[WGC_FP] = call.frame_pointer / WGC_WORD;
    cpu->slow_path.next = call.return_address / WGC_WORD;
    return true;
}

static void enter_handler(struct wgc *cpu, unsigned interrupt, enum call_kind kind)
{
    /* No instruction can write the flags, so a handler could not put them back by itself. */
    uint64_t offset = cpu->machine.calls.state.depth * sizeof(uint16_t);
    store_little(memory_writable_in_page(&cpu->machine.hidden, offset), sizeof(uint16_t),
                 wgc_flags_pack(&cpu->state.flags));
    wgc_call(cpu, wgc_handler_of(cpu, interrupt), kind);
    cpu->state.is_handling = true;
    machine_note_interrupt(&cpu->machine, interrupt, kind == CALL_TRAP ? cpu->slow_path.cause : "");
}

bool wgc_deliver(struct wgc *cpu)
{
    unsigned interrupt = cpu->slow_path.interrupt;
    if (only_wakes(cpu, interrupt))
        return true;
    if (obstacle_to(cpu, interrupt))
        return fault(cpu, interrupt, cpu->slow_path.cause);
    enter_handler(cpu, interrupt, CALL_TRAP);
    return true;
}

struct wgc_timer *wgc_next_timer(struct wgc *cpu)
{
    struct wgc_state *state = &cpu->state;
    bool is_masked = state->is_handling || (state->registers[WGC_CONTROL] & WGC_CONTROL_MASK);
    struct wgc_timer *next = NULL;
    for (struct wgc_timer *timer = state->timers; timer < state->timers + WGC_TIMER_COUNT;
         timer++) {
        if (timer->is_set && (!is_masked || only_wakes(cpu, timer->interrupt)) &&
            (!next || timer->due < next->due))
            next = timer;
    }
    return next;
}

bool wgc_check_timers(struct wgc *cpu)
{
    const struct wgc_timer *timer = wgc_next_timer(cpu);
    if (!timer || timer->due > wgc_now(cpu) || only_wakes(cpu, timer->interrupt) ||
        !obstacle_to(cpu, timer->interrupt))
        return true;
    return fault(cpu, timer->interrupt, "a timer ran out");
}

void wgc_attend_timers(struct wgc *cpu)
{
    struct wgc_timer *timer = wgc_next_timer(cpu);
    if (!timer || timer->due > wgc_now(cpu) + 1)
        return;
    if (only_wakes(cpu, timer->interrupt)) {
        timer->is_set = false;
    } else if (!obstacle_to(cpu, timer->interrupt)) {
        timer->is_set = false;
        enter_handler(cpu, timer->interrupt, CALL_INTERRUPT);
    }
}
