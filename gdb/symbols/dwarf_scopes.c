/* Where names lie among namespaces and classes, and the imports that make them visible elsewhere.
 */
#include "symbols/dwarf_entries.h"

enum {
    NESTING_LIMIT = 64
};

const struct type *dwarf_enclosing(const struct type *type)
{
    unsigned depth = 0;
    for (const struct type *scope = type->scope; scope; scope = scope->scope) {
        if (++depth > NESTING_LIMIT || !(type_is_record(scope) || scope->kind == TYPE_NAMESPACE))
            return NULL;
    }
    return type->kind == TYPE_MEMBER_POINTER ? NULL : type->scope;
}

unsigned dwarf_enter_namespaces(struct dwarf_writer *writer, const struct type *scope)
{
    if (!scope)
        return 0;
    unsigned depth = dwarf_enter_namespaces(writer, dwarf_enclosing(scope));
    if (scope->kind != TYPE_NAMESPACE)
        return depth;
    dwarf_begin_entry(writer, DW_TAG_namespace);
    dwarf_put_text(writer, DW_AT_name, scope->name);
    dwarf_put_flag(writer, DW_AT_export_symbols, scope->is_inline);
    dwarf_begin_children(writer);
    return depth + 1;
}

void dwarf_leave_namespaces(struct dwarf_writer *writer, unsigned depth)
{
    while (depth--)
        dwarf_end_children(writer);
}

/* A constructor's declaration has no linkage name. */
const struct member *dwarf_declaration_of(const struct type *scope, const char *name,
                                          const char *symbol, const struct type *type)
{
    if (!scope || scope->is_incomplete || !type_is_record(scope))
        return NULL;
    vector_each (member, &scope->members) {
        if (member->kind != MEMBER_METHOD && member->kind != MEMBER_STATIC)
            continue;
        if (member->linkage_name ? symbol && strcmp(member->linkage_name, symbol) == 0
                                 : name && member->name && strcmp(member->name, name) == 0 &&
                                       (member->kind == MEMBER_STATIC || member->type == type))
            return member;
    }
    return NULL;
}

void dwarf_put_specification(struct dwarf_writer *writer, const struct type *scope,
                             const struct member *declaration)
{
    if (!declaration)
        return;
    dwarf_want_type(writer, scope);
    dwarf_put_reference(writer, DW_AT_specification, declaration);
    if (declaration->kind == MEMBER_METHOD && !writer->sections->is_for_lldb)
        vector_push(&writer->in_unit.defined_methods, declaration);
}

/*
 * gdb 13's cooked_indexer::make_index() loses the class of a definition that comes before its
 * declaration. So each gets a second entry after it, which has no code and makes no symbol.
 */
void dwarf_index_methods(struct dwarf_writer *writer)
{
    vector_each (method, &writer->in_unit.defined_methods) {
        dwarf_begin_entry(writer, DW_TAG_subprogram);
        dwarf_put_reference(writer, DW_AT_specification, *method);
        dwarf_put_flag(writer, DW_AT_external, true);
        dwarf_end_entry(writer);
    }
}

static void add_import(struct dwarf_writer *writer, const struct import *import)
{
    bool is_type = import->kind == IMPORT_MEMBERS || import->kind == IMPORT_TYPE;
    if (is_type && !import->type)
        return;
    dwarf_begin_entry(writer, import->kind == IMPORT_MEMBERS ? DW_TAG_imported_module
                                                             : DW_TAG_imported_declaration);
    dwarf_put_declared(writer, import->declared);
    if (is_type) {
        dwarf_put_text(writer, DW_AT_name, import->name);
        dwarf_want_type(writer, import->type);
        dwarf_put_reference(writer, DW_AT_import, import->type);
    } else {
        vector_push(&writer->in_unit.imported, import);
        dwarf_put_reference(writer, DW_AT_import, import);
    }
    dwarf_end_entry(writer);
}

/* A library's header has hundreds in one namespace, which is opened once for them all. */
void dwarf_add_imports(struct dwarf_writer *writer, const struct declarations *declarations)
{
    const struct type *open = NULL;
    unsigned depth = 0;
    vector_each (import, &declarations->imports) {
        if (import->into != open) {
            dwarf_leave_namespaces(writer, depth);
            depth = dwarf_enter_namespaces(writer, open = import->into);
        }
        add_import(writer, import);
    }
    dwarf_leave_namespaces(writer, depth);
}

/*
 * gdb's read_import_statement() takes only the qualified name from such an entry. It would make a
 * symbol of a variable that is external, and complain of a function that is not.
 */
void dwarf_add_imported(struct dwarf_writer *writer)
{
    vector_each (each, &writer->in_unit.imported) {
        const struct import *import = *each;
        bool is_function = import->kind == IMPORT_FUNCTION;
        unsigned depth = dwarf_enter_namespaces(writer, import->scope);
        dwarf_begin_entry(writer, is_function ? DW_TAG_subprogram : DW_TAG_variable);
        dwarf_label_entry(writer, import);
        dwarf_put_text(writer, DW_AT_name, import->name ? import->name : "?");
        dwarf_put_type(writer, import->type);
        dwarf_put_flag(writer, DW_AT_external, is_function);
        dwarf_put_flag(writer, DW_AT_declaration, true);
        dwarf_end_entry(writer);
        dwarf_leave_namespaces(writer, depth);
    }
}
