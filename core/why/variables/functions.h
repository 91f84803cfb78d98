/* A compiled function's code, held against its IR to find where its variables are. */
#pragma once

#include "program/image.h"
#include "why/file/analysis.h"
#include "why/variables/types.h"

enum why_verdict {
    WHY_MATCHES,
    WHY_HAS_NO_FRAME,      /* such as a naked function: there is nothing to check */
    WHY_DIFFERS_IN_LAYOUT, /* sizes or offsets differ, so another rule may match */
    WHY_DIFFERS_IN_CODE,
};

/* What one function's code says. It is read once, and may be checked under several rules. */
struct why_function;

/* The symbol is one of the finished image's functions. */
struct why_function *why_function_read(const struct image *image,
                                       const struct why_analysis *analysis,
                                       const struct symbol *symbol);
void why_function_free(struct why_function *function);

enum why_verdict why_function_check(struct why_function *function, const struct llvm_function *ir,
                                    const struct why_layout *layout);

/*
 * Gives a subprogram what the code alone shows of its arguments. Returns false, having added
 * nothing, if no compiler wrote it.
 */
bool why_function_describe_bare(struct why_function *function, struct types *types,
                                struct subprogram *subprogram);
