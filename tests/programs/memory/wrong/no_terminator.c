/* A string fills its array, and has no NUL. */
#include "out.h"

char code[8] = "ABCDEFGH";

long length(const char *text)
{
	long count = 0;
	while (text[count]) /* global-out-of-bounds */
		count++;
	return count;
}

int main(void)
{
	show("length", length(code));
	return 0;
}
