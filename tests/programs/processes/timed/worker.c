#include "user.h"

struct tally { long rounds; } tally;
struct tally *current = &tally;
long total;
long pid;

void work(void)
{
    for (long spin = 0; spin < 30; spin++)
        continue;
    total += pid;
    current->rounds += pid;
}

int main(void)
{
    call_kernel(&pid);
    for (long round = 0; round < 3; round++)
        work();
    call_kernel(0);
    return 0;
}
