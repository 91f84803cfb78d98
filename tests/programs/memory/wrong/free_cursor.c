/* A pointer is freed after it has walked along its string. */
#include "out.h"
#include "heap.h"

int main(void)
{
	char *text = malloc(4);
	text[0] = 'a';
	text[1] = 0;
	while (*text)
		put_char(*text++);
	free(text); /* invalid-free */
	return 0;
}
