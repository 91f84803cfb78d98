/* The types of LLVM's IR, as far as they decide where things lie in memory. */
#pragma once

#include "base/vector.h"

enum llvm_type_kind {
    LLVM_UNSIZED, /* void, a function, an opaque struct and the like */
    LLVM_INTEGER,
    LLVM_FLOAT,
    LLVM_POINTER,
    LLVM_ARRAY,
    LLVM_VECTOR,
    LLVM_STRUCT,
};

/* No type holds itself, and none nests deeper than LLVM_DEPTH_LIMIT. */
struct llvm_type {
    size_t number; /* its place in the module's list */
    enum llvm_type_kind kind;
    const char *name; /* of a named struct, such as "struct.node"; otherwise NULL */
    uint64_t bits;    /* of an integer, a float or a pointer */
    uint64_t count;   /* of an array's or a vector's elements */
    const struct llvm_type *element;
    const struct llvm_type *target; /* of a pointer to a struct or an array; newer IR has none */
    VECTOR(const struct llvm_type *) fields;
    bool is_packed;
};
