/* It uses a block after give(). Its other memory errors come only if a debugger sets a global. */
long count = 4, spins, leaks, status;
long slots[4], spare, pool[16], used;

long *take(unsigned long size)
{
    long *block = &pool[used];
    used += size / 8;
    return block;
}

void give(long *block)
{
}

void *malloc(unsigned long size)
{
    return take(size);
}

long fill(long *array, long length)
{
    for (long i = 0; i < length; i++)
        array[i] = i;
    return length;
}

long initial(const char *text)
{
    return text[0];
}

long work(void)
{
    long local[2];
    fill(local, 2);
    fill(slots, count);
    return local[1] + slots[3];
}

int main(void)
{
    long total = work();
    for (long i = 0; i < spins; i++)
        total++;
    long *block = take(8);
    give(block);
    *block = total;
    if (leaks)
        malloc(8);
    return status;
}

void free(void *block)
{
}
