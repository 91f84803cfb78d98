/* Correct: a string is measured a word at a time, past its end and over unset bytes. */
#include "out.h"
#include "heap.h"

long length(const char *text)
{
	const unsigned long ones = -1UL / 255, *word = (const unsigned long *) text;
	while (!((*word - ones) & ~*word & ones << 7))
		word++;
	const char *at = (const char *) word;
	while (*at)
		at++;
	return at - text;
}

int main(void)
{
	char *text = malloc(11);
	for (long i = 0; i < 9; i++)
		text[i] = 'a';
	text[9] = 0;
	show("length", length(text));
	free(text);
	return 0;
}
