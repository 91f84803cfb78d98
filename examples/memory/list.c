/* Prints a list and frees it, but reads each link after its node is gone. */
struct node {
    long value;
    struct node *next;
};

static long arena[64], used;

void *malloc(unsigned long size)
{
    long *block = &arena[used];
    used += (size + 7) / 8;
    return block;
}

void free(void *block)
{
}

static struct node *push(struct node *list, long value)
{
    struct node *node = malloc(sizeof *node);
    node->value = value;
    node->next = list;
    return node;
}

int main(void)
{
    struct node *list = push(push(0, 2), 1);
    while (list) {
        __asm__ volatile("<prd %0>" : : "r"(list->value));
        __asm__ volatile("<prc %0>" : : "r"(10L));
        free(list);
        list = list->next;
    }
    return 0;
}
