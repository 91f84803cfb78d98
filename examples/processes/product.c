#include "user.h"

long product = 1;
long factor;

void multiply(void)
{
    product *= factor;
}

int main(void)
{
    for (long round = 0; round < 3; round++) {
        call_kernel(CALL_TICKET, &factor);
        multiply();
    }
    print("product ", product);
    call_kernel(CALL_EXIT, 0);
    return 0;
}
