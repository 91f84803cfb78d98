#include "recording/unpacker.h"

struct unpacker unpacker_open(const void *packed, size_t packed_size, uint64_t content_size)
{
    ZSTD_DStream *stream = ZSTD_createDStream();
    return (struct unpacker){
        .stream = stream,
        .packed = {packed, packed_size, 0},
        .left = content_size,
        .has_failed = !stream,
    };
}

void unpacker_close(struct unpacker *unpacker)
{
    ZSTD_freeDStream(unpacker->stream);
    buffer_free(&unpacker->window);
}

static void unpack_piece(struct unpacker *unpacker)
{
    uint8_t piece[64 * KIB];
    ZSTD_outBuffer out = {piece, sizeof piece, 0};
    size_t wanted = ZSTD_decompressStream(unpacker->stream, &out, &unpacker->packed);
    bool is_used_up = unpacker->packed.pos == unpacker->packed.size;
    unpacker->has_ended = !wanted;
    if (unpacker->has_ended)
        unpacker->has_failed = !is_used_up || out.pos != unpacker->left;
    else
        unpacker->has_failed =
            ZSTD_isError(wanted) || out.pos > unpacker->left || (is_used_up && out.pos < out.size);
    if (unpacker->has_failed)
        return;
    unpacker->left -= out.pos;
    buffer_consume(&unpacker->window, unpacker->taken);
    unpacker->taken = 0;
    buffer_add(&unpacker->window, piece, out.pos);
}

const uint8_t *unpacker_take(struct unpacker *unpacker, size_t size)
{
    while (unpacker->window.size - unpacker->taken < size) {
        if (unpacker->has_ended || unpacker->has_failed)
            return NULL;
        unpack_piece(unpacker);
    }
    unpacker->taken += size;
    return (const uint8_t *)buffer_text(&unpacker->window) + unpacker->taken - size;
}
