#include "machine/event_log.h"

#include <stdlib.h>
#include <string.h>

static uint64_t entry_size(const struct event *entry)
{
    return sizeof *entry + round_up(entry->size, _Alignof(struct event));
}

void event_log_free(struct event_log *log)
{
    buffer_free(&log->entries);
}

struct event *event_log_at(const struct event_log *log, uint64_t offset)
{
    if (offset - log->start >= log->entries.size)
        return NULL;
    return (struct event *)(void *)(log->entries.bytes + (offset - log->start));
}

uint64_t event_log_after(const struct event_log *log, uint64_t offset)
{
    const struct event *entry = event_log_at(log, offset);
    return entry ? offset + entry_size(entry) : offset;
}

void event_log_append(struct event_log *log, const struct event *entry, const void *data)
{
    struct event *added = (void *)buffer_extend(&log->entries, entry_size(entry));
    *added = *entry;
    if (entry->size)
        memcpy(added->data, data, entry->size);
    log->cursor += entry_size(entry);
}

const struct event *event_log_take(struct event_log *log, uint64_t position)
{
    const struct event *entry = event_log_at(log, log->cursor);
    if (!entry || entry->position != position)
        return NULL;
    log->cursor += entry_size(entry);
    return entry;
}

/* What is forgotten must also leave the process, or the history would outgrow its budget. */
static void release_spare_room(struct buffer *entries)
{
    entries->capacity = entries->size + 1;
    entries->bytes = reallocate(entries->bytes, entries->capacity, 1);
}

void event_log_forget_future(struct event_log *log)
{
    if (log->cursor == event_log_end(log))
        return;
    buffer_truncate(&log->entries, log->cursor - log->start);
    release_spare_room(&log->entries);
}

void event_log_forget_before(struct event_log *log, uint64_t offset)
{
    if (offset == log->start)
        return;
    buffer_consume(&log->entries, offset - log->start);
    log->start = offset;
    release_spare_room(&log->entries);
}
