#include "asm/diagnostics.h"

#include "base/text.h"

enum {
    CONTEXT = 100,       /* how many bytes of a long line are shown on each side of the caret */
    MESSAGE_LIMIT = 400, /* a message may quote a name of any length */
};

static bool continues_character(char byte)
{
    return (byte & 0xc0) == 0x80;
}

static size_t count_characters(const char *from, const char *to)
{
    size_t count = 0;
    for (; from < to; from++)
        count += !continues_character(*from);
    return count;
}

/* A tab becomes one blank, so that the caret lines up on any terminal. */
static void show_line(struct buffer *out, const char *line, const char *at)
{
    const char *from = at - line > CONTEXT ? at - CONTEXT : line;
    while (from < at && continues_character(*from))
        from++;
    const char *to = at;
    while (*to && *to != '\n' &&
           (to - at < CONTEXT || (continues_character(*to) && to - at < CONTEXT + 3)))
        to++;

    size_t start = out->size;
    buffer_add_text(out, from == line ? "    " : "    ...");
    text_add_untabbed(out, from, (size_t)(at - from));
    size_t indent = count_characters(buffer_text(out) + start, buffer_text(out) + out->size);
    text_add_untabbed(out, at, (size_t)(to - at));
    buffer_add_text(out, *to && *to != '\n' ? "...\n" : "\n");
    buffer_fill(out, ' ', indent);
    buffer_add_text(out, "^\n");
}

bool asm_error(struct report *report, struct asm_place place, const char *format, ...)
{
    report->in_source = true;
    if (asm_gave_up(report))
        return false;
    if (report->errors == ASM_ERROR_LIMIT)
        return report_error(report, place.file->path, "too many errors; the rest are not shown");

    struct buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);

    const char *line = place.at;
    while (line > buffer_text(&place.file->text) && line[-1] != '\n')
        line--;
    char *where = string_format("%s:%" PRIu32 ":%zu", place.file->path, place.line,
                                count_characters(line, place.at) + 1);
    report_error(report, where, "%.*s%s", MESSAGE_LIMIT, buffer_text(&message),
                 message.size > MESSAGE_LIMIT ? "..." : "");
    show_line(&report->text, line, place.at);
    free(where);
    buffer_free(&message);
    return false;
}
