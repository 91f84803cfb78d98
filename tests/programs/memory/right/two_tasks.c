/* Correct: two tasks lend each other their locals, and one has its stack in a block. */
#include "out.h"
#include "heap.h"
#include "tasks.h"

long *message;

void answer(long value)
{
	long reply = value + 1;
	message = &reply;
	yield();
}

void task(void)
{
	for (;;)
		answer(*message);
}

long ask(long value)
{
	message = &value;
	yield();
	return *message;
}

int main(void)
{
	spawn(task, malloc(4096), 512);
	for (long i = 0; i < 3; i++)
		show("reply", ask(i));
	return 0;
}
