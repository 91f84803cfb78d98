/* A record is freed, but not the name that it owns. */
#include "out.h"
#include "heap.h"

struct person { char *name; long age; };

int main(void)
{
	struct person *person = malloc(sizeof *person);
	person->name = malloc(8); /* leak */
	person->age = 36;
	show("age", person->age);
	free(person);
	return 0;
}
