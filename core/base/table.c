/* Open addressing with linear probing, at most half full. */
#include "base/table.h"

#include "base/checksum.h"

static void *item_at(struct table_items items, size_t place)
{
    return (char *)items.items + place * items.item_size;
}

/* Most keys are one address, and those are hashed and compared with no call. */
static size_t home_of(const struct table_index *index, struct table_items items, const void *key)
{
    uint64_t word;
    if (items.key_size != sizeof word)
        return checksum(key, items.key_size) & index->mask;
    memcpy(&word, key, sizeof word);
    word = (word ^ word >> 32) * UINT64_C(0x9e3779b97f4a7c15);
    return word >> 32 & index->mask;
}

static bool has_key(struct table_items items, size_t place, const void *key)
{
    const void *item = item_at(items, place);
    return items.key_size == sizeof(uint64_t) ? memcmp(item, key, sizeof(uint64_t)) == 0
                                              : memcmp(item, key, items.key_size) == 0;
}

/* The slot that has the key, or the empty one that would. */
ALWAYS_INLINE uint32_t *slot_of(const struct table_index *index, struct table_items items,
                                const void *key)
{
    size_t at = home_of(index, items, key);
    while (index->slots[at] && !has_key(items, index->slots[at] - 1, key))
        at = (at + 1) & index->mask;
    return &index->slots[at];
}

void *table_index_find(const struct table_index *index, struct table_items items, const void *key)
{
    uint32_t slot = items.count ? *slot_of(index, items, key) : 0;
    return slot ? item_at(items, slot - 1) : NULL;
}

void table_index_add_last(struct table_index *index, struct table_items items)
{
    size_t first = items.count - 1;
    if (2 * items.count > index->mask) {
        size_t count = 4 * (index->mask + 1);
        uint32_t *slots = allocate(count, sizeof *slots);
        free(index->slots);
        *index = (struct table_index){slots, count - 1};
        first = 0;
    }
    for (size_t place = first; place < items.count; place++)
        *slot_of(index, items, item_at(items, place)) = (uint32_t)place + 1;
}

/* Moves back each later item that could no longer be found across the gap. */
static void close_gap(struct table_index *index, struct table_items items, size_t gap)
{
    for (size_t at = (gap + 1) & index->mask; index->slots[at]; at = (at + 1) & index->mask) {
        size_t home = home_of(index, items, item_at(items, index->slots[at] - 1));
        if (((at - home) & index->mask) >= ((at - gap) & index->mask)) {
            index->slots[gap] = index->slots[at];
            gap = at;
        }
    }
    index->slots[gap] = 0;
}

void table_index_remove(struct table_index *index, struct table_items items, void *item)
{
    uint32_t *slot = slot_of(index, items, item);
    uint32_t place = *slot;
    close_gap(index, items, (size_t)(slot - index->slots));
    void *last = item_at(items, items.count - 1);
    if (last == item)
        return;
    *slot_of(index, items, last) = place;
    memcpy(item, last, items.item_size);
}
