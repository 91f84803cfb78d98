/*
 * A correct program. A comment lists the indexes of its line that must be checked, as each array's
 * name and length; "-O0" marks those that optimized code does not prove. No other may be checked.
 */
#define APART __attribute__((noinline))

struct record {
    char name[8];
    long id;
    short marks[4];
    int grid[3][2];
    long tail[2];
};

struct message {
    long length;
    char text[4]; /* and as many more as were allocated */
};

struct __attribute__((aligned(32))) aligned_message {
    long length;
    char text[4];
};

struct pair {
    long key;
    char left[8];
    char right[8];
};

union either {
    char bytes[4];
    long words[2];
};

struct record one;
struct record several[3];
struct pair both;
union either choice;
long pool[16];
char odd[5];
int table[2][3];

APART void first_member(struct record *record, long i)
{
    record->name[i] = 'a'; /* -O0 name 8 */
}

APART long later_member(struct record *record, int i)
{
    record->marks[i] += 2; /* marks 4 */
    return record->id;
}

APART void rows(struct record *record, long i, long j)
{
    record->grid[i][j] = 1; /* grid 3, -O0 grid[] 2 */
}

APART long of_an_element(long i, long j)
{
    return several[i].marks[j]; /* marks 4 */
}

APART int rows_of_a_global(long i, long j)
{
    return table[i][j]; /* -O0 unnamed 3 */
}

APART void before_more_bytes(struct pair *pair, long i)
{
    pair->left[i] = 1; /* left 8 */
}

APART void never_called(struct record *record)
{
    record->marks[3] = 1;
    record->marks[4] = 2;  /* marks 4 */
    record->marks[-1] = 3; /* marks 4 */
    one.marks[5] = 4;      /* marks 4 */
}

APART long whole_objects(long i)
{
    volatile char few[3];
    few[i] = 1;
    return odd[i] + few[i];
}

APART void flexible(struct message *plain, struct aligned_message *aligned, long i)
{
    plain->text[i] = 1;
    aligned->text[i] = 2;
}

APART void in_a_union(union either *either, long i)
{
    either->bytes[i] = 1;
}

APART long from_the_end(struct record *record, long count)
{
    short *end = &record->marks[count];
    return end[-1];
}

APART void as_bytes(struct record *record, long i)
{
    ((char *)record)[i] = 0;
}

APART void from_a_member_on(struct pair *pair, long i)
{
    char *bytes = (char *)pair + sizeof pair->key;
    bytes[i] = 0;
}

APART int flat(long i)
{
    int *cells = (int *)table;
    return cells[i];
}

int main(void)
{
    first_member(&one, 7);
    later_member(&one, 3);
    rows(&one, 2, 1);
    before_more_bytes(&both, 7);
    flexible((struct message *)pool, (struct aligned_message *)pool, 40);
    in_a_union(&choice, 3);
    as_bytes(&one, 20);
    from_a_member_on(&both, 15);
    return of_an_element(2, 3) + rows_of_a_global(1, 2) + whole_objects(2) +
           from_the_end(&one, 4) + flat(5) - 3;
}
