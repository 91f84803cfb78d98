/* The part that realloc adds is taken to be zero. */
#include "out.h"
#include "resize.h"

int main(void)
{
	long *counts = calloc(2, 8);
	counts = realloc(counts, 32);
	if (counts[1])
		show("old", 1);
	if (counts[2]) /* uninitialized */
		show("new", 1);
	free(counts);
	return 0;
}
