/* The latest part of a stream of text that may have no end. All zeros is an empty one. */
#pragma once

#include "base/buffer.h"

/* At least this much is kept, and at most twice as much. */
#define TRANSCRIPT_SIZE MIB

struct transcript {
    struct buffer text;
    bool is_partial; /* its beginning is gone */
};

void transcript_add(struct transcript *transcript, const void *bytes, size_t size);

/* Leaves it empty. */
void transcript_free(struct transcript *transcript);
