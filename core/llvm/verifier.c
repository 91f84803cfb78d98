/* Holds a module that has been read to what its headers promise. */
#include "llvm/reader.h"

/* A type that holds itself runs into the limit as well. */
static unsigned type_height(const struct llvm_type *type, unsigned *heights, unsigned depth)
{
    if (depth > LLVM_DEPTH_LIMIT)
        return depth;
    if (heights[type->number])
        return heights[type->number];
    unsigned below = type->element ? type_height(type->element, heights, depth + 1) : 0;
    for (size_t i = 0; i < type->fields.count && below <= LLVM_DEPTH_LIMIT; i++)
        below = (unsigned)max_u64(below, type_height(type->fields.items[i], heights, depth + 1));
    return heights[type->number] = below + 1;
}

static void check_types(struct llvm_reader *reader)
{
    vector_each (name, &reader->types) {
        if (!name->is_defined)
            scan_fail(&reader->scanner, "the type %%%.100s is never defined", name->type->name);
    }
    unsigned *heights = allocate(reader->module->types.count, sizeof *heights);
    vector_each (type, &reader->module->types) {
        if (!reader->scanner.has_failed && type_height(*type, heights, 0) > LLVM_DEPTH_LIMIT)
            scan_fail(&reader->scanner, "a type holds itself, or nests more than %d deep",
                      LLVM_DEPTH_LIMIT);
    }
    free(heights);
}

static void check_chains(struct llvm_reader *reader, struct llvm_node *node)
{
    for (const struct llvm_node *scope = node->scope; scope && node->depth <= LLVM_DEPTH_LIMIT;
         scope = scope->scope)
        node->depth++;
    unsigned calls = 0;
    for (const struct llvm_node *call = node->inlined_at; call && calls <= LLVM_DEPTH_LIMIT;
         call = call->inlined_at)
        calls++;
    if (node->depth > LLVM_DEPTH_LIMIT || calls > LLVM_DEPTH_LIMIT)
        scan_fail(&reader->scanner, "a scope is inside itself, or nests more than %d deep",
                  LLVM_DEPTH_LIMIT);
    if (node->inlined_at && node->inlined_at->kind != LLVM_LOCATION)
        scan_fail(&reader->scanner, "code is inlined at something that is no location");
    if (node->kind == LLVM_LOCATION && !node->scope)
        scan_fail(&reader->scanner, "a location has no scope");
}

enum nesting {
    BY_NAME,  /* what it takes to spell a type, which ends at a record's name */
    BY_VALUE, /* what an object holds, which ends at a pointer */
};

static bool is_leaf(const struct llvm_node *node, enum nesting nesting)
{
    if (nesting == BY_NAME)
        return llvm_is_record(node) ||
               (node->kind != LLVM_DERIVED_TYPE && node->kind != LLVM_COMPOSITE_TYPE &&
                node->kind != LLVM_SUBROUTINE_TYPE && node->kind != LLVM_TUPLE);
    if (node->kind == LLVM_DERIVED_TYPE)
        return node->flags & LLVM_IS_STATIC_MEMBER || llvm_has_tag(node, "DW_TAG_pointer_type") ||
               llvm_has_tag(node, "DW_TAG_reference_type") ||
               llvm_has_tag(node, "DW_TAG_rvalue_reference_type") ||
               llvm_has_tag(node, "DW_TAG_ptr_to_member_type") ||
               llvm_has_tag(node, "DW_TAG_friend");
    return node->kind != LLVM_COMPOSITE_TYPE && node->kind != LLVM_TUPLE;
}

static unsigned node_height(const struct llvm_node *node, enum nesting nesting, unsigned *heights,
                            unsigned depth)
{
    if (depth > LLVM_DEPTH_LIMIT)
        return depth;
    if (!node || is_leaf(node, nesting))
        return 0;
    if (heights[node->number])
        return heights[node->number];
    unsigned below = node_height(node->type, nesting, heights, depth + 1);
    if (below <= LLVM_DEPTH_LIMIT)
        below = (unsigned)max_u64(below, node_height(node->list, nesting, heights, depth + 1));
    for (size_t i = 0; i < node->items.count && below <= LLVM_DEPTH_LIMIT; i++)
        below = (unsigned)max_u64(below,
                                  node_height(node->items.items[i], nesting, heights, depth + 1));
    return heights[node->number] = below + 1;
}

/* A loop's tuple refers to itself, so tuples count only where a type leads to them. */
static void check_nesting(struct llvm_reader *reader, enum nesting nesting)
{
    unsigned *heights = allocate(reader->module->nodes.count, sizeof *heights);
    vector_each (node, &reader->module->nodes) {
        if (!reader->scanner.has_failed && (*node)->kind != LLVM_TUPLE &&
            node_height(*node, nesting, heights, 0) > LLVM_DEPTH_LIMIT)
            scan_fail(&reader->scanner, "a type holds itself, or nests more than %d deep",
                      LLVM_DEPTH_LIMIT);
    }
    free(heights);
}

/* About the bytes that a copy of the node takes. */
static uint64_t weigh(const struct llvm_node *node)
{
    return 64 + (node->name ? strlen(node->name) : 0) +
           (node->linkage_name ? strlen(node->linkage_name) : 0);
}

/* Whoever reads a list copies its items, so a short text could cost the square of its size. */
static void check_sharing(struct llvm_reader *reader)
{
    uint64_t limit = 16 * MIB;
    vector_each (node, &reader->module->nodes)
        limit += 16 * weigh(*node);
    uint64_t total = 0;
    vector_each (node, &reader->module->nodes) {
        const struct llvm_node *lists[] = {(*node)->list, (*node)->templates,
                                           (*node)->retained_types, (*node)->imports};
        for (size_t i = 0; i < COUNT_OF(lists); i++) {
            for (size_t at = 0; at < llvm_count(lists[i]) && total <= limit; at++) {
                const struct llvm_node *item = lists[i]->items.items[at];
                total +=
                    item ? weigh(item) + (item->declaration ? weigh(item->declaration) : 0) : 1;
            }
        }
    }
    if (total > limit)
        scan_fail(&reader->scanner,
                  "its lists repeat their items more often than any program's do");
}

static void check_nodes(struct llvm_reader *reader)
{
    vector_each (name, &reader->nodes) {
        if (!name->is_defined)
            scan_fail(&reader->scanner, "!%" PRIu64 " is never defined", name->key);
    }
    vector_each (node, &reader->module->nodes)
        check_chains(reader, *node);
    check_nesting(reader, BY_NAME);
    check_nesting(reader, BY_VALUE);
    check_sharing(reader);
}

static bool has_right_nodes(const struct llvm_function *function)
{
    vector_each (instruction, &function->instructions) {
        bool is_record =
            instruction->opcode == LLVM_DECLARE || instruction->opcode == LLVM_DEBUG_VALUE;
        if ((instruction->location && !llvm_is_kind(instruction->location, LLVM_LOCATION)) ||
            (is_record && !(llvm_is_kind(instruction->variable, LLVM_LOCAL_VARIABLE) &&
                            llvm_is_kind(instruction->expression, LLVM_EXPRESSION))))
            return false;
        if (instruction->opcode == LLVM_DEBUG_LABEL &&
            !llvm_is_kind(instruction->variable, LLVM_LABEL))
            return false;
    }
    return !function->subprogram || llvm_is_kind(function->subprogram, LLVM_SUBPROGRAM);
}

void llvm_verify(struct llvm_reader *reader)
{
    static const char wrong_kind[] = "has metadata of the wrong kind";
    struct llvm_scanner *scanner = &reader->scanner;
    scanner->line_number = 0;
    check_types(reader);
    check_nodes(reader);
    vector_each (function, &reader->module->functions) {
        if (!has_right_nodes(function))
            scan_fail(scanner, "@%.100s %s", function->name, wrong_kind);
    }
    vector_each (global, &reader->module->globals) {
        if (global->debug && !llvm_is_kind(global->debug, LLVM_GLOBAL_EXPRESSION))
            scan_fail(scanner, "@%.100s %s", global->name, wrong_kind);
    }
}
