/*
 * A module of LLVM's IR, read from the `.ll` text of clang 13 and later. Only what a debugger needs
 * is kept: types, globals, what functions compute with integers and pointers, and debug metadata.
 * Names are without their @ or % and their quotes. The module owns everything.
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
    LLVM_OTHER_VALUE, /* a float, an aggregate, most constant expressions and so on */
    LLVM_UNDEFINED,
    LLVM_PARAMETER, /* `number` is its place among the function's parameters */
    LLVM_RESULT,    /* `number` is its instruction's place among the function's instructions */
    LLVM_BLOCK,     /* `number` is its place among the function's blocks */
    LLVM_GLOBAL,    /* `number` is its place among the function's symbols */
    LLVM_CONSTANT,  /* `number` is the integer, sign-extended; null and false are 0 */
    LLVM_ELEMENT,   /* `number` is its place among the function's constant `getelementptr`s */
};

/* A constant that is cast between pointers and integers stands for itself. */
struct llvm_value {
    enum llvm_value_kind kind;
    uint64_t number;
    const struct llvm_type *type; /* before any such cast; NULL if the text does not give it */
};

enum llvm_opcode {
    LLVM_OTHER_INSTRUCTION,
    LLVM_ALLOCA,        /* `value` elements of `type` */
    LLVM_LOAD,          /* a `type` from `address` */
    LLVM_STORE,         /* `value`, a `type`, to `address` */
    LLVM_GETELEMENTPTR, /* `operands` index `address`, which points to a `type` */
    LLVM_DECLARE,       /* `variable` is at `address` */
    LLVM_DEBUG_VALUE,   /* `variable` now has `value` */
    LLVM_DEBUG_LABEL,   /* the source's label `variable` is here */
    LLVM_CALL,          /* of `address` with `operands` */
    LLVM_INLINE_ASSEMBLY,
    LLVM_RETURN, /* of its operand, if it has one */
    LLVM_BRANCH, /* to the labels among its `operands` */
    LLVM_SWITCH, /* its `operands` are a value, the default's label, and each case and its label */
    LLVM_PHI,    /* its `operands` are each value and the label that it comes from */
    LLVM_SELECT,

    /* These make a `type` of `value`. A bitcast may also be a `ptrtoint` or an `inttoptr`. */
    LLVM_BITCAST,
    LLVM_TRUNC,
    LLVM_ZEXT,
    LLVM_SEXT,

    /* These have two `operands` of `type`. The last are the predicates of `icmp`. */
    LLVM_ADD,
    LLVM_SUB,
    LLVM_MUL,
    LLVM_AND,
    LLVM_OR,
    LLVM_XOR,
    LLVM_SHL,
    LLVM_LSHR,
    LLVM_ASHR,
    LLVM_UDIV,
    LLVM_SDIV,
    LLVM_UREM,
    LLVM_SREM,
    LLVM_EQ,
    LLVM_NE,
    LLVM_ULT,
    LLVM_ULE,
    LLVM_SLT,
    LLVM_SLE,
    LLVM_UGT,
    LLVM_UGE,
    LLVM_SGT,
    LLVM_SGE,
};

struct llvm_instruction {
    enum llvm_opcode opcode;
    const struct llvm_type *type;
    struct llvm_value address;
    struct llvm_value value;
    uint64_t alignment; /* of an alloca; 0 if it gives none */
    VECTOR(struct llvm_value) operands;
    const struct llvm_node *location;   /* an LLVM_LOCATION, or NULL */
    const struct llvm_node *variable;   /* an LLVM_LOCAL_VARIABLE or an LLVM_BLOCK */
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
    VECTOR(struct llvm_instruction) elements; /* each comes after any that it is made from */
    VECTOR(const char *) symbols;             /* the globals and functions that its operands name */
    bool is_variadic;
    bool is_local; /* to the module */
    bool is_weak;  /* another module's definition may have been linked instead */
};

/* Returns NULL unless the value is an LLVM_GLOBAL. */
static inline const char *llvm_symbol_of(const struct llvm_function *function,
                                         struct llvm_value value)
{
    return value.kind == LLVM_GLOBAL ? function->symbols.items[value.number] : NULL;
}

/* A definition. */
struct llvm_global {
    const char *name;
    const struct llvm_type *type;
    const struct llvm_node *debug; /* an LLVM_GLOBAL_EXPRESSION, or NULL */
    bool is_zero;                  /* a `zeroinitializer` */
    bool is_plain;                 /* its initial value has only integers, nulls and strings */
    struct buffer content;         /* then its bytes that are not 0, which no layout changes */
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
