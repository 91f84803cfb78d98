/*
 * The types of a program's source, laid out as they really lie in the guest's memory. Types refer
 * to each other freely, cycles included, so one list owns them all. A NULL type is `void`.
 */
#pragma once

#include "base/vector.h"

/* Where something is declared or called. A number of 0 means that this is not known. */
struct source_line {
    uint32_t file; /* an index into the image's files */
    uint32_t number;
};

/* Recordings hold the numbers of this file's enumerators, so new ones go last. */
enum type_kind {
    TYPE_BASE,
    TYPE_UNSPECIFIED, /* such as C++'s nullptr_t */
    TYPE_POINTER,
    TYPE_REFERENCE,
    TYPE_RVALUE_REFERENCE,
    TYPE_MEMBER_POINTER, /* its class is its `scope` */
    TYPE_CONST,
    TYPE_VOLATILE,
    TYPE_RESTRICT,
    TYPE_ATOMIC,
    TYPE_TYPEDEF,
    TYPE_ARRAY, /* of one dimension; its target may be another array */
    TYPE_ENUM,
    TYPE_STRUCT,
    TYPE_CLASS,
    TYPE_UNION,
    TYPE_FUNCTION,
    TYPE_NAMESPACE, /* no type, but it is a scope as a class is */
};

enum type_encoding {
    ENCODING_SIGNED,
    ENCODING_UNSIGNED,
    ENCODING_SIGNED_CHARACTER,
    ENCODING_UNSIGNED_CHARACTER,
    ENCODING_UNICODE,
    ENCODING_BOOLEAN,
    ENCODING_FLOAT,
    ENCODING_COMPLEX,
};

enum member_kind {
    MEMBER_FIELD,
    MEMBER_BASE,
    MEMBER_STATIC,
    MEMBER_METHOD, /* its type is a TYPE_FUNCTION */
    MEMBER_ENUMERATOR,
    MEMBER_PARAMETER,
    MEMBER_VIRTUAL_BASE, /* its offset is in the vtable, `value` bytes before the first slot */
    MEMBER_TEMPLATE_TYPE,
    MEMBER_TEMPLATE_VALUE,
};

enum member_access {
    MEMBER_DEFAULT_ACCESS,
    MEMBER_PUBLIC,
    MEMBER_PROTECTED,
    MEMBER_PRIVATE,
};

struct member {
    enum member_kind kind;
    enum member_access access;
    char *name;         /* may be NULL */
    char *linkage_name; /* of a method or a static member; may be NULL */
    const struct type *type;
    uint64_t bit_offset;
    uint64_t bit_size;  /* 0 unless it is a bit-field */
    uint64_t value;     /* of an enumerator; for a virtual method, 1 + its slot in the vtable */
    bool is_artificial; /* such as `this` */
    bool is_constant;   /* a static member or a template's parameter that has `value` */
};

typedef VECTOR(struct member) member_list;

#define TYPE_UNKNOWN_COUNT UINT64_MAX

struct type {
    size_t number; /* its place in the list */
    enum type_kind kind;
    enum type_encoding encoding;
    char *name;                /* may be NULL */
    const struct type *scope;  /* the namespace or class that it is declared in, or NULL */
    const struct type *target; /* what it points to, names, holds, returns or is based on */
    uint64_t size;             /* in bytes */
    uint64_t count;            /* of an array's elements */
    member_list members;
    struct source_line declared;
    bool is_incomplete; /* only declared, or its layout is in doubt */
    bool is_scoped;     /* an `enum class` */
    bool is_variadic;
    bool is_prototyped;
    bool is_inline;              /* a namespace whose names are also those of the one around it */
    bool is_passed_by_reference; /* a class whose argument is the address of a copy */
};

struct types {
    VECTOR(struct type *) all;
    const struct type *integers[sizeof(uint64_t) + 1]; /* by size, once asked for */
};

/* The list frees the type, with its names and those of its members. */
NEVER_NULL struct type *types_add(struct types *types, enum type_kind kind);
void types_free(struct types *types);
void members_free(member_list *members);

/* A signed integer of 1, 2, 4 or 8 bytes, for a value of which no more is known. */
const struct type *types_integer(struct types *types, unsigned size);

/* Looks through typedefs and qualifiers. A cycle of them is `void`. */
const struct type *type_underlying(const struct type *type);

/*
 * Whether every cycle goes through both a record and a pointer, as in any real program, and no type
 * is absurdly deep. A debugger follows any other cycle until its stack overflows.
 */
bool types_are_finite(const struct types *types);

/* Whether the member of a record takes room in it, as a field or a base does. */
bool member_is_stored(const struct member *member);

/* Whether a value has a pointer or a reference in it. One of very many parts is taken to have. */
bool type_holds_pointer(const struct type *type);

bool type_is_record(const struct type *type); /* a struct, class or union */
bool type_is_signed(const struct type *type);
bool type_needs_cplusplus(const struct type *type);
