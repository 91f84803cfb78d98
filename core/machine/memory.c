#include "machine/memory.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static uint64_t page_count(uint64_t size)
{
    return round_up(size, MEMORY_PAGE_SIZE) / MEMORY_PAGE_SIZE;
}

/* One mapping holds the pages, their marks of use and then, from a page's start, their dirty marks.
 */
static uint64_t dirty_offset(uint64_t size)
{
    return page_count(size) * MEMORY_PAGE_SIZE + round_up(page_count(size), MEMORY_PAGE_SIZE);
}

static uint64_t mapping_size(uint64_t size)
{
    return dirty_offset(size) + page_count(size);
}

bool memory_map(struct memory *memory, uint64_t size)
{
    uint8_t *bytes = mmap(NULL, mapping_size(size), PROT_READ | PROT_WRITE,
                          MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (bytes == MAP_FAILED)
        return false;
    /* A huge page would make one touched byte cost 2 MiB. This is advice, and may be refused. */
    (void)madvise(bytes, mapping_size(size), MADV_NOHUGEPAGE);
    *memory = (struct memory){
        .bytes = bytes,
        .size = size,
        .dirty = bytes + dirty_offset(size),
        .is_used = bytes + page_count(size) * MEMORY_PAGE_SIZE,
    };
    return true;
}

void memory_unmap(struct memory *memory)
{
    if (memory->bytes)
        munmap(memory->bytes, mapping_size(memory->size));
    vector_free(&memory->used_pages);
    *memory = (struct memory){0};
}

void memory_forget_writes(struct memory *memory)
{
    size_t pages = page_count(memory->size);
    /* Giving the marks back zeroes them without making those of a huge memory resident. */
    if (pages && madvise(memory->dirty, pages, MADV_DONTNEED) != 0)
        memset(memory->dirty, false, pages);
}

void memory_release_zeros(struct memory *memory, uint64_t offset, uint64_t size)
{
    uint64_t page_size = (uint64_t)sysconf(_SC_PAGESIZE);
    uint64_t first = round_up(offset, page_size);
    uint64_t end = (offset + size) / page_size * page_size;
    uint8_t *bytes = memory->bytes + first;
    if (first < end && !bytes[0] && memcmp(bytes, bytes + 1, end - first - 1) == 0)
        (void)madvise(bytes, end - first, MADV_DONTNEED); /* a refusal only costs memory */
}

uint8_t *memory_writable(struct memory *memory, uint64_t offset, uint64_t size)
{
    uint64_t end = size ? ((offset + size - 1) >> MEMORY_PAGE_BITS) + 1 : 0;
    for (uint64_t page = offset >> MEMORY_PAGE_BITS; page < end; page++) {
        if (memory->dirty[page])
            continue;
        if (memory->before_write)
            memory->before_write(memory->observer, memory, page);
        if (!memory->is_used[page])
            vector_push(&memory->used_pages, page);
        memory->dirty[page] = memory->is_used[page] = true;
    }
    return memory->bytes + offset;
}
