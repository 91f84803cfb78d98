/* The line table: a sequence of rows for each unbroken stretch of code that has source lines. */
#include "base/path.h"
#include "machine/machine.h"
#include "program/source_files.h"
#include "symbols/dwarf_entries.h"

/* An opcode from FIRST_SPECIAL up makes a row, and advances the address and the line a little. */
enum {
    FIRST_SPECIAL = 13,
    LINE_BASE = -1,
    LINE_RANGE = 4,
    ADDRESS_RANGE = (256 - FIRST_SPECIAL) / LINE_RANGE,
};

/* What a reader of the table so far believes. A line number of 0 means between sequences. */
struct table {
    struct dwarf_writer *writer;
    struct buffer *out;
    struct line last;
    uint64_t file; /* as the unit numbers it */
};

uint64_t dwarf_file_number(struct dwarf_writer *writer, uint32_t file)
{
    const uint32_t *known = table_find(&writer->in_unit.files, &file);
    if (!known)
        known = table_add(&writer->in_unit.files, file);
    return 1 + (uint64_t)(known - writer->in_unit.files.items);
}

char *dwarf_file_name(const struct dwarf_writer *writer, uint32_t file)
{
    const char *name = writer->image->files.items[file];
    const char *directory = writer->in_unit.directory;
    const char *copy = source_file_copy(writer->image, file);
    if (copy)
        return source_file_shorten(directory, copy);
    if (strcmp(directory, writer->image->directory) == 0)
        return string_copy(*name ? name : "?"); /* an empty name would end the header's list */
    char *path = path_join(writer->image->directory, name);
    char *shown = source_file_shorten(directory, path);
    free(path);
    return shown;
}

static void add_header(const struct dwarf_writer *writer, struct buffer *out)
{
    static const uint8_t operand_counts[FIRST_SPECIAL - 1] = {0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1};
    dwarf_add_fixed(writer->sections, out, 2, DWARF_VERSION);
    size_t start = dwarf_begin_length(out);
    buffer_add_byte(out, 1); /* addresses advance in bytes */
    buffer_add_byte(out, 1); /* operations to an instruction */
    buffer_add_byte(out, 1); /* a row is a statement unless it says not */
    buffer_add_byte(out, (uint8_t)LINE_BASE);
    buffer_add_byte(out, LINE_RANGE);
    buffer_add_byte(out, FIRST_SPECIAL);
    buffer_add(out, operand_counts, sizeof operand_counts);
    buffer_add_byte(out, 0); /* no directories but the unit's own */
    vector_each (file, &writer->in_unit.files) {
        char *name = dwarf_file_name(writer, *file);
        dwarf_add_string(out, name);
        free(name);
        buffer_fill(out, 0, 3); /* directory, time and size */
    }
    buffer_add_byte(out, 0);
    dwarf_end_length(writer->sections, out, start);
}

static void add_extended(struct buffer *out, uint8_t opcode, size_t operand_size)
{
    buffer_add_byte(out, 0); /* marks an extended opcode */
    buffer_add_uleb128(out, 1 + operand_size);
    buffer_add_byte(out, opcode);
}

static void begin_sequence(struct table *table, uint64_t address)
{
    add_extended(table->out, DW_LNE_set_address, DWARF_ADDRESS_SIZE);
    dwarf_add_fixed(table->writer->sections, table->out, DWARF_ADDRESS_SIZE, address);
    table->last = (struct line){.address = address, .number = 1};
    table->file = 1;
}

static void end_sequence(struct table *table, uint64_t address)
{
    if (!table->last.number)
        return;
    buffer_add_byte(table->out, DW_LNS_advance_pc);
    buffer_add_uleb128(table->out, address - table->last.address);
    add_extended(table->out, DW_LNE_end_sequence, 0);
    table->last.number = 0;
}

static void add_row(struct table *table, struct line line)
{
    struct buffer *out = table->out;
    if (!table->last.number)
        begin_sequence(table, line.address);
    uint64_t file = dwarf_file_number(table->writer, line.file);
    if (file != table->file) {
        buffer_add_byte(out, DW_LNS_set_file);
        buffer_add_uleb128(out, table->file = file);
    }
    if (line.ends_prologue)
        buffer_add_byte(out, DW_LNS_set_prologue_end);

    int64_t lines = (int64_t)line.number - table->last.number;
    if (lines < LINE_BASE || lines >= LINE_BASE + LINE_RANGE) {
        buffer_add_byte(out, DW_LNS_advance_line);
        buffer_add_sleb128(out, lines);
        lines = 0;
    }
    uint64_t bytes = line.address - table->last.address;
    if (bytes >= ADDRESS_RANGE) {
        buffer_add_byte(out, DW_LNS_advance_pc);
        buffer_add_uleb128(out, bytes);
        bytes = 0;
    }
    uint64_t special = bytes * LINE_RANGE + (uint64_t)(lines - LINE_BASE);
    buffer_add_byte(out, (uint8_t)(FIRST_SPECIAL + special));
    table->last = line;
}

/*
 * Going back, gdb's process_event_stop_test() stops at the start of a line only if it is still in
 * the same frame there, or has not yet met a statement of that line. An inlined call has no frame
 * at its first instruction, so each of its line's others gets a row that is no statement.
 */
static void divide_last_row(struct table *table, uint64_t end)
{
    unsigned size = table->writer->image->type->instruction_size;
    struct line line = {table->last.address, table->last.file, .number = table->last.number};
    buffer_add_byte(table->out, DW_LNS_negate_stmt);
    while (end - line.address > size) {
        line.address += size;
        add_row(table, line);
    }
    buffer_add_byte(table->out, DW_LNS_negate_stmt);
}

/*
 * Whether this row starts a function that has no prologue. That must be said too, or gdb 13
 * takes the next function's mark for this one's, or looks for an x86 prologue.
 */
static bool starts_bare_function(const struct image *image, const struct line *line)
{
    const struct symbol *function = image_function_starting_at(image, line->address);
    if (!function)
        return false;
    const struct line *end = image->lines.items + image->lines.count;
    for (; line < end && line->address - function->address < function->size; line++) {
        if (line->ends_prologue)
            return false;
    }
    return true;
}

static void add_stretch(struct dwarf_writer *writer, uint64_t start, uint64_t end,
                        struct buffer *out)
{
    const struct image *image = writer->image;
    struct table table = {writer, .out = out};
    size_t rank = vector_rank(&image->lines, start);
    for (size_t i = rank ? rank - 1 : 0; i < image->lines.count; i++) {
        struct line line = image->lines.items[i];
        line.address = max_u64(line.address, start);
        if (line.address >= end)
            break;
        if (table.last.number && table.last.is_boundary)
            divide_last_row(&table, line.address);
        line.ends_prologue |= starts_bare_function(image, &image->lines.items[i]);
        if (line.number)
            add_row(&table, line);
        else
            end_sequence(&table, line.address); /* gdb would skip a row for line 0 */
    }
    end_sequence(&table, end);
}

/* The header lists only the unit's own files, or `'file.c'::name` could look in another unit. */
void dwarf_write_lines(struct dwarf_writer *writer)
{
    struct buffer rows = {0};
    vector_each (section, &writer->image->sections) {
        if (!section->is_code)
            continue;
        uint64_t section_end = saturating_add(section->address, section->size);
        vector_each (range, &writer->in_unit.unit->ranges)
            add_stretch(writer, max_u64(range->start, section->address),
                        min_u64(range->end, section_end), &rows);
    }
    struct buffer *out = &writer->sections->lines;
    size_t start = dwarf_begin_length(out);
    add_header(writer, out);
    buffer_add(out, rows.bytes, rows.size);
    dwarf_end_length(writer->sections, out, start);
    buffer_free(&rows);
}
