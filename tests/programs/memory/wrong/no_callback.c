/* A callback is called though none was set. */
#include "out.h"

struct button { long id; void (*on_press)(long); };
struct button button;

int main(void)
{
	button.id = 1;
	button.on_press(button.id); /* null */
	return 0;
}
