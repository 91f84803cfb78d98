/*
 * What a debugger must find as a file is kept in the user's cache: listings, the sources of
 * recordings, and lldb's symbol files. An entry is a private folder that a hash names, so that the
 * files in it have names that people can type. Making an entry removes those that have been unused
 * the longest, if the cache is full.
 */
#pragma once

#include "base/report.h"

/* The entry for this content, as a path to free. Asking counts as a use, and makes room for it. */
NEVER_NULL char *cache_folder_for(const char *cache_folder, const struct buffer *content);

/* Makes the folders that it needs, and writes the file in the entry unless it is there. */
bool cache_store(const char *folder, const char *name, const struct buffer *text,
                 struct report *report);

/*
 * Makes an entry of one file. Returns the file's path as a string to free, or NULL. `cache_folder`
 * is NULL if the user has none.
 */
char *cache_add(const char *cache_folder, const char *name, const struct buffer *content,
                struct report *report);
