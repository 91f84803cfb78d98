/* Correct: a word is filled a byte at a time, and only the part that is set is used. */
#include "out.h"

union word { unsigned long whole; unsigned char bytes[8]; };

int main(void)
{
	union word word;
	word.bytes[0] = 'a';
	word.bytes[1] = 1;
	put_char(word.whole);
	if (word.whole != 0)
		show("low", (word.whole + 1) * 3 & 0xffff);
	unsigned long window;
	for (long i = 0; i < 8; i++)
		window = window << 8 | i;
	show("window", window);
	return 0;
}
