#include "user.h"

long total = 50;

long twice(long n) { return 2 * n; }
long thrice(long n) { return 3 * n; }
long apply(long (*function)(long), long n) { return function(n); }
long (*hook)(long) = twice;

void note(void)
{
    static long seen;
    seen++;
    total = hook(total);
}

int main(void)
{
    note();
    note();
    call_kernel(0);
    return 0;
}
