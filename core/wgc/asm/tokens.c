/* WGC's tokens. Its numbers are the unusual part: 0FFh, 101B, 17O, 1,000, 0:FFFFh, 1E-5, 1.8P3. */
#include <ctype.h>
#include <math.h>

#include "base/bytes.h"
#include "wgc/asm/assembler.h"
#include "wgc/cpu/floating.h"

static char lower(char character)
{
    return (char)tolower((unsigned char)character);
}

static bool has_any(const struct asm_token *token, const char *characters)
{
    for (size_t i = 0; i < token->length; i++) {
        if (strchr(characters, token->place.at[i]))
            return true;
    }
    return false;
}

/* The last letter decides first, since B, C and E are also hex digits. */
bool wgc_is_float(const struct asm_token *number)
{
    char last = lower(number->place.at[number->length - 1]);
    return has_any(number, strchr("hboc", last) ? ".pP" : ".pPeE");
}

static bool continues_number(const char *at)
{
    if (*at == ',' || *at == ':')
        return hex_value(at[-1]) >= 0 && hex_value(at[1]) >= 0;
    if (*at == '+' || *at == '-')
        return strchr("ep", lower(at[-1])) && isdigit((unsigned char)at[1]);
    return isalnum((unsigned char)*at) || *at == '.' || *at == '_';
}

static void read_float(struct asm_token *token, const char *digits)
{
    size_t length = strlen(digits);
    bool has_suffix = lower(digits[length - 1]) == 'h';
    char *text = string_format("%s%.*s", has_suffix || has_any(token, "pP") ? "0x" : "",
                               (int)(length - has_suffix), digits);
    char *end;
    double number = strtod(text, &end);
    token->value = wgc_from_double(number);
    if (*end)
        token->problem = "malformed number";
    else if (isinf(number))
        token->problem = "this number is too large for floating point";
    free(text);
}

static void scan_number(struct asm_token *token)
{
    const char *text = token->place.at;
    struct buffer digits = {0};
    for (; !token->length || continues_number(text + token->length); token->length++) {
        if (text[token->length] != ',' && text[token->length] != ':')
            buffer_add_byte(&digits, (uint8_t)text[token->length]);
    }
    char last = lower(text[token->length - 1]);
    unsigned base = last == 'h' ? 16 : last == 'b' ? 2 : last == 'o' || last == 'c' ? 8 : 10;
    if (text[0] == '0' && lower(text[1]) == 'x')
        token->problem = "a hexadecimal number is written with a suffix, as in 0FFh";
    else if (wgc_is_float(token))
        read_float(token, buffer_text(&digits));
    else
        asm_read_digits(token, buffer_text(&digits), digits.size - (base != 10), base);
    buffer_free(&digits);
}

void wgc_rescan_fraction(struct asm_token *token)
{
    const char *text = token->place.at;
    if (token->kind != ASM_NAME || text[0] != '.' || !isdigit((unsigned char)text[1]))
        return;
    *token = (struct asm_token){.place = token->place};
    scan_number(token);
    token->kind = token->problem ? ASM_INVALID : ASM_NUMBER;
}

static const char *const compounds[] = {"<<", ">>", NULL};

const struct asm_syntax wgc_syntax = {
    .line_comment = ";",
    .has_escapes = true,
    .ignores_case = true,
    .name_starts = "@$.",
    .name_parts = "$",
    .compounds = compounds,
    .scan_number = scan_number,
};
