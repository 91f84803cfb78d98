/* Variables that have one address for the whole run: globals, static members and static locals. */
#pragma once

#include "why/variables/modules.h"
#include "why/variables/scopes.h"

/*
 * Adds a module's to the image. `scopes` has, by node number, those of each function that was
 * described, and otherwise NULL. Static locals go there.
 */
void why_add_globals(const struct why_program *program, const struct llvm_module *module,
                     struct why_types *types, struct why_scopes *const *scopes);
