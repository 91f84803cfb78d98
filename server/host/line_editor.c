#include "host/line_editor.h"

static void erase_character(struct line_editor *editor)
{
    struct buffer *line = &editor->line;
    if (!line->size)
        return;
    size_t start = line->size - 1;
    while (start && (line->bytes[start] & 0xc0) == 0x80) /* UTF-8's continuation bytes */
        start--;
    buffer_truncate(line, start);
    buffer_add_text(&editor->echo, "\b \b");
}

bool line_editor_type(struct line_editor *editor, const struct termios *settings, uint8_t byte,
                      struct buffer *out)
{
    struct buffer *line = &editor->line;
    bool is_end = byte == settings->c_cc[VEOF];
    if (is_end && !line->size)
        return false;
    if (byte == settings->c_cc[VERASE]) {
        erase_character(editor);
    } else if (byte == settings->c_cc[VKILL]) {
        while (line->size)
            erase_character(editor);
    } else if (!is_end) {
        buffer_add_byte(line, byte);
        buffer_add_byte(&editor->echo, byte);
    }
    if (is_end || byte == '\n') {
        buffer_add(out, line->bytes, line->size);
        buffer_truncate(line, 0);
    }
    return true;
}

void line_editor_free(struct line_editor *editor)
{
    buffer_free(&editor->line);
    buffer_free(&editor->echo);
}
