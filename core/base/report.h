/*
 * Errors and warnings on their way to the user. The lower layers never print: they add lines
 * here, and the caller decides whether those go to a terminal or to gdb. All zeros is empty.
 */
#pragma once

#include "base/buffer.h"
#include "base/vector.h"

struct report {
    struct buffer text; /* whole lines, safe to show on a terminal */
    unsigned errors;
    bool in_source;         /* the errors are mistakes in a source text, not an unusable file */
    VECTOR(char *) sources; /* the path of every file that a program was read from */
};

void report_free(struct report *report);

/* Adds "PLACE: MESSAGE". Returns false, so that a failing function can return the call. */
PRINTF_LIKE(3) bool report_error(struct report *report, const char *place, const char *format, ...);

/* Adds "PLACE: warning: MESSAGE". */
PRINTF_LIKE(3)
void report_warning(struct report *report, const char *place, const char *format, ...);

/* Adds "PLACE: note: MESSAGE", for what the user should know though nothing need be wrong. */
PRINTF_LIKE(3) void report_note(struct report *report, const char *place, const char *format, ...);

/* Adds a copy of the path to `sources`, so that no output is written over that file. */
void report_note_source(struct report *report, const char *path);
