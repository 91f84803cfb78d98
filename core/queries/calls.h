/* Lists every call of the functions that have a name, with its arguments and its result. */
#pragma once

#include "queries/query.h"
#include "queries/rows.h"

/*
 * The name is a symbol's or the source's, may follow `FILE:`, and stands for every overload and
 * every program's function of that name. It may also be an address. The condition may be empty.
 */
NEVER_NULL struct query *calls_query_create(const char *name, const char *condition,
                                            struct page page);
