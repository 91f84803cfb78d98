/*
 * Errors and warnings on their way to the user. The lower layers never print: they add lines
 * here, and the caller decides whether those go to a terminal or to gdb. All zeros is empty.
 */
#pragma once

#include "base/buffer.h"

struct report {
    struct buffer text; /* whole lines, safe to show on a terminal */
    unsigned errors;
    bool in_source; /* the errors are mistakes in a source text, not an unusable file */
};

void report_free(struct report *report);

/* Adds "PLACE: MESSAGE". Returns false, so that a failing function can return the call. */
PRINTF_LIKE(3) bool report_error(struct report *report, const char *place, const char *format, ...);

/* Adds "PLACE: warning: MESSAGE". */
PRINTF_LIKE(3)
void report_warning(struct report *report, const char *place, const char *format, ...);
