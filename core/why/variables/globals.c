/* Variables that have one address for the whole run: globals, static members and static locals. */
#include "why/variables/description.h"

struct globals {
    struct why_description *description;
    struct asm_symbols contested;      /* names that another module has too */
    struct asm_symbols inline_statics; /* each value is an address; see inline_static_key() */
    bool *is_added;                    /* by node number */
};

struct variable why_describe_global(struct why_description *description,
                                    const struct llvm_node *node, const struct location *location)
{
    const struct llvm_node *declaration = node->declaration ? node->declaration : node;
    struct variable variable = {
        .name = why_copy_name(node->name),
        .linkage_name = why_copy_name(node->linkage_name),
        .type = why_type_of(description->types, node->type),
        .scope = why_scope_of(description->types, declaration->scope),
        .declared = why_source_line(description->sources, node),
        .unit = description->notes[node->number].unit,
        .is_external = !(node->flags & LLVM_IS_LOCAL),
    };
    if (location)
        vector_push(&variable.locations, *location);
    return variable;
}

static void add(struct globals *globals, const struct llvm_node *node,
                const struct location *location, bool is_used)
{
    struct why_description *description = globals->description;
    if (!llvm_is_kind(node, LLVM_GLOBAL_VARIABLE) || !node->name || !*node->name || !node->type ||
        globals->is_added[node->number])
        return;
    globals->is_added[node->number] = true;
    const struct llvm_node *function = llvm_subprogram_of(node->scope);
    struct why_declaration local = {node, is_used, .is_located = location != NULL};
    if (location)
        local.location = *location;
    if (function) {
        vector_push(&description->notes[function->number].declarations, local);
        return;
    }
    vector_push(&description->variables->globals, why_describe_global(description, node, location));
    description->notes[node->number].global = description->variables->globals.count;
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

/*
 * Each unit that has an inline function describes its statics, and llvm-link keeps one copy of
 * each. Returns a name that the descriptions share, to free, or NULL for any other variable.
 */
static char *inline_static_key(const struct llvm_node *node)
{
    const struct llvm_node *function = node ? llvm_subprogram_of(node->scope) : NULL;
    if (!function || !function->linkage_name || !node->name || node->flags & LLVM_IS_LOCAL)
        return NULL;
    return string_format("%s %s %" PRIu32, function->linkage_name, node->name, node->line);
}

static void add_stored(struct globals *globals, const struct llvm_global *global)
{
    const struct why_program *program = globals->description->program;
    const struct symbol *symbol = why_program_symbol(program, global->name, SYMBOL_DATA);
    if (!symbol || *why_is_claimed(program, symbol))
        return;
    if (global->is_local &&
        asm_find_symbol(&globals->contested, global->name, strlen(global->name))) {
        add(globals, global->debug->declaration, NULL, false);
        return;
    }
    *why_is_claimed(program, symbol) = true;
    const struct llvm_node *expression = global->debug->extra;
    bool is_whole = !expression || !expression->flags; /* the optimizer may split or shrink it */
    struct location location = {.kind = LOCATION_MEMORY, .value = symbol->address};
    add(globals, global->debug->declaration, is_whole ? &location : NULL, global->is_used);
    char *key = is_whole ? inline_static_key(global->debug->declaration) : NULL;
    if (key)
        asm_symbol(&globals->inline_statics, key, strlen(key))->value = symbol->address;
    free(key);
}

static void add_constant(struct globals *globals, const struct llvm_node *node)
{
    const struct llvm_node *extra = node->extra;
    if (node->kind == LLVM_GLOBAL_EXPRESSION && extra && extra->flags & LLVM_HAS_VALUE)
        add(globals, node->declaration,
            &(struct location){.kind = LOCATION_CONSTANT, .value = extra->value}, false);
}

/* A static that was dropped keeps its name, which would otherwise find another file's variable. */
static void add_dropped(struct globals *globals, const struct llvm_node *node)
{
    char *key = node->kind == LLVM_GLOBAL_VARIABLE ? inline_static_key(node) : NULL;
    const struct asm_symbol *kept =
        key ? asm_find_symbol(&globals->inline_statics, key, strlen(key)) : NULL;
    if (kept)
        add(globals, node, &(struct location){.kind = LOCATION_MEMORY, .value = kept->value}, true);
    else if (node->flags & LLVM_IS_LOCAL || llvm_subprogram_of(node->scope))
        add(globals, node, NULL, false);
    free(key);
}

void why_add_globals(struct why_description *description)
{
    const struct llvm_module *module = description->module;
    struct globals globals = {description,
                              .is_added = allocate(module->nodes.count, sizeof *globals.is_added)};
    find_contested(&globals, description->program->image, module);
    vector_each (global, &module->globals) {
        if (global->debug)
            add_stored(&globals, global);
    }
    vector_each (node, &module->nodes)
        add_constant(&globals, *node);
    vector_each (node, &module->nodes)
        add_dropped(&globals, *node);
    asm_symbols_free(&globals.inline_statics);
    asm_symbols_free(&globals.contested);
    free(globals.is_added);
}
