/*
 * Types that are made up where the source's are not known. A function takes the words that it is
 * known to and anything more, and returns a word; a variable is whatever fits its size.
 */
#include <ctype.h>

#include "machine/machine.h"
#include "symbols/dwarf_entries.h"

enum {
    POINTER_LEVELS = 4
};

static size_t add_derived(struct dwarf_writer *writer, uint8_t tag, size_t target)
{
    size_t type = dwarf_begin_entry(writer, tag);
    dwarf_put(writer, DW_AT_type, DW_FORM_ref4, target);
    dwarf_end_entry(writer);
    return type;
}

/*
 * gdb knows no architecture for a big-endian file, and gives pointers to the file's types the four
 * bytes of an i386. But read_tag_pointer_type() sets the size of the one pointer type that gdb
 * keeps for each target. A typedef with no name has that entry read, and declares nothing.
 */
static void widen_pointers_to(struct dwarf_writer *writer, size_t type)
{
    if (!writer->sections->is_big_endian)
        return;
    for (unsigned level = 0; level < POINTER_LEVELS; level++)
        type = add_derived(writer, DW_TAG_pointer_type, type);
    add_derived(writer, DW_TAG_typedef, type);
}

static size_t add_base_type(struct dwarf_writer *writer, const char *name, unsigned size,
                            uint8_t encoding)
{
    size_t type = dwarf_begin_entry(writer, DW_TAG_base_type);
    dwarf_put_text(writer, DW_AT_name, name);
    dwarf_put_number(writer, DW_AT_byte_size, size);
    dwarf_put_number(writer, DW_AT_encoding, encoding);
    dwarf_end_entry(writer);
    widen_pointers_to(writer, type);
    if (writer->sections->is_big_endian)
        widen_pointers_to(writer, add_derived(writer, DW_TAG_const_type, type));
    return type;
}

/* Names for casts, which would otherwise find no type, or one whose pointers are too narrow. */
static void add_big_endian_names(struct dwarf_writer *writer)
{
    add_base_type(writer, "void", 1, DW_ATE_void);
    for (unsigned size = 2; size <= 8; size *= 2) {
        char *name = string_format("uint%u_t", 8 * size);
        add_base_type(writer, name, size, DW_ATE_unsigned);
        add_base_type(writer, name + 1, size, DW_ATE_signed);
        free(name);
    }
}

void dwarf_add_integers(struct dwarf_writer *writer)
{
    static const char *const names[] = {
        [1] = "char", [2] = "short", [4] = "int", [8] = "long long"};
    const struct machine_type *type = writer->image->type;
    for (unsigned size = 1; size <= 8; size *= 2)
        writer->in_unit.integers[size] =
            add_base_type(writer, size == type->word_size ? "long" : names[size], size,
                          size == 1 ? DW_ATE_signed_char : DW_ATE_signed);
    writer->in_unit.word = writer->in_unit.integers[type->word_size];
    if (writer->sections->is_big_endian)
        add_big_endian_names(writer);
}

static size_t add_array(struct dwarf_writer *writer, uint64_t size, uint64_t element_size)
{
    size_t type = dwarf_begin_entry(writer, DW_TAG_array_type);
    dwarf_put(writer, DW_AT_type, DW_FORM_ref4, writer->in_unit.integers[element_size]);
    dwarf_begin_children(writer);
    dwarf_begin_entry(writer, DW_TAG_subrange_type);
    dwarf_put_number(writer, DW_AT_count, size / element_size);
    dwarf_end_entry(writer);
    dwarf_end_children(writer);
    widen_pointers_to(writer, type);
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

unsigned dwarf_guess_element_size(const struct image *image, const struct symbol *variable)
{
    unsigned word = image->type->word_size;
    uint64_t size = variable->size ? variable->size : word;
    if (holds_text(image, variable))
        return 1;
    if (size <= word && !(size & (size - 1)))
        return (unsigned)size;
    return size & (word - 1) ? 1 : word;
}

size_t dwarf_guess_variable_type(struct dwarf_writer *writer, const struct symbol *variable)
{
    unsigned element_size = dwarf_guess_element_size(writer->image, variable);
    if (variable->size <= element_size)
        return writer->in_unit.integers[element_size];
    return add_array(writer, variable->size, element_size);
}

size_t dwarf_guess_function_type(struct dwarf_writer *writer)
{
    return add_derived(writer, DW_TAG_subroutine_type, writer->in_unit.word);
}
