/*
 * Which code goes into which compilation unit. Each source has one, and one more holds all that
 * belongs to no source. But gdb reads the bytes as x86 in two places unless a unit's producer is
 * one that it trusts, and no one name is trusted in both:
 *
 *   - `step` into a function stops after its prologue only for clang (amd64_skip_prologue).
 *   - A first byte of 0xC3 is not taken for `ret`, with a false frame, only for GCC 4.5 and later
 *     (amd64_stack_frame_destroyed_p).
 *
 * So a unit may be written as twins: one for the functions that have a prologue and no such byte,
 * and one for the others. Both have the source's globals and types. lldb gets no twins, since it
 * would list the globals of each.
 */
#include "machine/machine.h"
#include "symbols/dwarf_entries.h"

enum {
    X86_RETURN = 0xc3
};

struct twins {
    struct dwarf_unit clang;
    struct dwarf_unit gcc;
};

/* gdb's skip_prologue_using_sal() goes on past the first row while lines go back in one file. */
static bool has_prologue_that_gdb_finds(const struct image *image, const struct symbol *function)
{
    size_t rank = vector_rank(&image->lines, function->address);
    if (!rank || image->lines.items[rank - 1].address != function->address)
        return false;
    const struct subprogram *subprogram =
        variables_subprogram_at(&image->variables, function->address);
    for (; rank < image->lines.count; rank++) {
        const struct line *row = &image->lines.items[rank];
        if (row->address - function->address >= function->size)
            break;
        bool goes_back = row->number < row[-1].number && row->file == row[-1].file &&
                         !(subprogram && block_inlined_at(&subprogram->body, row->address));
        if (row->ends_prologue || !goes_back)
            return row->ends_prologue && !goes_back;
    }
    return false;
}

static bool suits_clang(const struct image *image, const struct symbol *function)
{
    const struct section *section = image_section_at(image, function->address);
    if (!section || !has_prologue_that_gdb_finds(image, function))
        return false;
    uint64_t start = function->address - section->address;
    if (function->size > section->size - start)
        return false;
    const uint8_t *code = image_bytes_at(image, section, function->address);
    for (uint64_t at = 0; at < function->size; at += image->type->instruction_size) {
        if (code[at] == X86_RETURN)
            return false;
    }
    return true;
}

static void claim(struct dwarf_unit *unit, uint64_t start, uint64_t end)
{
    if (unit->ranges.count && vector_last(&unit->ranges)->end == start)
        vector_last(&unit->ranges)->end = end;
    else if (start < end)
        vector_push(&unit->ranges, (struct address_range){start, end});
}

static struct address_range extent_of(const struct image *image)
{
    struct address_range extent = {UINT64_MAX, 0};
    vector_each (section, &image->sections) {
        extent.start = min_u64(extent.start, section->address);
        extent.end = max_u64(extent.end, saturating_add(section->address, section->size));
    }
    return extent;
}

/* The remainder claims the program and no more, so that gdb can load it at a second address. */
static void share_out_code(const struct dwarf_writer *writer, struct twins *units)
{
    const struct image *image = writer->image;
    struct address_range extent = extent_of(image);
    uint64_t unclaimed = extent.start;
    vector_each (function, &image->functions) {
        const struct subprogram *subprogram =
            variables_subprogram_at(&image->variables, function->address);
        struct twins *twins = &units[subprogram ? subprogram->unit : 0];
        bool is_clang = !writer->sections->is_for_lldb && suits_clang(image, function);
        struct dwarf_unit *unit = is_clang ? &twins->clang : &twins->gcc;
        claim(&units->gcc, unclaimed, function->address);
        unclaimed = saturating_add(function->address, function->size);
        claim(unit, function->address, unclaimed);
        vector_push(&unit->functions, function);
    }
    claim(&units->gcc, unclaimed, extent.end);
}

/* Notes what the units must know of each other's blocks. */
static void survey(struct dwarf_writer *writer, const struct block *block)
{
    vector_each (type, &block->declarations.types) {
        if (*type)
            writer->types[(*type)->number].is_local = true;
    }
    vector_each (variable, &block->variables) {
        if (variable->locations.count && variable->locations.items->kind == LOCATION_MEMORY)
            dwarf_note_described(writer, variable);
    }
    vector_each (inner, &block->blocks)
        survey(writer, inner);
}

static void write_twins(struct dwarf_writer *writer, struct twins *twins, const struct unit *source)
{
    twins->clang.producer = "clang compatible (whydbg)";
    twins->gcc.producer = "GNU compatible 12.0 (whydbg)";
    twins->gcc.hides_lists = !writer->sections->is_for_lldb;
    twins->clang.source = twins->gcc.source = source;
    twins->clang.twin = &twins->gcc;
    twins->gcc.twin = &twins->clang;
    if (dwarf_is_full(writer))
        return;
    if (twins->clang.ranges.count)
        dwarf_write_unit(writer, &twins->clang);
    if (twins->gcc.ranges.count || (source && !twins->clang.ranges.count))
        dwarf_write_unit(writer, &twins->gcc);
}

static void free_unit(struct dwarf_unit *unit)
{
    vector_free(&unit->ranges);
    vector_free(&unit->functions);
}

void dwarf_write(const struct image *image, struct dwarf *out)
{
    const struct variables *variables = &image->variables;
    size_t count = 1 + variables->units.count;
    struct dwarf_writer writer = {
        image,
        out,
        .types = allocate(variables->types.all.count, sizeof *writer.types),
        .globals = allocate(count, sizeof *writer.globals),
        .language = dwarf_guess_language(image, out->is_for_lldb),
    };
    vector_each (subprogram, &variables->subprograms) {
        survey(&writer, &subprogram->body);
        if (subprogram->name)
            asm_symbol(&writer.functions, subprogram->name, strlen(subprogram->name))->value++;
    }
    dwarf_plan_local_types(&writer);
    dwarf_plan_globals(&writer);
    struct twins *units = allocate(count, sizeof *units);
    share_out_code(&writer, units);

    if (variables->may_run_at_alias && variables->units.count && !out->is_for_lldb)
        dwarf_write_shared_unit(&writer);
    for (size_t i = 1; i < count; i++)
        write_twins(&writer, &units[i], &variables->units.items[i - 1]);
    write_twins(&writer, units, NULL);
    buffer_add_byte(&out->abbreviations, 0);
    dwarf_write_frames(out);

    for (size_t i = 0; i < count; i++) {
        free_unit(&units[i].clang);
        free_unit(&units[i].gcc);
        vector_free(&writer.globals[i]);
    }
    free(units);
    free(writer.globals);
    free(writer.types);
    table_free(&writer.described);
    asm_symbols_free(&writer.strings);
    asm_symbols_free(&writer.functions);
    buffer_free(&writer.values);
    table_free(&out->shapes);
}
