#include "user.h"

long total;

void add(long ticket)
{
    total += ticket;
}

int main(void)
{
    for (long round = 0; round < 3; round++) {
        long ticket = 0;
        call_kernel(CALL_TICKET, &ticket);
        add(ticket);
    }
    print("sum ", total);
    call_kernel(CALL_EXIT, 0);
    return 0;
}
