/* A task reads a message after its sender's function has returned. */
#include "out.h"
#include "tasks.h"

long stack[512];
long *message;

void task(void)
{
	for (;;) {
		show("got", *message); /* use-after-return */
		yield();
	}
}

void send(long value, long waits)
{
	message = &value;
	if (waits)
		yield();
}

int main(void)
{
	spawn(task, stack, 512);
	send(1, 1);
	send(2, 0);
	yield();
	return 0;
}
