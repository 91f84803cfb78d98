/* Why's assembly languages, and telling them apart. */
#pragma once

#include "why/asm/assembler.h"

extern const struct why_dialect why_dialect_2021; /* with the additions of 2024 */
extern const struct why_dialect why_dialect_2018;
extern const struct why_dialect why_dialect_2017;

/* Reads `name: value` under `#data`, which revision 2017 borrows. */
why_statement_reader why_read_variable;

/* How much a source text looks like this dialect. */
enum confidence why_source_confidence(const struct program_file *file,
                                      const struct why_dialect *dialect);

/* For a source that was taken for 2018's: notes if it is valid in 2021 too, but differs there. */
void why_note_ambiguity(const struct program_file *file, struct report *report);

/* For a source with errors: notes which dialect it was read as, and which it may be in. */
void why_note_dialect(const struct program_file *file, const struct why_dialect *dialect,
                      bool is_guess, struct report *report);

/* Finds a register with a type, such as `$t0{sl}`, which only the "typed" dialect has. */
bool why_find_typed_operand(const struct program_file *file, struct asm_place *place);
