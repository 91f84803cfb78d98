/*
 * The entries of one unit of .debug_info. An entry is begun, given attributes, and ended; its
 * abbreviation is made from the attributes that it got. An entry may refer to one that comes later.
 */
#pragma once

#include "symbols/dwarf.h"
#include "symbols/dwarf_constants.h"

struct dwarf_reference {
    size_t offset; /* of the attribute's value */
    const void *subject;
};

struct dwarf_label {
    const void *subject;
    size_t offset; /* of its entry */
};

struct dwarf_writer {
    const struct image *image;
    struct dwarf *sections;
    bool hides_lists;
    size_t unit_start;        /* in .debug_info */
    struct dwarf_shape shape; /* of the entry so far */
    size_t attribute_count;
    struct buffer values;   /* of its attributes, which must follow the abbreviation's code */
    size_t first_reference; /* of those that it makes */
    VECTOR(struct dwarf_reference) references;
    TABLE(struct dwarf_label, sizeof(void *)) labels;
    VECTOR(const struct type *) wanted_types; /* in the order of first mention */
    bool *is_wanted;                          /* by a type's number */
    size_t integers[9]; /* made-up types as they lie in memory, by size; 0 where there is none */
    size_t word;        /* the made-up type of a register, which gdb always gets little-endian */
};

void dwarf_begin_unit(struct dwarf_writer *writer, const struct image *image,
                      struct dwarf *sections);

/* Every subject that was referred to must have been labelled. */
void dwarf_end_unit(struct dwarf_writer *writer);

/* Returns the entry's offset in the unit. */
size_t dwarf_begin_entry(struct dwarf_writer *writer, enum dwarf_tag tag);
void dwarf_end_entry(struct dwarf_writer *writer);

/* Ends an entry to which those up to dwarf_end_children() belong. */
void dwarf_begin_children(struct dwarf_writer *writer);
void dwarf_end_children(struct dwarf_writer *writer);

/* Says what the entry stands for: any object of the image, such as a type or a member. */
void dwarf_label_entry(struct dwarf_writer *writer, const void *subject);

/* Attributes. Text that is NULL and a flag that is false are left out. */
void dwarf_put_text(struct dwarf_writer *writer, enum dwarf_attribute name, const char *text);
void dwarf_put_flag(struct dwarf_writer *writer, enum dwarf_attribute name, bool is_set);
void dwarf_put_number(struct dwarf_writer *writer, enum dwarf_attribute name, uint64_t value);
void dwarf_put(struct dwarf_writer *writer, enum dwarf_attribute name, enum dwarf_form form,
               uint64_t value);
void dwarf_put_expression(struct dwarf_writer *writer, enum dwarf_attribute name,
                          const struct buffer *expression);
void dwarf_put_reference(struct dwarf_writer *writer, enum dwarf_attribute name,
                         const void *subject);

/*
 * dwarf_types.c: the types of the source. A unit gets those that its entries mention.
 */

/* Leaves out the attribute for `void`. */
void dwarf_put_type(struct dwarf_writer *writer, const struct type *type);
void dwarf_want_type(struct dwarf_writer *writer, const struct type *type);

/* The attributes that a function's type gives it. */
void dwarf_put_signature(struct dwarf_writer *writer, const struct type *type);
void dwarf_add_parameter(struct dwarf_writer *writer, const struct member *parameter);
void dwarf_add_ellipsis(struct dwarf_writer *writer, const struct type *function);

/* Returns an entry for a function's type. */
size_t dwarf_add_function_type(struct dwarf_writer *writer, const struct type *type);

/* The scope that a type is written in. NULL too where scopes go on too long, as in a cycle. */
const struct type *dwarf_enclosing(const struct type *type);

/* Opens the namespaces down to the innermost one around `scope`, and returns how many. */
unsigned dwarf_enter_namespaces(struct dwarf_writer *writer, const struct type *scope);

/* Call last. It adds the wanted types, and all that they mention. */
void dwarf_add_wanted_types(struct dwarf_writer *writer);

/*
 * dwarf_guesses.c: types for symbols of which the source says nothing.
 */

void dwarf_add_integers(struct dwarf_writer *writer);

/* The size of the integers that a variable is taken to consist of. */
unsigned dwarf_guess_element_size(const struct image *image, const struct symbol *variable);
size_t dwarf_guess_variable_type(struct dwarf_writer *writer, const struct symbol *variable);
size_t dwarf_guess_function_type(struct dwarf_writer *writer);

/*
 * dwarf_locations.c
 */

/* Begins a variable's entry, and gives it its location. `function` is NULL for a global. */
void dwarf_begin_variable(struct dwarf_writer *writer, const struct variable *variable,
                          const struct symbol *function);
void dwarf_put_symbol_address(struct dwarf_writer *writer, const struct symbol *symbol);
