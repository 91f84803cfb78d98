#include "base/transcript.h"

void transcript_add(struct transcript *transcript, const void *bytes, size_t size)
{
    struct buffer *text = &transcript->text;
    buffer_add(text, bytes, size);
    if (text->size < 2 * TRANSCRIPT_SIZE)
        return;
    transcript->dropped += text->size - TRANSCRIPT_SIZE;
    buffer_consume(text, text->size - TRANSCRIPT_SIZE);
}

void transcript_truncate(struct transcript *transcript, uint64_t size)
{
    transcript->dropped = min_u64(transcript->dropped, size);
    buffer_truncate(&transcript->text, min_u64(transcript->text.size, size - transcript->dropped));
}

void transcript_free(struct transcript *transcript)
{
    buffer_free(&transcript->text);
    transcript->dropped = 0;
}
