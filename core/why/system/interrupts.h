/*
 * Interrupts, and the two devices that raise them: the timer and the keyboard.
 *
 * A device's interrupt is taken at the end of an instruction and takes no time of its own. The
 * keyboard is asked for a key when the guest rests, and otherwise every 100 virtual microseconds,
 * so that keys arrive one by one and at the same instructions in every run. pacing.h says which of
 * those polls may bring typeahead.
 */
#pragma once

#include "why/cpu/cpu.h"

enum why_interrupt {
    WHY_SYSTEM = 1,
    WHY_TIMER,
    WHY_PROTEC,
    WHY_PFAULT,
    WHY_INEXEC,
    WHY_BWRITE,
    WHY_KEYBRD,
    WHY_INTERRUPT_COUNT = 32,
};

extern const char *const why_interrupt_names[];

/* 0 if there is none. */
uint64_t why_handler_of(const struct why *cpu, uint64_t interrupt);

/* Has the current instruction end in this interrupt's handler. Returns false if there is none. */
bool why_trap(struct why *cpu, unsigned interrupt);

/* Enters the handler, which must exist, with `resume` in $e0. Returns the handler's address. */
uint64_t why_enter_handler(struct why *cpu, unsigned interrupt, enum call_kind kind,
                           uint64_t resume, uint64_t position);

/* Has the current instruction jump to the address in a register. With $e0, it leaves a handler. */
void why_jump_through(struct why *cpu, unsigned target_register);

void why_push_paging(struct why *cpu);
void why_set_interrupt_table(struct why *cpu, uint64_t physical);

void why_set_timer(struct why *cpu, uint64_t microseconds);
uint64_t why_timer_left(const struct why *cpu); /* in instructions */
uint64_t why_timer_microseconds_left(const struct why *cpu);

/* The instruction count at which a device next needs attention, or UINT64_MAX. */
uint64_t why_devices_due(const struct why *cpu);

/* Call at the end of an instruction, before counting it. May change the slow path's next pc. */
void why_attend_devices(struct why *cpu);

/* These return false if the instruction has to wait. The first is for one that may end in a poll.
 */
bool why_prepare_poll(struct why *cpu);
bool why_sleep(struct why *cpu, uint64_t microseconds);
bool why_rest(struct why *cpu);
