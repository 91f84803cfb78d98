/* Why's assembly languages, and telling them apart. */
#pragma once

#include "why/asm/assembler.h"

extern const struct why_dialect why_dialect_2021; /* with the additions of 2024 */
extern const struct why_dialect why_dialect_2018;
extern const struct why_dialect why_dialect_2017;

/* Reads `name: value` under `#data`, which the draft of 2017 borrows. */
why_statement_reader why_read_variable;

/* How much a source text looks like this dialect. */
enum likeness why_source_likeness(const struct program_file *file,
                                  const struct why_dialect *dialect);
