/* A unit's entries: its functions with their parameters, blocks and locals, and the globals. */
#include "base/checksum.h"
#include "base/file.h"
#include "symbols/dwarf_entries.h"

static bool is_mangled(const char *name)
{
    return strncmp(name, "_Z", 2) == 0;
}

/* gdb works out the C++ name from the linkage name. */
static void put_names(struct dwarf_writer *writer, const char *name, const char *symbol)
{
    dwarf_put_text(writer, DW_AT_name, name ? name : symbol);
    if (symbol && is_mangled(symbol))
        dwarf_put_text(writer, DW_AT_linkage_name, symbol);
}

/*
 * Static functions and variables are external too, because their file is not a unit.
 */
static void add_symbol(struct dwarf_writer *writer, const struct symbol *symbol, size_t type)
{
    dwarf_begin_entry(writer, DW_TAG_variable);
    put_names(writer, NULL, symbol->name);
    dwarf_put_flag(writer, DW_AT_external, true);
    dwarf_put(writer, DW_AT_type, DW_FORM_ref4, type);
    dwarf_put_symbol_address(writer, symbol);
    dwarf_end_entry(writer);
}

static void put_variable_type(struct dwarf_writer *writer, const struct variable *variable)
{
    if (variable->type)
        dwarf_put_type(writer, variable->type);
    else
        dwarf_put(writer, DW_AT_type, DW_FORM_ref4, writer->word);
}

static void add_local(struct dwarf_writer *writer, const struct variable *variable,
                      const struct symbol *function)
{
    dwarf_begin_variable(writer, variable, function);
    if (variable->is_artificial)
        dwarf_label_entry(writer, variable);
    dwarf_put_text(writer, DW_AT_name, variable->name);
    put_variable_type(writer, variable);
    dwarf_put_flag(writer, DW_AT_artificial, variable->is_artificial);
    dwarf_end_entry(writer);
}

/* Adds what the block has apart from parameters. */
static void add_contents(struct dwarf_writer *writer, const struct block *block,
                         const struct symbol *function)
{
    vector_each (variable, &block->variables) {
        if (!variable->is_parameter)
            add_local(writer, variable, function);
    }
    struct buffer *ranges = &writer->sections->ranges;
    vector_each (inner, &block->blocks) {
        if (!inner->ranges.count || !(inner->variables.count || inner->blocks.count))
            continue;
        dwarf_begin_entry(writer, DW_TAG_lexical_block);
        dwarf_put(writer, DW_AT_ranges, DW_FORM_sec_offset, ranges->size);
        vector_each (range, &inner->ranges)
            dwarf_add_range(ranges, *range);
        dwarf_add_range(ranges, (struct address_range){0});
        dwarf_begin_children(writer);
        add_contents(writer, inner, function);
        dwarf_end_children(writer);
    }
}

/* gdb takes the function's type from these, so those that are no variables must be there too. */
static void add_parameters(struct dwarf_writer *writer, const struct subprogram *subprogram,
                           const struct symbol *function)
{
    const struct variable *next = subprogram->body.variables.items;
    size_t left = subprogram_parameter_count(subprogram);
    const struct type *type = subprogram->type;
    for (size_t i = 0; type && i < type->members.count; i++) {
        const struct member *member = &type->members.items[i];
        if (left && (left >= type->members.count - i ||
                     type_underlying(next->type) == type_underlying(member->type) ||
                     (next->is_artificial && member->is_artificial))) {
            add_local(writer, next++, function);
            left--;
        } else {
            dwarf_add_parameter(writer, member);
        }
    }
    for (size_t i = 0; i < left; i++)
        add_local(writer, next++, function);
    if (type)
        dwarf_add_ellipsis(writer, type);
}

/* Finds a definition in its class. A constructor's declaration has no linkage name. */
static const struct member *declaration_of(const struct type *scope, const char *name,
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

static void put_declaration(struct dwarf_writer *writer, const struct type *scope,
                            const struct member *declaration)
{
    if (!declaration)
        return;
    dwarf_want_type(writer, scope);
    dwarf_put_reference(writer, DW_AT_specification, declaration);
}

static void leave_namespaces(struct dwarf_writer *writer, unsigned depth)
{
    while (depth--)
        dwarf_end_children(writer);
}

static void put_signature(struct dwarf_writer *writer, const struct subprogram *subprogram)
{
    if (subprogram->type)
        dwarf_put_signature(writer, subprogram->type);
    else
        dwarf_put(writer, DW_AT_type, DW_FORM_ref4, writer->word);
    const struct variable *first = subprogram->body.variables.items;
    if (subprogram->body.variables.count && first->is_parameter && first->is_artificial)
        dwarf_put_reference(writer, DW_AT_object_pointer, first);
}

static bool has_children(const struct subprogram *subprogram)
{
    const struct type *type = subprogram->type;
    vector_each (block, &subprogram->body.blocks) {
        if (block->ranges.count)
            return true;
    }
    return subprogram->body.variables.count || (type && (type->members.count || type->is_variadic));
}

static void add_subprogram(struct dwarf_writer *writer, const struct subprogram *subprogram,
                           const struct symbol *function, const struct line *line)
{
    const struct member *declaration =
        declaration_of(subprogram->scope, subprogram->name, function->name, subprogram->type);
    unsigned depth = declaration ? 0 : dwarf_enter_namespaces(writer, subprogram->scope);
    dwarf_begin_entry(writer, DW_TAG_subprogram);
    put_declaration(writer, subprogram->scope, declaration);
    put_names(writer, subprogram->name, function->name);
    dwarf_put_flag(writer, DW_AT_external, true);
    put_signature(writer, subprogram);
    dwarf_put(writer, DW_AT_low_pc, DW_FORM_addr, function->address);
    dwarf_put_number(writer, DW_AT_high_pc,
                     min_u64(function->size, UINT64_MAX - function->address));
    dwarf_put_number(writer, DW_AT_decl_file, line->file + 1);
    dwarf_put_number(writer, DW_AT_decl_line, line->number);
    if (has_children(subprogram)) {
        dwarf_begin_children(writer);
        add_parameters(writer, subprogram, function);
        add_contents(writer, &subprogram->body, function);
        dwarf_end_children(writer);
    } else {
        dwarf_end_entry(writer);
    }
    leave_namespaces(writer, depth);
}

/*
 * At a pc that has a subprogram but no line, gdb's `until` loops for ever, or fails an assertion
 * if address 0 has a line. So a function without lines is a variable of a function's type: gdb can
 * call that, and finds the function's extent in the ELF symbol.
 */
static void add_function(struct dwarf_writer *writer, const struct symbol *function)
{
    static const struct subprogram unknown;
    const struct subprogram *subprogram =
        variables_subprogram_at(&writer->image->variables, function->address);
    if (!subprogram)
        subprogram = &unknown;
    const struct line *line = image_line_at(writer->image, function->address);
    if (line)
        add_subprogram(writer, subprogram, function, line);
    else if (writer->sections->is_for_lldb) /* the ELF symbol is all that it needs */
        return;
    else if (subprogram->type)
        add_symbol(writer, function, dwarf_add_function_type(writer, subprogram->type));
    else
        add_symbol(writer, function, dwarf_guess_function_type(writer));
}

static void add_global(struct dwarf_writer *writer, const struct variable *global)
{
    const struct member *declaration =
        declaration_of(global->scope, global->name, global->linkage_name, global->type);
    unsigned depth = declaration ? 0 : dwarf_enter_namespaces(writer, global->scope);
    dwarf_begin_variable(writer, global, NULL);
    put_declaration(writer, global->scope, declaration);
    put_names(writer, global->name, global->linkage_name);
    put_variable_type(writer, global);
    dwarf_put_flag(writer, DW_AT_external, true);
    dwarf_end_entry(writer);
    leave_namespaces(writer, depth);
}

/* The globals that have one qualified name, such as statics of several files. */
struct namesakes {
    uint64_t key;
    const struct variable *first;
    bool differ;
    unsigned added;
};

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

/* gdb would show one file's variable in every file. So the name gets no value, and each a number.
 */
static void add_namesake(struct dwarf_writer *writer, const struct variable *global,
                         unsigned number)
{
    struct variable copy = {.name = global->name, .type = global->type, .scope = global->scope};
    if (number == 1)
        add_global(writer, &copy);
    copy.name = string_format("%s__%u", global->name, number);
    copy.locations = global->locations;
    add_global(writer, &copy);
    free(copy.name);
}

static void add_typed_globals(struct dwarf_writer *writer)
{
    TABLE(struct namesakes, sizeof(uint64_t)) names = {0};
    vector_each (global, &writer->image->variables.globals) {
        uint64_t key = name_key(global);
        struct namesakes *known = table_find(&names, &key);
        if (known)
            known->differ |= !have_one_location(known->first, global);
        else
            table_add(&names, (struct namesakes){.key = key, .first = global});
    }
    vector_each (global, &writer->image->variables.globals) {
        uint64_t key = name_key(global);
        struct namesakes *known = table_find(&names, &key);
        if (known->differ)
            add_namesake(writer, global, ++known->added);
        else if (known->first == global)
            add_global(writer, global);
    }
    table_free(&names);
}

/* A symbol gives way to a global at its address, and to one of its name that has no location. */
static void add_guessed_globals(struct dwarf_writer *writer)
{
    TABLE(uint64_t, sizeof(uint64_t)) taken = {0};
    vector_each (global, &writer->image->variables.globals) {
        const struct location *location = global->locations.items;
        uint64_t key = global->locations.count && location->kind == LOCATION_MEMORY
                           ? location->value
                           : hash(global->linkage_name ? global->linkage_name : global->name);
        if (!table_find(&taken, &key))
            table_add(&taken, key);
    }
    vector_each (symbol, &writer->image->symbols) {
        uint64_t name = hash(symbol->name);
        if (symbol->kind == SYMBOL_DATA && !table_find(&taken, &symbol->address) &&
            !table_find(&taken, &name))
            add_symbol(writer, symbol, dwarf_guess_variable_type(writer, symbol));
    }
    table_free(&taken);
}

/* Every unit has them all: of a file that is loaded twice, gdb prefers only the present unit's. */
static void add_globals(struct dwarf_writer *writer)
{
    add_typed_globals(writer);
    add_guessed_globals(writer);
    /* An expression can name an enumerator although no variable has its type. */
    vector_each (type, &writer->image->variables.types.all) {
        if ((*type)->kind == TYPE_ENUM)
            dwarf_want_type(writer, *type);
    }
}

/* In assembly, lldb would give the globals no types, and look for x86 prologues. */
static unsigned language_of(const struct image *image, bool is_for_lldb)
{
    vector_each (function, &image->functions) {
        if (is_mangled(function->name))
            return DW_LANG_C_plus_plus;
    }
    vector_each (type, &image->variables.types.all) {
        if (type_needs_cplusplus(*type))
            return DW_LANG_C_plus_plus;
    }
    return image->is_assembly && !is_for_lldb ? DW_LANG_Mips_Assembler : DW_LANG_C99;
}

static const char *main_source(const struct image *image)
{
    const struct symbol *start = image_find_symbol(image, "main");
    const struct line *line = image_line_at(image, start ? start->address : image->entry);
    if (line)
        return image->files.items[line->file];
    return image->files.count ? image->files.items[0] : path_name(image->path);
}

static void begin_unit_entry(struct dwarf_writer *writer, const struct dwarf_unit *unit)
{
    dwarf_begin_entry(writer, DW_TAG_compile_unit);
    dwarf_put_text(writer, DW_AT_producer, unit->producer);
    dwarf_put_number(writer, DW_AT_language,
                     language_of(unit->image, writer->sections->is_for_lldb));
    dwarf_put_text(writer, DW_AT_name, main_source(unit->image));
    dwarf_put_text(writer, DW_AT_comp_dir, unit->image->directory);
    dwarf_put(writer, DW_AT_low_pc, DW_FORM_addr, 0); /* what ranges and locations count from */
    dwarf_put(writer, DW_AT_ranges, DW_FORM_sec_offset, unit->ranges_offset);
    dwarf_put(writer, DW_AT_stmt_list, DW_FORM_sec_offset, unit->lines_offset);
    dwarf_begin_children(writer);
}

static bool covers(const struct dwarf_unit *unit, uint64_t address)
{
    size_t rank = vector_rank(&unit->ranges, address);
    return rank && address < unit->ranges.items[rank - 1].end;
}

void dwarf_write_info(const struct dwarf_unit *unit, struct dwarf *out)
{
    struct dwarf_writer writer;
    dwarf_begin_unit(&writer, unit->image, out);
    writer.hides_lists = unit->hides_lists;
    begin_unit_entry(&writer, unit);
    dwarf_add_integers(&writer);
    vector_each (symbol, &unit->image->symbols) {
        if (symbol->kind == SYMBOL_FUNCTION && covers(unit, symbol->address))
            add_function(&writer, symbol);
    }
    add_globals(&writer);
    dwarf_add_wanted_types(&writer);
    dwarf_end_children(&writer);
    dwarf_end_unit(&writer);
}
