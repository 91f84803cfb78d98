/* Host code for each ordinary instruction, line for line as semantics.h defines it. */
#pragma once

#include "why/translator/translation.h"

/* Translates the step at t->position. */
void emit_instruction(struct translation *t);
