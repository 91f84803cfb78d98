#include "why/variables/globals.h"

/* The metadata gives a static local's function and line, but not its block. */
struct static_local {
    const struct llvm_node *node;
    struct why_scopes *scopes;
    size_t scope;
    size_t place;      /* among the scope's variables */
    bool is_innermost; /* false if it may belong to a scope inside that one */
};

struct globals {
    struct variables *variables;
    struct why_types *types;
    struct why_scopes *const *scopes;
    struct asm_symbols contested; /* names that another module has too */
    bool *is_added;               /* by node number */
    bool *is_used;                /* the same: whether code names it */
    struct asm_symbols outer;     /* names of globals and enumerators */
    struct asm_symbols members;   /* names that a method may use without `this` */
    VECTOR(struct static_local) statics;
};

static const struct llvm_node *function_of(const struct llvm_node *variable)
{
    const struct llvm_node *scope = variable->scope;
    while (scope && (scope->kind == LLVM_LEXICAL_BLOCK || scope->kind == LLVM_LEXICAL_BLOCK_FILE))
        scope = scope->scope;
    return scope && scope->kind == LLVM_SUBPROGRAM ? scope : NULL;
}

static struct variable describe(struct globals *globals, const struct llvm_node *node,
                                const struct location *location)
{
    struct variable variable = {
        .name = why_copy_name(node->name),
        .linkage_name = why_copy_name(node->linkage_name),
        .type = why_type_of(globals->types, node->type),
        .scope = why_scope_of(globals->types, node),
    };
    if (location)
        vector_push(&variable.locations, *location);
    return variable;
}

static void add_static_local(struct globals *globals, struct why_scopes *scopes,
                             const struct llvm_node *node, const struct location *location)
{
    struct static_local local = {.node = node, .scopes = scopes};
    local.scope = why_scope_at_line(scopes, node->line, &local.is_innermost);
    /* If no code names it, it may be in a block that has none, of which the IR has no trace. */
    local.is_innermost &= globals->is_used[node->number];
    struct block *block = &scopes->all.items[local.scope].block;
    local.place = block->variables.count;
    vector_push(&block->variables, describe(globals, node, location));
    vector_push(&globals->statics, local);
}

static void forget_locations(struct variable *variable)
{
    vector_each (location, &variable->locations)
        vector_free(&location->steps);
    vector_free(&variable->locations);
}

static void note_name(struct globals *globals, const struct llvm_node *node)
{
    if (!node->name)
        return;
    if (node->kind == LLVM_ENUMERATOR || (node->kind == LLVM_GLOBAL_VARIABLE && !function_of(node)))
        asm_symbol(&globals->outer, node->name, strlen(node->name));
    else if (llvm_has_tag(node, "DW_TAG_member"))
        asm_symbol(&globals->members, node->name, strlen(node->name));
}

static bool is_named_outside(const struct globals *globals, const struct why_program *program,
                             const struct llvm_node *node)
{
    size_t length = strlen(node->name);
    return why_program_symbol(program, node->name, SYMBOL_DATA) ||
           asm_find_symbol(&globals->outer, node->name, length) ||
           (llvm_is_record(function_of(node)->scope) &&
            asm_find_symbol(&globals->members, node->name, length));
}

/* Where a name may mean either a static local or something else, neither gets a location. */
static void settle_clashes(const struct globals *globals, const struct why_program *program,
                           const struct static_local *local)
{
    const struct why_scopes *scopes = local->scopes;
    struct variable *own = &scopes->all.items[local->scope].block.variables.items[local->place];
    bool clashes = !local->is_innermost && is_named_outside(globals, program, local->node);
    for (size_t i = 0; i < scopes->all.count; i++) {
        if (local->is_innermost && i != local->scope)
            continue;
        vector_each (other, &scopes->all.items[i].block.variables) {
            if (other == own || !other->name || strcmp(other->name, own->name) != 0)
                continue;
            bool is_inside = why_scope_is_within(scopes, i, local->scope);
            if (is_inside)
                forget_locations(other);
            clashes |= is_inside || why_scope_is_within(scopes, local->scope, i);
        }
    }
    if (clashes)
        forget_locations(own);
}

static void add(struct globals *globals, const struct llvm_node *expression,
                const struct location *location, bool is_external)
{
    const struct llvm_node *node = expression->declaration;
    if (!node || node->kind != LLVM_GLOBAL_VARIABLE || !node->name || !*node->name || !node->type ||
        globals->is_added[node->number])
        return;
    globals->is_added[node->number] = true;
    const struct llvm_node *function = function_of(node);
    if (!function) {
        vector_push(&globals->variables->globals, describe(globals, node, location));
        vector_last(&globals->variables->globals)->is_external = is_external;
    } else if (globals->scopes[function->number]) {
        add_static_local(globals, globals->scopes[function->number], node, location);
    }
}

/* Of two modules' static `count`, llvm-link calls one `count.1`, and nothing says which. */
static void find_contested(struct globals *globals, const struct image *image,
                           const struct llvm_module *module)
{
    struct asm_symbols own = {0};
    vector_each (global, &module->globals)
        asm_symbol(&own, global->name, strlen(global->name));
    vector_each (symbol, &image->symbols) {
        const char *dot = symbol->kind == SYMBOL_DATA ? strrchr(symbol->name, '.') : NULL;
        if (dot && dot[1] >= '0' && dot[1] <= '9' &&
            !asm_find_symbol(&own, symbol->name, strlen(symbol->name)))
            asm_symbol(&globals->contested, symbol->name, (size_t)(dot - symbol->name));
    }
    asm_symbols_free(&own);
}

static void add_stored(struct globals *globals, const struct why_program *program,
                       const struct llvm_global *global)
{
    const struct symbol *symbol = why_program_symbol(program, global->name, SYMBOL_DATA);
    if (!symbol || *why_is_claimed(program, symbol))
        return;
    if (global->is_local &&
        asm_find_symbol(&globals->contested, global->name, strlen(global->name))) {
        add(globals, global->debug, NULL, false);
        return;
    }
    *why_is_claimed(program, symbol) = true;
    if (global->debug->declaration)
        globals->is_used[global->debug->declaration->number] |= global->is_used;
    const struct llvm_node *expression = global->debug->extra;
    bool is_whole = !expression || !expression->flags; /* the optimizer may split or shrink it */
    struct location location = {.kind = LOCATION_MEMORY, .value = symbol->address};
    add(globals, global->debug, is_whole ? &location : NULL, !global->is_local);
}

/* Constants need no storage, and an enumerator can be printed though no variable has its type. */
static void add_unstored(struct globals *globals, const struct llvm_node *node)
{
    const struct llvm_node *extra = node->extra;
    if (node->kind == LLVM_GLOBAL_EXPRESSION && extra && extra->flags & LLVM_HAS_VALUE)
        add(globals, node, &(struct location){.kind = LOCATION_CONSTANT, .value = extra->value},
            false);
    else if (node->kind == LLVM_COMPOSITE_TYPE && llvm_has_tag(node, "DW_TAG_enumeration_type"))
        why_type_of(globals->types, node);
}

void why_add_globals(const struct why_program *program, const struct llvm_module *module,
                     struct why_types *types, struct why_scopes *const *scopes)
{
    struct globals globals = {&program->image->variables, types, scopes,
                              .is_added = allocate(module->nodes.count, sizeof *globals.is_added),
                              .is_used = allocate(module->nodes.count, sizeof *globals.is_used)};
    find_contested(&globals, program->image, module);
    vector_each (global, &module->globals) {
        if (global->debug)
            add_stored(&globals, program, global);
    }
    vector_each (node, &module->nodes) {
        add_unstored(&globals, *node);
        note_name(&globals, *node);
    }
    vector_each (local, &globals.statics)
        settle_clashes(&globals, program, local);
    vector_free(&globals.statics);
    asm_symbols_free(&globals.members);
    asm_symbols_free(&globals.outer);
    asm_symbols_free(&globals.contested);
    free(globals.is_used);
    free(globals.is_added);
}
