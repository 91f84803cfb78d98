/*
 * The start-up code of a compiled program, which calls `main` and then halts. `<halt>` has no
 * operand, so whether there is a result to exit with must be read from the code.
 */
#pragma once

#include "why/file/analysis.h"

/*
 * The return address of the call to `main`, or 0 unless `main` is compiled, returns a value, and
 * leaves it in $r0 for a `<halt>` in its caller. The image needs its functions.
 */
uint64_t why_find_main_return(const struct image *image, const struct why_analysis *analysis);
