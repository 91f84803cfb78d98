/* Global variables: those that the source describes, and symbols whose types are guessed. */
#include "base/checksum.h"
#include "disguise/counters.h"
#include "symbols/dwarf_entries.h"
#include "windows.h"

/* The globals that have one qualified name, in one unit or in all. */
struct namesakes {
    uint64_t key;
    const struct variable *first;
    bool differ;
    unsigned count; /* so far */
};

typedef TABLE(struct namesakes, sizeof(uint64_t)) namesake_table;

static uint64_t hash(const char *name)
{
    return name ? checksum(name, strlen(name)) : 0;
}

static uint64_t name_key(const struct variable *global)
{
    uint64_t key = hash(global->name);
    for (const struct type *scope = global->scope; scope; scope = dwarf_enclosing(scope))
        key = 31 * key + hash(scope->name);
    return key;
}

static bool have_one_location(const struct variable *one, const struct variable *other)
{
    const struct location *first = one->locations.items, *second = other->locations.items;
    return one->locations.count && other->locations.count && first->kind == second->kind &&
           first->value == second->value;
}

static void add_namesake(namesake_table *table, uint64_t key, const struct variable *global)
{
    struct namesakes *known = table_find(table, &key);
    if (known)
        known->differ |= !have_one_location(known->first, global);
    else
        table_add(table, (struct namesakes){key, .first = global});
}

void dwarf_note_described(struct dwarf_writer *writer, const struct variable *variable)
{
    const struct location *location = variable->locations.items;
    uint64_t key = variable->locations.count && location->kind == LOCATION_MEMORY
                       ? location->value
                       : hash(variable->linkage_name ? variable->linkage_name : variable->name);
    if (!table_find(&writer->described, &key))
        table_add(&writer->described, key);
}

/*
 * A name means its own unit's variable. Within one unit, gdb would choose among several at random,
 * so there the name gets no value. Namesakes also get numbered names, which mean one thing
 * anywhere.
 */
void dwarf_plan_globals(struct dwarf_writer *writer)
{
    const struct variables *variables = &writer->image->variables;
    namesake_table in_unit = {0};
    namesake_table anywhere = {0};
    vector_each (global, &variables->globals) {
        add_namesake(&in_unit, name_key(global) + global->unit, global);
        if (global->locations.count || !global->unit)
            add_namesake(&anywhere, name_key(global), global);
        dwarf_note_described(writer, global);
    }
    vector_each (global, &variables->globals) {
        uint64_t key = name_key(global);
        const struct namesakes *near = table_find(&in_unit, &(uint64_t){key + global->unit});
        struct namesakes *all = table_find(&anywhere, &key);
        unsigned number = all ? ++all->count : 0;
        bool is_shared = all && (all->differ ? global->is_external : all->first == global);
        if (near->first == global)
            vector_push(&writer->globals[global->unit],
                        (struct dwarf_global){global, 0, near->differ, is_shared});
        if (all && all->differ && global->locations.count)
            vector_push(writer->globals, (struct dwarf_global){global, number, .is_shared = true});
    }
    table_free(&anywhere);
    table_free(&in_unit);
}

void dwarf_add_global(struct dwarf_writer *writer, const struct dwarf_global *global)
{
    struct variable variable = *global->variable;
    char *numbered = global->number ? string_format("%s__%u", variable.name, global->number) : NULL;
    if (numbered)
        variable.name = numbered;
    if (numbered || global->is_doubtful)
        variable.linkage_name = NULL;
    if (global->is_doubtful)
        variable.locations.count = 0;
    const struct member *declaration =
        dwarf_declaration_of(variable.scope, variable.name, variable.linkage_name, variable.type);
    unsigned depth = declaration ? 0 : dwarf_enter_namespaces(writer, variable.scope);
    dwarf_begin_variable(writer, &variable, NULL);
    dwarf_put_specification(writer, variable.scope, declaration);
    dwarf_put_names(writer, variable.name, variable.linkage_name);
    if (writer->in_unit.unit->source) {
        dwarf_put_declared(writer, variable.declared);
        dwarf_put_flag(writer, DW_AT_external, variable.is_external);
    } else {
        dwarf_put_flag(writer, DW_AT_external, true);
    }
    dwarf_end_entry(writer);
    dwarf_leave_namespaces(writer, depth);
    free(numbered);
}

void dwarf_add_symbol(struct dwarf_writer *writer, const struct symbol *symbol, size_t type)
{
    dwarf_begin_entry(writer, DW_TAG_variable);
    dwarf_put_names(writer, NULL, symbol->name);
    dwarf_put_flag(writer, DW_AT_external, true);
    dwarf_put(writer, DW_AT_type, DW_FORM_ref4, type);
    dwarf_put_symbol_address(writer, symbol);
    dwarf_end_entry(writer);
}

/* A symbol gives way to a variable at its address, and to one of its name that has no location. */
void dwarf_add_guessed_globals(struct dwarf_writer *writer)
{
    vector_each (symbol, &writer->image->symbols) {
        if (symbol->kind == SYMBOL_DATA && !symbol_is_literal(symbol) &&
            !table_find(&writer->described, &symbol->address) &&
            !table_find(&writer->described, &(uint64_t){hash(symbol->name)}))
            dwarf_add_symbol(writer, symbol, dwarf_guess_variable_type(writer, symbol));
    }
}

/* Each is a value and no place, so gdb refuses to assign to it, and watches it by stepping. */
void dwarf_add_counters(struct dwarf_writer *writer)
{
    const struct machine_type *type = writer->image->type;
    for (unsigned number = 0; number < type->register_count; number++) {
        if (!counters_include(&type->registers[number]))
            continue;
        char *name = string_format("$%s", type->registers[number].name);
        struct buffer value = {0};
        buffer_add_byte(&value, DW_OP_constu);
        buffer_add_uleb128(&value, WINDOW_COUNTERS + number * sizeof(uint64_t));
        buffer_add(&value, (const uint8_t[]){DW_OP_deref, DW_OP_stack_value}, 2);
        dwarf_begin_entry(writer, DW_TAG_variable);
        dwarf_put_text(writer, DW_AT_name, name);
        dwarf_put_flag(writer, DW_AT_external, true);
        dwarf_put(writer, DW_AT_type, DW_FORM_ref4, writer->in_unit.integers[sizeof(uint64_t)]);
        dwarf_put_expression(writer, DW_AT_location, &value);
        dwarf_end_entry(writer);
        buffer_free(&value);
        free(name);
    }
}
