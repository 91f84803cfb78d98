/* Correct: the bytes of a pointer index a table that is reached through the data. */
#include "out.h"

unsigned char table[256];
unsigned char *tables[1] = { table };

int main(void)
{
	long cell = 0, sum = 0;
	long *key = &cell;
	unsigned char *bytes = (unsigned char *) &key;
	for (long i = 0; i < 8; i++)
		sum += tables[0][bytes[i]];
	sum += tables[0][(unsigned long) key & 255] + tables[0][(unsigned long) key % 251];
	show("sum", sum);
	return 0;
}
