/* Two nodes point at each other, and nothing else does. */
#include "out.h"
#include "heap.h"

struct node { struct node *next; };

void link(void)
{
	struct node *a = malloc(sizeof *a); /* leak */
	a->next = malloc(sizeof *a);
	a->next->next = a;
}

int main(void)
{
	link();
	return 0;
}
