/* What condition_parser.c makes of a text, for condition.c to evaluate. Every node has a type. */
#pragma once

#include "queries/condition.h"

enum node_kind {
    NODE_NUMBER,
    NODE_CODE,     /* the address `number` of the image's code */
    NODE_DATA,     /* the same of its data */
    NODE_REGISTER, /* with that number */
    NODE_VARIABLE,
    NODE_POINTEE,
    NODE_MEMBER,
    NODE_ADDRESS,
    NODE_CAST,
    NODE_TEXT,
    NODE_SAME_TEXT,

    NODE_OR,
    NODE_AND,
    NODE_EQUAL,
    NODE_UNEQUAL,
    NODE_LESS,
    NODE_AT_MOST,
    NODE_GREATER,
    NODE_AT_LEAST,

    NODE_BIT_OR,
    NODE_BIT_XOR,
    NODE_BIT_AND,
    NODE_SHIFT_LEFT,
    NODE_SHIFT_RIGHT,
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_REMAINDER,
};

/* Both operands of arithmetic and of a comparison have been cast to one type. */
struct node {
    enum node_kind kind;
    const struct type *type; /* with no typedef or qualifier */
    const struct node *left;
    const struct node *right;
    uint64_t number;   /* of a member, its offset in bits */
    unsigned bit_size; /* of a bit-field */
    const struct variable *variable;
    struct buffer text;
};

struct condition {
    const struct node *root;
    VECTOR(struct node *) nodes;
    struct types types;
};
