/*
 * A loaded program, in terms that hold for every machine: sections, symbols and source lines.
 * A machine's loader fills it in any order, image_finish() sorts it, and from then on it is
 * read-only and may be shared. Addresses are byte addresses, as gdb sees them.
 */
#pragma once

#include "base/buffer.h"
#include "program/bounds.h"
#include "program/variables.h"

struct machine_type;

enum {
    IMAGE_NAME_SHOWN = 1024, /* where a name is repeated on many lines, no more of it than this */
    IMAGE_OTHERS_LIMIT = 128,
};

struct section {
    uint64_t address;
    uint64_t size;
    size_t offset;    /* of its content in the image's bytes */
    const char *name; /* such as ".text"; not owned */
    bool is_code;
};

/* Recordings hold these numbers. */
enum symbol_kind {
    SYMBOL_FUNCTION,
    SYMBOL_LABEL, /* a place inside a function that a person named */
    SYMBOL_DATA,
    SYMBOL_COMPILER_LABEL, /* shown in disassembly, but kept from gdb */
};

struct symbol {
    uint64_t address;
    uint64_t size; /* left at 0, it reaches to the next symbol of its kind; labels keep 0 */
    char *name;
    enum symbol_kind kind;
};

/* Says where the code from `address` up to the next row came from. */
struct line {
    uint64_t address;
    uint32_t file;      /* an index into the image's files */
    uint32_t number;    /* 0 when the code has no source line */
    bool ends_prologue; /* `break FUNCTION` stops here, and not at the function's first row */
    bool is_boundary;   /* an inlined call begins or ends here, though the line may be the same */
};

/* Bytes that would hold a symbol's address, had the program been linked with it. */
struct undefined_use {
    uint64_t address;
    uint64_t size;
    size_t name;     /* an index into the image's undefined names */
    bool is_pointer; /* and not an instruction's operand */
};

/* Recordings hold these numbers. */
enum relocation_target {
    RELOCATION_TO_CODE,
    RELOCATION_TO_DATA,
    RELOCATION_TO_ELSEWHERE, /* such as an undefined symbol */
};

/* Four bytes of code that hold half of an address, so that a loader may change them. */
struct relocation {
    uint64_t address;
    enum relocation_target target;
    bool is_upper;
};

/* The paths of files that describe a program, or that it may load. They are not owned. */
struct side_files {
    const char *const *paths;
    size_t count;
};

/* What the user said about how to read a program. */
struct load_options {
    const struct machine_type *type; /* NULL to have it detected */
    bool allows_undefined;           /* symbols in a source, as they always are in a binary */
    bool skips_variables;            /* for a command that would show none */
    struct side_files debug_info;
};

struct image {
    const struct machine_type *type;
    struct load_options options;
    char *path;      /* as the user named it */
    char *directory; /* absolute; relative source files are found from here */
    uint64_t entry;
    uint64_t main_return;     /* where `main` returns the exit status to the start-up code, or 0 */
    bool is_assembly;         /* the lines are those of assembly text */
    bool has_listing;         /* which is that text, for lack of any source */
    bool ignores_execute_bit; /* code may run from any page that is mapped */
    bool has_first_rules;     /* it runs as it did for a recording of version 1 */
    struct buffer bytes;
    VECTOR(struct section) sections;
    VECTOR(struct symbol) symbols;   /* by address */
    VECTOR(struct symbol) functions; /* by address, never overlapping; shares the symbols' names */
    VECTOR(char *) files;
    VECTOR(struct buffer) texts; /* of each file, for a recording; or else none */
    VECTOR(char *) copies; /* the path of what a debugger reads in place of each file, or NULL */
    VECTOR(struct line) lines;                   /* by address; neighbours differ */
    VECTOR(char *) undefined;                    /* symbols that the program refers to and lacks */
    VECTOR(struct undefined_use) undefined_uses; /* by address */
    VECTOR(struct relocation) relocations;       /* by address */
    struct variables variables;
    struct bounds bounds;
    VECTOR(struct image *) others; /* the programs that this one, the main image, may load */
    unsigned number;               /* 0 for the main image, and from 1 for its others */
    unsigned references;
};

struct image *image_create(const struct machine_type *type, const char *path);
struct image *image_retain(struct image *image);
void image_release(struct image *image);

/* How many images a main one stands for, itself included. They are numbered from 0. */
static inline unsigned image_count(const struct image *first)
{
    return 1 + (unsigned)first->others.count;
}

static inline const struct image *image_numbered(const struct image *first, unsigned number)
{
    return number ? first->others.items[number - 1] : first;
}

/* Takes over the caller's reference to `other`. */
void image_add_other(struct image *first, struct image *other);

/* The name is copied, with anything that is not printable text escaped. */
void image_add_symbol(struct image *image, const char *name, enum symbol_kind kind,
                      uint64_t address, uint64_t size);

/* Returns the index for use in lines. */
uint32_t image_add_file(struct image *image, const char *path);

/*
 * Sorts everything and works out sizes. Unnamed code at the entry point becomes `_start`. Of
 * several functions at one address, the first added stays one and the others become labels.
 */
void image_finish(struct image *image);

/* Whether it is LLVM's name for the data of a literal, which a native program has no symbol for. */
bool symbol_is_literal(const struct symbol *symbol);

/* Each returns NULL if there is none. */
const struct section *image_section_at(const struct image *image, uint64_t address);
const struct symbol *image_function_at(const struct image *image, uint64_t address);
const struct symbol *image_function_starting_at(const struct image *image, uint64_t address);
const struct symbol *image_symbol_at(const struct image *image, uint64_t address); /* exactly */
const struct symbol *image_find_symbol(const struct image *image, const char *name);
const struct line *image_line_at(const struct image *image, uint64_t address);

/* As image_find_symbol(), but a C++ name may be demangled, with or without its parameters. */
const struct symbol *image_find_source_name(const struct image *image, const char *name);

/* The content from an address within the section on. */
const uint8_t *image_bytes_at(const struct image *image, const struct section *section,
                              uint64_t address);

/* Adds " <main+16>", or nothing outside every function and variable. */
void image_add_place(const struct image *image, uint64_t address, struct buffer *out);

/* Adds "0x1a8 <main+16>". */
void image_describe(const struct image *image, uint64_t address, struct buffer *out);
