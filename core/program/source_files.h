/* A program's source files on this host, found as gdb finds them. */
#pragma once

#include "base/report.h"
#include "program/image.h"

/*
 * Tries the name that the program records and then its last part, in the program's folder and then
 * in the current one. Returns an absolute path to free, or NULL if there is no such file.
 */
char *source_file_find(const struct image *image, const char *name);

/* Warns if a source was changed after the program was made, so that its lines may have moved. */
void source_files_check_ages(const struct image *image, struct report *report);

/* Whether a file was changed after another. False if either is missing. */
bool is_newer_file(const char *path, const char *other);
