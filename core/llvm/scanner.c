#include "llvm/scanner.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool scan_line(struct llvm_scanner *scanner)
{
    if (scanner->has_failed || (scanner->line && !*scanner->line_end))
        return false;
    if (scanner->line)
        scanner->next = scanner->line_end + 1;
    scanner->line = scanner->next;
    scanner->line_end = strchrnul(scanner->line, '\n');
    scanner->line_number++;
    scan(scanner);
    return true;
}

void scan_fail(struct llvm_scanner *scanner, const char *format, ...)
{
    if (!scanner->has_failed) {
        if (scanner->line_number)
            buffer_printf(scanner->problem, "line %zu: ", scanner->line_number);
        va_list arguments;
        va_start(arguments, format);
        buffer_vprintf(scanner->problem, format, arguments);
        va_end(arguments);
    }
    scanner->has_failed = true;
    scanner->kind = TOKEN_END;
    scanner->length = 0;
    scanner->next = scanner->line_end;
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_in_name(char c)
{
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || is_digit(c) || c == '_' || c == '.' ||
           c == '-' || c == '$';
}

static void scan_name(struct llvm_scanner *scanner, const char *start)
{
    const char *end = start;
    if (*start == '"') {
        start++;
        end = memchr(start, '"', (size_t)(scanner->line_end - start));
        if (!end) {
            scan_fail(scanner, "a string does not end");
            return;
        }
        scanner->next = end + 1;
    } else {
        while (is_in_name(*end))
            end++;
        scanner->next = end;
    }
    scanner->text = start;
    scanner->length = (size_t)(end - start);
}

static bool is_integer(struct llvm_scanner *scanner)
{
    bool is_negative = *scanner->text == '-';
    uint64_t number = 0;
    for (size_t i = is_negative; i < scanner->length; i++) {
        if (!is_digit(scanner->text[i]) || __builtin_mul_overflow(number, 10, &number) ||
            __builtin_add_overflow(number, scanner->text[i] - '0', &number))
            return false;
    }
    scanner->number = is_negative ? -number : number;
    return scanner->length > is_negative;
}

void scan(struct llvm_scanner *scanner)
{
    const char *at = scanner->next;
    while (*at == ' ' || *at == '\t' || *at == '\r')
        at++;
    scanner->kind = (uint8_t)*at;
    scanner->text = at;
    scanner->length = 0;
    if (at == scanner->line_end || *at == ';') {
        scanner->kind = TOKEN_END;
        scanner->next = scanner->line_end;
    } else if (*at == '%' || *at == '@' || *at == '!') {
        scan_name(scanner, at + 1);
    } else if (*at == '"') {
        scan_name(scanner, at);
    } else if (is_in_name(*at)) {
        scan_name(scanner, at);
        scanner->kind = is_integer(scanner) ? TOKEN_NUMBER : TOKEN_WORD;
    } else {
        scanner->next = at + 1;
    }
}

bool scan_spells(const struct llvm_scanner *scanner, const char *text)
{
    return scanner->length && *scanner->text == *text &&
           strncmp(scanner->text, text, scanner->length) == 0 && !text[scanner->length];
}

bool scan_accept(struct llvm_scanner *scanner, int kind)
{
    if (scanner->kind != kind)
        return false;
    scan(scanner);
    return true;
}

bool scan_accept_word(struct llvm_scanner *scanner, const char *word)
{
    return scan_spells(scanner, word) && scan_accept(scanner, TOKEN_WORD);
}

void scan_expect(struct llvm_scanner *scanner, char punctuation)
{
    if (!scan_accept(scanner, punctuation))
        scan_fail(scanner, "a '%c' is missing", punctuation);
}

static bool opens(int kind)
{
    return kind == '(' || kind == '[' || kind == '{' || kind == '<';
}

static bool closes(int kind)
{
    return kind == ')' || kind == ']' || kind == '}' || kind == '>';
}

bool scan_ends_operand(const struct llvm_scanner *scanner)
{
    return scanner->kind == TOKEN_END || scanner->kind == ',' || closes(scanner->kind);
}

void scan_skip(struct llvm_scanner *scanner)
{
    ptrdiff_t depth = 0;
    do {
        depth += opens(scanner->kind) - closes(scanner->kind);
        scan(scanner);
    } while (depth > 0 && scanner->kind != TOKEN_END);
}

void scan_skip_operand(struct llvm_scanner *scanner)
{
    while (!scan_ends_operand(scanner))
        scan_skip(scanner);
}

bool scan_to_attachment(struct llvm_scanner *scanner)
{
    static const char mark[] = "!dbg ";
    if (scanner->kind == TOKEN_END)
        return false;
    /* Attachments follow the last string, which could hold anything. */
    const char *start = scanner->text - (scanner->kind == TOKEN_METADATA);
    const char *quote = memrchr(start, '"', (size_t)(scanner->line_end - start));
    if (quote)
        start = quote;
    const char *found = memmem(start, (size_t)(scanner->line_end - start), mark, strlen(mark));
    if (!found)
        return false;
    scanner->next = found + strlen(mark);
    scan(scanner);
    return true;
}

char *scan_copy(const struct llvm_scanner *scanner)
{
    char *copy = string_copy_n(scanner->text, scanner->length);
    char *to = strchrnul(copy, '\\');
    for (const char *from = to; *from; from++) {
        if (*from == '\\' && isxdigit((uint8_t)from[1]) && isxdigit((uint8_t)from[2])) {
            *to++ = (char)strtoul((char[]){from[1], from[2], '\0'}, NULL, 16);
            from += 2;
        } else {
            *to++ = *from;
            from += *from == '\\' && from[1] == '\\';
        }
    }
    *to = '\0';
    return copy;
}
