/* The programs that a guest may load, which the user names with --symbols. */
#pragma once

#include "base/report.h"
#include "program/image.h"

/* Loads each file as one of the main image's others. A program that is there already is skipped. */
bool others_load(struct image *first, struct side_files files, struct report *report);
