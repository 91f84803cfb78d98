/*
 * Which machine a program is for. No file says so, but each instruction has a date, and so does
 * each change to the rules: a program gets the rules that held when its newest instruction came.
 */
#pragma once

#include "why/file/analysis.h"

/* For a program in the format of 2021. Notes a choice that is a guess and makes a difference. */
const struct machine_type *why_choose_revision(const struct why_analysis *analysis,
                                               struct report *report);

/* Whether the code is that of the "typed" ISA, whose files are otherwise those of 2021. */
bool why_is_typed(const struct why_object *object);
