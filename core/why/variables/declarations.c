/*
 * The statics, types and imports of a function. The metadata gives the line of a static or a type
 * but not its block, so that is worked out here, anew for each inlined call.
 */
#include "why/variables/description.h"

/* On names compared, for a module. Compilers stay far below it; past it, names are left out. */
#define WORK_LIMIT (UINT64_C(1) << 28)

struct static_local {
    const struct llvm_node *node;
    size_t scope;
    size_t place;      /* among the scope's variables */
    bool is_innermost; /* false if it may belong to a scope inside that one */
};

struct frame {
    struct why_description *description;
    struct why_scopes *scopes;
    size_t scope;
    VECTOR(struct static_local) statics;
};

static void add_static(struct frame *frame, const struct why_declaration *declaration)
{
    struct static_local local = {.node = declaration->node};
    local.scope =
        why_scope_at_line(frame->scopes, frame->scope, local.node->line, &local.is_innermost);
    /* If no code names it, it may be in a block that has none, of which the IR has no trace. */
    local.is_innermost &= declaration->is_used;
    struct block *block = &frame->scopes->all.items[local.scope].block;
    /* As in a native program, statics come after parameters and before other locals. */
    while (local.place < block->variables.count && block->variables.items[local.place].is_parameter)
        local.place++;
    vector_each (earlier, &frame->statics)
        local.place += earlier->scope == local.scope;
    (void)vector_insert(
        &block->variables, local.place,
        why_describe_global(frame->description, local.node,
                            declaration->is_located ? &declaration->location : NULL));
    vector_push(&frame->statics, local);
}

static void forget_locations(struct variable *variable)
{
    vector_each (location, &variable->locations)
        vector_free(&location->steps);
    vector_free(&variable->locations);
}

static bool is_named_outside(const struct why_description *description,
                             const struct llvm_node *node)
{
    size_t length = strlen(node->name);
    return why_program_symbol(description->program, node->name, SYMBOL_DATA) ||
           asm_find_symbol(&description->outer, node->name, length) ||
           (llvm_is_record(llvm_subprogram_of(node->scope)->scope) &&
            asm_find_symbol(&description->members, node->name, length));
}

/* Where a name may mean either a static local or something else, neither gets a location. */
static void settle_clashes(const struct frame *frame, const struct static_local *local)
{
    const struct why_scopes *scopes = frame->scopes;
    struct variable *own = &scopes->all.items[local->scope].block.variables.items[local->place];
    bool clashes = !local->is_innermost && is_named_outside(frame->description, local->node);
    why_each_in_frame (scope, scopes, frame->scope) {
        size_t i = (size_t)(scope - scopes->all.items);
        if (local->is_innermost && i != local->scope)
            continue;
        vector_each (other, &scope->block.variables) {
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

static bool is_made_of(const struct type *type, const struct type *part)
{
    while (type && type != part)
        type = type->target;
    return type;
}

/*
 * A type is declared around every variable that has it, in the innermost such block that has begun
 * by its line. With no such variable, only the line can tell.
 */
static size_t scope_of_type(const struct frame *frame, const struct type *type, uint32_t line)
{
    const struct why_scope *all = frame->scopes->all.items;
    size_t found = SIZE_MAX;
    why_each_in_frame (scope, frame->scopes, frame->scope) {
        size_t i = (size_t)(scope - all);
        vector_each (variable, &scope->block.variables) {
            if (is_made_of(variable->type, type))
                found = why_common_scope(frame->scopes, found == SIZE_MAX ? i : found, i);
        }
    }
    bool is_innermost;
    if (found == SIZE_MAX)
        return why_scope_at_line(frame->scopes, frame->scope, line, &is_innermost);
    while (found != frame->scope && all[found].node->line > line)
        found = all[found].parent;
    return found;
}

static void add_type(const struct frame *frame, const struct llvm_node *node)
{
    const struct type *type = why_type_of(frame->description->types, node);
    struct block *block = &frame->scopes->all.items[scope_of_type(frame, type, node->line)].block;
    vector_push(&block->declarations.types, type);
}

static void add_import(const struct frame *frame, const struct llvm_node *node)
{
    const struct llvm_node *call = frame->scopes->all.items[frame->scope].inlined_at;
    struct why_scope *scope = why_scope_for(frame->scopes, node->scope, call);
    if (scope)
        why_add_import(frame->description, node, &scope->block.declarations);
}

static bool declares(const struct block *block, const char *name)
{
    vector_each (variable, &block->variables) {
        if (variable->name && strcmp(variable->name, name) == 0)
            return true;
    }
    return false;
}

/*
 * An optimizer that runs after llvm-link inlines functions of one source into another's. gdb looks
 * a name up in the caller's unit, so the call gets those of its own statics that have namesakes.
 */
static void add_file_statics(const struct frame *frame)
{
    struct why_description *description = frame->description;
    struct why_scope *scope = &frame->scopes->all.items[frame->scope];
    const struct llvm_node *unit = scope->node->unit;
    if (!unit || unit == frame->scopes->all.items->node->unit || unit->file != scope->node->file)
        return;
    llvm_each (expression, unit->list) {
        const struct llvm_node *node = expression->declaration;
        size_t global = node ? description->notes[node->number].global : 0;
        if (!global || !(node->flags & LLVM_IS_LOCAL) || node->scope != unit ||
            asm_find_symbol(&description->outer, node->name, strlen(node->name))->value < 2 ||
            declares(&scope->block, node->name))
            continue;
        const struct location *location =
            description->variables->globals.items[global - 1].locations.items;
        vector_push(&scope->block.variables, why_describe_global(description, node, location));
    }
}

/* Each declaration is held against all the frame's lines, scopes and other names. */
static uint64_t work_for(const struct frame *frame, size_t count)
{
    uint64_t size = count;
    why_each_in_frame (scope, frame->scopes, frame->scope)
        size += 1 + scope->lines.count + scope->block.variables.count;
    return count * size;
}

static void add_to_frame(struct frame *frame, const struct why_notes *notes)
{
    uint64_t work = work_for(frame, notes->declarations.count);
    if (work > WORK_LIMIT - frame->description->work)
        return;
    frame->description->work += work;
    vector_each (declaration, &notes->declarations) {
        if (declaration->node->kind == LLVM_GLOBAL_VARIABLE)
            add_static(frame, declaration);
    }
    vector_each (local, &frame->statics)
        settle_clashes(frame, local);
    vector_each (declaration, &notes->declarations) {
        if (declaration->node->kind == LLVM_IMPORT)
            add_import(frame, declaration->node);
        else if (llvm_is_type(declaration->node))
            add_type(frame, declaration->node);
    }
    add_file_statics(frame);
    vector_free(&frame->statics);
}

void why_add_declarations(struct why_description *description, struct why_scopes *scopes)
{
    for (size_t i = 0; i < scopes->all.count; i++) {
        if (why_is_live_frame(scopes, i))
            add_to_frame(&(struct frame){description, scopes, .scope = i},
                         &description->notes[scopes->all.items[i].node->number]);
    }
}
