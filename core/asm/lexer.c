#include "asm/lexer.h"

#include <strings.h>

#include "base/bytes.h"
#include "base/text.h"

static const char no_break_space[] = "\u00a0"; /* comes with text pasted from a web page */

static bool is_in(const char *set, char character)
{
    for (; set && *set; set++) {
        if (*set == character)
            return true;
    }
    return false;
}

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static bool is_letter(char character)
{
    return ((character | 0x20) >= 'a' && (character | 0x20) <= 'z') || character == '_' ||
           (character & 0x80);
}

/* The length of `prefix` if the text starts with it, or 0. */
static size_t match(const char *text, const char *prefix)
{
    size_t length = 0;
    while (prefix[length] && prefix[length] == text[length])
        length++;
    return prefix[length] ? 0 : length;
}

static bool continues_word(const char *text)
{
    return is_digit(*text) || (is_letter(*text) && !match(text, no_break_space));
}

void asm_read_digits(struct asm_token *token, const char *digits, size_t count, unsigned base)
{
    token->value = 0;
    if (!count)
        token->problem = "this number has no digits";
    for (size_t i = 0; i < count && !token->problem; i++) {
        unsigned digit = (unsigned)hex_value(digits[i]);
        if (digit >= base)
            token->problem = "malformed number";
        else if (__builtin_mul_overflow(token->value, base, &token->value) ||
                 __builtin_add_overflow(token->value, digit, &token->value))
            token->problem = "this number does not fit in 64 bits";
    }
}

static void scan_number(struct asm_token *token)
{
    const char *text = token->place.at;
    while (continues_word(text + token->length))
        token->length++;
    int letter = text[0] == '0' ? text[1] | 0x20 : 0;
    unsigned base = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
    size_t prefix = base == 10 ? 0 : 2;
    asm_read_digits(token, text + prefix, token->length - prefix, base);
}

/* One piece of quoted text: a byte, or a character that needs encoding. */
struct piece {
    size_t length; /* 0 for a bad escape */
    uint32_t value;
    bool is_character;
};

static struct piece read_hex_escape(const char *text, size_t digits)
{
    struct asm_token number = {0};
    asm_read_digits(&number, text + 2, digits, 16);
    return (struct piece){number.problem ? 0 : 2 + digits, (uint32_t)number.value, digits > 2};
}

static struct piece read_piece(const struct asm_syntax *syntax, const char *text)
{
    static const char letters[] = "nrtabefv0\\'\"/";
    static const char values[] = "\n\r\t\a\b\033\f\v\0\\'\"/";
    if (*text != '\\' || !syntax->has_escapes)
        return (struct piece){1, (uint8_t)*text, false};
    if (text[1] == 'x' || text[1] == 'u')
        return read_hex_escape(text, text[1] == 'x' ? 2 : 4);
    if (!is_in(letters, text[1]))
        return (struct piece){0};
    return (struct piece){2, (uint8_t)values[strchr(letters, text[1]) - letters], false};
}

static void scan_quoted(const struct asm_syntax *syntax, struct asm_token *token)
{
    const char *text = token->place.at;
    size_t length = 1;
    while (text[length] != text[0] && text[length] && text[length] != '\n') {
        struct piece piece = read_piece(syntax, text + length);
        if (!piece.length)
            token->problem = "unknown escape sequence between these quotes";
        length += piece.length ? piece.length : 1;
    }
    if (text[length] == text[0])
        length++;
    else
        token->problem = "the closing quote is missing";
    token->length = length;
}

static void scan_character(const struct asm_syntax *syntax, struct asm_token *token)
{
    const char *text = token->place.at;
    if (match(text, "'''") || (match(text, "'\\'") && text[3] != '\'')) { /* need no escape */
        token->length = 3;
        token->value = (uint8_t)text[1];
        return;
    }
    scan_quoted(syntax, token);
    if (token->problem)
        return;
    const char *inside = token->place.at + 1;
    struct piece piece = read_piece(syntax, inside);
    if (piece.length != token->length - 2 && (*inside & 0x80))
        piece.length = utf8_decode((const uint8_t *)inside, token->length - 2, &piece.value);
    if (piece.length != token->length - 2)
        token->problem = "single quotes must hold exactly one character";
    token->value = piece.value;
}

void asm_add_string(const struct asm_lexer *lexer, const struct asm_token *token,
                    struct buffer *out)
{
    for (size_t i = 1; i + 1 < token->length;) {
        struct piece piece = read_piece(lexer->syntax, token->place.at + i);
        if (piece.is_character)
            utf8_add(out, piece.value);
        else
            buffer_add_byte(out, (uint8_t)piece.value);
        i += piece.length;
    }
}

static void scan_name(const struct asm_syntax *syntax, struct asm_token *token)
{
    const char *end = token->place.at + 1;
    while (continues_word(end) || is_in(syntax->name_parts, *end))
        end++;
    token->length = (size_t)(end - token->place.at);
}

static void scan_punctuation(const struct asm_syntax *syntax, struct asm_token *token)
{
    const char *text = token->place.at;
    token->length = 1;
    if (text[1] <= ' ')
        return;
    for (const char *const *compound = syntax->compounds; compound && *compound; compound++)
        token->length = max_u64(token->length, match(text, *compound));
}

/* Returns false, without moving, if the comment never ends. */
static bool skip_block_comment(const struct asm_syntax *syntax, struct asm_place *place)
{
    struct asm_place end = {place->file, place->at + 2, place->line};
    for (size_t depth = 1; depth; end.at++) {
        if (!*end.at)
            return false;
        end.line += *end.at == '\n';
        if (match(end.at, "*/")) {
            depth--;
            end.at++;
        } else if (syntax->nests_comments && match(end.at, "/*")) {
            depth++;
            end.at++;
        }
    }
    *place = end;
    return true;
}

/* Returns false at a comment that never ends. */
static bool skip_blanks(const struct asm_syntax *syntax, struct asm_place *place)
{
    for (;;) {
        char next = *place->at;
        if (next == ' ' || next == '\t' || next == '\f' || is_in(syntax->blanks, next)) {
            place->line += next == '\n';
            place->at++;
        } else if (match(place->at, no_break_space)) {
            place->at += 2;
        } else if (syntax->line_comment && match(place->at, syntax->line_comment)) {
            place->at = strchrnul(place->at, '\n');
        } else if (!syntax->has_block_comments || !match(place->at, "/*")) {
            return true;
        } else if (!skip_block_comment(syntax, place)) {
            return false;
        }
    }
}

static enum asm_token_kind scan_kind(const struct asm_syntax *syntax, struct asm_token *token)
{
    char first = *token->place.at;
    if (!first)
        return ASM_END;
    if (first == '\n') {
        token->length = 1;
        return ASM_NEWLINE;
    }
    if (is_digit(first)) {
        (syntax->scan_number ? syntax->scan_number : scan_number)(token);
        return ASM_NUMBER;
    }
    if (is_letter(first) || is_in(syntax->name_starts, first)) {
        scan_name(syntax, token);
        return ASM_NAME;
    }
    if (first == '"') {
        scan_quoted(syntax, token);
        return ASM_STRING;
    }
    if (first == '\'') {
        scan_character(syntax, token);
        return ASM_CHARACTER;
    }
    scan_punctuation(syntax, token);
    return ASM_PUNCTUATION;
}

static void advance(const struct asm_syntax *syntax, struct asm_token *token)
{
    struct asm_place place = token->place;
    place.at += token->length;
    place.line += token->kind == ASM_NEWLINE;
    *token = (struct asm_token){.place = place};
    if (skip_blanks(syntax, &token->place)) {
        token->kind = scan_kind(syntax, token);
    } else {
        token->length = strlen(token->place.at);
        token->problem = "this comment never ends";
    }
    if (token->problem)
        token->kind = ASM_INVALID;
}

struct asm_lexer asm_lexer_start(const struct asm_syntax *syntax, const struct program_file *file,
                                 struct report *report)
{
    struct asm_lexer lexer = {syntax, report, {.place = {file, buffer_text(&file->text), 1}}};
    advance(syntax, &lexer.token);
    return lexer;
}

struct asm_token asm_take(struct asm_lexer *lexer)
{
    struct asm_token taken = lexer->token;
    advance(lexer->syntax, &lexer->token);
    return taken;
}

struct asm_token asm_peek(const struct asm_lexer *lexer)
{
    struct asm_token next = lexer->token;
    advance(lexer->syntax, &next);
    return next;
}

bool asm_token_is(const struct asm_lexer *lexer, const struct asm_token *token, const char *text)
{
    if (lexer->syntax->ignores_case)
        return strncasecmp(token->place.at, text, token->length) == 0 && !text[token->length];
    return token->length && match(token->place.at, text) == token->length;
}

bool asm_at(const struct asm_lexer *lexer, const char *text)
{
    return asm_token_is(lexer, &lexer->token, text);
}

bool asm_accept(struct asm_lexer *lexer, const char *text)
{
    if (!asm_at(lexer, text))
        return false;
    advance(lexer->syntax, &lexer->token);
    return true;
}

bool asm_expect(struct asm_lexer *lexer, const char *text)
{
    if (asm_accept(lexer, text))
        return true;
    char *quoted = string_format("'%s'", text);
    asm_expected(lexer, quoted);
    free(quoted);
    return false;
}

bool asm_expected(const struct asm_lexer *lexer, const char *what)
{
    const struct asm_token *token = &lexer->token;
    if (token->kind == ASM_INVALID)
        return asm_error(lexer->report, token->place, "%s", token->problem);
    if (asm_at_line_end(lexer))
        return asm_error(lexer->report, token->place, "expected %s before the end of the %s", what,
                         token->kind == ASM_END ? "file" : "line");
    return asm_error(lexer->report, token->place, "expected %s, found '%.*s'", what,
                     ASM_TEXT(*token));
}

void asm_skip_line(struct asm_lexer *lexer)
{
    uint32_t line = lexer->token.place.line;
    while (!asm_at_line_end(lexer) && lexer->token.place.line == line)
        advance(lexer->syntax, &lexer->token);
}
