/* What the parts share while one module's metadata becomes the program's variables. */
#pragma once

#include "why/variables/modules.h"
#include "why/variables/scopes.h"
#include "why/variables/types.h"

/* A static, a type or an import in a function. The metadata gives only an import's block. */
struct why_declaration {
    const struct llvm_node *node;
    bool is_used;    /* of a static: some code names it */
    bool is_located; /* of a static */
    struct location location;
};

/* What is noted of a node. Indexes count from 1, so that 0 is none. */
struct why_notes {
    size_t unit;    /* of a compile unit or a global variable: an index into the units */
    size_t global;  /* of a global variable: an index into the globals */
    size_t inlined; /* of a subprogram: an index into the inlined functions */
    VECTOR(struct why_declaration) declarations; /* in a subprogram */
};

struct why_description {
    const struct why_program *program;
    const struct llvm_module *module;
    const struct why_module_check *check;
    bool is_whole_program; /* the module has every function that a compiler wrote */
    struct variables *variables;
    struct why_sources *sources;
    struct why_types *types;
    struct why_notes *notes;    /* by node number */
    struct asm_symbols outer;   /* the names of globals and enumerators; each value counts */
    uint64_t work;              /* done in placing declarations; see declarations.c */
    struct asm_symbols members; /* the names that a method may use without `this` */
};

/*
 * units.c
 */

/* Adds the module's units, with their types and imports, and notes those inside functions. */
void why_add_units(struct why_description *description);

/* Adds an import to the declarations, unless what it names is of no use to a debugger. */
void why_add_import(struct why_description *description, const struct llvm_node *node,
                    struct declarations *declarations);

/*
 * globals.c: variables that have one address for the whole run.
 */

/* Adds the module's globals and static members, and notes its static locals. */
void why_add_globals(struct why_description *description);

/* The location may be NULL. */
struct variable why_describe_global(struct why_description *description,
                                    const struct llvm_node *node, const struct location *location);

/*
 * The names in a function that matches its IR.
 */

/* locals.c: adds the variables and labels. Returns where the parameters are in place. */
uint64_t why_add_locals(struct why_description *description,
                        const struct why_comparison *comparison, struct why_scopes *scopes);

/* declarations.c: adds what was noted for the function and for those inlined into it. */
void why_add_declarations(struct why_description *description, struct why_scopes *scopes);

/*
 * The program's bounds; see program/bounds.h.
 */

/* objects.c: the globals must be added before why_add_globals() claims their symbols. */
void why_add_global_objects(struct why_description *description);
void why_add_local_objects(struct why_description *description,
                           const struct why_comparison *comparison);

/* indexes.c: a member has a name only once its struct's type has been asked for. */
void why_add_index_checks(struct why_description *description,
                          const struct why_comparison *comparison);

/*
 * subprograms.c
 */

/* A function that differs from its IR gets its name and unit, but no types or locals from it. */
void why_add_subprogram(struct why_description *description,
                        const struct why_checked_function *function);
