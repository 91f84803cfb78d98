/* Correct: a string keeps its length before its first character, and is freed from there. */
#include "out.h"
#include "heap.h"

char *make(long length)
{
	long *start = malloc(8 + length);
	*start = length;
	return (char *) (start + 1);
}

long length_of(char *text) { return ((long *) text)[-1]; }

int main(void)
{
	for (long i = 1; i < 4; i++) {
		char *text = make(i);
		text[length_of(text) - 1] = 'x';
		put_char(text[i - 1]);
		free(text - 8);
	}
	free(0);
	return 0;
}
