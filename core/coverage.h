/*
 * Line and function coverage, summed over any number of runs of one image. It is counted by
 * breakpoints that never stop, so it works on every machine, and a replay counts nothing twice.
 */
#pragma once

#include "base/report.h"
#include "machine/breakpoints.h"
#include "program/image.h"

/* How often the instruction at an address has run. */
struct probe {
    uint64_t address;
    uint64_t count;
};

struct coverage {
    struct image *image;
    VECTOR(struct probe) probes; /* by address */
};

void coverage_init(struct coverage *coverage, struct image *image); /* retains the image */
void coverage_free(struct coverage *coverage);

/* Call these before and after a run. */
void coverage_attach(const struct coverage *coverage, struct breakpoints *breakpoints);
void coverage_collect(struct coverage *coverage, const struct breakpoints *breakpoints);

/* Adds a tracefile as lcov and genhtml read it. A line counts as often as its busiest part ran. */
void coverage_format(const struct coverage *coverage, struct buffer *out);
bool coverage_write(const struct coverage *coverage, const char *path, struct report *report);
