/* One bit-field is set, and its neighbour is tested. */
#include "out.h"

struct mode { unsigned read : 1; unsigned write : 1; };

int main(void)
{
	struct mode mode;
	mode.read = 1;
	if (mode.read)
		show("read", 1);
	if (mode.write) /* uninitialized */
		show("write", 1);
	return 0;
}
