/* The latest part of a stream of text that may have no end. All zeros is an empty one. */
#pragma once

#include "base/buffer.h"

/* At least this much is kept, and at most twice as much. */
#define TRANSCRIPT_SIZE MIB

struct transcript {
    struct buffer text;
    uint64_t dropped; /* how many bytes came before `text` */
};

void transcript_add(struct transcript *transcript, const void *bytes, size_t size);

/* Forgets all that came after the first `size` bytes of the stream. */
void transcript_truncate(struct transcript *transcript, uint64_t size);

/* Leaves it empty. */
void transcript_free(struct transcript *transcript);
