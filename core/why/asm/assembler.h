/*
 * The assembler's state while it reads one source: the sections, the symbols and the current
 * statement. A dialect is one of Why's assembly languages, and its statement readers work on this
 * state through the functions here. One that returns false or NULL has reported why.
 */
#pragma once

#include "asm/expression.h"
#include "why/asm/forms.h"
#include "why/file/object.h"

struct why_assembler;

/* Reads one statement, up to its end. */
typedef bool why_statement_reader(struct why_assembler *assembler);

/* Such as `#meta`, and the statements under it. */
struct why_heading {
    const char *name;
    why_statement_reader *read;
};

struct why_dialect {
    const char *name;                   /* that of the first machine to have it */
    bool is_2018;                       /* makes that year's binaries */
    const struct why_heading *headings; /* up to one with no name; a file starts under the first */
    void (*add_forms)(struct why_forms *forms);
    void (*finish)(struct why_assembler *assembler); /* optional */
};

struct why_include {
    char *path;
    struct asm_place place;
};

/* What a source becomes. */
struct why_assembly {
    struct why_object object;
    VECTOR(struct why_include) includes;
};

/* An entry of `#debug`: the index of a name, or else a position that counts entries. */
struct why_debug_entry {
    struct asm_place place;
    bool is_name;
    uint32_t name;
    struct why_position position;
};

/* The code that one statement made. */
struct why_origin {
    struct asm_place place;
    uint64_t start;
    uint64_t end;
    uint64_t mark;
    bool has_mark;
    bool follows_label;
};

enum why_value_use {
    WHY_USE_DATA,
    WHY_USE_IMMEDIATE,
    WHY_USE_UPPER_IMMEDIATE,
    WHY_USE_SIZE,
};

/* A value, and where it goes. */
struct why_value {
    struct asm_token start;
    enum why_value_use use;
    enum why_section_id section;
    uint64_t offset;                /* of its statement's output, and so the meaning of `.` */
    size_t size;                    /* in bytes */
    struct asm_symbol *sized;       /* for WHY_USE_SIZE */
    struct asm_symbol *label_above; /* `.` is a distance from this */
};

struct why_assembler {
    const struct why_dialect *dialect;
    struct why_assembly *assembly;
    struct why_object *object;
    struct report *report;
    struct asm_lexer lexer;
    struct why_forms forms;
    struct asm_symbols symbols; /* with the same indexes as the object's, once that is made */
    const struct why_heading *heading;
    enum why_section_id section;
    struct asm_symbol *last_label[WHY_SECTION_COUNT];
    struct why_origin statement; /* the current one */
    bool is_at_end;              /* so a label that is still undefined is another object's */
    VECTOR(struct asm_token) tokens;
    VECTOR(struct why_value) postponed;
    VECTOR(struct why_debug_entry) debug_entries;
    VECTOR(struct why_origin) origins;

    /* The `sub` block that is open, in 2018's language. */
    struct {
        struct asm_place place;
        struct asm_symbol *exit;
        VECTOR(uint8_t) saved;
    } subroutine;
};

bool why_at_statement_end(const struct why_assembler *assembler);
bool why_expect_statement_end(struct why_assembler *assembler);

/* Takes a string and returns it, to be freed; it may not hold a NUL. */
char *why_read_text(struct why_assembler *assembler, struct asm_lexer *lexer);

/* Takes a name, bare or quoted. */
struct asm_symbol *why_read_symbol(struct why_assembler *assembler, struct asm_lexer *lexer);

/* Places the symbol at the end of the current section. */
bool why_define(struct why_assembler *assembler, struct asm_symbol *symbol, struct asm_place place);

/* Takes `@name`. */
bool why_read_label(struct why_assembler *assembler);

uint64_t why_offset(const struct why_assembler *assembler);

/* Adds `size` copies of a byte to the current section, and returns them. */
uint8_t *why_reserve(struct why_assembler *assembler, uint8_t byte, uint64_t size);

/* Brackets whatever adds code, so that the code gets a line. */
void why_begin_statement(struct why_assembler *assembler, struct asm_place place);
void why_end_statement(struct why_assembler *assembler);

/* A lexer that is about to give this token. */
struct asm_lexer why_lexer_at(const struct why_assembler *assembler, const struct asm_token *token);
