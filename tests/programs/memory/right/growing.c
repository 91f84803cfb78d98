/* Correct: a vector of pointers grows by realloc, in place and not, and an inner pointer is moved with it. */
#include "out.h"
#include "resize.h"

int main(void)
{
	long **items = 0, **last = 0;
	for (long i = 0; i < 6; i++) {
		long **old = items;
		items = realloc(items, (i / 2 + 1) * 16);
		last = old ? (long **) ((unsigned long) last + ((unsigned long) items - (unsigned long) old)) + 1 : items;
		*last = calloc(1, 8);
		**last += i;
	}
	for (long i = 0; i < 6; i++) {
		show("item", *items[i]);
		free(items[i]);
	}
	free(items);
	return 0;
}
