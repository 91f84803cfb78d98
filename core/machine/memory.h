/*
 * A block of machine memory. It starts as zeros and costs nothing until touched. Whoever writes
 * to it says so first, which lets the history keep a page's old content.
 */
#pragma once

#include <string.h>

#include "base/vector.h"

enum {
    MEMORY_PAGE_BITS = 12,
    MEMORY_PAGE_SIZE = 1 << MEMORY_PAGE_BITS,
};

struct memory {
    uint8_t *bytes;
    uint64_t size;
    uint8_t *dirty; /* for each page: whether the observer has heard of a write to it */
    void (*before_write)(void *observer, struct memory *memory, uint64_t page);
    void *observer;

    /* A page is used once it has been written, even in a future that was undone. The rest hold
     * zeros. */
    uint8_t *is_used; /* for each page */
    VECTOR(uint64_t) used_pages;
};

/* Fails, with errno set, if the host refuses the address space. */
bool memory_map(struct memory *memory, uint64_t size);
void memory_unmap(struct memory *memory);

/* Makes every page clean again. */
void memory_forget_writes(struct memory *memory);

/*
 * Gives a range back to the host if it holds only zeros; its content stays the same. Writing zeros
 * to an untouched page makes it resident, and on some hosts so does reading it.
 */
void memory_release_zeros(struct memory *memory, uint64_t offset, uint64_t size);

static inline bool memory_page_is_zeros(const uint8_t *page)
{
    return !page[0] && memcmp(page, page + 1, MEMORY_PAGE_SIZE - 1) == 0;
}

/* How many of the `size` bytes at `offset` exist. */
static inline uint64_t memory_reach(const struct memory *memory, uint64_t offset, uint64_t size)
{
    return offset < memory->size ? min_u64(size, memory->size - offset) : 0;
}

/* Announces a write to bytes that exist, and returns them. */
uint8_t *memory_writable(struct memory *memory, uint64_t offset, uint64_t size);

/* The same for an interpreter's fast path: a write that stays within one page. */
ALWAYS_INLINE uint8_t *memory_writable_in_page(struct memory *memory, uint64_t offset)
{
    if (UNLIKELY(!memory->dirty[offset >> MEMORY_PAGE_BITS]))
        return memory_writable(memory, offset, 1);
    return memory->bytes + offset;
}
