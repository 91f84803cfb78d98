/*
 * Where a variable is that has no alloca of its own. Its debug records say which of the IR's values
 * it has, and the code says which register or spill cell holds that value.
 */
#pragma once

#include "why/variables/comparison.h"

/* What the variables of one function share. The work is done when the first one needs it. */
struct why_values;

NEVER_NULL struct why_values *why_values_create(const struct why_comparison *comparison);
void why_values_destroy(struct why_values *values);

/*
 * Adds locations in ascending order to a variable that has its type. The records are all those of
 * the variable, or of one inlined instance of it, in the IR's order.
 */
void why_locate_optimized(struct why_values *values, const struct llvm_instruction *const *records,
                          size_t count, struct variable *variable);
