/* The instructions of control flow, with timers and system calls. */
#include "wgc/cpu/access.h"
#include "wgc/system/interrupts.h"

static bool jump(struct wgc *cpu, uint64_t target)
{
    if (!wgc_check_jump(cpu, target))
        return false;
    cpu->slow_path.next = target;
    return true;
}

static bool transfer(struct wgc *cpu, uint64_t target)
{
    uint64_t limit = cpu->state.is_handling ? CALLS_DEPTH_LIMIT : WGC_CALL_LIMIT;
    if (cpu->machine.calls.state.depth >= limit)
        return wgc_raise(cpu, WGC_STACK_FAULT, "the call stack is full");
    if (!wgc_check_jump(cpu, target))
        return false;
    wgc_call(cpu, target, CALL_PLAIN);
    return true;
}

static bool halt(struct wgc *cpu)
{
    const struct wgc_timer *timer = wgc_next_timer(cpu);
    uint64_t end = wgc_now(cpu) + 1;
    if (!timer)
        return machine_exit(&cpu->machine, 0);
    if (timer->due <= end)
        return true;
    if (!io_idle(cpu->machine.io, end, timer->due))
        return machine_wait(&cpu->machine);
    cpu->state.idle_time += timer->due - end;
    return true;
}

/* A timer waits for at least the next instruction, or `wait_us 0` would miss its own `halt`. */
static bool set_timer(struct wgc *cpu, enum wgc_timer_kind kind, uint64_t delay, uint64_t interrupt)
{
    struct wgc_timer *timer = &cpu->state.timers[kind];
    timer->due = wgc_now(cpu) + 1 + min_u64(max_u64(delay, 1), UINT32_MAX);
    timer->interrupt = (uint8_t)interrupt;
    timer->is_set = true;
    return true;
}

static bool call_system(struct wgc *cpu, uint64_t number)
{
    uint64_t *registers = cpu->state.registers;
    switch (number) {
    case WGC_SHUTDOWN:
        return machine_exit(&cpu->machine, (uint8_t)registers[WGC_ARG]);
    case WGC_HIGHTIME:
        registers[WGC_ARG] = wgc_register_value(cpu, WGC_CLOCK);
        registers[WGC_GP0] = wgc_register_value(cpu, WGC_CLOCK_FRAC);
        return true;
    case WGC_NOSELFMODIFY:
    case WGC_DOSELFMODIFY:
        cpu->state.is_code_locked = number == WGC_NOSELFMODIFY;
        return true;
    default:
        return wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION, "there is no system call %" PRIu64, number);
    }
}

bool wgc_run_control(struct wgc *cpu, enum wgc_operation operation, uint64_t a, uint64_t b)
{
    uint64_t selected = cpu->state.registers[WGC_JUMP];
    switch (operation) {
    case WGC_JMP:
        return jump(cpu, a);
    case WGC_RELJMP:
        return jump(cpu, wgc_register_value(cpu, WGC_IP) + a);
    case WGC_TRANSFER:
        return transfer(cpu, selected);
    case WGC_RETURN:
        return wgc_return(cpu);
    case WGC_HALT:
        return halt(cpu);
    case WGC_TRAP:
        return wgc_raise(cpu, (uint8_t)selected, "the program ran `trap`");
    case WGC_INT_US:
        return set_timer(cpu, WGC_TIMER_CLOCK, a, b);
    case WGC_INT_C:
        return set_timer(cpu, WGC_TIMER_CYCLES, a, b);
    case WGC_SYSTRANSFER:
        return call_system(cpu, selected);
    default:
        if (operation == WGC_HANDLE && !cpu->state.is_handling)
            return wgc_raise(cpu, WGC_HANDLE_NONE, "there is no interrupt to handle");
        cpu->state.is_handling = false;
        return true;
    }
}
