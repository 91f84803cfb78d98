/* What `run` and `check` count as a guest runs: coverage, a profile and a timeline, as asked. */
#pragma once

#include "options.h"
#include "queries/coverage.h"
#include "queries/profile.h"

/* All zeros counts nothing, and may be freed. */
struct measures {
    const struct options *options;
    struct coverage coverage;
    struct profile profile;
    struct timeline timeline;
};

/* Finds now what would keep their files from being written later. */
void measures_check_files(const struct options *options, struct report *report);

void measures_init(struct measures *measures, const struct options *options, struct image *image);
void measures_free(struct measures *measures);

/* Counts one more run, which takes the place of any before. The name must last. */
void measures_attach(struct measures *measures, struct probes *probes, const char *name);

void measures_write(struct measures *measures, struct report *report);
