/* The ranges of a function's code in which a variable is in its frame, a register or the call. */
#pragma once

#include "why/variables/frame.h"

/* From the address on, the variable is in the alloca. */
void why_locate_in_alloca(const struct why_function *function, size_t alloca, uint64_t from,
                          struct variable *variable);

/* The same over a range. */
void why_locate_in_alloca_over(const struct why_function *function, size_t alloca,
                               struct address_range range, struct variable *variable);

/* Until the address, the variable has the value that the argument came with. */
void why_locate_in_argument(const struct why_function *function, size_t argument, uint64_t until,
                            struct variable *variable);

/* Where a breakpoint on the function goes, if its parameters are in place at the address. */
uint64_t why_place_breakpoint(const struct why_function *function, uint64_t address);
