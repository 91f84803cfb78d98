/*
 * Host memory for the pages that snapshots save. Most of the time that saving a page takes is the
 * host's fault on fresh memory, so a pool that grows large asks for huge pages. It shrinks only
 * when it is freed. All zeros is an empty one.
 */
#pragma once

#include "base/vector.h"

struct page_pool {
    VECTOR(uint8_t *) chunks;
    size_t unused; /* bytes at the start of the last chunk */
    VECTOR(uint8_t *) returned;
};

void page_pool_free(struct page_pool *pool);

/* MEMORY_PAGE_SIZE bytes of any content. */
uint8_t *page_pool_take(struct page_pool *pool);

/* The page may be NULL. */
void page_pool_return(struct page_pool *pool, uint8_t *page);
