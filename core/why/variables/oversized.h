/*
 * Structs that ll2w made larger than the `sizeof` that clang compiled in. A program that allocates
 * or copies one by that size writes past the block, or copies only a part.
 */
#pragma once

#include "why/variables/modules.h"

/* Names, in one warning, those that a module allocates or copies. It matches its program. */
void why_warn_of_oversized(const struct why_module_check *check, const struct llvm_module *module,
                           const char *path, struct report *report);
