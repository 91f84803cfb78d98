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
    LLVM_TEMPLATE_TYPE,
    LLVM_TEMPLATE_VALUE,
    LLVM_IMPORT, /* a using-directive, a using-declaration or a namespace alias */
    LLVM_LABEL,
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
    LLVM_IS_INLINE_NAMESPACE = 1 << 16,
};

struct llvm_node {
    size_t number; /* its place in the module's list */
    enum llvm_node_kind kind;
    unsigned flags;
    unsigned depth; /* the length of its chain of scopes */
    uint32_t line;
    uint32_t column;
    uint32_t body_line;       /* of a subprogram's opening brace */
    uint32_t argument;        /* a parameter's place, from 1 */
    const char *tag;          /* such as "DW_TAG_member"; an encoding; a unit's language */
    const char *name;         /* a file's too */
    const char *directory;    /* of a file: the folder that its name is relative to */
    const char *linkage_name; /* a composite type's identifier */
    uint64_t size;            /* in bits */
    uint64_t offset;          /* in bits */
    uint64_t value;           /* an enumerator's or a constant's; a count; a vtable slot */
    const struct llvm_node *scope;
    const struct llvm_node *file;
    const struct llvm_node *unit; /* of a subprogram that is defined */
    const struct llvm_node *type; /* or base type */
    const struct llvm_node *inlined_at;
    const struct llvm_node *declaration; /* a global expression's variable; what is imported */
    const struct llvm_node *extra; /* a global expression's expression; a member pointer's class */
    const struct llvm_node *list;  /* a tuple: elements, a subroutine's types, or retained nodes */
    const struct llvm_node *templates;      /* a tuple of template parameters */
    const struct llvm_node *retained_types; /* a unit's tuple of types that no variable has */
    const struct llvm_node *imports;        /* a unit's tuple */
    VECTOR(const struct llvm_node *) items; /* of a tuple; any may be NULL */
};

static inline size_t llvm_count(const struct llvm_node *tuple)
{
    return tuple ? tuple->items.count : 0;
}

/* Goes through the items of a tuple, which may be NULL, and leaves out those that are. */
#define llvm_each(item, tuple)                                             \
    for (size_t at_##item = 0; at_##item < llvm_count(tuple); at_##item++) \
        for (const struct llvm_node *item = (tuple)->items.items[at_##item]; item; item = NULL)

/* Each takes NULL too. */
bool llvm_is_kind(const struct llvm_node *node, enum llvm_node_kind kind);
bool llvm_has_tag(const struct llvm_node *node, const char *tag);
bool llvm_is_record(const struct llvm_node *node); /* a struct, class or union */
bool llvm_is_type(const struct llvm_node *node);

/* The subprogram that a scope is, or is a block of. Returns NULL for any other scope. */
const struct llvm_node *llvm_subprogram_of(const struct llvm_node *scope);

/* Whether one of a record's elements takes room in it, as a field or a base does. */
bool llvm_is_stored(const struct llvm_node *element);
