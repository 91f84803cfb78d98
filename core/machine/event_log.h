/*
 * A log of what happened to a machine from outside, in order, each entry under the instruction
 * count at which it happened. A cursor marks the present: the entries after it are a future that
 * has been seen before. All zeros is empty.
 */
#pragma once

#include "base/buffer.h"

struct journal_entry {
    uint64_t position;
    int64_t result;
    uint64_t size; /* of the data */
    uint64_t kind;
    uint8_t data[];
};

struct journal {
    struct buffer entries;
    uint64_t start; /* offsets count from the first entry ever made, forgotten or not */
    uint64_t cursor;
};

void journal_free(struct journal *journal);

/* The entry at an offset, or NULL at the end. */
struct journal_entry *journal_at(const struct journal *journal, uint64_t offset);
uint64_t journal_after(const struct journal *journal, uint64_t offset);

static inline uint64_t journal_end(const struct journal *journal)
{
    return journal->start + journal->entries.size;
}

/* Adds an entry, with room for its data, and puts the cursor after it. There must be no future. */
struct journal_entry *journal_add(struct journal *journal, const struct journal_entry *entry);

/* Steps over the next entry and returns it, if it happened at `position`. */
const struct journal_entry *journal_take(struct journal *journal, uint64_t position);

void journal_forget_future(struct journal *journal);
void journal_forget_before(struct journal *journal, uint64_t offset);
