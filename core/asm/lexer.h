/*
 * Source text as tokens, for any assembly language. A lexer owns nothing and reports nothing by
 * itself, so a copy of one is a bookmark: use it to look ahead, or to read a part again later.
 */
#pragma once

#include "asm/diagnostics.h"

enum asm_token_kind {
    ASM_END,
    ASM_NEWLINE,
    ASM_NAME,
    ASM_NUMBER,
    ASM_CHARACTER,
    ASM_STRING,
    ASM_PUNCTUATION,
    ASM_INVALID, /* asm_expected() reports its problem */
};

struct asm_token {
    enum asm_token_kind kind;
    struct asm_place place; /* place.at is its text, with any quotes */
    size_t length;
    uint64_t value; /* of a number or a character */
    const char *problem;
};

/* Any pointer may be NULL. */
struct asm_syntax {
    const char *line_comment;
    bool has_block_comments; /* as in C */
    bool nests_comments;
    bool has_escapes;             /* in strings and characters */
    bool ignores_case;            /* in asm_token_is() */
    const char *blanks;           /* besides white space; with "\n" there are no ASM_NEWLINEs */
    const char *name_starts;      /* besides letters, `_` and whatever is not ASCII */
    const char *name_parts;       /* besides those three and digits */
    const char *const *compounds; /* punctuation of several characters, up to a NULL */

    /*
     * Reads a token that starts with a digit, in place of the usual decimal, 0x, 0o and 0b. It
     * sets the length and either the value or the problem.
     */
    void (*scan_number)(struct asm_token *token);
};

struct asm_lexer {
    const struct asm_syntax *syntax;
    struct report *report;
    struct asm_token token; /* the next one to be taken */
};

struct asm_lexer asm_lexer_start(const struct asm_syntax *syntax, const struct program_file *file,
                                 struct report *report);

/* Returns the current token and moves on. */
struct asm_token asm_take(struct asm_lexer *lexer);

/* The token after the current one. */
struct asm_token asm_peek(const struct asm_lexer *lexer);

/* Whether a token is spelled so. asm_accept() and asm_expect() also take the current one. */
bool asm_token_is(const struct asm_lexer *lexer, const struct asm_token *token, const char *text);
bool asm_at(const struct asm_lexer *lexer, const char *text);
bool asm_accept(struct asm_lexer *lexer, const char *text);
bool asm_expect(struct asm_lexer *lexer, const char *text);

/* Reports "expected WHAT, found ..." at the current token, and returns false. */
bool asm_expected(const struct asm_lexer *lexer, const char *what);

static inline bool asm_at_line_end(const struct asm_lexer *lexer)
{
    return lexer->token.kind == ASM_NEWLINE || lexer->token.kind == ASM_END;
}

/* After a mistake: moves to the end of the current token's line, or else to the next line. */
void asm_skip_line(struct asm_lexer *lexer);

/* Adds the bytes that a string token stands for. */
void asm_add_string(const struct asm_lexer *lexer, const struct asm_token *token,
                    struct buffer *out);

/* Sets the token's value, or its problem, from `count` digits. */
void asm_read_digits(struct asm_token *token, const char *digits, size_t count, unsigned base);

/* For printing a token with "%.*s". */
#define ASM_TEXT(token) (int)(token).length, (token).place.at
