#include "sparse.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

void sparse_release_zeros(struct memory *memory, uint64_t offset, uint64_t size)
{
    uint64_t page_size = (uint64_t)sysconf(_SC_PAGESIZE);
    uint64_t first = round_up(offset, page_size);
    uint64_t end = (offset + size) / page_size * page_size;
    uint8_t *bytes = memory->bytes + first;
    if (first < end && !bytes[0] && memcmp(bytes, bytes + 1, end - first - 1) == 0)
        (void)madvise(bytes, end - first, MADV_DONTNEED); /* a refusal only costs memory */
}
