/* ll2w 640bdd7 gives this struct 5 bytes, where sizeof says 8. So clearing the array overruns it. */
struct entry {
    int key;
    char kind;
};

int main(void)
{
    struct entry entries[3] = {0};
    struct entry one = {0};
    return entries[1].key + one.kind;
}
