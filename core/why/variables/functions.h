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
struct why_scopes;

/* The symbol is one of the finished image's functions. */
struct why_function *why_function_read(const struct image *image,
                                       const struct why_analysis *analysis,
                                       const struct symbol *symbol);
void why_function_free(struct why_function *function);

enum why_verdict why_function_check(struct why_function *function, const struct llvm_function *ir,
                                    const struct why_layout *layout);

/*
 * Fills in an empty subprogram for a function that matches its IR, which has debug metadata. Its
 * address, name, type and scope are set already. Its body is left for the caller, who adds static
 * locals to the scopes that are returned, and then nests them.
 */
struct why_scopes why_function_describe(struct why_function *function,
                                        const struct llvm_function *ir,
                                        const struct why_layout *layout, struct why_types *types,
                                        struct subprogram *subprogram);

/* The same from the code alone. Returns false, having added nothing, if no compiler wrote it. */
bool why_function_describe_bare(struct why_function *function, struct types *types,
                                struct subprogram *subprogram);
