/*
 * What the parts of the assembler share.
 *
 * The text is read three times. The first pass places the data, the second can then tell how long
 * each instruction is and places the code, and the third writes the words. Syntax errors are
 * reported in the first pass, and semantic errors in the last: see wgc_complain().
 */
#pragma once

#include "asm/lexer.h"
#include "asm/symbols.h"
#include "wgc/layout.h"
#include "wgc/opcodes.h"

enum {
    WGC_ARGUMENT_LIMIT = 16,
    WGC_SOURCE_LIMIT = 32 << 20,
    WGC_MACRO_LIMIT = 10000,
    WGC_MACRO_DEPTH_LIMIT = 64,
    WGC_EXPANSION_LIMIT = 8 << 20, /* bytes of macro text, over all uses */
};

enum wgc_pass {
    WGC_PLACING_DATA,
    WGC_PLACING_CODE,
    WGC_WRITING,
};

enum wgc_section {
    WGC_SECTION_NONE, /* a constant */
    WGC_SECTION_SCRATCH,
    WGC_SECTION_DATA,
    WGC_SECTION_CODE,
    WGC_SECTION_HEAP,
    WGC_SECTION_COUNT,
    WGC_SECTION_UNDECIDED = WGC_SECTION_COUNT, /* a loose label's, in the first pass */
};

enum wgc_symbol_flag {
    WGC_SYMBOL_FUNCTION = 1,
    WGC_SYMBOL_PROC = 2,
    WGC_SYMBOL_GENCALL = 4,
    WGC_SYMBOL_IN_MACRO = 8,
    WGC_SYMBOL_FLOAT = 16,
};

struct wgc_value {
    uint64_t number;
    bool is_float;
    bool is_unknown; /* it uses a name that has not been defined, or not yet */
    bool is_far;     /* it uses an address that only the last pass knows, and that is too large
                        for an instruction word in any case */
    struct asm_symbol *symbol; /* if it is just this name */
};

/* An operand as it is written. Its offset is in `value`. */
struct wgc_argument {
    struct asm_place place;
    enum wgc_mode mode;
    enum wgc_register base;
    bool is_indirect;
    struct wgc_value value;
};

struct wgc_arguments {
    struct wgc_argument items[WGC_ARGUMENT_LIMIT];
    size_t count;
};

struct wgc_macro {
    struct asm_lexer body;
    const char *end; /* of the body's text */
    size_t parameter_count;
    struct asm_token parameters[WGC_ARGUMENT_LIMIT];
    bool is_built_in;
    bool keeps_flags; /* so a condition can go on each instruction, and needs no jump */
    size_t other;     /* 1 + the index of a macro of this name with other parameters, or 0 */
};

/* A use of a macro that is being expanded. */
struct wgc_expansion {
    const struct wgc_macro *macro;
    const struct wgc_arguments *arguments;
    struct asm_place place;
    enum wgc_flag condition;
    unsigned depth;
    bool is_charged; /* it is a macro of the program's own, or lies within one */
};

struct wgc_assembler {
    struct asm_lexer lexer;
    struct report *report;
    struct image *image;
    enum wgc_pass pass;
    bool has_hit_limit;

    struct wgc_layout layout; /* as the pass before found it */
    uint64_t sizes[WGC_SECTION_COUNT];
    struct buffer contents[WGC_SECTION_COUNT]; /* in the last pass only */

    struct asm_symbols symbols;
    VECTOR(struct asm_symbol *) loose_labels; /* waiting to learn whether code or data follows */
    unsigned scope;                           /* of $$ labels */
    unsigned scope_count;
    struct asm_symbol *proc; /* the one that is open */
    bool follows_proc;       /* no code has come since one ended */

    /* An instruction's name has its operation as value, and 1 + the index of a macro as size. */
    struct asm_symbols mnemonics;
    VECTOR(struct wgc_macro) macros;
    struct program_file prelude;
    struct wgc_expansion *expansion; /* the innermost */
    uint64_t expanded;
    uint32_t line; /* of the statement in the file that is being assembled */

    /* What `cond` and `skip` have set up for the next operation. */
    enum wgc_flag condition;
    struct asm_place condition_place;
    VECTOR(uint64_t) guards; /* jumps that will lead past it... */
    size_t first_guard;      /* ...from this one on; the others belong to macros being expanded */
};

/* tokens.c */
extern const struct asm_syntax wgc_syntax;
bool wgc_is_float(const struct asm_token *number);
void wgc_rescan_fraction(struct asm_token *token); /* .5 is first taken for a name, like .word */

/* names.c */
bool wgc_is_symbol(const struct asm_token *token);
void wgc_define_constants(struct wgc_assembler *assembler);
bool wgc_define(struct wgc_assembler *assembler, const struct asm_token *name,
                struct asm_symbol **symbol);
void wgc_bind_labels(struct wgc_assembler *assembler, enum wgc_section section);
uint64_t wgc_section_start(const struct wgc_assembler *assembler, enum wgc_section section);
struct wgc_value wgc_symbol_value(struct wgc_assembler *assembler, const struct asm_token *name);
bool wgc_read_register(struct wgc_assembler *assembler, enum wgc_register *number);

/* expression.c: a number, a character, a name, or an expression in parentheses. */
bool wgc_read_value(struct wgc_assembler *assembler, struct wgc_value *value);
bool wgc_read_known(struct wgc_assembler *assembler, struct wgc_value *value);
void wgc_apply(struct wgc_assembler *assembler, struct asm_place place, const char *operator_text,
               struct wgc_value *left, struct wgc_value right);

/* arguments.c */
bool wgc_read_arguments(struct wgc_assembler *assembler, struct wgc_arguments *arguments);

/* data.c */
bool wgc_at_string(const struct wgc_assembler *assembler);
bool wgc_at_reservation(const struct wgc_assembler *assembler);
bool wgc_read_reservation(struct wgc_assembler *assembler, bool takes_labels, uint64_t *address);
bool wgc_read_directive(struct wgc_assembler *assembler);

/* Adds words to a section, or zeros if there are no `words`. */
bool wgc_add_words(struct wgc_assembler *assembler, enum wgc_section section, const uint64_t *words,
                   uint64_t count);

/* instructions.c */
void wgc_define_mnemonics(struct wgc_assembler *assembler);
bool wgc_read_condition(struct wgc_assembler *assembler);
bool wgc_guard(struct wgc_assembler *assembler); /* turns a waiting condition into a jump */
bool wgc_assemble(struct wgc_assembler *assembler, const struct asm_token *name,
                  const struct wgc_arguments *arguments);

/* macros.c */
bool wgc_read_macro(struct wgc_assembler *assembler, bool is_built_in);
const struct wgc_argument *wgc_find_parameter(const struct wgc_assembler *assembler,
                                              const struct asm_token *name);
bool wgc_expand(struct wgc_assembler *assembler, const struct wgc_macro *macro,
                struct wgc_expansion expansion);

/* prelude.c */
void wgc_read_prelude(struct wgc_assembler *assembler);

/* statements.c */
bool wgc_read_statement(struct wgc_assembler *assembler);
bool wgc_finish_block(struct wgc_assembler *assembler); /* of a file, a proc or a macro */

/* source.c: a place in the prelude becomes that of the statement that led there. */
struct asm_place wgc_visible_place(const struct wgc_assembler *assembler, struct asm_place place);

/* Reports a mistake that only the last pass can be sure of. Reading goes on regardless. */
#define wgc_complain(assembler, place, ...)                                                       \
    ((assembler)->pass == WGC_WRITING                                                             \
         ? (void)asm_error((assembler)->report, wgc_visible_place(assembler, place), __VA_ARGS__) \
         : (void)0)

/* Reports a mistake at once, and returns false. */
#define wgc_fail(assembler, place, ...) \
    asm_error((assembler)->report, wgc_visible_place(assembler, place), __VA_ARGS__)
