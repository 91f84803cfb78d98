#include "history/page_pool.h"

#include <sys/mman.h>

#include "machine/memory.h"

enum {
    CHUNK_SIZE = 2 * MIB, /* of a huge page */
    SMALL_POOL = 2,       /* chunks, whose pages become resident one by one */
};

void page_pool_free(struct page_pool *pool)
{
    vector_each (chunk, &pool->chunks)
        free(*chunk);
    vector_free(&pool->chunks);
    vector_free(&pool->returned);
    pool->unused = 0;
}

static void add_chunk(struct page_pool *pool)
{
    uint8_t *chunk = allocate_aligned(CHUNK_SIZE);
    int advice = pool->chunks.count < SMALL_POOL ? MADV_NOHUGEPAGE : MADV_HUGEPAGE;
    (void)madvise(chunk, CHUNK_SIZE, advice); /* a refusal only costs time */
    vector_push(&pool->chunks, chunk);
    pool->unused = CHUNK_SIZE;
}

uint8_t *page_pool_take(struct page_pool *pool)
{
    if (pool->returned.count)
        return pool->returned.items[--pool->returned.count];
    if (!pool->unused)
        add_chunk(pool);
    pool->unused -= MEMORY_PAGE_SIZE;
    return *vector_last(&pool->chunks) + pool->unused;
}

void page_pool_return(struct page_pool *pool, uint8_t *page)
{
    if (page)
        vector_push(&pool->returned, page);
}
