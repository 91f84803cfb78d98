/*
 * A program's variables: what its source calls them, their types, where they are visible, and
 * where their values are at each instruction. Wherever no location says so, a value is unknown.
 * All zeros is empty, and everything is owned by the struct variables that holds it.
 */
#pragma once

#include "program/types.h"

struct address_range {
    uint64_t start;
    uint64_t end;
};

/* Recordings hold these numbers. */
enum location_kind {
    LOCATION_MEMORY,           /* the variable is at the address `value` */
    LOCATION_FRAME,            /* it is at the address that `steps` make of the frame pointer */
    LOCATION_REGISTER,         /* its value is in argument register number `value`, from 0 to 5 */
    LOCATION_CALL,             /* its value is that argument's, as the call stack recorded it */
    LOCATION_CONSTANT,         /* its value is `value` */
    LOCATION_MACHINE_REGISTER, /* its value is in the machine's register `value`, in its frame */
    LOCATION_SPILLED,          /* its value is the word `value` bytes below the frame pointer */
    LOCATION_RELEASED, /* it is at the address that `steps` make of the machine's register `value`
                        */
};

/*
 * Adds `offset` to an address, and then takes off its signed remainder by `alignment`. That rounds
 * down, except in the upper half of the address space.
 */
struct frame_step {
    int64_t offset;
    uint64_t alignment;
};

struct location {
    struct address_range range; /* of the code in which it holds; all zeros for everywhere */
    enum location_kind kind;
    uint64_t value;
    VECTOR(struct frame_step) steps;
    bool is_indirect; /* what is there is only the variable's address */
};

struct variable {
    char *name;
    char *linkage_name; /* may be NULL */
    const struct type *type;
    const struct type *scope; /* a global's namespace or class, or NULL */
    VECTOR(struct location) locations;
    struct source_line declared;
    size_t unit; /* of a global: 1 + an index into the units, or 0 if it is in none */
    bool is_parameter;
    bool is_artificial;
    bool is_external; /* of a global: other units can name it */
};

/* The target of a `goto`. */
struct label {
    char *name;
    uint64_t address;
    struct source_line declared;
};

/* Recordings hold these numbers. */
enum import_kind {
    IMPORT_MEMBERS,  /* `using namespace`, of the namespace `type` */
    IMPORT_TYPE,     /* `using` of `type`; with a name, an alias of that namespace */
    IMPORT_VARIABLE, /* `using` of the name in `scope`, a variable of `type` */
    IMPORT_FUNCTION, /* `using` of the name in `scope` */
};

struct import {
    enum import_kind kind;
    char *name; /* may be NULL */
    const struct type *type;
    const struct type *scope;
    const struct type *into; /* the namespace that a unit's import is written in, or NULL */
    struct source_line declared;
};

/* The names other than variables that a block or a unit declares. */
struct declarations {
    VECTOR(const struct type *) types;
    VECTOR(struct import) imports;
};

/* A lexical block, or the body of a function. Parameters come first, in their order. */
struct block {
    VECTOR(struct address_range) ranges; /* ascending; none for a subprogram's own block */
    VECTOR(struct variable) variables;
    VECTOR(struct label) labels;
    struct declarations declarations;
    VECTOR(struct block) blocks;
    size_t callee; /* of an inlined call: 1 + an index into the inlined functions; otherwise 0 */
    struct source_line call;
};

/* What is known of one of the image's functions beyond its symbol. */
struct subprogram {
    uint64_t address;
    uint64_t prologue_end;    /* where its parameters are in place, or 0 */
    char *name;               /* in the source; NULL if only the symbol's is known */
    char *linkage_name;       /* the symbol's name before a linker made it unique; may be NULL */
    const struct type *type;  /* a TYPE_FUNCTION; NULL if it is unknown */
    const struct type *scope; /* its namespace or class, or NULL */
    member_list template_parameters;
    struct source_line declared;
    size_t unit; /* 1 + an index into the units, or 0 if it is in none */
    struct block body;
    bool is_external;
    /*
     * It takes every argument on the stack, as a variadic function does, whether or not its type is
     * known. That is all that a call from a debugger needs besides the type.
     */
    bool takes_stack_arguments;
};

/* A source file that was compiled, with all that it includes. It is the scope of its statics. */
struct unit {
    uint32_t file; /* an index into the image's files */
    uint32_t
        shown_parts; /* the path's last parts that the compiler was given; 0 for the image's name */
    bool is_cplusplus;
    struct declarations declarations;
};

struct variables {
    struct types types;
    VECTOR(struct unit) units;
    VECTOR(struct subprogram) subprograms; /* by address */
    VECTOR(struct subprogram) inlined;     /* these have neither an address nor a body */
    VECTOR(struct variable) globals;       /* these take the place of symbols at their addresses */
    bool may_run_at_alias;                 /* the program sets up paging */
};

enum {
    UNIT_LIMIT = 10000,
    BLOCK_DEPTH_LIMIT = 256,
};

void variables_free(struct variables *variables);
void variable_free(struct variable *variable);
void block_free(struct block *block);

/* Whether the block declares anything, or holds other blocks. */
bool block_has_content(const struct block *block);

/* Returns NULL if no subprogram starts there. */
struct subprogram *variables_subprogram_at(const struct variables *variables, uint64_t address);

/* Of those among its variables. */
size_t subprogram_parameter_count(const struct subprogram *subprogram);

/* The outermost call that was inlined into the block and holds the address, or NULL. */
const struct block *block_inlined_at(const struct block *block, uint64_t address);
