/*
 * lldb fetches no file from a stub, so its symbol files lie in the user's cache, each as
 * lldb/HASH/NAME. Only those that were asked for most lately are kept.
 */
#pragma once

#include "base/report.h"

/* Returns the file's path as a string to free, or NULL. `cache` is NULL if the user has none. */
char *symbol_cache_add(const char *cache, const char *name, const struct buffer *content,
                       struct report *report);
