/* Millions of locals and blocks come and go before a pointer from the start is misused. */
#include "right/heap.h"

long *stale;

void work(void)
{
	char a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t;
}

int main(void)
{
	stale = malloc(8);
	free(stale);
	for (long round = 0; round < 200000; round++) {
		long *block = malloc(8);
		*block = round;
		work();
		free(block);
	}
	/* The block's bytes have been set many times since. */
	return *stale != 199999;
}
