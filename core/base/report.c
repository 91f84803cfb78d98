#include "base/report.h"

#include "base/text.h"

void report_free(struct report *report)
{
    buffer_free(&report->text);
    *report = (struct report){0};
}

static void add_line(struct report *report, const char *place, const char *severity,
                     const char *format, va_list arguments)
{
    struct buffer line = {0};
    buffer_printf(&line, "%s: %s", place, severity);
    buffer_vprintf(&line, format, arguments);
    text_add_printable(&report->text, line.bytes, line.size);
    buffer_add_byte(&report->text, '\n');
    buffer_free(&line);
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
