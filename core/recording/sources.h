/* A program's source text, on its way into a recording and out of one. */
#pragma once

#include "base/report.h"
#include "program/image.h"

enum {
    SOURCE_COUNT_LIMIT = 10000
};

/* Gives the image the text of those of its files that are found. */
void sources_collect(struct image *image, struct report *report);

/*
 * Gives a recording's files names that lead nowhere but under the image's directory. With a
 * `cache_folder`, that directory is a new one there, and holds the texts. A failure is a warning.
 */
void sources_supply(struct image *image, const char *cache_folder, struct report *report);
