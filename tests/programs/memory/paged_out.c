/* Correct: it exits while the only pointer to a block is on disk 0. */
#include "right/heap.h"

void *slot;

__attribute__((naked, noinline)) void write(long unused, long disk, void *bytes, long size)
{
	__asm__ volatile("<io write>\n: $rt");
}

int main(void)
{
	slot = malloc(8);
	write(0, 0, &slot, sizeof slot);
	slot = 0;
	return 0;
}
