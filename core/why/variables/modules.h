/*
 * Holding a module against the program: which of its functions and globals are really there, under
 * which of ll2w's layouts, and so how far it can be trusted.
 */
#pragma once

#include "why/variables/functions.h"
#include "why/variables/side_files.h"

/* The program, while modules are held against it one after the other. */
struct why_program {
    struct image *image;
    const struct why_analysis *analysis;
    struct asm_symbols symbols; /* each value is a place among the image's symbols */
    bool *is_claimed;           /* by that place: whether a usable module has had it */
};

/* Returns NULL if the program has no such symbol. */
const struct symbol *why_program_symbol(const struct why_program *program, const char *name,
                                        enum symbol_kind kind);

static inline bool *why_is_claimed(const struct why_program *program, const struct symbol *symbol)
{
    return &program->is_claimed[symbol - program->image->symbols.items];
}

/* Whether the program lacks a function that it would have, had it been built from this IR. */
bool why_is_missing(const struct why_program *program, const struct llvm_function *function);

struct why_checked_function {
    const struct llvm_function *ir;
    const struct symbol *symbol;
    struct why_function *code;
    enum why_verdict verdicts[WHY_LAYOUT_COUNT];
    const struct why_layout *layout; /* one under which it matches, or NULL */
};

struct why_module_check {
    VECTOR(struct why_checked_function) functions; /* those that no earlier module has claimed */
    struct why_layout layouts[WHY_LAYOUT_COUNT];   /* those that fit the code best come first */
    size_t best_count;
    bool has_renamed_globals; /* so a static one's name may be another module's in the program */
    bool is_usable;
};

/*
 * Gives at most one warning that the file is stale, and takes what is in doubt out of its module.
 * If nothing differs, it warns of oversized structs instead. The check must not move.
 */
void why_check_module(struct why_module_check *check, const struct why_program *program,
                      struct why_side_file *file, struct report *report);
void why_module_check_free(struct why_module_check *check);
