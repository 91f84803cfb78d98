/* Correct: records with pointers are swapped a byte at a time, and by xor. */
#include "out.h"
#include "heap.h"

void swap(void *a, void *b, long size)
{
	for (char *p = a, *q = b; size--; p++, q++) {
		char kept = *p;
		*p = *q;
		*q = kept;
	}
}

long *small, *large;

int main(void)
{
	small = malloc(8);
	large = malloc(32);
	swap(&small, &large, sizeof small);
	small[3] = 1;
	unsigned long a = (unsigned long) small, b = (unsigned long) large;
	a ^= b;
	b ^= a;
	a ^= b;
	small = (long *) a;
	large = (long *) b;
	show("last", large[3]);
	free(small);
	return 0;
}
