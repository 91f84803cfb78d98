/* What it takes to start gdb with the extension, for `whydbg debug` and `whydbg check`. */
#pragma once

#include "base/report.h"

/* Each returns an absolute path to free, or NULL on failure. */
char *gdb_find_self(struct report *report);
char *gdb_find_extension(struct report *report);

/* Returns the descriptor of a nameless file with this content, for gdb to inherit, or -1. */
int gdb_make_file(const struct buffer *content, struct report *report);

/* Reports an errno from starting gdb. Returns false. */
bool gdb_report_failure(const char *gdb, int error, struct report *report);
