/*
 * gdb prints some errors and then carries on, as when a breakpoint's condition cannot be evaluated.
 * No script can catch these, and no Python event tells of them, so they are found in gdb's output.
 */
#pragma once

#include "base/transcript.h"

/* All zeros is a search that has seen no output. */
struct gdb_errors {
    struct buffer line;  /* the end of the line that is still arriving */
    struct buffer first; /* the lines of the first error; empty if there was none */
    bool awaits_cause;   /* that error goes on in the next line */
};

/* Searches the next piece of gdb's output. That includes the guest's, which is never an error. */
void gdb_errors_search(struct gdb_errors *errors, const struct buffer *piece,
                       const struct transcript *guest_output);
void gdb_errors_free(struct gdb_errors *errors);
