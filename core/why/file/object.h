/*
 * A Why program taken apart. The assembler and the reader make objects, the linker joins them, the
 * writer turns one into a binary, and the loader turns one into an image. All zeros is empty.
 */
#pragma once

#include "asm/diagnostics.h"
#include "why/opcodes.h"

#define WHY_END_SYMBOL ".end" /* the size of the program; no object defines it */

#define WHY_TYPED_REFUSAL \
    "Why's unmerged \"typed\" ISA, with 12-byte instructions, which whydbg does not support"

enum {
    WHY_CONTENT_LIMIT = 100 << 20, /* on code and data together, so that the text form loads */
    WHY_TABLE_ALIGNMENT = 256,     /* from here up, it holds for addresses, not just offsets */
    WHY_ALIGNMENT_LIMIT = 1 << 20,
    WHY_ORCID_SIZE = 16,
    WHY_NAME_LIMIT = 0xffff * WHY_WORD, /* a symbol's entry cannot state a longer one */
};

enum why_section_id {
    WHY_SECTION_CODE,
    WHY_SECTION_DATA,
    WHY_SECTION_COUNT,
    WHY_SECTION_NONE = WHY_SECTION_COUNT,
};

/* In the order of the file. */
enum why_field {
    WHY_FIELD_ORCID,
    WHY_FIELD_NAME,
    WHY_FIELD_VERSION,
    WHY_FIELD_AUTHOR,
    WHY_FIELD_COUNT,
};

extern const char *const why_field_names[WHY_FIELD_COUNT];

struct why_section {
    struct buffer bytes;
    uint64_t address;   /* known once the object has been read or written */
    uint64_t alignment; /* that the address needs, or 0 */
};

struct why_symbol {
    char *name;
    enum why_section_id section; /* none while it is undefined */
    uint64_t offset;
    uint64_t size;          /* 0 if unknown */
    struct asm_place place; /* in a source: its definition, or else its first use */
};

enum why_name_kind {
    WHY_NAME_FILE = 1,
    WHY_NAME_FUNCTION = 2,
};

/* Of a source file or a function. The empty function name marks lines of assembly. */
struct why_name {
    enum why_name_kind kind;
    char *text;
};

struct why_position {
    uint32_t file; /* this and the function are indexes into the object's names */
    uint32_t function;
    uint32_t line;
    uint32_t column;
};

/* Says where `count` neighbouring instructions came from. */
struct why_location {
    uint64_t offset;
    uint64_t count;
    struct why_position position;
};

/* Which part of an address a relocation fills in, as the file numbers them. */
enum why_part {
    WHY_PART_WHOLE = 0,
    WHY_PART_LOWER = 2,
    WHY_PART_UPPER = 3,
};

struct why_relocation {
    size_t symbol;
    uint64_t addend;
    enum why_section_id section;
    uint64_t offset;
    enum why_part part;
};

struct why_object {
    const char *path; /* not owned */
    bool is_2018;
    char *fields[WHY_FIELD_COUNT]; /* NULL where absent */
    struct why_section sections[WHY_SECTION_COUNT];
    VECTOR(struct why_symbol) symbols;
    VECTOR(struct why_name) names;
    VECTOR(struct why_location) locations; /* by offset, never overlapping */
    VECTOR(struct why_relocation) relocations;
};

void why_object_free(struct why_object *object);

/* Takes over `text`, and returns its index. */
uint32_t why_add_name(struct why_object *object, enum why_name_kind kind, char *text);

/* Call by ascending offset. */
void why_add_location(struct why_object *object, struct why_location location);

/* The word at this offset of the code section. */
uint64_t why_code_word(const struct why_object *object, uint64_t offset);

/* The same, decoded as the latest revision that has the object's layout would. */
struct why_instruction why_code_instruction(const struct why_object *object, uint64_t offset);

uint64_t why_content_size(const struct why_object *object);

bool why_is_undefined(const struct why_symbol *symbol);

/* For each symbol, whether it is undefined and a relocation refers to it. Free the result. */
NEVER_NULL bool *why_find_needed_symbols(const struct why_object *object);

/* Whether a compiler made this name for a block: `__FUNCTION_labelN` or `.FUNCTION.ANYTHING`. */
bool why_is_block_label(const char *name);

static inline size_t why_part_size(enum why_part part)
{
    return part == WHY_PART_WHOLE ? WHY_WORD : WHY_WORD / 2;
}
