/*
 * Value numbering, by which a register is known to hold one of the IR's values. A term stands for
 * what has been computed from parameters, loads and calls. Each of those gets a random number, sums
 * and products are really worked out, and any other operation hashes its operands. So the code and
 * the IR reach the same number only if they compute the same.
 *
 * ll2w extends a narrow value in place and leaves rubbish above it, so a term has a number for each
 * width: that of its low 8, 16, 32 and 64 bits.
 */
#pragma once

#include "base/table.h"
#include "why/variables/comparison.h"

enum why_width {
    WHY_8_BITS,
    WHY_16_BITS,
    WHY_32_BITS,
    WHY_64_BITS,
    WHY_WIDTH_COUNT,
};

struct why_term {
    uint64_t low[WHY_WIDTH_COUNT];
};

/* What is not computed from anything else. */
enum why_origin {
    WHY_FROM_PARAMETER,
    WHY_FROM_ALLOCA,
    WHY_FROM_CODE, /* the load or the call at an address */
    WHY_FROM_IR,   /* a phi, or an instruction that is not followed */
    WHY_FROM_FRAME_POINTER,
};

/* The terms of one function's IR. */
struct why_terms {
    const struct why_comparison *comparison;
    struct why_term *results;                    /* by instruction */
    struct why_term *elements;                   /* by constant `getelementptr` */
    TABLE(uint64_t, sizeof(uint64_t)) wide_uses; /* see why_combine_in_code() */
};

struct why_terms why_find_terms(const struct why_comparison *comparison);
void why_terms_free(struct why_terms *terms);
struct why_term why_term_of(const struct why_terms *terms, struct llvm_value value);

/* Returns WHY_WIDTH_COUNT unless a register holds the type. An `i1` is a byte that is 0 or 1. */
enum why_width why_width_of(const struct llvm_type *type);

struct why_term why_leaf(enum why_origin origin, uint64_t number);
struct why_term why_constant(uint64_t value);
bool why_is_constant(struct why_term term); /* and then its widest number is its value */
struct why_term why_extend(struct why_term term, enum why_width from, bool is_signed);
struct why_term why_select(struct why_term condition, struct why_term one, struct why_term other);

/*
 * An instruction does not say how wide its operands are, which matters to a right shift, a division
 * and a comparison. Such a one is taken for the widest that the IR has, and fails if it has none.
 */
bool why_combine_in_code(const struct why_terms *terms, enum llvm_opcode opcode,
                         struct why_term left, struct why_term right, struct why_term *result);
