#include "parts.h"

typedef short item;
enum { SIZE = 3 };

struct state {
    int head;
    int tail;
    int length;
};

static short count = 300;
static item items[SIZE];

static int step(struct state *state)
{
    static short calls = 30;
    calls += 3;
    items[state->tail] = count;
    state->tail = (state->tail + 1) % SIZE;
    state->length++;
    return calls;
}

long queue_work(int wanted)
{
    struct state state;
    state.head = 0;
    state.tail = 1;
    state.length = 0;
    long total = 0;
again:
    count--;
    if (state.length < wanted) {
        item shared = (item)step(&state);
        total += shared;
        goto again;
    }
    total = clamp(total, 70);
    return total;
}
