#include "support/testing.h"

#include <stdlib.h>
#include <string.h>

uint64_t random_next(struct random *random)
{
    random->state += 0x9e3779b97f4a7c15;
    unsigned __int128 product =
        (unsigned __int128)random->state * (random->state ^ 0xd1342543de82ef95);
    return (uint64_t)(product >> 64) ^ (uint64_t)product;
}

uint64_t random_below(struct random *random, uint64_t limit)
{
    return random_next(random) % limit;
}

void assert_contains_at(const char *text, const char *part, const char *file, int line)
{
    if (strstr(text, part))
        return;
    print_error("\"%s\" is not in:\n%s\n", part, text);
    _fail(file, line);
}

uint64_t seed_count(uint64_t usual)
{
    const char *wanted = getenv("WHYDBG_SEEDS");
    return wanted ? strtoull(wanted, NULL, 10) : usual;
}
