#include "cli/check/results.h"

#include "base/escape.h"
#include "base/text.h"

enum {
    TAP_OUTPUT_LINES = 20,
    JUNIT_OUTPUT_LINES = 1000,
    LINE_LIMIT = 2000, /* of a line's bytes, past which the rest is left out */
};

/* A format's way to spell printable text. */
typedef void escaper(struct buffer *out, const char *text);

static void escape_tap(struct buffer *out, const char *text)
{
    for (; *text; text++) {
        if (*text == '#' || *text == '\\')
            buffer_add_byte(out, '\\');
        buffer_add_byte(out, (uint8_t)*text);
    }
}

/* gdb puts a tab after a source line's number, which must not be spelled out as a control code. */
static void add_escaped(struct buffer *out, const char *text, size_t size, escaper *escape)
{
    struct buffer printable = {0};
    text_add_untabbed(&printable, text, min_u64(size, LINE_LIMIT));
    escape(out, buffer_text(&printable));
    if (size > LINE_LIMIT)
        buffer_add_text(out, "...");
    buffer_free(&printable);
}

/* Adds the last `count` lines of a text, each behind the prefix. */
static void add_lines(struct buffer *out, const struct buffer *text, size_t count,
                      const char *prefix, escaper *escape)
{
    const char *start = buffer_text(text);
    const char *end = start + text->size;
    const char *line = end;
    for (; count && line > start; count--) {
        const char *newline = memrchr(start, '\n', (size_t)(line - 1 - start));
        line = newline ? newline + 1 : start;
    }
    while (line < end) {
        const char *newline = memchr(line, '\n', (size_t)(end - line));
        buffer_add(out, prefix, line == newline ? strcspn(prefix, " ") : strlen(prefix));
        add_escaped(out, line, (size_t)((newline ? newline : end) - line), escape);
        buffer_add_byte(out, '\n');
        line = newline ? newline + 1 : end;
    }
}

static void add_recording(struct buffer *out, const struct script_run *script_run,
                          const char *before, const char *after, escaper *escape)
{
    if (!script_run->is_recorded)
        return;
    buffer_add_text(out, before);
    add_escaped(out, script_run->recording, strlen(script_run->recording), escape);
    buffer_add_text(out, after);
}

void results_add_tap_plan(size_t count, struct buffer *out)
{
    buffer_printf(out, "TAP version 13\n1..%zu\n", count);
}

void results_add_tap(const struct script_run *script_run, size_t number, struct buffer *out)
{
    buffer_printf(out, "%s %zu - ", script_run->failure.size ? "not ok" : "ok", number);
    add_escaped(out, script_run->name, strlen(script_run->name), escape_tap);
    buffer_add_byte(out, '\n');
    add_lines(out, &script_run->failure, SIZE_MAX, "# ", buffer_add_text);
    add_lines(out, &script_run->notes, SIZE_MAX, "# ", buffer_add_text);
    add_recording(out, script_run, "# Recording: ", "\n", buffer_add_text);
    if (script_run->failure.size && script_run->output.text.size) {
        buffer_add_text(out, "# The end of gdb's output:\n");
        add_lines(out, &script_run->output.text, TAP_OUTPUT_LINES, "#   ", buffer_add_text);
    }
}

static void add_attribute(struct buffer *out, const char *name, const char *value, size_t size)
{
    buffer_printf(out, " %s=\"", name);
    add_escaped(out, value, size, escape_xml);
    buffer_add_byte(out, '"');
}

static void end_with_time(struct buffer *out, uint64_t milliseconds)
{
    buffer_printf(out, " time=\"%.3f\">\n", (double)milliseconds / 1000);
}

static void add_test_case(const char *program, const struct script_run *script_run,
                          struct buffer *out)
{
    buffer_add_text(out, "    <testcase");
    add_attribute(out, "classname", program, strlen(program));
    add_attribute(out, "name", script_run->name, strlen(script_run->name));
    end_with_time(out, script_run->milliseconds);
    if (script_run->failure.size) {
        const char *failure = buffer_text(&script_run->failure);
        buffer_add_text(out, "      <failure");
        add_attribute(out, "message", failure, strcspn(failure, "\n"));
        buffer_add_byte(out, '>');
        add_lines(out, &script_run->failure, SIZE_MAX, "", escape_xml);
        add_recording(out, script_run, "Recording: ", "\n", escape_xml);
        buffer_add_text(out, "</failure>\n");
    }
    buffer_add_text(out, "      <system-out>");
    add_lines(out, &script_run->output.text, JUNIT_OUTPUT_LINES, "", escape_xml);
    add_lines(out, &script_run->notes, SIZE_MAX, "", escape_xml);
    /* Jenkins and GitLab make a link of this. */
    add_recording(out, script_run, "[[ATTACHMENT|", "]]\n", escape_xml);
    buffer_add_text(out, "</system-out>\n    </testcase>\n");
}

void results_add_junit(const char *program, const struct script_run *script_runs, size_t count,
                       struct buffer *out)
{
    size_t failures = 0;
    uint64_t milliseconds = 0;
    for (size_t i = 0; i < count; i++) {
        failures += script_runs[i].failure.size > 0;
        milliseconds += script_runs[i].milliseconds;
    }
    buffer_add_text(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite");
    add_attribute(out, "name", program, strlen(program));
    buffer_printf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"0\"", count, failures);
    end_with_time(out, milliseconds);
    for (size_t i = 0; i < count; i++)
        add_test_case(program, &script_runs[i], out);
    buffer_add_text(out, "  </testsuite>\n</testsuites>\n");
}
