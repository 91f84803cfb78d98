/* A task's stack is too small for its recursion. */
#include "out.h"
#include "tasks.h"

long below[256], stack[256], above[256];

long depth(long n) { return n ? 1 + depth(n - 1) : 0; } /* stack-overflow */

void task(void)
{
	show("depth", depth(2));
	yield();
	depth(20);
	__asm__ volatile("<halt>");
}

int main(void)
{
	spawn(task, stack, 256);
	yield();
	yield();
	return 0;
}
