/* Keeps a list of players, and adds up their scores. */

struct player {
    char name[8];
    struct player *next;
    long score;
};

struct player players[4];
struct player *first;
long count;

void set_name(struct player *player, const char *name)
{
    long i;
    for (i = 0; name[i]; i++)
        player->name[i] = name[i];
    player->name[i] = 0;
}

void add_player(const char *name, long score)
{
    struct player *player = &players[count++];
    player->score = score;
    player->next = first;
    set_name(player, name);
    first = player;
}

long total_score(void)
{
    long total = 0;
    for (struct player *player = first; player; player = player->next)
        total += player->score;
    return total;
}

int main(void)
{
    add_player("Ada", 30);
    add_player("Bartholomew Jr", 20);
    add_player("Cy", 10);
    __asm__ volatile("<prd %0>" : : "r"(total_score()));
    __asm__ volatile("<prc %0>" : : "r"(10L));
    return 0;
}
