/* A pointer into a block is kept across realloc. */
#include "out.h"
#include "resize.h"

int main(void)
{
	long *items = malloc(16);
	long *first = &items[0];
	*first = 1;
	items = realloc(items, 64);
	show("first", *first); /* use-after-free */
	free(items);
	return 0;
}
