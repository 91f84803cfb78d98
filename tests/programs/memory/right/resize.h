/* The rest of C's allocator, on top of heap.h. */
#include "heap.h"

void *calloc(unsigned long count, unsigned long size)
{
	char *block = malloc(count * size);
	for (unsigned long i = 0; i < count * size; i++)
		block[i] = 0;
	return block;
}

void *realloc(void *block, unsigned long size)
{
	unsigned long room = block ? *(unsigned long *) ((unsigned long) block - 16) : 0;
	if (block && size <= room)
		return block;
	char *from = block, *to = malloc(size);
	for (unsigned long i = 0; i < room; i++)
		to[i] = from[i];
	free(block);
	return to;
}

int posix_memalign(void **result, unsigned long alignment, unsigned long size)
{
	unsigned long start = (unsigned long) malloc(size + alignment + 16) + 16;
	start += -start % alignment;
	*(unsigned long *) (start - 16) = size;
	*result = (void *) start;
	return 0;
}
