/* The parameters, locals and labels of a function that matches its IR, and of its inlined calls. */
#include "why/variables/description.h"
#include "why/variables/locations.h"
#include "why/variables/optimized.h"

/* What the IR says of one variable in one call. */
struct local {
    const struct llvm_node *node;
    const struct llvm_node *inlined_at;
    size_t order;
    VECTOR(const struct llvm_instruction *) records; /* each `dbg.declare` and `dbg.value` */
};

struct builder {
    struct why_description *description;
    const struct why_comparison *comparison;
    struct why_scopes *scopes;
    TABLE(struct local, 2 * sizeof(struct llvm_node *)) locals;
    struct why_values *values;
    uint64_t prologue_end;
};

static struct local *note_variable(struct builder *builder, const struct llvm_node *node,
                                   const struct llvm_node *inlined_at)
{
    struct local first = {node, inlined_at, .order = builder->locals.count};
    struct local *local = table_find(&builder->locals, &first);
    return local ? local : table_add(&builder->locals, first);
}

static const struct llvm_node *call_of(const struct llvm_instruction *ir)
{
    return ir->location ? ir->location->inlined_at : NULL;
}

static unsigned expression_of(const struct llvm_instruction *ir)
{
    return ir->expression ? ir->expression->flags & (LLVM_DEREFERENCES | LLVM_IS_COMPLEX) : 0;
}

/* Optimized code lists all its variables, so that those it has lost still hide outer names. */
static void collect_locals(struct builder *builder)
{
    for (size_t i = 0; i < builder->scopes->all.count; i++) {
        const struct why_scope *frame = &builder->scopes->all.items[i];
        const struct llvm_node *retained =
            why_is_live_frame(builder->scopes, i) ? frame->node->list : NULL;
        llvm_each (node, retained) {
            if (node->kind == LLVM_LOCAL_VARIABLE)
                note_variable(builder, node, frame->inlined_at);
        }
    }
    vector_each (ir, &builder->comparison->ir->instructions) {
        if ((ir->opcode != LLVM_DECLARE && ir->opcode != LLVM_DEBUG_VALUE) || !ir->variable)
            continue;
        struct local *local = note_variable(builder, ir->variable, call_of(ir));
        vector_push(&local->records, ir);
    }
}

static int compare_locals(const void *left, const void *right)
{
    const struct local *a = left;
    const struct local *b = right;
    if (a->node->argument != b->node->argument) /* a local's 0 becomes the largest */
        return compare_u64(a->node->argument - 1, b->node->argument - 1);
    return compare_u64(a->order, b->order);
}

static size_t index_of(const struct builder *builder, const struct llvm_instruction *ir)
{
    return (size_t)(ir - builder->comparison->ir->instructions.items);
}

/* The first code after the address that is surely a statement's: it has a position or an access. */
static uint64_t find_statement(const struct why_comparison *comparison, size_t index,
                               uint64_t address)
{
    const struct why_matched_block *entry = comparison->blocks.items;
    uint64_t found = entry->range.end;
    struct why_locations all = why_locations_from(comparison->function, address);
    if (all.first != all.end && why_is_source_position(comparison->function, &all.first->position))
        found = min_u64(found, all.code_address + all.first->offset);
    while (index < entry->ir->end && !comparison->instructions[index].address)
        index++;
    return index < entry->ir->end ? min_u64(found, comparison->instructions[index].address) : found;
}

/*
 * Where the code ends that comes before a declaration, and that gives a parameter its value. That
 * is a store, or for some structs a call of memcpy. Returns 0 if it cannot be told.
 */
static uint64_t find_initialization(const struct builder *builder,
                                    const struct llvm_instruction *declaration)
{
    const struct why_comparison *comparison = builder->comparison;
    const struct llvm_block *entry = comparison->blocks.items->ir;
    size_t index = index_of(builder, declaration);
    if (index >= entry->end)
        return 0;
    size_t after = index;
    while (after > entry->first && !comparison->instructions[after - 1].address &&
           comparison->ir->instructions.items[after - 1].opcode != LLVM_DECLARE)
        after--;
    uint64_t access = after > entry->first ? comparison->instructions[after - 1].address : 0;
    if (access && after == index)
        return access + WHY_WORD;
    return find_statement(comparison, index, max_u64(access + WHY_WORD, builder->prologue_end));
}

static void locate_parameter(struct builder *builder, size_t alloca, uint64_t ready,
                             struct variable *variable)
{
    const struct why_function *function = builder->comparison->function;
    for (size_t i = 0; i < function->argument_count; i++) {
        if (function->arguments[i].alloca == alloca && function->arguments[i].stored == ready) {
            why_locate_in_argument(function, i, ready, variable);
            break;
        }
    }
    why_locate_in_alloca(function, alloca, ready, variable);
    builder->prologue_end = max_u64(builder->prologue_end, ready);
}

static void locate_declared(struct builder *builder, const struct llvm_instruction *declaration,
                            struct variable *variable)
{
    const struct why_function *function = builder->comparison->function;
    size_t alloca = why_alloca_of(builder->comparison, declaration->address);
    bool is_indirect = expression_of(declaration) == LLVM_DEREFERENCES;
    if (declaration->address.kind == LLVM_PARAMETER && !is_indirect) {
        why_locate_in_argument(function, declaration->address.number, function->range.end,
                               variable);
        is_indirect = true;
    } else if (alloca != WHY_NO_ALLOCA && variable->is_parameter && !call_of(declaration)) {
        uint64_t ready = find_initialization(builder, declaration);
        if (ready)
            locate_parameter(builder, alloca, ready, variable);
    } else if (alloca != WHY_NO_ALLOCA) {
        /* A pointer to a result is stored in the prologue. */
        uint64_t made = function->allocas.items[alloca].made;
        why_locate_in_alloca(function, alloca, is_indirect ? function->prologue_end : made,
                             variable);
    }
    vector_each (location, &variable->locations)
        location->is_indirect = is_indirect;
}

/* Whether the variable is in one alloca of the prologue, or behind one parameter, all its life. */
static bool has_fixed_place(const struct builder *builder, const struct local *local)
{
    const struct llvm_instruction *first = *local->records.items;
    vector_each (each, &local->records) {
        const struct llvm_instruction *ir = *each;
        if (ir->opcode != LLVM_DECLARE || expression_of(ir) != expression_of(first) ||
            ir->address.kind != first->address.kind || ir->address.number != first->address.number)
            return false;
    }
    return !(expression_of(first) & LLVM_IS_COMPLEX) &&
           (first->address.kind == LLVM_PARAMETER ||
            why_alloca_of(builder->comparison, first->address) != WHY_NO_ALLOCA);
}

static void add_variable(struct builder *builder, const struct local *local, bool may_be_located)
{
    const struct llvm_node *node = local->node;
    struct why_scope *scope = why_scope_for(builder->scopes, node->scope, local->inlined_at);
    if (!scope || ((!node->name || !*node->name) && !node->argument))
        return;
    struct variable variable = {
        .name = why_copy_name(node->name),
        .type = why_type_of(builder->description->types, node->type),
        .declared = why_source_line(builder->description->sources, node),
        .is_parameter = node->argument && scope->node->kind == LLVM_SUBPROGRAM,
        .is_artificial = node->flags & LLVM_IS_ARTIFICIAL,
    };
    if (may_be_located && local->records.count) {
        if (has_fixed_place(builder, local))
            locate_declared(builder, *local->records.items, &variable);
        else
            why_locate_optimized(builder->values, local->records.items, local->records.count,
                                 &variable);
    }
    vector_push(&scope->block.variables, variable);
}

/* With only a rough end to its scope, a variable might be shown in place of the one it hides. */
static bool may_hide_another(const struct builder *builder, const struct asm_symbols *declared,
                             const struct local *local)
{
    const struct llvm_node *node = local->node;
    const struct why_scope *all = builder->scopes->all.items;
    const struct why_scope *scope = why_scope_for(builder->scopes, node->scope, local->inlined_at);
    bool hides = false;
    while (node->name && scope && scope != all && !hides) {
        scope = &all[scope->parent];
        char *key = string_format("%td %s", scope - all, node->name);
        hides = asm_find_symbol(declared, key, strlen(key)) != NULL;
        free(key);
    }
    return hides;
}

static void add_variables(struct builder *builder)
{
    struct asm_symbols declared = {0};
    vector_each (local, &builder->locals) {
        const struct why_scope *scope =
            why_scope_for(builder->scopes, local->node->scope, local->inlined_at);
        if (builder->scopes->is_exact || !scope || !local->node->name)
            continue;
        char *key = string_format("%td %s", scope - builder->scopes->all.items, local->node->name);
        asm_symbol(&declared, key, strlen(key));
        free(key);
    }
    vector_each (local, &builder->locals)
        add_variable(builder, local,
                     builder->scopes->is_exact || !may_hide_another(builder, &declared, local));
    asm_symbols_free(&declared);
}

/* A label is visible in its whole function. One that an optimizer has left amid code is lost. */
static void add_labels(struct builder *builder, const struct why_matched_block *block)
{
    const struct why_comparison *comparison = builder->comparison;
    for (size_t i = block->ir->first; i < block->ir->end && !comparison->instructions[i].address;
         i++) {
        const struct llvm_instruction *ir = &comparison->ir->instructions.items[i];
        if (ir->opcode != LLVM_DEBUG_LABEL || !ir->variable->name || !*ir->variable->name)
            continue;
        struct why_scope *frame =
            why_scope_for(builder->scopes, llvm_subprogram_of(ir->variable->scope), call_of(ir));
        if (frame)
            vector_push(
                &frame->block.labels,
                (struct label){why_copy_name(ir->variable->name),
                               max_u64(block->range.start, builder->prologue_end),
                               why_source_line(builder->description->sources, ir->variable)});
    }
}

uint64_t why_add_locals(struct why_description *description,
                        const struct why_comparison *comparison, struct why_scopes *scopes)
{
    const struct why_function *function = comparison->function;
    struct builder builder = {description, comparison, scopes,
                              .values = why_values_create(comparison),
                              .prologue_end = function->setup_end};
    collect_locals(&builder);
    vector_sort(&builder.locals, compare_locals); /* nothing is looked up after this */
    add_variables(&builder);
    builder.prologue_end = max_u64(builder.prologue_end, function->prologue_end);
    vector_each (block, &comparison->blocks)
        add_labels(&builder, block);
    vector_each (local, &builder.locals)
        vector_free(&local->records);
    why_values_destroy(builder.values);
    table_free(&builder.locals);
    return builder.prologue_end;
}
