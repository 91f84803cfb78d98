/* Open addressing with linear probing, at most half full. */
#include "base/table.h"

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
        *table_slot_of(index, items, table_item_at(items, place)) = (uint32_t)place + 1;
}

/* Moves back each later item that could no longer be found across the gap. */
static void close_gap(struct table_index *index, struct table_items items, size_t gap)
{
    for (size_t at = (gap + 1) & index->mask; index->slots[at]; at = (at + 1) & index->mask) {
        size_t home = table_home_of(index, items, table_item_at(items, index->slots[at] - 1));
        if (((at - home) & index->mask) >= ((at - gap) & index->mask)) {
            index->slots[gap] = index->slots[at];
            gap = at;
        }
    }
    index->slots[gap] = 0;
}

void table_index_remove(struct table_index *index, struct table_items items, void *item)
{
    uint32_t *slot = table_slot_of(index, items, item);
    uint32_t place = *slot;
    close_gap(index, items, (size_t)(slot - index->slots));
    void *last = table_item_at(items, items.count - 1);
    if (last == item)
        return;
    *table_slot_of(index, items, last) = place;
    memcpy(item, last, items.item_size);
}
