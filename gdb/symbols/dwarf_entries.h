/*
 * The units of .debug_info, and their entries. An entry is begun, given attributes, and ended; its
 * abbreviation is made from the attributes that it got. An entry may refer to one that comes later
 * in its unit. Each unit has its own copy of every type that it mentions, as a compiler's does.
 */
#pragma once

#include "asm/symbols.h"
#include "symbols/dwarf.h"

struct dwarf_reference {
    size_t offset; /* of the attribute's value */
    const void *subject;
};

struct dwarf_label {
    const void *subject;
    size_t offset; /* of its entry */
};

/* One entry for a global. */
struct dwarf_global {
    const struct variable *variable;
    unsigned number;  /* if not 0, it is named NAME__NUMBER */
    bool is_doubtful; /* the name may mean another variable too, so it gets no value */
    bool is_shared;   /* every unit may know it by this name */
};

typedef VECTOR(struct dwarf_global) dwarf_globals;

struct dwarf_unit {
    const struct unit *source; /* NULL for what belongs to no source's unit */
    const char *producer;
    bool hides_lists;                    /* see dwarf_locations.c */
    VECTOR(struct address_range) ranges; /* ascending */
    VECTOR(const struct symbol *) functions;
    const struct dwarf_unit *twin; /* has the source's other functions; see dwarf_units.c */
};

/* What is known of a type while the units are written. */
struct dwarf_type_state {
    const struct type *first_inner; /* the types that are written inside it, as a list */
    const struct type *next;
    bool is_wanted; /* by this unit */
    bool is_local;  /* a block declares it, or a type around it */
};

/* What the writer has of the unit in hand. All zeros is a unit that has not begun. */
struct dwarf_unit_state {
    const struct dwarf_unit *unit;
    size_t start;    /* in .debug_info */
    char *directory; /* that the names of its files are relative to */
    TABLE(uint32_t, sizeof(uint32_t)) files;
    VECTOR(struct dwarf_reference) references;
    TABLE(struct dwarf_label, sizeof(void *)) labels;
    VECTOR(const struct type *) wanted_types; /* in the order of first mention */
    TABLE(const struct subprogram *, sizeof(void *)) inlined;
    VECTOR(const struct member *) defined_methods;
    VECTOR(const struct import *) imported; /* variables and functions */
    size_t integers[9]; /* made-up types as they lie in memory, by size; 0 where there is none */
    size_t word;        /* the made-up type of a register, which gdb always gets little-endian */
};

struct dwarf_writer {
    const struct image *image;
    struct dwarf *sections;
    struct asm_symbols strings;     /* each value is an offset in .debug_str */
    struct asm_symbols functions;   /* their names in the source; each value counts them */
    struct dwarf_type_state *types; /* by number */
    dwarf_globals *globals;         /* by unit, as a variable numbers them */
    TABLE(uint64_t, sizeof(uint64_t)) described; /* addresses and hashed names of variables */
    unsigned language;                           /* of what belongs to no source's unit */
    size_t shared_unit; /* the offset of its entry, or 0; see dwarf_info.c */

    struct dwarf_unit_state in_unit;

    struct dwarf_shape shape; /* of the entry so far */
    size_t attribute_count;
    struct buffer values;   /* of its attributes, which must follow the abbreviation's code */
    size_t first_reference; /* of those that it makes */
};

void dwarf_begin_unit(struct dwarf_writer *writer, const struct dwarf_unit *unit);

/* Every subject that was referred to must have been labelled. */
void dwarf_end_unit(struct dwarf_writer *writer);

/* Whether .debug_info is larger than any real program's, so that nothing is repeated any more. */
bool dwarf_is_full(const struct dwarf_writer *writer);

/* Returns the entry's offset in the unit. */
size_t dwarf_begin_entry(struct dwarf_writer *writer, uint8_t tag);
void dwarf_end_entry(struct dwarf_writer *writer);

/* Ends an entry to which those up to dwarf_end_children() belong. */
void dwarf_begin_children(struct dwarf_writer *writer);
void dwarf_end_children(struct dwarf_writer *writer);

/* Says what the entry stands for: any object of the image, such as a type or a member. */
void dwarf_label_entry(struct dwarf_writer *writer, const void *subject);
bool dwarf_is_labelled(const struct dwarf_writer *writer, const void *subject);

/* Attributes. Text that is NULL and a flag that is false are left out. */
void dwarf_put_text(struct dwarf_writer *writer, uint8_t name, const char *text);
void dwarf_put_flag(struct dwarf_writer *writer, uint8_t name, bool is_set);
void dwarf_put_number(struct dwarf_writer *writer, uint8_t name, uint64_t value);
void dwarf_put(struct dwarf_writer *writer, uint8_t name, uint8_t form, uint64_t value);
void dwarf_put_expression(struct dwarf_writer *writer, uint8_t name,
                          const struct buffer *expression);
void dwarf_put_reference(struct dwarf_writer *writer, uint8_t name, const void *subject);

/* gdb works out a C++ name from the symbol's, which may be NULL. */
void dwarf_put_names(struct dwarf_writer *writer, const char *name, const char *symbol);
void dwarf_put_declared(struct dwarf_writer *writer, struct source_line line);

/*
 * dwarf_info.c
 */

void dwarf_write_unit(struct dwarf_writer *writer, const struct dwarf_unit *unit);
void dwarf_write_shared_unit(struct dwarf_writer *writer);
unsigned dwarf_guess_language(const struct image *image, bool is_for_lldb);

/*
 * dwarf_lines.c
 */

/* The number by which the unit knows one of the image's files. */
uint64_t dwarf_file_number(struct dwarf_writer *writer, uint32_t file);

/* The name by which the unit knows it, as a string to free. */
NEVER_NULL char *dwarf_file_name(const struct dwarf_writer *writer, uint32_t file);

/* Call once the unit's entries have named all their files. */
void dwarf_write_lines(struct dwarf_writer *writer);

/*
 * dwarf_functions.c
 */

void dwarf_add_function(struct dwarf_writer *writer, const struct symbol *function);

/* Adds an abstract entry for each function that the unit's have inlined. */
void dwarf_add_inlined_functions(struct dwarf_writer *writer);

/* Makes the names that a function of the unit's twin brings mean the same in this unit. */
void dwarf_add_from_twin(struct dwarf_writer *writer, const struct symbol *function);

/*
 * dwarf_globals.c
 */

/* Sorts the globals into their units, and notes which symbols need no guess. */
void dwarf_plan_globals(struct dwarf_writer *writer);
void dwarf_note_described(struct dwarf_writer *writer, const struct variable *variable);
void dwarf_add_global(struct dwarf_writer *writer, const struct dwarf_global *global);
void dwarf_add_guessed_globals(struct dwarf_writer *writer);
void dwarf_add_counters(struct dwarf_writer *writer); /* see disguise/counters.h */

/* An entry for a symbol as a variable of a type that has been written. */
void dwarf_add_symbol(struct dwarf_writer *writer, const struct symbol *symbol, size_t type);

/*
 * dwarf_scopes.c: namespaces, classes as scopes, and `using`.
 */

/* The scope that a type is written in. NULL too where scopes go on too long, as in a cycle. */
const struct type *dwarf_enclosing(const struct type *type);

/* Opens the namespaces down to the innermost one around `scope`, and returns how many. */
unsigned dwarf_enter_namespaces(struct dwarf_writer *writer, const struct type *scope);
void dwarf_leave_namespaces(struct dwarf_writer *writer, unsigned depth);

/* Finds a definition in its class. Returns NULL if it is not declared there. */
const struct member *dwarf_declaration_of(const struct type *scope, const char *name,
                                          const char *symbol, const struct type *type);
void dwarf_put_specification(struct dwarf_writer *writer, const struct type *scope,
                             const struct member *declaration);

/* Call after the types. It lets gdb find the unit's methods before it has read the unit. */
void dwarf_index_methods(struct dwarf_writer *writer);

void dwarf_add_imports(struct dwarf_writer *writer, const struct declarations *declarations);

/* Declares the variables and functions that the unit's imports have named. */
void dwarf_add_imported(struct dwarf_writer *writer);

/*
 * dwarf_types.c: the types of the source. A unit gets those that its entries mention.
 */

/* Call once, after the types that blocks declare have been marked as local. */
void dwarf_plan_local_types(struct dwarf_writer *writer);

/* Writes a type here, in the block that declares it. */
void dwarf_add_local_type(struct dwarf_writer *writer, const struct type *type);
void dwarf_add_template_parameter(struct dwarf_writer *writer, const struct member *parameter);

/* Leaves out the attribute for `void`. */
void dwarf_put_type(struct dwarf_writer *writer, const struct type *type);
void dwarf_want_type(struct dwarf_writer *writer, const struct type *type);

/* The attributes that a function's type gives it. */
void dwarf_put_signature(struct dwarf_writer *writer, const struct type *type);
void dwarf_add_parameter(struct dwarf_writer *writer, const struct member *parameter);
void dwarf_add_ellipsis(struct dwarf_writer *writer, const struct type *function);

/* Returns an entry for a function's type. */
size_t dwarf_add_function_type(struct dwarf_writer *writer, const struct type *type);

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

/* Begins a variable's entry, and gives it its location and its type. `function` is NULL for a
 * global. */
void dwarf_begin_variable(struct dwarf_writer *writer, const struct variable *variable,
                          const struct symbol *function);
void dwarf_put_symbol_address(struct dwarf_writer *writer, const struct symbol *symbol);
