/* Correct: the only pointers to some blocks are xor-ed, shifted, relative or interior. */
#include "out.h"
#include "heap.h"

unsigned long mixed, packed, relative;
char *inner;

int main(void)
{
	mixed = (unsigned long) malloc(8) ^ 0x5555;
	packed = (unsigned long) malloc(8) << 16 | 7;
	relative = (unsigned long) malloc(8) - (unsigned long) &relative;
	inner = (char *) malloc(24) + 20;
	*(long *) (mixed ^ 0x5555) = 1;
	*(long *) (packed >> 16) = 2;
	*(long *) ((unsigned long) &relative + relative) = 3;
	free(malloc(8));
	return 0;
}
