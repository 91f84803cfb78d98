#define INLINE static inline __attribute__((always_inline))

long plain(long n);

INLINE long twice(long n)
{
    long doubled = n * 2;
    doubled += 1;
    return doubled;
}

INLINE long mix(long n, long m)
{
    long total = n + m;
    {
        long n = twice(total);
        total += n;
    }
    total += plain(m);
    return total;
}
