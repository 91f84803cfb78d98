#include "base/transcript.h"

void transcript_add(struct transcript *transcript, const void *bytes, size_t size)
{
    struct buffer *text = &transcript->text;
    buffer_add(text, bytes, size);
    if (text->size < 2 * TRANSCRIPT_SIZE)
        return;
    buffer_consume(text, text->size - TRANSCRIPT_SIZE);
    transcript->is_partial = true;
}

void transcript_free(struct transcript *transcript)
{
    buffer_free(&transcript->text);
    transcript->is_partial = false;
}
