/* Each function misuses memory in a way that only the IR can show or explain. */
struct board {
    long moves;
    char cells[3][3];
    short scores[2];
    long rest[4];
};

/* ll2w 5c5a796 puts `inner` far past the end of what sizeof gives. */
struct outer {
    int id;
    struct inner {
        long key;
        char text[16];
    } inner;
};

static long pool[64];

void *malloc(unsigned long size)
{
    long *block = pool;
    return block;
}

void free(void *block)
{
}

static void constant_index(struct board *board)
{
    board->scores[2] = 1;
}

static void negative_index(struct board *board, int player)
{
    board->scores[player] = 1;
}

static int past_a_row(struct board *board, int row, int column)
{
    return board->cells[row][column];
}

static void into_padding(int count)
{
    char word[5];
    word[count] = 0;
}

static void padded_struct(void)
{
    struct outer *outer = malloc(sizeof *outer);
    outer->inner.key = 1;
    free(outer);
}

struct board first, second, third;

int main(void)
{
    constant_index(&first);
    negative_index(&second, -1);
    past_a_row(&third, 0, 3);
    into_padding(5);
    padded_struct();
    return 0;
}
