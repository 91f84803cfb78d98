/*
 * Which bits of a result depend on unset bits. Bit-fields and flags are set one at a time in
 * storage that starts unset, so the answer is exact for whatever a compiler does to those.
 */
#pragma once

#include "why/opcodes.h"

struct partial {
    uint64_t value;
    uint64_t unset;
};

/* The operands are rs and then rt or the immediate. For a product this gives the lower half. */
uint64_t unset_result(enum why_op op, struct partial a, struct partial b);

/* Whether the unset bits decide if it is 0. */
static inline bool unset_decides_truth(struct partial a)
{
    return a.unset && !(a.value & ~a.unset);
}
