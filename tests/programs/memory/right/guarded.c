/* Correct: a value that may be unset is used only when a flag says that it is set. */
#include "out.h"

struct maybe { long has; long value; };

void find(struct maybe *result, long key)
{
	result->has = key % 2;
	if (result->has)
		result->value = key;
}

int main(void)
{
	long best, has_best = 0;
	for (long key = 0; key < 4; key++) {
		struct maybe found;
		find(&found, key);
		if (found.has & (found.value > 0) && (!has_best || found.value > best)) {
			best = found.value;
			has_best = 1;
		}
	}
	show("best", best);
	return 0;
}
