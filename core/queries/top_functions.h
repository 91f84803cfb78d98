/* The query for the functions that took the most instructions. */
#pragma once

#include "queries/query.h"

/* It lists at most `count` of them. */
NEVER_NULL struct query *top_functions_create(size_t count);
