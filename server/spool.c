#include "spool.h"

#include <errno.h>
#include <unistd.h>

/* A pipe may never end. */
#define KEPT_LIMIT (16 * MIB)
#define PIECE_SIZE (16 * KIB)

static void tell_readers(void *owner)
{
    const struct spool *spool = owner;
    vector_each (reader, &spool->readers)
        channel_tell_owner((*reader)->channel);
}

struct spool *spool_create(uv_loop_t *loop, int descriptor)
{
    struct spool *spool = allocate(1, sizeof *spool);
    reader_open(&spool->reader, loop, descriptor);
    spool->reader.channel.on_progress = tell_readers;
    spool->reader.channel.owner = spool;
    return spool;
}

void spool_destroy(struct spool *spool)
{
    if (!spool)
        return;
    reader_close(&spool->reader);
    close(spool->reader.channel.descriptor);
    buffer_free(&spool->kept);
    vector_free(&spool->readers);
    free(spool);
}

void spool_attach(struct spool_reader *reader, struct spool *spool, struct channel *channel)
{
    *reader = (struct spool_reader){spool, channel, 0};
    vector_push(&spool->readers, reader);
}

void spool_detach(struct spool_reader *reader)
{
    struct spool *spool = reader->spool;
    size_t index = 0;
    while (spool->readers.items[index] != reader)
        index++;
    vector_remove(&spool->readers, index);
}

static void fill(struct spool *spool)
{
    struct buffer *kept = &spool->kept;
    if (kept->size > KEPT_LIMIT) {
        spool->start += KEPT_LIMIT / 2;
        buffer_consume(kept, KEPT_LIMIT / 2);
    }
    spool->has_ended = !reader_read(&spool->reader, kept);
}

bool spool_read(struct spool_reader *reader, struct buffer *out)
{
    struct spool *spool = reader->spool;
    if (reader->offset < spool->start) {
        reader->channel->error = ESPIPE;
        return false;
    }
    if (reader->offset == spool->start + spool->kept.size && !spool->has_ended)
        fill(spool);
    size_t taken = reader->offset - spool->start;
    size_t size = min_u64(spool->kept.size - taken, PIECE_SIZE);
    if (!size) {
        reader->channel->error = spool->reader.channel.error;
        return !spool->has_ended;
    }
    buffer_add(out, spool->kept.bytes + taken, size);
    reader->offset += size;
    return true;
}

void spool_rewind(struct spool_reader *reader)
{
    reader->offset = 0;
}
