/* The command line after the command's name: one table gives the options, their help and use. */
#pragma once

#include "options.h"

/* A command takes the options of the groups that it names. */
enum option_group {
    OPTIONS_PROGRAM = 1 << 0,
    OPTIONS_GUEST = 1 << 1,
    OPTIONS_DEBUGGER = 1 << 2,
    OPTIONS_SERVE = 1 << 3,
    OPTIONS_RUN = 1 << 4,
    OPTIONS_OUTPUT = 1 << 5,
    OPTIONS_GDB = 1 << 6,
    OPTIONS_CHECK = 1 << 7,
    OPTIONS_VARIABLES = 1 << 8,
    OPTIONS_LLDB = 1 << 9,
    OPTIONS_RECORD = 1 << 10,
};

/* `arguments[0]` is the command's name. The options must be freed even on failure. */
bool options_parse(struct options *options, unsigned groups, int count, char **arguments,
                   struct report *report);
void options_free(struct options *options);

/*
 * Refuses an output that would replace another output, an input or one of the report's sources.
 * Parsing does this, but only loading finds what a program includes, so it is done again then.
 */
bool options_check_outputs(const struct options *options, struct report *report);

/* Whether a path leads to an input, or to one of the report's sources. */
bool options_is_input(const struct options *options, const struct report *report, const char *path);

/* Refuses the options that a recording holds for itself. */
bool options_suit_recording(const struct options *options, const char *path, struct report *report);

void options_describe(unsigned groups, struct buffer *out);
