/* Correct: a continuation copies its stack back, and so runs again frames that have returned. */
#include "out.h"
#include "tasks.h"

long stack[256], saved[256];
long saved_parked, rounds;

void copy(char *to, char *from, long size)
{
	while (size--)
		*to++ = *from++;
}

void choose(long *choice)
{
	yield();
	*choice += ++rounds;
}

void attempt(void)
{
	long choice = 10;
	choose(&choice);
	show("choice", choice);
}

void task(void)
{
	attempt();
	yield();
}

int main(void)
{
	spawn(task, stack, 256);
	yield();
	copy((char *) saved, (char *) stack, sizeof stack);
	saved_parked = parked;
	for (long i = 0; i < 3; i++) {
		yield();
		copy((char *) stack, (char *) saved, sizeof stack);
		parked = saved_parked;
	}
	return 0;
}
