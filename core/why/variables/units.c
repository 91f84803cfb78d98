/* A module has a compile unit for each source file that was linked into it. */
#include "why/variables/description.h"

/* An alias may name another alias. */
static const struct llvm_node *imported_by(const struct llvm_node *import)
{
    for (unsigned i = 0; i < LLVM_DEPTH_LIMIT && llvm_is_kind(import, LLVM_IMPORT); i++)
        import = import->declaration;
    return import;
}

void why_add_import(struct why_description *description, const struct llvm_node *node,
                    struct declarations *declarations)
{
    struct why_types *types = description->types;
    const struct llvm_node *entity = imported_by(node);
    struct import import = {
        .into = why_scope_of(types, node->scope),
        .declared = why_source_line(description->sources, node),
    };
    if (llvm_is_kind(entity, LLVM_NAMESPACE) || llvm_is_type(entity)) {
        import.kind = llvm_has_tag(node, "DW_TAG_imported_module") ? IMPORT_MEMBERS : IMPORT_TYPE;
        import.name = why_copy_name(node->name);
        import.type = why_type_of(types, entity);
    } else if (entity && entity->name &&
               (entity->kind == LLVM_GLOBAL_VARIABLE || entity->kind == LLVM_SUBPROGRAM)) {
        import.kind = entity->kind == LLVM_SUBPROGRAM ? IMPORT_FUNCTION : IMPORT_VARIABLE;
        import.name = why_copy_name(entity->name);
        import.type = import.kind == IMPORT_VARIABLE ? why_type_of(types, entity->type) : NULL;
        import.scope = why_scope_of(types, entity->scope);
    } else {
        return;
    }
    vector_push(&declarations->imports, import);
}

static void add_types(struct why_description *description, const struct llvm_node *list,
                      struct unit *unit)
{
    llvm_each (node, list) {
        if (llvm_is_type(node) && !llvm_subprogram_of(node->scope))
            vector_push(&unit->declarations.types, why_type_of(description->types, node));
    }
}

static void add_unit(struct why_description *description, const struct llvm_node *node)
{
    struct variables *variables = description->variables;
    struct unit unit = why_source_unit(description->sources, node);
    add_types(description, node->extra, &unit); /* its enums */
    add_types(description, node->retained_types, &unit);
    llvm_each (import, node->imports) {
        if (import->kind == LLVM_IMPORT && !llvm_subprogram_of(import->scope))
            why_add_import(description, import, &unit.declarations);
    }
    vector_push(&variables->units, unit);
    description->notes[node->number].unit = variables->units.count;
    llvm_each (expression, node->list) {
        struct why_notes *global =
            expression->declaration ? &description->notes[expression->declaration->number] : NULL;
        if (global && !global->unit)
            global->unit = variables->units.count;
    }
}

static void note_name(struct why_description *description, const struct llvm_node *node)
{
    if (!node->name)
        return;
    if (node->kind == LLVM_ENUMERATOR ||
        (node->kind == LLVM_GLOBAL_VARIABLE && !llvm_subprogram_of(node->scope)))
        asm_symbol(&description->outer, node->name, strlen(node->name))->value++;
    else if (llvm_has_tag(node, "DW_TAG_member"))
        asm_symbol(&description->members, node->name, strlen(node->name));
}

void why_add_units(struct why_description *description)
{
    vector_each (each, &description->module->nodes) {
        const struct llvm_node *node = *each;
        const struct llvm_node *function = llvm_subprogram_of(node->scope);
        if (node->kind == LLVM_COMPILE_UNIT && description->variables->units.count < UNIT_LIMIT)
            add_unit(description, node);
        else if (function && (llvm_is_type(node) || node->kind == LLVM_IMPORT))
            vector_push(&description->notes[function->number].declarations,
                        (struct why_declaration){.node = node});
        note_name(description, node);
    }
}
