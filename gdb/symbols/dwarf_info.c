/*
 * Functions and variables. An image knows no types, so they are made up: a function takes the words
 * that it is known to and anything more, and returns a word; a variable is whatever fits its size.
 */
#include <ctype.h>

#include "base/file.h"
#include "machine/machine.h"
#include "symbols/dwarf.h"

enum {
    DW_TAG_array_type = 0x01,
    DW_TAG_formal_parameter = 0x05,
    DW_TAG_compile_unit = 0x11,
    DW_TAG_subroutine_type = 0x15,
    DW_TAG_subrange_type = 0x21,
    DW_TAG_base_type = 0x24,
    DW_TAG_subprogram = 0x2e,
    DW_TAG_variable = 0x34,

    DW_AT_location = 0x02,
    DW_AT_name = 0x03,
    DW_AT_byte_size = 0x0b,
    DW_AT_stmt_list = 0x10,
    DW_AT_low_pc = 0x11,
    DW_AT_high_pc = 0x12,
    DW_AT_language = 0x13,
    DW_AT_comp_dir = 0x1b,
    DW_AT_producer = 0x25,
    DW_AT_count = 0x37,
    DW_AT_decl_file = 0x3a,
    DW_AT_decl_line = 0x3b,
    DW_AT_encoding = 0x3e,
    DW_AT_external = 0x3f,
    DW_AT_type = 0x49,
    DW_AT_ranges = 0x55,
    DW_AT_endianity = 0x65,
    DW_AT_linkage_name = 0x6e,

    DW_FORM_addr = 0x01,
    DW_FORM_string = 0x08,
    DW_FORM_data1 = 0x0b,
    DW_FORM_udata = 0x0f,
    DW_FORM_ref4 = 0x13,
    DW_FORM_sec_offset = 0x17,
    DW_FORM_exprloc = 0x18,
    DW_FORM_flag_present = 0x19,

    DW_LANG_C_plus_plus = 0x04,
    DW_LANG_C99 = 0x0c,
    DW_LANG_Mips_Assembler = 0x8001, /* by custom, any assembly language */

    DW_ATE_signed = 0x05,
    DW_ATE_signed_char = 0x06,
    DW_ATE_unsigned = 0x07,
    DW_END_big = 0x01,
    DW_END_little = 0x02,
    DW_OP_addr = 0x03,
};

/* The shapes of entries. Some add the flags that apply to their number. */
enum shape {
    SHAPE_END, /* of a list of children */
    SHAPE_UNIT,
    SHAPE_INTEGER,
    SHAPE_ARRAY,
    SHAPE_LENGTH,
    SHAPE_PARAMETER,
    SHAPE_VARIABLE = 8,
    SHAPE_FUNCTION = 12,
    SHAPE_SIGNATURE = 16,

    IS_MANGLED = 1,
    HAS_CHILDREN = 2,
};

struct attribute {
    uint8_t name;
    uint8_t form;
    uint8_t only_if; /* the flag that it needs, if any */
};

static const struct abbreviation {
    enum shape shape;
    uint8_t tag;
    bool has_children;
    uint8_t flags; /* that it may have */
    struct attribute attributes[9];
} abbreviations[] = {
    {SHAPE_UNIT,
     DW_TAG_compile_unit,
     true,
     0,
     {{DW_AT_producer, DW_FORM_string, 0},
      {DW_AT_language, DW_FORM_udata, 0},
      {DW_AT_name, DW_FORM_string, 0},
      {DW_AT_comp_dir, DW_FORM_string, 0},
      {DW_AT_low_pc, DW_FORM_addr, 0},
      {DW_AT_ranges, DW_FORM_sec_offset, 0},
      {DW_AT_stmt_list, DW_FORM_sec_offset, 0}}},
    {SHAPE_INTEGER,
     DW_TAG_base_type,
     false,
     0,
     {{DW_AT_name, DW_FORM_string, 0},
      {DW_AT_byte_size, DW_FORM_data1, 0},
      {DW_AT_encoding, DW_FORM_data1, 0},
      {DW_AT_endianity, DW_FORM_data1, 0}}},
    {SHAPE_ARRAY, DW_TAG_array_type, true, 0, {{DW_AT_type, DW_FORM_ref4, 0}}},
    {SHAPE_LENGTH, DW_TAG_subrange_type, false, 0, {{DW_AT_count, DW_FORM_udata, 0}}},
    {SHAPE_PARAMETER, DW_TAG_formal_parameter, false, 0, {{DW_AT_type, DW_FORM_ref4, 0}}},
    {SHAPE_VARIABLE,
     DW_TAG_variable,
     false,
     IS_MANGLED,
     {{DW_AT_name, DW_FORM_string, 0},
      {DW_AT_linkage_name, DW_FORM_string, IS_MANGLED},
      {DW_AT_external, DW_FORM_flag_present, 0},
      {DW_AT_type, DW_FORM_ref4, 0},
      {DW_AT_location, DW_FORM_exprloc, 0}}},
    {SHAPE_FUNCTION,
     DW_TAG_subprogram,
     false,
     IS_MANGLED | HAS_CHILDREN,
     {{DW_AT_name, DW_FORM_string, 0},
      {DW_AT_linkage_name, DW_FORM_string, IS_MANGLED},
      {DW_AT_external, DW_FORM_flag_present, 0},
      {DW_AT_type, DW_FORM_ref4, 0},
      {DW_AT_low_pc, DW_FORM_addr, 0},
      {DW_AT_high_pc, DW_FORM_udata, 0},
      {DW_AT_decl_file, DW_FORM_udata, 0},
      {DW_AT_decl_line, DW_FORM_udata, 0}}},
    {SHAPE_SIGNATURE, DW_TAG_subroutine_type, false, HAS_CHILDREN, {{DW_AT_type, DW_FORM_ref4, 0}}},
};

static void add_abbreviation(struct buffer *out, const struct abbreviation *abbreviation,
                             unsigned flags)
{
    dwarf_add_unsigned(out, abbreviation->shape | flags);
    dwarf_add_unsigned(out, abbreviation->tag);
    buffer_add_byte(out, abbreviation->has_children || (flags & HAS_CHILDREN));
    for (const struct attribute *each = abbreviation->attributes; each->name; each++) {
        if (each->only_if & ~flags)
            continue;
        dwarf_add_unsigned(out, each->name);
        dwarf_add_unsigned(out, each->form);
    }
    buffer_fill(out, 0, 2);
}

void dwarf_write_abbreviations(struct buffer *out)
{
    for (size_t i = 0; i < COUNT_OF(abbreviations); i++) {
        for (unsigned flags = 0; flags <= abbreviations[i].flags; flags++)
            add_abbreviation(out, &abbreviations[i], flags);
    }
    buffer_add_byte(out, 0);
}

/* A type is known by the offset of its entry. */
struct writer {
    const struct image *image;
    struct buffer *out; /* holds this unit alone, since offsets count from its start */
    size_t integers[9]; /* as they lie in memory, by size; 0 where there is none */
    size_t result;      /* a word in a register, which gdb always gets little-endian */
};

static size_t add_integer(struct writer *writer, const char *name, unsigned size, uint8_t encoding,
                          bool is_big_endian)
{
    size_t type = writer->out->size;
    dwarf_add_unsigned(writer->out, SHAPE_INTEGER);
    dwarf_add_string(writer->out, name);
    buffer_add_byte(writer->out, (uint8_t)size);
    buffer_add_byte(writer->out, encoding);
    buffer_add_byte(writer->out, is_big_endian ? DW_END_big : DW_END_little);
    return type;
}

/* In a cast, `long` and its kin are always gdb's own little-endian types. These names are ours. */
static void add_big_endian_names(struct writer *writer)
{
    for (unsigned size = 2; size <= 8; size *= 2) {
        char *name = string_format("uint%u_t", 8 * size);
        add_integer(writer, name, size, DW_ATE_unsigned, true);
        add_integer(writer, name + 1, size, DW_ATE_signed, true);
        free(name);
    }
}

static void add_integers(struct writer *writer)
{
    static const char *const names[] = {
        [1] = "char", [2] = "short", [4] = "int", [8] = "long long"};
    const struct machine_type *type = writer->image->type;
    for (unsigned size = 1; size <= 8; size *= 2)
        writer->integers[size] = add_integer(writer, size == type->word_size ? "long" : names[size],
                                             size, size == 1 ? DW_ATE_signed_char : DW_ATE_signed,
                                             type->is_big_endian && size > 1);
    writer->result = writer->integers[type->word_size];
    if (type->is_big_endian) {
        writer->result = add_integer(writer, "long", type->word_size, DW_ATE_signed, false);
        add_big_endian_names(writer);
    }
}

static size_t add_array(struct writer *writer, uint64_t size, uint64_t element_size)
{
    size_t type = writer->out->size;
    dwarf_add_unsigned(writer->out, SHAPE_ARRAY);
    buffer_add_little(writer->out, 4, writer->integers[element_size]);
    dwarf_add_unsigned(writer->out, SHAPE_LENGTH);
    dwarf_add_unsigned(writer->out, size / element_size);
    dwarf_add_unsigned(writer->out, SHAPE_END);
    return type;
}

/* Text that fills the variable but for padding. Anything shorter may well be a number. */
static bool holds_text(const struct image *image, const struct symbol *variable)
{
    const struct section *section = image_section_at(image, variable->address);
    if (!section)
        return false;
    const uint8_t *bytes = image_bytes_at(image, section, variable->address);
    size_t length = 0;
    while (length < variable->size && (isprint(bytes[length]) || isspace(bytes[length])))
        length++;
    return length > 4 && length < variable->size && !bytes[length] &&
           variable->size - length <= image->type->word_size;
}

static size_t add_type_of(struct writer *writer, const struct symbol *variable)
{
    uint64_t word = writer->image->type->word_size;
    uint64_t size = variable->size ? variable->size : word;
    if (holds_text(writer->image, variable))
        return add_array(writer, size, 1);
    if (size <= word && writer->integers[size])
        return writer->integers[size];
    return add_array(writer, size, size & (word - 1) ? 1 : word);
}

static bool is_mangled(const struct symbol *symbol)
{
    return strncmp(symbol->name, "_Z", 2) == 0;
}

/* gdb works out the C++ name from the linkage name. */
static void begin_symbol(struct writer *writer, unsigned shape, const struct symbol *symbol,
                         size_t type)
{
    dwarf_add_unsigned(writer->out, shape | (is_mangled(symbol) ? IS_MANGLED : 0));
    dwarf_add_string(writer->out, symbol->name);
    if (is_mangled(symbol))
        dwarf_add_string(writer->out, symbol->name);
    buffer_add_little(writer->out, 4, type);
}

static void add_variable(struct writer *writer, const struct symbol *variable, size_t type)
{
    begin_symbol(writer, SHAPE_VARIABLE, variable, type);
    dwarf_add_unsigned(writer->out, 1 + DWARF_ADDRESS_SIZE);
    buffer_add_byte(writer->out, DW_OP_addr);
    buffer_add_little(writer->out, DWARF_ADDRESS_SIZE, variable->address);
}

static unsigned children_of(const struct symbol *function)
{
    return function->parameter_count ? HAS_CHILDREN : 0;
}

/*
 * gdb fills a register with zeros above an `int`, unless it has a parameter to convert it to.
 * Parameters that have no name stay out of frames.
 */
static void add_parameters(struct writer *writer, const struct symbol *function)
{
    for (unsigned i = 0; i < function->parameter_count; i++) {
        dwarf_add_unsigned(writer->out, SHAPE_PARAMETER);
        buffer_add_little(writer->out, 4, writer->result);
    }
    dwarf_add_unsigned(writer->out, SHAPE_END);
}

static size_t add_signature(struct writer *writer, const struct symbol *function)
{
    size_t type = writer->out->size;
    dwarf_add_unsigned(writer->out, SHAPE_SIGNATURE | children_of(function));
    buffer_add_little(writer->out, 4, writer->result);
    if (children_of(function))
        add_parameters(writer, function);
    return type;
}

/*
 * At a pc that has a subprogram but no line, gdb's `until` loops for ever, or fails an assertion
 * if address 0 has a line. So a function without lines is a variable of a function's type: gdb can
 * call that, and finds the function's extent in the ELF symbol.
 */
static void add_function(struct writer *writer, const struct symbol *function)
{
    const struct line *line = image_line_at(writer->image, function->address);
    if (!line) {
        add_variable(writer, function, add_signature(writer, function));
        return;
    }
    begin_symbol(writer, SHAPE_FUNCTION | children_of(function), function, writer->result);
    buffer_add_little(writer->out, DWARF_ADDRESS_SIZE, function->address);
    dwarf_add_unsigned(writer->out, min_u64(function->size, UINT64_MAX - function->address));
    dwarf_add_unsigned(writer->out, line->file + 1);
    dwarf_add_unsigned(writer->out, line->number);
    if (children_of(function))
        add_parameters(writer, function);
}

static unsigned language_of(const struct image *image)
{
    vector_each (function, &image->functions) {
        if (is_mangled(function))
            return DW_LANG_C_plus_plus;
    }
    return image->is_assembly ? DW_LANG_Mips_Assembler : DW_LANG_C99;
}

static const char *main_source(const struct image *image)
{
    const struct symbol *start = image_find_symbol(image, "main");
    const struct line *line = image_line_at(image, start ? start->address : image->entry);
    if (line)
        return image->files.items[line->file];
    return image->files.count ? image->files.items[0] : path_name(image->path);
}

static void begin_unit(const struct dwarf_unit *unit, struct buffer *out)
{
    dwarf_add_unsigned(out, SHAPE_UNIT);
    dwarf_add_string(out, unit->producer);
    dwarf_add_unsigned(out, language_of(unit->image));
    dwarf_add_string(out, main_source(unit->image));
    dwarf_add_string(out, unit->image->directory);
    buffer_add_little(out, DWARF_ADDRESS_SIZE, 0); /* what the ranges count from */
    buffer_add_little(out, 4, unit->ranges_offset);
    buffer_add_little(out, 4, unit->lines_offset);
}

static bool covers(const struct dwarf_unit *unit, uint64_t address)
{
    size_t rank = vector_rank(&unit->ranges, address);
    return rank && address < unit->ranges.items[rank - 1].end;
}

void dwarf_write_info(const struct dwarf_unit *unit, struct buffer *out)
{
    struct buffer entries = {0};
    struct writer writer = {.image = unit->image, .out = &entries};
    size_t start = dwarf_begin_length(&entries);
    buffer_add_little(&entries, 2, DWARF_VERSION);
    buffer_add_little(&entries, 4, 0); /* where the abbreviations are */
    buffer_add_byte(&entries, DWARF_ADDRESS_SIZE);
    begin_unit(unit, &entries);
    add_integers(&writer);
    vector_each (symbol, &unit->image->symbols) {
        if (symbol->kind == SYMBOL_FUNCTION && covers(unit, symbol->address))
            add_function(&writer, symbol);
        else if (symbol->kind == SYMBOL_DATA && unit->has_variables)
            add_variable(&writer, symbol, add_type_of(&writer, symbol));
    }
    dwarf_add_unsigned(&entries, SHAPE_END);
    dwarf_end_length(&entries, start);
    buffer_add(out, entries.bytes, entries.size);
    buffer_free(&entries);
}
