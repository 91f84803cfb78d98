/* Lists each moment at which the guest began to print a text, however many prints that took. */
#pragma once

#include "queries/query.h"
#include "queries/rows.h"

enum {
    PRINTED_TEXT_LIMIT = 1024
};

/* The text is copied. It has at least one byte, and no more than the limit. */
NEVER_NULL struct query *printed_create(const void *text, size_t size, struct page page);
