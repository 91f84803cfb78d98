/* The program's commands. main.c lists them. Each returns the exit status. */
#pragma once

#include "cli/command_line.h"
#include "status.h"

int command_serve(const struct options *options);
int command_debug(const struct options *options);
int command_check(const struct options *options);
int command_run(const struct options *options);
int command_asm(const struct options *options);
int command_link(const struct options *options);
int command_elf(const struct options *options);
int command_dump(const struct options *options);

/*
 * Loads the program that the first operand names, with a listing in place of missing source lines
 * if `needs_lines`. It has no image on failure, as when an output would replace one of its files.
 */
struct target_file command_load(const struct options *options, bool needs_lines,
                                struct report *report);

/*
 * Has a `serve --stdio` that inherits our environment write its messages to our stderr. gdb would
 * not show those about opening a recording in time, nor a failure to write one as it quits.
 */
bool command_lend_stderr(struct report *report);

/* Prints a report on stderr and frees it. Returns the status that its errors call for, or 0. */
int command_conclude(struct report *report);

/*
 * The same, for a command that ran a guest and would exit with `status`. If `signal` is SIGINT,
 * the process dies of it, because only then does a shell leave the loop that it is in.
 */
int command_conclude_run(struct report *report, int status, int signal);

/* Writes all of a text to stdout. Returns the exit status. */
int command_print(const struct buffer *text);
