/* A program's source files on this host, found as gdb finds them. */
#pragma once

#include "base/report.h"
#include "program/image.h"

/*
 * Finds the file that a compiler knew by `path`, although the tree may have moved since. At least
 * `tail`, which points into the path, must be the same. It looks in `folder`, in three above that,
 * and in the current one. Returns an absolute path to free, or NULL.
 */
char *source_file_locate(const char *folder, const char *path, const char *tail);

/* The same from the program's folder. As gdb does, it also tries the name's last part alone. */
char *source_file_find(const struct image *image, const char *name);

/* The same, or else where the file would be. Free the result. */
NEVER_NULL char *source_file_path(const struct image *image, const char *name);

/* A path as it is shown from a folder: relative, if it is in the same project. Free the result. */
NEVER_NULL char *source_file_shorten(const char *folder, const char *path);

/* Warns if a source was changed after the program was made, so that its lines may have moved. */
void source_files_check_ages(const struct image *image, struct report *report);

/* A debugger cannot show a source in UTF-16 or UTF-32, so this puts a decoded copy in the cache. */
void source_files_copy_wide(struct image *image, const char *cache_folder, struct report *report);

/* The path of that copy of one of the image's files, or NULL. */
const char *source_file_copy(const struct image *image, uint32_t file);

/* Whether a file was changed after another. False if either is missing. */
bool is_newer_file(const char *path, const char *other);
