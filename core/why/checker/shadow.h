/*
 * Each register and each byte of physical memory has a shadow: which of its bits are unset, and a
 * tag. A page whose bytes all have one shadow takes no room, so neither does memory that is unused.
 */
#pragma once

#include "base/bytes.h"
#include "machine/memory.h"

/* A tag is an object's number, with one of these added. 0 is no tag. */
#define TAG_POINTER UINT32_C(0)          /* the value came from the object's address */
#define TAG_FRAGMENT (UINT32_C(1) << 30) /* it is some bytes of such a value */
#define TAG_FRAME (UINT32_C(2) << 30)    /* it is a $fp, and the object is its latest local */
#define TAG_ORIGIN (UINT32_C(3) << 30)   /* its unset bits were the object's */

/* The number of an object that spans all memory, for a value that may lead anywhere. */
#define TAG_UNCHECKED UINT32_C(1)

ALWAYS_INLINE uint32_t tag_number(uint32_t tag)
{
    return tag % TAG_FRAGMENT;
}

ALWAYS_INLINE uint32_t tag_sort(uint32_t tag)
{
    return tag - tag_number(tag);
}

ALWAYS_INLINE bool tag_is_pointer(uint32_t tag)
{
    return tag - 1 < TAG_FRAGMENT - 1;
}

/* Whether it is a pointer's or a fragment's. */
ALWAYS_INLINE bool tag_has_address(uint32_t tag)
{
    return (int32_t)tag > 0;
}

/* While any bit is unset, the tag is an origin. */
struct shadow {
    uint64_t unset;
    uint32_t tag;
};

/* Pages are small, so that most of a large local is made and ended by whole pages. */
enum {
    SHADOW_PAGE_SIZE = 512,
};

struct shadow_page {
    uint32_t tags[SHADOW_PAGE_SIZE];
    uint8_t unset[SHADOW_PAGE_SIZE];
};

struct shadow_entry {
    struct shadow_page *page;
    uint32_t origin; /* with no page, the tag of bytes that are all unset; or 0 if all are set */
    bool is_listed;
};

struct shadow_memory {
    struct memory entries;
    VECTOR(uint64_t) listed; /* the numbers of the entries that have been used */
    size_t page_count;
};

bool shadow_memory_init(struct shadow_memory *shadows, uint64_t memory_size);
void shadow_memory_free(struct shadow_memory *shadows);

ALWAYS_INLINE struct shadow_entry *shadow_entry_at(const struct shadow_memory *shadows,
                                                   uint64_t physical)
{
    return (struct shadow_entry *)(void *)shadows->entries.bytes + physical / SHADOW_PAGE_SIZE;
}

struct shadow shadow_of_byte(const struct shadow_memory *shadows, uint64_t physical);

/* These two take 1, 2, 4 or 8 bytes. A load fails if they differ in their tags, or span pages. */
ALWAYS_INLINE bool shadow_try_load(const struct shadow_memory *shadows, uint64_t physical,
                                   unsigned size, struct shadow *shadow)
{
    const struct shadow_entry *entry = shadow_entry_at(shadows, physical);
    uint64_t offset = physical % SHADOW_PAGE_SIZE;
    if (UNLIKELY(offset > SHADOW_PAGE_SIZE - size))
        return false;
    if (!entry->page) {
        *shadow = (struct shadow){0};
        return !entry->origin;
    }
    const uint32_t *tags = &entry->page->tags[offset];
    *shadow = (struct shadow){load_little(&entry->page->unset[offset], size), tags[0]};
    uint64_t pair = (uint64_t)tags[0] << 32 | tags[0];
    uint64_t difference = 0;
#pragma GCC unroll 4
    for (unsigned i = 0; i + 1 < size; i += 2)
        difference |= load_little(&tags[i], sizeof pair) ^ pair;
    return !difference;
}

void shadow_store_bytes(struct shadow_memory *shadows, uint64_t physical, unsigned size,
                        struct shadow shadow);

ALWAYS_INLINE void shadow_store(struct shadow_memory *shadows, uint64_t physical, unsigned size,
                                struct shadow shadow)
{
    const struct shadow_entry *entry = shadow_entry_at(shadows, physical);
    struct shadow_page *page = entry->page;
    uint64_t offset = physical % SHADOW_PAGE_SIZE;
    bool is_in_page = offset <= SHADOW_PAGE_SIZE - size;
    if (LIKELY(page && is_in_page)) {
        store_little(&page->unset[offset], size, shadow.unset);
#pragma GCC unroll 8
        for (unsigned i = 0; i < size; i++)
            page->tags[offset + i] = shadow.tag;
    } else if (!is_in_page || entry->origin || shadow.tag) {
        shadow_store_bytes(shadows, physical, size, shadow);
    }
}

/* Makes bytes unset with this origin, or set and untagged if it is 0. Returns the work in bytes. */
uint64_t shadow_fill(struct shadow_memory *shadows, uint64_t physical, uint64_t size,
                     uint32_t origin);
