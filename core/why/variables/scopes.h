/*
 * A function's lexical blocks and inlined calls, and the code that lies in each. The function's own
 * body and each inlined call is a frame, as gdb shows them, and every block belongs to one frame.
 */
#pragma once

#include "why/variables/spans.h"

/* Scopes are known by their places. The function's own is at 0, and is its own parent. */
struct why_scope {
    const struct llvm_node *node;       /* a lexical block, or a frame's subprogram */
    const struct llvm_node *inlined_at; /* the location of its frame's call, or NULL */
    size_t parent;                      /* comes before it */
    size_t frame;
    size_t next;        /* in a list from the frame through its blocks, which ends with 0 */
    uint32_t last_line; /* of its code, with that of the scopes inside it */
    struct block block;
    VECTOR(uint32_t) lines; /* of a frame: those that have code */
    bool has_other_files;   /* of a frame: an #include or a #line puts its lines out of order */
};

struct why_scopes {
    TABLE(struct why_scope, 2 * sizeof(struct llvm_node *)) all;
    bool is_exact; /* as the spans are */
};

/* Goes through a frame and its blocks. */
#define why_each_in_frame(scope, scopes, frame)                        \
    for (struct why_scope *scope = &(scopes)->all.items[frame]; scope; \
         scope = scope->next ? &(scopes)->all.items[scope->next] : NULL)

struct why_scopes why_find_scopes(const struct why_comparison *comparison,
                                  const struct why_spans *spans);

/* The scope that a node's `scope` stands for in some call. Returns NULL if no code is in it. */
struct why_scope *why_scope_for(const struct why_scopes *scopes, const struct llvm_node *node,
                                const struct llvm_node *inlined_at);

/* Whether it is a frame, and has code. */
bool why_is_live_frame(const struct why_scopes *scopes, size_t scope);

/*
 * The innermost scope of a frame that surely has the line in it. `is_innermost` becomes false if
 * one inside that may have it too.
 */
size_t why_scope_at_line(const struct why_scopes *scopes, size_t frame, uint32_t line,
                         bool *is_innermost);

size_t why_common_scope(const struct why_scopes *scopes, size_t one, size_t other);

/* Whether one scope is the other or lies inside it. */
bool why_scope_is_within(const struct why_scopes *scopes, size_t inner, size_t outer);

/* Nests the blocks that have code and content, frees the rest, and returns the function's own. */
struct block why_nest_scopes(struct why_scopes *scopes);
