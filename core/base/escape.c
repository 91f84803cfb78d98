#include "base/escape.h"

#include <stdlib.h>
#include <string.h>

#include "base/bytes.h"
#include "base/text.h"

/* In an attribute, a parser would turn a tab or a line end into a space. */
void escape_xml(struct buffer *out, const char *text)
{
    for (; *text; text++) {
        if (strchr("<>&\"\t\n\r", *text))
            buffer_printf(out, "&#%d;", *text);
        else
            buffer_add_byte(out, (uint8_t)*text);
    }
}

void escape_json(struct buffer *out, const char *text, size_t limit)
{
    char *printable = text_printable(text, strlen(text));
    size_t end = saturating_add(out->size, limit);
    for (const char *at = printable; *at;) {
        size_t length = utf8_length((uint8_t)*at);
        bool is_escaped = *at == '"' || *at == '\\';
        if (out->size + is_escaped + length > end)
            break;
        buffer_fill(out, '\\', is_escaped);
        buffer_add(out, at, length);
        at += length;
    }
    free(printable);
}

void escape_shell(struct buffer *out, const char *word)
{
    bool is_quoted = !*word || strpbrk(word, " \t\n!\"#$&'()*;<>?[\\]^`{|}~");
    buffer_add_text(out, is_quoted ? "'" : "");
    for (; *word; word++) {
        if (*word == '\'')
            buffer_add_text(out, "'\\''");
        else
            buffer_add_byte(out, (uint8_t)*word);
    }
    buffer_add_text(out, is_quoted ? "'" : "");
}

int escape_take_byte(const char **text)
{
    static const char letters[] = "nrtbe\\\"'0";
    static const char meanings[] = "\n\r\t\b\033\\\"'";
    uint8_t first = (uint8_t) * (*text)++;
    if (first != '\\')
        return first;
    const char *at = *text;
    const char *letter = *at ? strchr(letters, *at) : NULL;
    bool is_octal = at[0] == '0' && at[1] >= '0' && at[1] <= '7';
    if (letter && !is_octal) {
        ++*text;
        return meanings[letter - letters];
    }
    if (at[0] != 'x' || hex_value(at[1]) < 0 || hex_value(at[2]) < 0)
        return -1;
    *text += 3;
    return hex_value(at[1]) * 16 + hex_value(at[2]);
}
