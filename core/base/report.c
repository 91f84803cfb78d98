#include "base/report.h"

#include <string.h>

#include "base/demangle.h"
#include "base/text.h"

void report_free(struct report *report)
{
    buffer_free(&report->text);
    vector_each (source, &report->sources)
        free(*source);
    vector_free(&report->sources);
    *report = (struct report){0};
}

static void add_line(struct report *report, const char *place, const char *severity,
                     const char *format, va_list arguments)
{
    text_add_printable(&report->text, place, strlen(place));
    buffer_printf(&report->text, ": %s", severity);
    size_t message_start = report->text.size;
    text_add_line(&report->text, format, arguments);
    demangle_text_in_full(&report->text, message_start);
}

bool report_error(struct report *report, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_line(report, place, "", format, arguments);
    va_end(arguments);
    report->errors++;
    return false;
}

void report_warning(struct report *report, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_line(report, place, "warning: ", format, arguments);
    va_end(arguments);
}

void report_note(struct report *report, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_line(report, place, "note: ", format, arguments);
    va_end(arguments);
}

void report_note_source(struct report *report, const char *path)
{
    vector_push(&report->sources, string_copy(path));
}
