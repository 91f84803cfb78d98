/* Correct: the program reads its own code, and passes the addresses of locals down a recursion. */
#include "out.h"

struct scope { struct scope *outer; long value; };

long sum(struct scope *outer, long n)
{
	struct scope scope;
	scope.outer = outer;
	scope.value = n;
	if (n)
		return sum(&scope, n - 1) + scope.value;
	long total = 0;
	for (struct scope *at = &scope; at; at = at->outer)
		total += at->value;
	return total;
}

int main(void)
{
	show("sum", sum(0, 3000));
	show("has code", *(volatile long *) (unsigned long) sum != 0);
	return 0;
}
