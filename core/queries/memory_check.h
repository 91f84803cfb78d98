/*
 * The query that has a checker (machine/checker.h) follow a run from its start. It gives each
 * finding as soon as it is made, because a gdb that is interrupted hears nothing more.
 */
#pragma once

#include "machine/checker.h"
#include "queries/query.h"

struct memory_check {
    struct query query;
    struct checker_options options; /* needed only until the query has started */
    struct checker *checker;
    size_t told; /* how many of its findings are in the answer */
};

NEVER_NULL struct memory_check *memory_check_create(struct checker_options options);

/* Whether a run of this program could be checked. If not, the report says why. */
bool memory_check_is_possible(const struct image *image, uint64_t memory_size,
                              const struct checker_options *options, struct report *report);

#define ALLOCATOR_FORM "ROLE=FUNCTION, where ROLE is malloc, calloc, realloc or free"

/* Reads a text of that form. The name points into the text. */
bool allocator_name_parse(const char *text, struct allocator_name *allocator);
