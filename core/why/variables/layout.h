/*
 * Where ll2w puts the fields of a struct. It ignores the sizes and offsets that clang worked out,
 * and its own rule has changed twice.
 */
#pragma once

#include "llvm/module.h"

enum why_layout_rule {
    WHY_LAYOUT_TIGHT,  /* a struct ends with its last field */
    WHY_LAYOUT_ODD,    /* it is padded to a multiple of its largest field's size */
    WHY_LAYOUT_WIDEST, /* the same, but structs nest plainly and none is packed */
    WHY_LAYOUT_C,      /* what clang assumed, which no ll2w follows */
    WHY_LAYOUT_COUNT = WHY_LAYOUT_C,
};

/* All of one module's types under one rule. */
struct why_layout {
    enum why_layout_rule rule;
    struct why_shape *shapes; /* by the type's number */
    size_t count;
};

struct why_layout why_lay_out(const struct llvm_module *module, enum why_layout_rule rule);
void why_layout_free(struct why_layout *layout);

/* A doubted struct may have changed since the program was built, so its shape is not believed. */
void why_doubt_shape(struct why_layout *layout, const struct llvm_type *type);
bool why_is_shape_doubted(const struct why_layout *layout, const struct llvm_type *type);

/* In bytes. An array's elements are their size apart. */
uint64_t why_size_of(const struct why_layout *layout, const struct llvm_type *type);
uint64_t why_offset_of(const struct why_layout *layout, const struct llvm_type *type, size_t field);
