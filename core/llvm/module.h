/*
 * A module of LLVM's IR, read from the `.ll` text of clang 13 and later. Only what a debugger needs
 * is kept: types, globals, the memory that functions touch, and debug metadata. Names are without
 * their @ or % and their quotes. The module owns everything.
 */
#pragma once

#include "base/report.h"
#include "llvm/metadata.h"
#include "llvm/type.h"

enum {
    LLVM_DEPTH_LIMIT = 256,
    LLVM_ITEM_LIMIT = 8000000, /* instructions, types, nodes and names together */
};

enum llvm_value_kind {
    LLVM_OTHER_VALUE, /* undef, a float, a constant expression and so on */
    LLVM_PARAMETER,   /* `number` is its place among the function's parameters */
    LLVM_RESULT,      /* `number` is its instruction's place among the function's instructions */
    LLVM_GLOBAL,
    LLVM_CONSTANT, /* `number` is the integer, sign-extended; null and false are 0 */
};

struct llvm_value {
    enum llvm_value_kind kind;
    uint64_t number;
};

enum llvm_opcode {
    LLVM_OTHER_INSTRUCTION,
    LLVM_ALLOCA,        /* `value` elements of `type` */
    LLVM_LOAD,          /* a `type` from `address` */
    LLVM_STORE,         /* `value`, a `type`, to `address` */
    LLVM_GETELEMENTPTR, /* `indices` from `address`, which points to a `type` */
    LLVM_BITCAST,       /* of `value` */
    LLVM_DECLARE,       /* `variable` is at `address` */
    LLVM_DEBUG_VALUE,   /* `variable` now has `value` */
    LLVM_DEBUG_LABEL,   /* the source's label `variable` is here */
};

struct llvm_instruction {
    enum llvm_opcode opcode;
    const struct llvm_type *type;
    struct llvm_value address;
    struct llvm_value value;
    uint64_t alignment; /* of an alloca; 0 if it gives none */
    VECTOR(struct llvm_value) indices;
    const struct llvm_node *location;   /* an LLVM_LOCATION, or NULL */
    const struct llvm_node *variable;   /* an LLVM_LOCAL_VARIABLE or an LLVM_LABEL */
    const struct llvm_node *expression; /* an LLVM_EXPRESSION that goes with the variable */
};

struct llvm_block {
    const char *label; /* an unlabelled entry block has the number that LLVM gives it */
    size_t first;      /* its instructions are those from `first` up to `end` */
    size_t end;
    bool is_unreachable; /* no branch leads to it */
};

struct llvm_parameter {
    const struct llvm_type *type;
    bool is_result;   /* `sret` */
    bool is_by_value; /* `byval` */
};

/* A definition. */
struct llvm_function {
    const char *name;
    const struct llvm_node *subprogram; /* an LLVM_SUBPROGRAM, or NULL */
    const struct llvm_type *result;
    VECTOR(struct llvm_parameter) parameters;
    VECTOR(struct llvm_block) blocks;
    VECTOR(struct llvm_instruction) instructions;
    bool is_variadic;
    bool is_local; /* to the module */
    bool is_weak;  /* another module's definition may have been linked instead */
};

/* A definition. */
struct llvm_global {
    const char *name;
    const struct llvm_type *type;
    const struct llvm_node *debug; /* an LLVM_GLOBAL_EXPRESSION, or NULL */
    bool is_zero;                  /* a `zeroinitializer` */
    bool is_used;                  /* an instruction surely names it */
    bool is_local;
    bool is_weak;
};

struct llvm_module {
    VECTOR(struct llvm_type *) types;
    VECTOR(struct llvm_global) globals;
    VECTOR(struct llvm_function) functions;
    VECTOR(struct llvm_node *) nodes;
    VECTOR(char *) strings;
};

/*
 * Reads `text`, which ends at its first NUL. On failure the module is empty, and `problem` has the
 * line and the cause.
 */
bool llvm_module_read(struct llvm_module *module, const char *text, struct buffer *problem);
void llvm_module_free(struct llvm_module *module);
