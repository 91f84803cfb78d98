/*
 * Structs that ll2w made larger than the `sizeof` that clang compiled in. A program that allocates
 * or copies one by that size writes past the block, or copies only a part.
 */
#pragma once

#include "why/variables/modules.h"

/*
 * Adds those that a module allocates or copies to the bounds, and names them in one warning. The
 * module matches its program.
 */
void why_note_oversized(const struct why_module_check *check, const struct why_side_file *file,
                        struct bounds *bounds, struct report *report);
