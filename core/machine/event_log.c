#include "machine/event_log.h"

#include <stdlib.h>
#include <string.h>

static uint64_t entry_size(const struct journal_entry *entry)
{
    return sizeof *entry + round_up(entry->size, _Alignof(struct journal_entry));
}

void journal_free(struct journal *journal)
{
    buffer_free(&journal->entries);
}

struct journal_entry *journal_at(const struct journal *journal, uint64_t offset)
{
    if (offset - journal->start >= journal->entries.size)
        return NULL;
    return (struct journal_entry *)(void *)(journal->entries.bytes + (offset - journal->start));
}

uint64_t journal_after(const struct journal *journal, uint64_t offset)
{
    const struct journal_entry *entry = journal_at(journal, offset);
    return entry ? offset + entry_size(entry) : offset;
}

struct journal_entry *journal_add(struct journal *journal, const struct journal_entry *entry)
{
    journal->cursor += entry_size(entry);
    return memcpy(buffer_extend(&journal->entries, entry_size(entry)), entry, sizeof *entry);
}

const struct journal_entry *journal_take(struct journal *journal, uint64_t position)
{
    const struct journal_entry *entry = journal_at(journal, journal->cursor);
    if (!entry || entry->position != position)
        return NULL;
    journal->cursor += entry_size(entry);
    return entry;
}

/* What is forgotten must also leave the process, or the history would outgrow its budget. */
static void release_spare_room(struct buffer *entries)
{
    entries->capacity = entries->size + 1;
    entries->bytes = reallocate(entries->bytes, entries->capacity, 1);
}

void journal_forget_future(struct journal *journal)
{
    if (journal->cursor == journal_end(journal))
        return;
    buffer_truncate(&journal->entries, journal->cursor - journal->start);
    release_spare_room(&journal->entries);
}

void journal_forget_before(struct journal *journal, uint64_t offset)
{
    if (offset == journal->start)
        return;
    buffer_consume(&journal->entries, offset - journal->start);
    journal->start = offset;
    release_spare_room(&journal->entries);
}
