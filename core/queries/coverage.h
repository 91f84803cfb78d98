/*
 * Line and function coverage, summed over any number of runs of a program and those that it
 * loads. It is counted by probes, so it works on every machine, and a replay counts nothing twice.
 */
#pragma once

#include "base/report.h"
#include "machine/probes.h"
#include "program/image.h"

/* How often the instruction at an address has run. */
struct counter {
    const struct image *image;
    uint64_t address;
    uint64_t count;
};

struct coverage {
    struct image *image;
    VECTOR(struct counter) counters; /* by image and address */
};

void coverage_init(struct coverage *coverage, struct image *image); /* retains the image */
void coverage_free(struct coverage *coverage);

/* Counts from now on. The coverage must last for as long as the machine may run. */
void coverage_attach(struct coverage *coverage, struct probes *probes);

/* Adds a tracefile as lcov and genhtml read it. A line counts as often as its busiest part ran. */
void coverage_format(const struct coverage *coverage, struct buffer *out);
bool coverage_write(const struct coverage *coverage, const char *path, struct report *report);
