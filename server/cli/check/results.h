/* The results of script runs, as TAP and as JUnit's XML. Names and output stay text in both. */
#pragma once

#include "cli/check/script_run.h"

void results_add_tap_plan(size_t count, struct buffer *out);
void results_add_tap(const struct script_run *script_run, size_t number, struct buffer *out);

void results_add_junit(const char *program, const struct script_run *script_runs, size_t count,
                       struct buffer *out);
