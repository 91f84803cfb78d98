/*
 * Text that a debugger must find as a file, such as a listing, is kept in the user's cache. A hash
 * names each folder there, so that the file itself has a name that people can type.
 */
#pragma once

#include "base/report.h"

/* The folder for this content, as a path to free. */
NEVER_NULL char *cache_folder_for(const char *cache_folder, const struct buffer *content);

/* Makes the folders that it needs, and writes the file unless it is there. */
bool cache_store(const char *folder, const char *name, const struct buffer *text,
                 struct report *report);
