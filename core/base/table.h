/*
 * A hash table whose items begin with their key. It is a vector with an index beside it, so
 * vector_each() goes through the items, in no particular order. All zeros is an empty one.
 */
#pragma once

#include "base/checksum.h"
#include "base/vector.h"

struct table_index {
    uint32_t *slots; /* 1 + an item's place in the vector, or 0 */
    size_t mask;
};

/* A key is the first `key_size` bytes of an item, and may have no padding. */
#define TABLE(type, key_size)        \
    struct {                         \
        type *items;                 \
        size_t count;                \
        size_t capacity;             \
        struct table_index index;    \
        char (*key_shape)[key_size]; \
    }

struct table_items {
    void *items;
    size_t count;
    size_t item_size;
    size_t key_size;
};

#define TABLE_ITEMS(table)                                                        \
    ((struct table_items){(table)->items, (table)->count, sizeof *(table)->items, \
                          sizeof *(table)->key_shape})

/* Takes the key's address. Yields the item's, which lasts until the table changes, or NULL. */
#define table_find(table, key) \
    ((__typeof__((table)->items))table_index_find(&(table)->index, TABLE_ITEMS(table), key))

/* The key must be a new one. Yields the item's address. */
#define table_add(table, ...)                                      \
    ({                                                             \
        vector_push(table, __VA_ARGS__);                           \
        table_index_add_last(&(table)->index, TABLE_ITEMS(table)); \
        vector_last(table);                                        \
    })

/* The last item takes the place of the one that goes. */
#define table_remove(table, item) \
    (table_index_remove(&(table)->index, TABLE_ITEMS(table), item), (table)->count--)

#define table_free(table)           \
    do {                            \
        free((table)->index.slots); \
        vector_free(table);         \
    } while (0)

void table_index_add_last(struct table_index *index, struct table_items items);
void table_index_remove(struct table_index *index, struct table_items items, void *item);

/* A search is inlined, so that the sizes are constants. A key of one word then needs no call. */

ALWAYS_INLINE void *table_item_at(struct table_items items, size_t place)
{
    return (char *)items.items + place * items.item_size;
}

ALWAYS_INLINE size_t table_home_of(const struct table_index *index, struct table_items items,
                                   const void *key)
{
    uint64_t word;
    if (items.key_size != sizeof word)
        return checksum(key, items.key_size) & index->mask;
    memcpy(&word, key, sizeof word);
    word = (word ^ word >> 32) * UINT64_C(0x9e3779b97f4a7c15);
    return word >> 32 & index->mask;
}

/* The slot that has the key, or the empty one that would. */
ALWAYS_INLINE uint32_t *table_slot_of(const struct table_index *index, struct table_items items,
                                      const void *key)
{
    size_t at = table_home_of(index, items, key);
    while (index->slots[at] &&
           memcmp(table_item_at(items, index->slots[at] - 1), key, items.key_size) != 0)
        at = (at + 1) & index->mask;
    return &index->slots[at];
}

ALWAYS_INLINE void *table_index_find(const struct table_index *index, struct table_items items,
                                     const void *key)
{
    uint32_t slot = items.count ? *table_slot_of(index, items, key) : 0;
    return slot ? table_item_at(items, slot - 1) : NULL;
}
