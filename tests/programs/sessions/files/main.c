/* Three files whose statics, functions, labels and types have the same names. */
#include "parts.h"

typedef char item;
enum { SIZE = 2 };

struct state {
    item first;
    item second;
};

static int count = 100;
static item items[SIZE];
long shared = 1;

static long step(struct state *state)
{
    static int calls = 10;
    calls++;
    count += state->first;
    items[calls % SIZE] = state->second++;
    return calls;
}

int main(void)
{
    struct state state;
    state.first = 3;
    state.second = 4;
    long total = step(&state);
    for (int round = 1; round <= SIZE; round++) {
        long part = stack_work(round);
        part += queue_work(round + 1);
        total += clamp(part, 40);
    }
    total += step(&state);
    shared = total;
    return 0;
}
