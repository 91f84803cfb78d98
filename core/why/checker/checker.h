/* Why's checker of memory, and the calls by which a machine keeps it informed. */
#pragma once

#include "why/checker/state.h"

extern const struct checker_type why_checker_type;

static inline bool why_is_checked(const struct why *cpu)
{
    return UNLIKELY(cpu->machine.probes->checker);
}

static inline struct why_checker *why_checker_of(const struct why *cpu)
{
    return CONTAINER_OF(cpu->machine.probes->checker, struct why_checker, checker);
}

/* Takes the place of why_run_fast_path(). */
void why_check_fast_path(struct why *cpu, uint64_t budget);

/* The slow path calls these once it has fetched an instruction, and once that has run. */
void why_check_before(struct why *cpu);
void why_check_after(struct why *cpu, struct why_slot slot);

/* Call when the machine has entered a handler. */
void why_check_handler(struct why *cpu);

/* Call before the debugger changes a register, or physical memory. */
void why_check_register_edit(struct why *cpu, unsigned number);
void why_check_memory_edit(struct why *cpu, uint64_t physical, uint64_t size);
