/* The tokens of LLVM's IR, a line at a time, and the first problem met in reading them. */
#pragma once

#include "base/buffer.h"

/* Punctuation is its own character. */
enum llvm_token_kind {
    TOKEN_END = 0, /* of the line */
    TOKEN_LOCAL = '%',
    TOKEN_GLOBAL = '@',
    TOKEN_METADATA = '!',
    TOKEN_STRING = '"',
    TOKEN_WORD = 256,
    TOKEN_NUMBER, /* an integer that fits in 64 bits; other numbers are words */
};

struct llvm_scanner {
    const char *line; /* the start of the present one */
    const char *line_end;
    const char *next; /* after the present token */
    size_t line_number;
    int kind;
    const char *text; /* without its sigil and quotes */
    size_t length;
    uint64_t number;
    struct buffer *problem;
    bool has_failed; /* from then on there is only the end */
};

/* Moves to the first token of the next line. Returns false if there is none. */
bool scan_line(struct llvm_scanner *scanner);

/* Moves to the next token of this line. */
void scan(struct llvm_scanner *scanner);

PRINTF_LIKE(2) void scan_fail(struct llvm_scanner *scanner, const char *format, ...);

/* Whether the token is spelled so, whatever its kind. */
bool scan_spells(const struct llvm_scanner *scanner, const char *text);

/* Each moves on if the token is the one given. */
bool scan_accept(struct llvm_scanner *scanner, int kind);
bool scan_accept_word(struct llvm_scanner *scanner, const char *word);
void scan_expect(struct llvm_scanner *scanner, char punctuation);

/* Whether the token is a comma, a closing bracket or the end. */
bool scan_ends_operand(const struct llvm_scanner *scanner);

/* Moves past one token, or from an opening bracket past its partner. */
void scan_skip(struct llvm_scanner *scanner);
void scan_skip_operand(struct llvm_scanner *scanner);

/* Moves to the operand of the line's `!dbg`. Returns false, and stays, if none is ahead. */
bool scan_to_attachment(struct llvm_scanner *scanner);

/* The token's text with its escapes undone, as a string to free. */
NEVER_NULL char *scan_copy(const struct llvm_scanner *scanner);
