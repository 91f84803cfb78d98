/* Correct: the program halts inside a call, while locals hold its blocks. */
#include "out.h"
#include "heap.h"

void quit(long *reason)
{
	show("reason", *reason);
	__asm__ volatile("<halt>");
}

int main(void)
{
	long **table = malloc(16);
	table[0] = malloc(8);
	table[1] = malloc(8);
	*table[1] = 3;
	quit(table[1]);
	free(table);
	return 0;
}
