/* Correct: a pointer moves by the distance between two pointers that globals began with. */
#include "out.h"

char one[32], two[32];
char *from = one, *to = two;

int main(void)
{
	char *p = one;
	p += to - from;
	p[3] = 2;
	show("moved", two[3]);
	return 0;
}
