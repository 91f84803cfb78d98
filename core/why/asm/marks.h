/*
 * Source lines. A compiler lists positions under `#debug` and marks instructions with `!N`. Code
 * with no mark from one of its labels to the next gets the lines of the assembly text itself.
 */
#pragma once

#include "why/asm/assembler.h"

why_statement_reader why_read_debug_entry;

/* Gives the object its locations. Call after the last statement. */
void why_resolve_marks(struct why_assembler *assembler, const char *source_name);
