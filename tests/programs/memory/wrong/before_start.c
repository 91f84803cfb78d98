/* An insertion sort looks before it tests its index. */
#include "out.h"

void sort(int *items, long count)
{
	for (long i = 1; i < count; i++) {
		int item = items[i];
		long j = i;
		for (; items[j - 1] > item && j > 0; j--) /* stack-out-of-bounds */
			items[j] = items[j - 1];
		items[j] = item;
	}
}

int main(void)
{
	int items[2];
	items[0] = 5;
	items[1] = 3;
	sort(items, 2);
	show("least", items[0]);
	return 0;
}
