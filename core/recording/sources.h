/* A program's source text, on its way into a recording and out of one. */
#pragma once

#include "base/report.h"
#include "program/image.h"

#define SOURCE_SIZE_LIMIT (16 * MIB)
#define SOURCE_TOTAL_LIMIT (128 * MIB)

enum {
    SOURCE_COUNT_LIMIT = 10000
};

/*
 * Gives the image the text of those of its files that are found and are sources. The report is
 * that of loading the image.
 */
void sources_collect(struct image *image, struct report *report);

/* Adds a section for `whydbg dump` that lists the texts of a recording's image. */
void sources_dump(const struct image *image, struct buffer *out);

/* The most that sources_supply() needs on a disk for one text, with its folders. */
uint64_t sources_space_for(const char *file, uint64_t size);

/*
 * Gives a recording's files names that lead nowhere but under the image's directory. With a
 * `cache_folder`, that directory is a new one there, and holds the texts. A failure is a warning.
 */
void sources_supply(struct image *image, const char *cache_folder, struct report *report);
