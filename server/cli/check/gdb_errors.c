#include "cli/check/gdb_errors.h"

#include <fnmatch.h>
#include <string.h>

enum {
    LINE_LIMIT = 4096
};

/* How an error's line begins, a pattern for the rest, and the function of gdb that prints it. */
static const struct message {
    const char *start;
    const char *rest;
} messages[] = {
    {"Error in testing ", "*condition*:"},                /* bpstat_check_breakpoint_conditions */
    {"Watchpoint condition cannot be tested", "*"},       /* bpstat_check_breakpoint_conditions */
    {"Error evaluating expression for watchpoint ", "*"}, /* bpstat_check_watchpoint */
    {"Error in re-setting breakpoint ", "*"},             /* breakpoint_re_set */
    {"Error while running hook_stop:", ""},               /* normal_stop */
    {"Python Exception <", "*"},                          /* gdbpy_print_stack */
    {"Exception in thread ", "*:"},                       /* Python's threading.excepthook */
    {"warning: ", "*: No such file or directory*"},       /* source_script_with_search */
    {"warning: Your new `", "*does not hook any existing command."}, /* do_define_command */
};

/* The error may follow a line that the guest left open. A tab marks a line of a source file. */
static const char *find_error(const char *line)
{
    for (size_t i = 0; i < COUNT_OF(messages); i++) {
        const char *start = strstr(line, messages[i].start);
        if (start && !strchr(line, '\t') &&
            fnmatch(messages[i].rest, start + strlen(messages[i].start), 0) == 0)
            return start;
    }
    return NULL;
}

static void end_line(struct gdb_errors *errors, const struct buffer *guests)
{
    const char *line = buffer_text(&errors->line);
    const char *error = errors->first.size ? NULL : find_error(line);
    if (errors->awaits_cause) {
        buffer_printf(&errors->first, "  %s\n", line);
        errors->awaits_cause = false;
    } else if (error && !memmem(buffer_text(guests), guests->size, error, strlen(error))) {
        buffer_printf(&errors->first, "%s\n", error);
        errors->awaits_cause = error[strlen(error) - 1] == ':';
    }
    buffer_truncate(&errors->line, 0);
}

void gdb_errors_search(struct gdb_errors *errors, const struct buffer *piece,
                       const struct transcript *guest_output)
{
    for (size_t i = 0; i < piece->size; i++) {
        if (piece->bytes[i] == '\n')
            end_line(errors, &guest_output->text);
        else if (piece->bytes[i])
            buffer_add_byte(&errors->line, piece->bytes[i]);
    }
    if (errors->line.size > LINE_LIMIT)
        buffer_consume(&errors->line, errors->line.size - LINE_LIMIT);
}

void gdb_errors_free(struct gdb_errors *errors)
{
    buffer_free(&errors->line);
    buffer_free(&errors->first);
}
