/* Interrupts: those that instructions raise, and those of the two timers. */
#pragma once

#include "wgc/cpu/cpu.h"

/* Fails the current instruction. Returns false, so that it can return the call. */
PRINTF_LIKE(3) bool wgc_raise(struct wgc *cpu, unsigned interrupt, const char *format, ...);

/* Enters the handler of the interrupt that was raised, or else stops the machine with a fault. */
bool wgc_deliver(struct wgc *cpu);

/* Pushes a call that will return to slow_path.next, and makes `target` the next instruction. */
void wgc_call(struct wgc *cpu, uint64_t target, enum call_kind kind);
bool wgc_return(struct wgc *cpu);

/* The timer that will fire first, or NULL if none can. */
struct wgc_timer *wgc_next_timer(struct wgc *cpu);

/* Before an instruction: stops the machine with a fault if a timer is due and has nowhere to go. */
bool wgc_check_timers(struct wgc *cpu);

/* At the end of an instruction: fires a timer that is due. */
void wgc_attend_timers(struct wgc *cpu);

/* 0 if there is none. */
static inline uint64_t wgc_handler_of(const struct wgc *cpu, unsigned interrupt)
{
    return wgc_peek(cpu, WGC_HANDLERS + interrupt);
}

/* Adds a name such as @__div_by_zero__, or else the number. */
void wgc_add_interrupt_name(struct buffer *out, unsigned interrupt);
