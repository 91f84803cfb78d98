/* Correct: a block from posix_memalign, and one that is aligned by hand. */
#include "out.h"
#include "resize.h"

int main(void)
{
	void *block;
	posix_memalign(&block, 64, 16);
	long *words = block;
	words[1] = 2;
	unsigned long raw = (unsigned long) malloc(8 + 64 + 8);
	void **inner = (void **) ((raw + 8 + 63) & ~63UL);
	inner[-1] = (void *) raw;
	inner[0] = words;
	show("word", ((long *) inner[0])[1]);
	free(inner[-1]);
	free(block);
	return 0;
}
