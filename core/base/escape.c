#include "base/escape.h"

#include <string.h>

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
