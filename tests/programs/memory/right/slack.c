/* Correct: it uses as much of a block as malloc_usable_size() says. */
#include "out.h"
#include "heap.h"

unsigned long malloc_usable_size(void *block)
{
	return *(unsigned long *) ((unsigned long) block - 16);
}

int main(void)
{
	char *text = malloc(3);
	long room = malloc_usable_size(text);
	for (long i = 0; i < room; i++)
		text[i] = i;
	show("last", text[room - 1]);
	free(text);
	return 0;
}
