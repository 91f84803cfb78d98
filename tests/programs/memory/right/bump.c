/* Correct: its free() does nothing, so an optimizer removes the calls. */
#include "out.h"

long arena[64];
long used;

void *malloc(unsigned long size)
{
	long *block = &arena[used];
	used += (size + 7) / 8;
	return block;
}

void free(void *block)
{
}

int main(void)
{
	long *number = malloc(8);
	*number = 7;
	show("number", *number);
	free(number);
	return 0;
}
