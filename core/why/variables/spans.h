/*
 * Which of the IR's locations each stretch of a function's code came from. The binary gives only a
 * line and a column, which two inlined calls of one function share. So the code and the IR are
 * followed side by side, and kept in step by the loads and stores that are known to correspond.
 */
#pragma once

#include "why/variables/comparison.h"
#include "why/variables/sources.h"

/* The code from `address` up to the next span. */
struct why_span {
    uint64_t address;
    const struct llvm_node *location;
};

struct why_spans {
    VECTOR(struct why_span) all; /* by address; the prologue is in none */
    bool is_exact; /* false if the code has no positions, so that only loads and stores tell */
};

struct why_spans why_find_spans(const struct why_comparison *comparison);

/* Gives the function its lines, if the spans are exact. Its parameters are in place at `ready`. */
void why_add_span_lines(const struct why_spans *spans, const struct why_comparison *comparison,
                        uint64_t ready, struct why_sources *sources);

/* The location in the function's own text: that of the call, for inlined code. */
const struct llvm_node *why_outermost_location(const struct llvm_node *location);
