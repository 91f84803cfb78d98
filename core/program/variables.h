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
    LOCATION_MEMORY,   /* the variable is at the address `value` */
    LOCATION_FRAME,    /* it is at the address that `steps` make of the frame pointer */
    LOCATION_REGISTER, /* its value is in argument register number `value`, from 0 to 5 */
    LOCATION_CALL,     /* its value is that argument's, as the call stack recorded it */
    LOCATION_CONSTANT, /* its value is `value` */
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
    bool is_parameter;
    bool is_artificial;
    bool is_external;
};

/* A lexical block. Parameters come first, in their order. */
struct block {
    VECTOR(struct address_range) ranges; /* ascending; none for a function's own block */
    VECTOR(struct variable) variables;
    VECTOR(struct block) blocks;
};

/* What is known of one of the image's functions beyond its symbol. */
struct subprogram {
    uint64_t address;
    uint64_t prologue_end;    /* where its parameters are in place, or 0 */
    char *name;               /* in the source; NULL if only the symbol's is known */
    const struct type *type;  /* a TYPE_FUNCTION; NULL if it is unknown */
    const struct type *scope; /* its namespace or class, or NULL */
    struct block body;
    /*
     * It takes every argument on the stack, as a variadic function does, whether or not its type is
     * known. That is all that a call from a debugger needs besides the type.
     */
    bool takes_stack_arguments;
};

struct variables {
    struct types types;
    VECTOR(struct subprogram) subprograms; /* by address */
    VECTOR(struct variable) globals;       /* these take the place of symbols at their addresses */
};

void variables_free(struct variables *variables);

/* Returns NULL if no subprogram starts there. */
struct subprogram *variables_subprogram_at(const struct variables *variables, uint64_t address);

/* Of those among its variables. */
size_t subprogram_parameter_count(const struct subprogram *subprogram);
