/*
 * Which code goes into which compilation unit. gdb reads the bytes as x86 in two places unless a
 * unit's producer is one that it trusts, and no one name is trusted in both:
 *
 *   - `step` into a function stops after its prologue only for clang.
 *   - A first byte of 0xC3 is not taken for `ret`, with a false frame, only for GCC 4.5 and later.
 *
 * So functions that have a prologue and no such byte form one unit. The other claims the rest of
 * the program and no more, or gdb could not load the file again at another address. lldb gets only
 * that other unit, since it would list the globals of each.
 */
#include "machine/machine.h"
#include "symbols/dwarf.h"

enum {
    X86_RETURN = 0xc3
};

/* For clang, gdb takes the prologue to be the function's first row. */
static bool has_prologue_of_one_row(const struct image *image, const struct symbol *function)
{
    size_t rank = vector_rank(&image->lines, function->address);
    if (!rank || rank == image->lines.count)
        return false;
    const struct line *first = &image->lines.items[rank - 1];
    const struct line *second = first + 1;
    return first->address == function->address && second->ends_prologue &&
           second->address - function->address < function->size && second->number >= first->number;
}

static bool suits_clang(const struct image *image, const struct symbol *function)
{
    const struct section *section = image_section_at(image, function->address);
    if (!section || !has_prologue_of_one_row(image, function))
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

static void write_unit(struct dwarf_unit *unit, struct dwarf *out)
{
    if (!unit->ranges.count)
        return;
    unit->lines_offset = out->lines.size;
    unit->ranges_offset = out->ranges.size;
    vector_each (range, &unit->ranges)
        dwarf_add_range(&out->ranges, *range);
    dwarf_add_range(&out->ranges, (struct address_range){0});
    dwarf_write_lines(unit, &out->lines);
    dwarf_write_info(unit, out);
    vector_free(&unit->ranges);
}

void dwarf_write(const struct image *image, struct dwarf *out)
{
    struct dwarf_unit compiled = {.image = image, .producer = "clang compatible (whydbg)"};
    struct dwarf_unit rest = {.image = image,
                              .producer = "GNU compatible 12.0 (whydbg)",
                              .hides_lists = !out->is_for_lldb};
    struct address_range extent = extent_of(image);
    uint64_t unclaimed = extent.start;
    vector_each (function, &image->functions) {
        if (out->is_for_lldb || !suits_clang(image, function))
            continue;
        claim(&rest, unclaimed, function->address);
        unclaimed = saturating_add(function->address, function->size);
        claim(&compiled, function->address, unclaimed);
    }
    claim(&rest, unclaimed, extent.end);

    write_unit(&compiled, out);
    write_unit(&rest, out);
    buffer_add_byte(&out->abbreviations, 0);
    table_free(&out->shapes);
    dwarf_write_frames(out->is_for_lldb, &out->frames);
}
