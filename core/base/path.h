/* Paths as text. Nothing here looks at the file system. */
#pragma once

#include "base/base.h"

/* Where the last `count` parts begin. That is the whole path if it has no more, or for 0. */
const char *path_last_parts(const char *path, size_t count);
size_t path_count_parts(const char *path);

/* The length of the folders that both paths begin with, with the last slash. */
size_t path_common_length(const char *one, const char *other);

/*
 * The way from one absolute folder to an absolute path, as a string to free. It is the path itself
 * if the way leads through the root, or up more than `levels` folders.
 */
NEVER_NULL char *path_from(const char *folder, const char *path, size_t levels);

/* `name` as seen from `folder`, with no `.` and no `..` that can be undone, as a string to free. */
NEVER_NULL char *path_join(const char *folder, const char *name);
