/*
 * Which of a function's instructions came from which of its IR's. The IR may have been written
 * again since the binary was, so it is believed only as far as the code bears it out.
 */
#pragma once

#include "why/variables/frame.h"
#include "why/variables/functions.h"

/* The code of one of the IR's blocks, with that of the blocks that ll2w added after it. */
struct why_matched_block {
    struct address_range range;
    const struct llvm_block *ir;
    bool has_exact_accesses; /* the code has none to spare, so none was taken for another */
};

/* What is known of one of the IR's instructions. */
struct why_matched_instruction {
    uint64_t address; /* of a load or a store; 0 for any other */
    uint64_t call;    /* the address of a call's jump; 0 for any other, or if it cannot be told */
    size_t alloca;    /* that it makes in the prologue, or WHY_NO_ALLOCA */
};

struct why_comparison {
    const struct why_function *function;
    const struct llvm_function *ir;
    const struct why_layout *layout;
    enum why_verdict verdict; /* what follows is whole only if it is WHY_MATCHES */
    bool has_only_moved;      /* it differs, but in nothing other than its lines and columns */
    VECTOR(struct why_matched_block) blocks; /* by address, and so the entry block is first */
    struct why_matched_instruction *instructions;
};

struct why_comparison why_compare(const struct why_function *function,
                                  const struct llvm_function *ir, const struct why_layout *layout);
void why_comparison_free(struct why_comparison *comparison);

/* Returns 0 unless it is a load or a store that takes one instruction. */
uint64_t why_access_width(const struct llvm_instruction *ir);

/* The alloca whose address the value is, or WHY_NO_ALLOCA. */
size_t why_alloca_of(const struct why_comparison *comparison, struct llvm_value value);
