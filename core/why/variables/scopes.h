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
    uint32_t last_line; /* of its code, with that of the scopes inside it */
    struct block block;
};

struct why_scopes {
    TABLE(struct why_scope, sizeof(struct llvm_node *)) all;
    const struct llvm_function *function;
    bool has_other_files; /* an #include or a #line in the function puts its lines out of order */
    bool is_exact; /* false if the code has no positions, and only loads and stores tell scopes */
};

struct why_scopes why_find_scopes(const struct why_comparison *comparison);

/* The scope that a variable's `scope` stands for. Returns NULL if no code is in it. */
struct why_scope *why_scope_for(const struct why_scopes *scopes, const struct llvm_node *node);

/*
 * The place of the innermost scope that surely has the line in it. `is_innermost` becomes false if
 * one inside that may have it too.
 */
size_t why_scope_at_line(const struct why_scopes *scopes, uint32_t line, bool *is_innermost);

/* Whether one scope is the other or lies inside it. */
bool why_scope_is_within(const struct why_scopes *scopes, size_t inner, size_t outer);

/* Nests the blocks that have variables, frees the rest, and returns the function's own. */
struct block why_nest_scopes(struct why_scopes *scopes);
