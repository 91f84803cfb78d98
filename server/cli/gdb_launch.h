/* What it takes to start gdb with the extension, for `whydbg debug` and `whydbg check`. */
#pragma once

#include "cli/command_line.h"

/* The user's shell sees only this, whichever shell it is and whatever the files are called. */
#define SERVER_VARIABLE "WHYDBG_SERVER"

/* Each returns an absolute path to free, or NULL on failure. */
char *gdb_find_self(struct report *report);
char *gdb_find_extension(struct report *report);

/* Returns the descriptor of a nameless file with this content, for gdb to inherit, or -1. */
int gdb_make_file(const struct buffer *content, struct report *report);

/* Returns the gdb that was named, or gdb-multiarch in place of a `gdb` that knows no x86-64. */
const char *gdb_choose(const char *named);

/* Reports an errno from starting gdb. Returns false. */
bool gdb_report_failure(const char *gdb, int error, struct report *report);

/* Becomes the program that `ours` begins with, adding the user's arguments. Returns an errno. */
int debugger_exec(const char *const *ours, size_t count, const struct options *options);

/*
 * Becomes a gdb that is connected to the server which SERVER_VARIABLE starts. If that gdb has
 * Python, it then runs the lines of `after_connecting`. Returns only on failure.
 */
void gdb_exec(const struct options *options, const char *after_connecting, struct report *report);

/* The shell command that connects a gdb with the extension to an address. The caller frees it. */
char *gdb_connect_command(const char *address);
