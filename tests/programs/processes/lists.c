/* A process whose variables point at each other when it makes its system call. */
struct node { long value; struct node *next; const char *name; };

struct node last = {30};
struct node *first;
long large[3000];

static void leave(void) { __asm__ volatile("0 -> $a0 \n %%int 1" :::); }

static long inspect(struct node *list, long *count) {
	long *nowhere = (long *) 0x40000;
	leave();
	return list->value + *count + *nowhere;
}

int main(void) {
	char name[4];
	long count = 2;
	struct node head;
	name[0] = 'h', name[1] = 'i', name[2] = 0;
	head.value = 10, head.next = &last, head.name = name;
	last.name = "end";
	first = &head;
	large[2999] = 7;
	return inspect(&head, &count);
}
