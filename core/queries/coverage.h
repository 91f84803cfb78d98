/*
 * Line and function coverage, summed over any number of runs of a program and those that it
 * loads. It is counted from the path, so it works on every machine, and a replay counts nothing
 * twice.
 */
#pragma once

#include "queries/counts.h"

struct coverage {
    struct counts counts; /* an instruction that faulted or had to wait is among them */
};

void coverage_init(struct coverage *coverage, struct image *image); /* retains the image */
void coverage_free(struct coverage *coverage);

/* Counts from now on. The coverage must last for as long as the machine may run. */
void coverage_attach(struct coverage *coverage, struct probes *probes);

/* Adds a tracefile as lcov and genhtml read it. A line counts as often as its busiest part ran. */
void coverage_format(const struct coverage *coverage, struct buffer *out);
bool coverage_write(const struct coverage *coverage, const char *path, struct report *report);
