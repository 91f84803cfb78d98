#include "parts.h"

typedef long item;
enum { SIZE = 4 };

struct state {
    item top;
    item depth;
};

extern long shared;
static long count = 200;
static item items[SIZE];

static long step(struct state *state, item value)
{
    static long calls = 20;
    calls += 2;
    items[state->depth] = value;
    state->top = value;
    state->depth++;
    count++;
    return calls;
}

long stack_work(int count)
{
    struct state state;
    state.top = 0;
    state.depth = 0;
    long total = 0;
again:
    total += step(&state, count * 3);
    {
        item limit = clamp(total, 30);
        shared += limit;
    }
    count--;
    if (count > 0)
        goto again;
    return total + state.top;
}
