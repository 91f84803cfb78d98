/*
 * Follows terms through a function's code, to learn which register or spill cell holds which over
 * which range. A place holds a term only if it does so on every path that leads there.
 */
#pragma once

#include "why/variables/terms.h"

/* A term is known by its place among the trace's, and this one is nothing that the IR has. */
#define WHY_UNKNOWN_TERM 0

struct why_holding {
    struct address_range range;
    uint32_t term;
    enum location_kind kind; /* LOCATION_MACHINE_REGISTER or LOCATION_SPILLED */
    uint64_t value;          /* as in a location */
};

struct why_trace {
    TABLE(struct why_term, sizeof(struct why_term)) terms;
    uint32_t *results; /* what each instruction writes, from the function's first */
    VECTOR(struct why_holding) holdings; /* none if the function is too large to follow */
};

struct why_trace why_trace_code(const struct why_terms *terms);
void why_trace_free(struct why_trace *trace);
