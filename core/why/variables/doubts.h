/*
 * What a difference between a module and its program costs. A function that differs may be the only
 * sign that a struct, an enum or a global has changed. So what it uses, in the code or in the IR,
 * is in doubt, unless a function that matches uses the same.
 */
#pragma once

#include "why/variables/modules.h"

/*
 * A global in doubt loses its metadata, an enum its enumerators, and a record its members, or else
 * its shape in the check's layouts. `globals_differ` is by a global's place in the module.
 */
void why_remove_doubtful(struct llvm_module *module, struct why_module_check *check,
                         const struct why_program *program, const bool *globals_differ);
