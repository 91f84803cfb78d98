/*
 * A pipe that can be read like a file. What it delivers is kept, so that every machine reads all
 * of it, and a machine that starts over reads it again.
 */
#pragma once

#include "base/vector.h"
#include "streams.h"

struct spool {
    struct reader reader;
    struct buffer kept;
    uint64_t start; /* the offset of `kept` in all that was delivered; 0 until some is dropped */
    bool has_ended;
    VECTOR(struct spool_reader *) readers;
};

struct spool_reader {
    struct spool *spool;
    struct channel *channel; /* is told of progress and errors, as if it were the pipe's own */
    uint64_t offset;
};

/* Takes over the descriptor. */
NEVER_NULL struct spool *spool_create(uv_loop_t *loop, int descriptor);

/* Does nothing with NULL. */
void spool_destroy(struct spool *spool);

void spool_attach(struct spool_reader *reader, struct spool *spool, struct channel *channel);
void spool_detach(struct spool_reader *reader);

/* As reader_read(). It fails with ESPIPE if what the reader needs is no longer kept. */
bool spool_read(struct spool_reader *reader, struct buffer *out);

/* If the beginning is no longer kept, the next read fails. */
void spool_rewind(struct spool_reader *reader);
