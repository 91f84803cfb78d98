/* A block is used at its old size after realloc has made it smaller. */
#include "out.h"
#include "resize.h"

int main(void)
{
	long *items = calloc(4, 8);
	items = realloc(items, 16);
	items[1] = 1;
	items[2] = 2; /* heap-out-of-bounds */
	free(items);
	return 0;
}
