/* From a module's metadata to the program's types, laid out as ll2w really laid them out. */
#pragma once

#include "why/variables/layout.h"
#include "why/variables/sources.h"

struct why_types;

/*
 * The types go into `types`. A record is complete only if all the layouts agree on it, so with no
 * layout none is. `is_whole_program` says that no other module's code can use them.
 */
struct why_types *why_types_create(struct types *types, struct why_sources *sources,
                                   const struct llvm_module *module,
                                   const struct why_layout *layouts, size_t layout_count,
                                   bool is_whole_program);
void why_types_destroy(struct why_types *types);

/* The type that a node describes. NULL, as a node and as a type, is `void`. */
const struct type *why_type_of(struct why_types *types, const struct llvm_node *node);

/* The TYPE_FUNCTION of a subprogram node, or NULL. */
const struct type *why_function_type_of(struct why_types *types, const struct llvm_node *node);

/* Those of a subprogram node, as a list to free. */
member_list why_template_parameters_of(struct why_types *types, const struct llvm_node *node);

/* The namespace or class that a node's `scope` stands for. Returns NULL for any other scope. */
const struct type *why_scope_of(struct why_types *types, const struct llvm_node *scope);

/* The member that a struct's field holds, among the types asked for so far. NULL if in doubt. */
const char *why_field_name(const struct why_types *types, const struct llvm_type *type,
                           size_t field);

/* The module's types as clang laid them out. */
const struct why_layout *why_assumed_layout(const struct why_types *types);

/* A name from the metadata as a printable string to free, or NULL if there is none. */
char *why_copy_name(const char *name);
