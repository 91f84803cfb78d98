/* A unit's own entry, and the order of all that it holds. */
#include "base/file.h"
#include "base/path.h"
#include "program/source_files.h"
#include "symbols/dwarf_entries.h"

/* In assembly, lldb would give the globals no types, and look for x86 prologues. */
unsigned dwarf_guess_language(const struct image *image, bool is_for_lldb)
{
    vector_each (unit, &image->variables.units) {
        if (unit->is_cplusplus)
            return DW_LANG_C_plus_plus;
    }
    vector_each (function, &image->functions) {
        if (strncmp(function->name, "_Z", 2) == 0)
            return DW_LANG_C_plus_plus;
    }
    vector_each (type, &image->variables.types.all) {
        if (type_needs_cplusplus(*type))
            return DW_LANG_C_plus_plus;
    }
    return image->is_assembly && !is_for_lldb ? DW_LANG_Mips_Assembler : DW_LANG_C99;
}

/* The folder from which the compiler was given the source's name. */
static char *directory_of(const struct image *image, const struct unit *source)
{
    if (image->is_assembly && source_file_copy(image, 0))
        return path_directory(source_file_copy(image, 0));
    if (!source || !source->shown_parts || image->is_assembly || image->has_listing)
        return string_copy(image->directory);
    char *path = path_join(image->directory, image->files.items[source->file]);
    size_t length = (size_t)(path_last_parts(path, source->shown_parts) - path);
    char *directory = length > 1 ? string_copy_n(path, length - 1) : string_copy(image->directory);
    free(path);
    return directory;
}

/* Code of no source's unit goes by the file of `main`, or else by that of its first function. */
static const struct line *leading_line(const struct image *image, const struct dwarf_unit *unit)
{
    const struct line *leading = NULL;
    vector_each (function, &unit->functions) {
        const struct line *line = image_line_at(image, (*function)->address);
        if (line && (!leading || strcmp((*function)->name, "main") == 0))
            leading = line;
    }
    return leading;
}

static void put_unit_name(struct dwarf_writer *writer, const struct dwarf_unit *unit)
{
    const struct line *line = unit->source ? NULL : leading_line(writer->image, unit);
    char *name = unit->source ? dwarf_file_name(writer, unit->source->file)
                 : line       ? dwarf_file_name(writer, line->file)
                              : string_copy("<artificial>");
    dwarf_put_text(writer, DW_AT_name, name);
    free(name);
}

static void begin_unit_entry(struct dwarf_writer *writer, const struct dwarf_unit *unit)
{
    struct buffer *ranges = &writer->sections->ranges;
    dwarf_begin_entry(writer, DW_TAG_compile_unit);
    dwarf_put_text(writer, DW_AT_producer, unit->producer);
    dwarf_put_number(writer, DW_AT_language,
                     !unit->source || writer->image->is_assembly ? writer->language
                     : unit->source->is_cplusplus                ? DW_LANG_C_plus_plus
                                                                 : DW_LANG_C99);
    put_unit_name(writer, unit);
    dwarf_put_text(writer, DW_AT_comp_dir, writer->in_unit.directory);
    dwarf_put(writer, DW_AT_stmt_list, DW_FORM_sec_offset, writer->sections->lines.size);
    if (unit->ranges.count) {
        dwarf_put(writer, DW_AT_low_pc, DW_FORM_addr, 0); /* what ranges and locations count from */
        dwarf_put(writer, DW_AT_ranges, DW_FORM_sec_offset, ranges->size);
        vector_each (range, &unit->ranges)
            dwarf_add_range(writer->sections, ranges, *range);
        dwarf_add_range(writer->sections, ranges, (struct address_range){0});
    }
    dwarf_begin_children(writer);
}

static void add_source(struct dwarf_writer *writer, const struct dwarf_unit *unit)
{
    const struct unit *source = unit->source;
    vector_each (global, &writer->globals[1 + source - writer->image->variables.units.items])
        dwarf_add_global(writer, global);
    dwarf_add_imports(writer, &source->declarations);
    vector_each (type, &source->declarations.types)
        dwarf_want_type(writer, *type);
    vector_each (function, &unit->twin->functions)
        dwarf_add_from_twin(writer, *function);
}

static void add_remainder(struct dwarf_writer *writer)
{
    const struct variables *variables = &writer->image->variables;
    vector_each (global, writer->globals)
        dwarf_add_global(writer, global);
    dwarf_add_guessed_globals(writer);
    if (!writer->sections->is_for_lldb)
        dwarf_add_counters(writer);
    /* An expression can name an enumerator although no variable has its type. */
    vector_each (type, &variables->types.all) {
        if (!variables->units.count && (*type)->kind == TYPE_ENUM)
            dwarf_want_type(writer, *type);
    }
}

static bool needs_guesses(const struct image *image, const struct dwarf_unit *unit)
{
    bool needs = !unit->source;
    for (size_t i = 0; !needs && i < unit->functions.count; i++)
        needs =
            !variables_subprogram_at(&image->variables, unit->functions.items[i]->address)->type;
    return needs;
}

void dwarf_write_unit(struct dwarf_writer *writer, const struct dwarf_unit *unit)
{
    dwarf_begin_unit(writer, unit);
    writer->in_unit.directory = directory_of(writer->image, unit->source);
    begin_unit_entry(writer, unit);
    if (writer->shared_unit) {
        dwarf_begin_entry(writer, DW_TAG_imported_unit);
        dwarf_put(writer, DW_AT_import, DW_FORM_ref_addr, writer->shared_unit);
        dwarf_end_entry(writer);
    }
    if (needs_guesses(writer->image, unit))
        dwarf_add_integers(writer);
    vector_each (function, &unit->functions)
        dwarf_add_function(writer, *function);
    if (unit->source)
        add_source(writer, unit);
    else
        add_remainder(writer);
    dwarf_add_inlined_functions(writer);
    dwarf_add_imported(writer);
    dwarf_add_wanted_types(writer);
    dwarf_index_methods(writer);
    dwarf_end_children(writer);
    dwarf_write_lines(writer);
    dwarf_end_unit(writer);
}

/*
 * A kernel's symbols are loaded a second time at its alias. gdb's lookup_global_symbol() searches
 * the present unit and then the first copy, so another unit's global would have the wrong address.
 * Every unit therefore imports this one, which has the globals again. It names no file, lest
 * `'file.c'::name` look here.
 */
void dwarf_write_shared_unit(struct dwarf_writer *writer)
{
    dwarf_begin_unit(writer, &(struct dwarf_unit){0});
    size_t entry = writer->in_unit.start + dwarf_begin_entry(writer, DW_TAG_partial_unit);
    dwarf_put_number(writer, DW_AT_language, writer->language);
    dwarf_put_text(writer, DW_AT_name, "<every file>");
    dwarf_begin_children(writer);
    dwarf_add_integers(writer);
    for (size_t i = 0; i <= writer->image->variables.units.count; i++) {
        vector_each (global, &writer->globals[i]) {
            if (global->is_shared && global->variable->locations.count &&
                global->variable->locations.items->kind == LOCATION_MEMORY)
                dwarf_add_global(writer, global);
        }
    }
    dwarf_add_guessed_globals(writer);
    dwarf_add_wanted_types(writer);
    dwarf_end_children(writer);
    dwarf_end_unit(writer);
    writer->shared_unit = entry;
}
