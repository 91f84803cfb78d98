/*
 * A snapshot is a state that a machine can be put back to. They are kept oldest first.
 *
 * Taking a snapshot copies no memory. Instead, the first write to a page after it saves that
 * page's old content with it, so a snapshot holds what is needed to undo the time up to the next.
 * Going back undoes snapshots from the newest on, and uses them up.
 */
#pragma once

#include "history/page_pool.h"
#include "machine/machine.h"

struct saved_page {
    uint64_t key;   /* which memory, and which of its pages */
    uint8_t *bytes; /* NULL for a page of zeros */
};

struct snapshot {
    uint64_t position; /* the instruction count */
    uint64_t pc;
    struct calls_state calls;
    void *state;
    uint64_t answers; /* where the event logs' cursors stood */
    uint64_t edits;
    uint64_t printed;                /* see struct io */
    VECTOR(struct saved_page) pages; /* by key, except in the newest */
    uint64_t cost;                   /* in bytes of host memory */
};

struct snapshots {
    struct machine *machine;
    VECTOR(struct snapshot) all;
    struct page_pool pool;
    uint64_t cost;
};

enum {
    SNAPSHOT_MEMORIES = 4
};

struct memory *snapshots_memory(const struct snapshots *snapshots, unsigned number);

void snapshots_free(struct snapshots *snapshots);

struct snapshot *snapshots_take(struct snapshots *snapshots);

/* Call before the first write to a page since the newest snapshot. */
void snapshots_save_page(struct snapshots *snapshots, const struct memory *memory, uint64_t page);

/* Puts the machine back to a snapshot, which becomes the newest. */
void snapshots_restore(struct snapshots *snapshots, size_t index);

/*
 * Gives a new machine of the same program the state of a snapshot, and changes nothing else. An
 * index past the newest means the present.
 */
void snapshots_copy(const struct snapshots *snapshots, size_t index, struct machine *to);

/* Drops a snapshot that is neither the oldest nor the newest; the one before covers its time. */
void snapshots_merge(struct snapshots *snapshots, size_t index);

/* How many bytes that would free. */
uint64_t snapshots_merge_gain(const struct snapshots *snapshots, size_t index);

void snapshots_drop_oldest(struct snapshots *snapshots);

/* Merges the second snapshot into the oldest, even if it is the newest. */
void snapshots_fold_into_oldest(struct snapshots *snapshots);
