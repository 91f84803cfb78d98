/* A buffer is freed whether or not it came from the heap. */
#include "out.h"
#include "heap.h"

void work(long size)
{
	char small[32];
	char *buffer = small;
	if (size > 32)
		buffer = malloc(size);
	buffer[0] = 1;
	free(buffer); /* invalid-free */
}

int main(void)
{
	work(100);
	work(10);
	return 0;
}
