#include "why/variables/globals.h"

#include "base/checksum.h"

/* A name in a function's outermost block. */
struct local_name {
    uint64_t key;
    size_t place; /* among the block's variables */
};

struct globals {
    struct variables *variables;
    struct why_types *types;
    const size_t *subprograms;
    struct asm_symbols contested; /* names that another module has too */
    bool *is_added;               /* by node number */
    TABLE(struct local_name, sizeof(uint64_t)) statics;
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

/* The metadata does not say which block a static local is in, so two of one name get no location.
 */
static void add_static_local(struct globals *globals, size_t subprogram,
                             const struct llvm_node *node, const struct location *location)
{
    struct block *body = &globals->variables->subprograms.items[subprogram].body;
    uint64_t key = checksum(node->name, strlen(node->name)) + subprogram;
    const struct local_name *twin = table_find(&globals->statics, &key);
    if (twin) {
        if (twin->place < body->variables.count)
            body->variables.items[twin->place].locations.count = 0;
        return;
    }
    table_add(&globals->statics, (struct local_name){key, body->variables.count});
    vector_push(&body->variables, describe(globals, node, location));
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
    } else if (globals->subprograms[function->number]) {
        add_static_local(globals, globals->subprograms[function->number] - 1, node, location);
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
                     struct why_types *types, const size_t *subprograms)
{
    struct globals globals = {&program->image->variables, types, subprograms,
                              .is_added = allocate(module->nodes.count, sizeof *globals.is_added)};
    find_contested(&globals, program->image, module);
    vector_each (global, &module->globals) {
        if (global->debug)
            add_stored(&globals, program, global);
    }
    vector_each (node, &module->nodes)
        add_unstored(&globals, *node);
    table_free(&globals.statics);
    asm_symbols_free(&globals.contested);
    free(globals.is_added);
}
