/* A timer's handler in C. The tests raise its interrupt, and give it $e0 for a return address. */
long ticks;

void tick(void)
{
    long seen = ticks;
    seen += 5;
    ticks = seen;
}

void (*vectors[32])(void) = {[2] = tick};

long work(long n)
{
    long total = n;
    {
        long step = 3;
        total += step;
    }
    total *= 2;
    return total;
}

int main(void)
{
    __asm__ volatile("%%rit vectors");
    return work(4) - 14;
}
