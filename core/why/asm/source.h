/*
 * Assembles one source text into one object, in a single pass. The dialect reads each statement. A
 * value that names a label from further on is read again at the end.
 */
#pragma once

#include "why/asm/assembler.h"

/* Code without marks gets lines in a file named `source_name`. Always free the assembly. */
bool why_assemble(struct why_assembly *assembly, const struct why_dialect *dialect,
                  const struct program_file *file, const char *source_name, struct report *report);
void why_assembly_free(struct why_assembly *assembly);
