/*
 * Mistakes in a source text, each shown as `file:line:column: message` above the line and a
 * caret. An assembler carries on after a mistake, so that one run shows several.
 */
#pragma once

#include "machine/machine.h"

enum {
    ASM_ERROR_LIMIT = 20
};

struct asm_place {
    const struct program_file *file;
    const char *at; /* in the file's text */
    uint32_t line;  /* from 1 */
};

/* Returns false, so that a failing function can return the call. */
PRINTF_LIKE(3)
bool asm_error(struct report *report, struct asm_place place, const char *format, ...);

/* Errors past the limit are not shown, so there is no use in looking for more. */
static inline bool asm_gave_up(const struct report *report)
{
    return report->errors > ASM_ERROR_LIMIT;
}
