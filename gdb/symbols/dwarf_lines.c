/* The line table: a sequence of rows for each unbroken stretch of code that has source lines. */
#include "symbols/dwarf.h"

enum {
    DW_LNS_extended = 0,
    DW_LNS_advance_pc = 2,
    DW_LNS_advance_line = 3,
    DW_LNS_set_file = 4,
    DW_LNS_set_prologue_end = 10,
    DW_LNE_end_sequence = 1,
    DW_LNE_set_address = 2,
};

/* An opcode from FIRST_SPECIAL up makes a row, and advances the address and the line a little. */
enum {
    FIRST_SPECIAL = 13,
    LINE_BASE = -1,
    LINE_RANGE = 4,
    ADDRESS_RANGE = (256 - FIRST_SPECIAL) / LINE_RANGE,
};

/* What a reader of the table so far believes. A line number of 0 means between sequences. */
struct table {
    struct buffer *out;
    struct line last;
};

static void add_header(const struct image *image, struct buffer *out)
{
    static const uint8_t operand_counts[FIRST_SPECIAL - 1] = {0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1};
    buffer_add_little(out, 2, DWARF_VERSION);
    size_t start = dwarf_begin_length(out);
    buffer_add_byte(out, 1); /* addresses advance in bytes */
    buffer_add_byte(out, 1); /* operations to an instruction */
    buffer_add_byte(out, 1); /* every row is a statement */
    buffer_add_byte(out, (uint8_t)LINE_BASE);
    buffer_add_byte(out, LINE_RANGE);
    buffer_add_byte(out, FIRST_SPECIAL);
    buffer_add(out, operand_counts, sizeof operand_counts);
    buffer_add_byte(out, 0); /* no directories but the unit's own */
    vector_each (file, &image->files) {
        dwarf_add_string(out, **file ? *file : "?"); /* an empty name would end the list */
        buffer_fill(out, 0, 3);                      /* directory, time and size */
    }
    buffer_add_byte(out, 0);
    dwarf_end_length(out, start);
}

static void add_extended(struct buffer *out, uint8_t opcode, size_t operand_size)
{
    buffer_add_byte(out, DW_LNS_extended);
    dwarf_add_unsigned(out, 1 + operand_size);
    buffer_add_byte(out, opcode);
}

static void begin_sequence(struct table *table, uint64_t address)
{
    add_extended(table->out, DW_LNE_set_address, DWARF_ADDRESS_SIZE);
    buffer_add_little(table->out, DWARF_ADDRESS_SIZE, address);
    table->last = (struct line){.address = address, .file = 0, .number = 1};
}

static void end_sequence(struct table *table, uint64_t address)
{
    if (!table->last.number)
        return;
    buffer_add_byte(table->out, DW_LNS_advance_pc);
    dwarf_add_unsigned(table->out, address - table->last.address);
    add_extended(table->out, DW_LNE_end_sequence, 0);
    table->last.number = 0;
}

static void add_row(struct table *table, struct line line)
{
    struct buffer *out = table->out;
    if (!table->last.number)
        begin_sequence(table, line.address);
    if (line.file != table->last.file) {
        buffer_add_byte(out, DW_LNS_set_file);
        dwarf_add_unsigned(out, line.file + 1);
    }
    if (line.ends_prologue)
        buffer_add_byte(out, DW_LNS_set_prologue_end);

    int64_t lines = (int64_t)line.number - table->last.number;
    if (lines < LINE_BASE || lines >= LINE_BASE + LINE_RANGE) {
        buffer_add_byte(out, DW_LNS_advance_line);
        dwarf_add_signed(out, lines);
        lines = 0;
    }
    uint64_t bytes = line.address - table->last.address;
    if (bytes >= ADDRESS_RANGE) {
        buffer_add_byte(out, DW_LNS_advance_pc);
        dwarf_add_unsigned(out, bytes);
        bytes = 0;
    }
    uint64_t special = bytes * LINE_RANGE + (uint64_t)(lines - LINE_BASE);
    buffer_add_byte(out, (uint8_t)(FIRST_SPECIAL + special));
    table->last = line;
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

static void add_stretch(const struct image *image, uint64_t start, uint64_t end, struct buffer *out)
{
    struct table table = {.out = out};
    size_t rank = vector_rank(&image->lines, start);
    for (size_t i = rank ? rank - 1 : 0; i < image->lines.count; i++) {
        struct line line = image->lines.items[i];
        line.address = max_u64(line.address, start);
        if (line.address >= end)
            break;
        line.ends_prologue |= starts_bare_function(image, &image->lines.items[i]);
        if (line.number)
            add_row(&table, line);
        else
            end_sequence(&table, line.address); /* gdb would skip a row for line 0 */
    }
    end_sequence(&table, end);
}

void dwarf_write_lines(const struct dwarf_unit *unit, struct buffer *out)
{
    size_t start = dwarf_begin_length(out);
    add_header(unit->image, out);
    vector_each (section, &unit->image->sections) {
        if (!section->is_code)
            continue;
        uint64_t section_end = saturating_add(section->address, section->size);
        vector_each (range, &unit->ranges)
            add_stretch(unit->image, max_u64(range->start, section->address),
                        min_u64(range->end, section_end), out);
    }
    dwarf_end_length(out, start);
}
