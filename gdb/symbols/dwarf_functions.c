/* Functions, with their parameters, blocks, locals and inlined calls. */
#include "symbols/dwarf_entries.h"

static void add_local(struct dwarf_writer *writer, const struct variable *variable,
                      const struct symbol *function)
{
    dwarf_begin_variable(writer, variable, function);
    if (variable->is_artificial)
        dwarf_label_entry(writer, variable);
    dwarf_put_text(writer, DW_AT_name, variable->name);
    dwarf_put_declared(writer, variable->declared);
    dwarf_put_flag(writer, DW_AT_artificial, variable->is_artificial);
    dwarf_end_entry(writer);
}

static void add_label(struct dwarf_writer *writer, const struct label *label)
{
    dwarf_begin_entry(writer, DW_TAG_label);
    dwarf_put_text(writer, DW_AT_name, label->name);
    dwarf_put_declared(writer, label->declared);
    dwarf_put(writer, DW_AT_low_pc, DW_FORM_addr, label->address);
    dwarf_end_entry(writer);
}

static void put_ranges(struct dwarf_writer *writer, const struct block *block)
{
    struct buffer *ranges = &writer->sections->ranges;
    const struct address_range *first = block->ranges.items;
    if (block->ranges.count == 1) {
        dwarf_put(writer, DW_AT_low_pc, DW_FORM_addr, first->start);
        dwarf_put_number(writer, DW_AT_high_pc, first->end - first->start);
        return;
    }
    dwarf_put(writer, DW_AT_ranges, DW_FORM_sec_offset, ranges->size);
    vector_each (range, &block->ranges)
        dwarf_add_range(writer->sections, ranges, *range);
    dwarf_add_range(writer->sections, ranges, (struct address_range){0});
}

static void add_template_parameters(struct dwarf_writer *writer,
                                    const struct subprogram *subprogram)
{
    vector_each (parameter, &subprogram->template_parameters)
        dwarf_add_template_parameter(writer, parameter);
}

static void add_contents(struct dwarf_writer *writer, const struct block *block,
                         const struct symbol *function);

/* Each call has its variables in full, so the abstract entry needs none. */
static void add_call(struct dwarf_writer *writer, const struct block *block,
                     const struct symbol *function)
{
    const struct subprogram *callee = &writer->image->variables.inlined.items[block->callee - 1];
    if (!table_find(&writer->in_unit.inlined, &callee))
        table_add(&writer->in_unit.inlined, callee);
    dwarf_begin_entry(writer, DW_TAG_inlined_subroutine);
    dwarf_put_reference(writer, DW_AT_abstract_origin, callee);
    put_ranges(writer, block);
    if (block->call.number) {
        dwarf_put_number(writer, DW_AT_call_file, dwarf_file_number(writer, block->call.file));
        dwarf_put_number(writer, DW_AT_call_line, block->call.number);
    }
    if (!block_has_content(block) && !callee->template_parameters.count) {
        dwarf_end_entry(writer);
        return;
    }
    dwarf_begin_children(writer);
    vector_each (variable, &block->variables) {
        if (variable->is_parameter)
            add_local(writer, variable, function);
    }
    if (!dwarf_is_full(writer))
        add_template_parameters(writer, callee);
    add_contents(writer, block, function);
    dwarf_end_children(writer);
}

/* Adds what the block has apart from parameters. */
static void add_contents(struct dwarf_writer *writer, const struct block *block,
                         const struct symbol *function)
{
    vector_each (variable, &block->variables) {
        if (!variable->is_parameter)
            add_local(writer, variable, function);
    }
    vector_each (label, &block->labels)
        add_label(writer, label);
    vector_each (type, &block->declarations.types)
        dwarf_add_local_type(writer, *type);
    dwarf_add_imports(writer, &block->declarations);
    vector_each (inner, &block->blocks) {
        if (inner->ranges.count && inner->callee) {
            add_call(writer, inner, function);
        } else if (inner->ranges.count && block_has_content(inner)) {
            dwarf_begin_entry(writer, DW_TAG_lexical_block);
            put_ranges(writer, inner);
            dwarf_begin_children(writer);
            add_contents(writer, inner, function);
            dwarf_end_children(writer);
        }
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

/* Returns how many namespaces it has opened. */
static unsigned begin_subprogram(struct dwarf_writer *writer, const struct subprogram *subprogram,
                                 const char *symbol)
{
    if (subprogram->linkage_name)
        symbol = subprogram->linkage_name;
    const struct member *declaration =
        dwarf_declaration_of(subprogram->scope, subprogram->name, symbol, subprogram->type);
    unsigned depth = declaration ? 0 : dwarf_enter_namespaces(writer, subprogram->scope);
    dwarf_begin_entry(writer, DW_TAG_subprogram);
    dwarf_put_specification(writer, subprogram->scope, declaration);
    dwarf_put_names(writer, subprogram->name, symbol);
    if (subprogram->type)
        dwarf_put_signature(writer, subprogram->type);
    else if (writer->in_unit.word)
        dwarf_put(writer, DW_AT_type, DW_FORM_ref4, writer->in_unit.word);
    return depth;
}

static void add_subprogram(struct dwarf_writer *writer, const struct subprogram *subprogram,
                           const struct symbol *function, const struct line *line)
{
    unsigned depth = begin_subprogram(writer, subprogram, function->name);
    const struct variable *first = subprogram->body.variables.items;
    if (subprogram->body.variables.count && first->is_parameter && first->is_artificial)
        dwarf_put_reference(writer, DW_AT_object_pointer, first);
    dwarf_put_flag(writer, DW_AT_external, subprogram->is_external || !subprogram->unit);
    dwarf_put(writer, DW_AT_low_pc, DW_FORM_addr, function->address);
    dwarf_put_number(writer, DW_AT_high_pc,
                     min_u64(function->size, UINT64_MAX - function->address));
    /* If its lines are those of assembly or of a listing, `list` must show those. */
    dwarf_put_declared(writer,
                       subprogram->declared.number && subprogram->declared.file == line->file
                           ? subprogram->declared
                           : (struct source_line){line->file, line->number});
    const struct type *type = subprogram->type;
    if (block_has_content(&subprogram->body) || subprogram->template_parameters.count ||
        (type && (type->members.count || type->is_variadic))) {
        dwarf_begin_children(writer);
        add_parameters(writer, subprogram, function);
        add_template_parameters(writer, subprogram);
        add_contents(writer, &subprogram->body, function);
        dwarf_end_children(writer);
    } else {
        dwarf_end_entry(writer);
    }
    dwarf_leave_namespaces(writer, depth);
}

/*
 * At a pc that has a subprogram but no line, gdb's `until` loops for ever, or fails an assertion
 * if address 0 has a line. So a function without lines is a variable of a function's type: gdb can
 * call that, and finds the function's extent in the ELF symbol. But find_function_in_inferior()
 * refuses a variable when gdb needs `malloc` to pass a string, so that one has the symbol alone.
 */
void dwarf_add_function(struct dwarf_writer *writer, const struct symbol *function)
{
    static const struct subprogram unknown;
    const struct subprogram *subprogram =
        variables_subprogram_at(&writer->image->variables, function->address);
    if (!subprogram)
        subprogram = &unknown;
    const struct line *line = image_line_at(writer->image, function->address);
    if (line)
        add_subprogram(writer, subprogram, function, line);
    else if (writer->sections->is_for_lldb || strcmp(function->name, "malloc") == 0)
        return;
    else if (subprogram->type)
        dwarf_add_symbol(writer, function, dwarf_add_function_type(writer, subprogram->type));
    else
        dwarf_add_symbol(writer, function, dwarf_guess_function_type(writer));
}

/* gdb's read_func_scope() complains of a function with no code unless it is external. */
void dwarf_add_inlined_functions(struct dwarf_writer *writer)
{
    vector_each (callee, &writer->in_unit.inlined) {
        unsigned depth = begin_subprogram(writer, *callee, (*callee)->name ? NULL : "?");
        dwarf_label_entry(writer, *callee);
        dwarf_put_flag(writer, DW_AT_external, true);
        dwarf_put_number(writer, DW_AT_inline, DW_INL_inlined);
        dwarf_put_declared(writer, (*callee)->declared);
        dwarf_end_entry(writer);
        dwarf_leave_namespaces(writer, depth);
    }
}

static void want_types_in(struct dwarf_writer *writer, const struct block *block)
{
    vector_each (variable, &block->variables) {
        const struct type *part = variable->type;
        while (part && !writer->types[part->number].is_local)
            part = type_is_record(part) ? NULL : part->target;
        if (!part)
            dwarf_want_type(writer, variable->type);
    }
    vector_each (inner, &block->blocks)
        want_types_in(writer, inner);
}

/* Without this, gdb would find a static function of that name in any file. */
static void add_static_namesake(struct dwarf_writer *writer, const struct subprogram *subprogram,
                                const struct symbol *function)
{
    size_t type = dwarf_add_function_type(writer, subprogram->type);
    unsigned depth = dwarf_enter_namespaces(writer, subprogram->scope);
    dwarf_begin_entry(writer, DW_TAG_variable);
    dwarf_put_names(writer, subprogram->name, subprogram->linkage_name);
    dwarf_put(writer, DW_AT_type, DW_FORM_ref4, type);
    dwarf_put_symbol_address(writer, function);
    dwarf_end_entry(writer);
    dwarf_leave_namespaces(writer, depth);
}

void dwarf_add_from_twin(struct dwarf_writer *writer, const struct symbol *function)
{
    const struct subprogram *subprogram =
        variables_subprogram_at(&writer->image->variables, function->address);
    if (!subprogram)
        return;
    dwarf_want_type(writer, subprogram->type);
    want_types_in(writer, &subprogram->body);
    const char *name = subprogram->name;
    bool is_method = subprogram->scope && type_is_record(subprogram->scope);
    if (name && subprogram->type && !subprogram->is_external && !is_method &&
        asm_find_symbol(&writer->functions, name, strlen(name))->value > 1)
        add_static_namesake(writer, subprogram, function);
}
