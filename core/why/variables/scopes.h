/*
 * A function's lexical blocks, and the code that lies in each. An instruction is in the scope of
 * the IR that has its line and column, and one with no position stays in the scope before it.
 */
#pragma once

#include "base/table.h"
#include "why/variables/comparison.h"

struct why_scope {
    const struct llvm_node *node;
    size_t parent; /* comes before it; the function's own scope is the first, and its own parent */
    struct block block;
};

struct why_scopes {
    TABLE(struct why_scope, sizeof(struct llvm_node *)) all;
    bool is_exact; /* false if the code has no positions, and only loads and stores tell scopes */
};

struct why_scopes why_find_scopes(const struct why_comparison *comparison);

/* The scope that a variable's `scope` stands for. Returns NULL if no code is in it. */
struct why_scope *why_scope_for(const struct why_scopes *scopes, const struct llvm_node *node);

/* Nests the blocks that have variables, frees the rest, and returns the function's own. */
struct block why_nest_scopes(struct why_scopes *scopes);
