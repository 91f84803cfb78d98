/*
 * The debug metadata of LLVM's IR. One struct stands for every kind of node, and what a node does
 * not say is 0 or NULL. A reference may be to a node of any kind, so check the kind where it
 * matters. Chains of `scope` and of `inlined_at` end within LLVM_DEPTH_LIMIT steps. Types nest no
 * deeper either: every cycle of them passes through a record, and no record holds itself.
 */
#pragma once

#include "base/vector.h"

enum llvm_node_kind {
    LLVM_OTHER_NODE,
    LLVM_TUPLE,
    LLVM_LOCATION,
    LLVM_EXPRESSION,
    LLVM_FILE,
    LLVM_COMPILE_UNIT,
    LLVM_NAMESPACE,
    LLVM_SUBPROGRAM,
    LLVM_LEXICAL_BLOCK,
    LLVM_LEXICAL_BLOCK_FILE, /* no scope of its own: it only changes the file */
    LLVM_LOCAL_VARIABLE,
    LLVM_GLOBAL_VARIABLE,
    LLVM_GLOBAL_EXPRESSION,
    LLVM_BASIC_TYPE,
    LLVM_DERIVED_TYPE,
    LLVM_COMPOSITE_TYPE,
    LLVM_SUBROUTINE_TYPE,
    LLVM_SUBRANGE,
    LLVM_ENUMERATOR,
};

enum llvm_flag {
    LLVM_IS_ARTIFICIAL = 1 << 0,
    LLVM_IS_PROTOTYPED = 1 << 1,
    LLVM_IS_FORWARD = 1 << 2,
    LLVM_IS_BIT_FIELD = 1 << 3,
    LLVM_IS_STATIC_MEMBER = 1 << 4,
    LLVM_IS_VIRTUAL = 1 << 5,
    LLVM_IS_ENUM_CLASS = 1 << 6,
    LLVM_IS_PUBLIC = 1 << 7,
    LLVM_IS_PROTECTED = 1 << 8,
    LLVM_IS_PRIVATE = 1 << 9,
    LLVM_IS_PASSED_BY_REFERENCE = 1 << 10,
    LLVM_IS_OPTIMIZED = 1 << 11,
    LLVM_IS_LOCAL = 1 << 12, /* to its unit */
    LLVM_HAS_VALUE = 1 << 13,
    LLVM_DEREFERENCES = 1 << 14, /* an expression that is one DW_OP_deref */
    LLVM_IS_COMPLEX = 1 << 15,   /* any other expression that is not empty */
};

struct llvm_node {
    size_t number; /* its place in the module's list */
    enum llvm_node_kind kind;
    unsigned flags;
    unsigned depth; /* the length of its chain of scopes */
    uint32_t line;
    uint32_t column;
    uint32_t argument;        /* a parameter's place, from 1 */
    const char *tag;          /* such as "DW_TAG_member"; a basic type's encoding */
    const char *name;         /* a file's too */
    const char *linkage_name; /* a composite type's identifier */
    uint64_t size;            /* in bits */
    uint64_t offset;          /* in bits */
    uint64_t value;           /* an enumerator's or a constant's; a count; a vtable slot */
    const struct llvm_node *scope;
    const struct llvm_node *type; /* or base type */
    const struct llvm_node *inlined_at;
    const struct llvm_node *declaration; /* a global expression's variable */
    const struct llvm_node *extra; /* a global expression's expression; a member pointer's class */
    const struct llvm_node *list;  /* a tuple: elements, a subroutine's types, or retained nodes */
    VECTOR(const struct llvm_node *) items; /* of a tuple; any may be NULL */
};

/* Each takes NULL too. */
bool llvm_has_tag(const struct llvm_node *node, const char *tag);
bool llvm_is_record(const struct llvm_node *node); /* a struct, class or union */

/* Whether one of a record's elements takes room in it, as a field or a base does. */
bool llvm_is_stored(const struct llvm_node *element);
