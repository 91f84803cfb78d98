#include "why/checker/shadow.h"

#include <wchar.h>

_Static_assert(sizeof(wchar_t) == sizeof(uint32_t), "wmemset() can fill tags");

bool shadow_memory_init(struct shadow_memory *shadows, uint64_t memory_size)
{
    return memory_map(&shadows->entries,
                      (memory_size / SHADOW_PAGE_SIZE + 1) * sizeof(struct shadow_entry));
}

void shadow_memory_free(struct shadow_memory *shadows)
{
    vector_each (number, &shadows->listed)
        free(shadow_entry_at(shadows, *number * SHADOW_PAGE_SIZE)->page);
    vector_free(&shadows->listed);
    memory_unmap(&shadows->entries);
}

static struct shadow_entry *list_entry(struct shadow_memory *shadows, uint64_t physical)
{
    struct shadow_entry *entry = shadow_entry_at(shadows, physical);
    if (!entry->is_listed)
        vector_push(&shadows->listed, physical / SHADOW_PAGE_SIZE);
    entry->is_listed = true;
    return entry;
}

static void fill_page(struct shadow_page *page, uint64_t offset, uint64_t size, uint32_t origin)
{
    memset(&page->unset[offset], origin ? UINT8_MAX : 0, size);
    wmemset((wchar_t *)&page->tags[offset], (wchar_t)origin, size);
}

static struct shadow_page *writable_page(struct shadow_memory *shadows, uint64_t physical)
{
    struct shadow_entry *entry = list_entry(shadows, physical);
    if (entry->page)
        return entry->page;
    entry->page = allocate(1, sizeof *entry->page);
    shadows->page_count++;
    if (entry->origin)
        fill_page(entry->page, 0, SHADOW_PAGE_SIZE, entry->origin);
    entry->origin = 0;
    return entry->page;
}

struct shadow shadow_of_byte(const struct shadow_memory *shadows, uint64_t physical)
{
    const struct shadow_entry *entry = shadow_entry_at(shadows, physical);
    uint64_t offset = physical % SHADOW_PAGE_SIZE;
    if (entry->page)
        return (struct shadow){entry->page->unset[offset], entry->page->tags[offset]};
    return (struct shadow){entry->origin ? UINT8_MAX : 0, entry->origin};
}

void shadow_store_bytes(struct shadow_memory *shadows, uint64_t physical, unsigned size,
                        struct shadow shadow)
{
    for (uint64_t at = physical; at < physical + size; at++, shadow.unset >>= 8) {
        struct shadow_page *page = writable_page(shadows, at);
        page->unset[at % SHADOW_PAGE_SIZE] = (uint8_t)shadow.unset;
        page->tags[at % SHADOW_PAGE_SIZE] = shadow.tag;
    }
}

static void fill_whole_page(struct shadow_memory *shadows, uint64_t physical, uint32_t origin)
{
    struct shadow_entry *entry = list_entry(shadows, physical);
    shadows->page_count -= entry->page != NULL;
    free(entry->page);
    entry->page = NULL;
    entry->origin = origin;
}

uint64_t shadow_fill(struct shadow_memory *shadows, uint64_t physical, uint64_t size,
                     uint32_t origin)
{
    uint64_t work = 0;
    for (uint64_t at = physical, length; at < physical + size; at += length) {
        length = min_u64(physical + size - at, SHADOW_PAGE_SIZE - at % SHADOW_PAGE_SIZE);
        const struct shadow_entry *entry = shadow_entry_at(shadows, at);
        work += entry->page ? length : sizeof *entry;
        if (!entry->page && entry->origin == origin)
            continue;
        if (length == SHADOW_PAGE_SIZE)
            fill_whole_page(shadows, at, origin);
        else
            fill_page(entry->page ? entry->page : writable_page(shadows, at), at % SHADOW_PAGE_SIZE,
                      length, origin);
    }
    return work;
}
