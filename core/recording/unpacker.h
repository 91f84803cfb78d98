/*
 * Reads a Zstandard frame piece by piece. Whoever reads can then refuse a field by its stated size,
 * before any time or memory has gone into it.
 */
#pragma once

#include <zstd.h>

#include "base/buffer.h"

struct unpacker {
    ZSTD_DStream *stream;
    ZSTD_inBuffer packed;
    struct buffer window; /* unpacked bytes, which have been taken up to `taken` */
    size_t taken;
    uint64_t left; /* of the size that the content is said to have */
    bool has_ended;
    bool has_failed; /* the frame is damaged, or is not all of the bytes, or has another size */
};

/* The packed bytes must outlast it. */
struct unpacker unpacker_open(const void *packed, size_t packed_size, uint64_t content_size);
void unpacker_close(struct unpacker *unpacker);

/* Returns the next `size` bytes, which last until the next call; or NULL if there are fewer. */
const uint8_t *unpacker_take(struct unpacker *unpacker, size_t size);
