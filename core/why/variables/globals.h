/* Variables that have one address for the whole run: globals, static members and static locals. */
#pragma once

#include "why/variables/modules.h"

/*
 * Adds a module's to the image. `subprograms` has, by node number, 1 + the place among the image's
 * subprograms of each function that was described, and otherwise 0.
 */
void why_add_globals(const struct why_program *program, const struct llvm_module *module,
                     struct why_types *types, const size_t *subprograms);
