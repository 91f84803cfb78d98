/* Inlined calls: nested, from a header, in loops, and around real calls. */
#include "inlined.h"

static long seen;

INLINE void note(long *counter, int amount)
{
    long before = *counter;
    *counter = before + amount;
    seen++;
}

INLINE long sum_to(int n)
{
    long total = 0;
    for (int i = 1; i <= n; i++) {
        long part = twice(i);
        total += part;
    }
    return total;
}

INLINE int magnitude(int n)
{
    int result = n;
    if (n >= 0)
        goto done;
    result = -n;
done:
    result += 100;
    return result;
}

long plain(long n)
{
    long total = n + 3;
    note(&total, 2);
    total -= 1;
    return total;
}

static long descend(int n)
{
    long total = twice(n);
    if (n > 0) {
        long rest = descend(n - 1);
        total += mix(rest, n);
    }
    return total;
}

int main(void)
{
    long n = 3;
    long total = twice(n + 1);
    total += mix(n, 5);
    for (int i = -1; i < 2; i += 2) {
        int size = magnitude(i);
        note(&total, size);
        n++;
    }
    total += sum_to((int)n - 3);
    total += descend(2);
    seen = total;
    return 0;
}
