#define INLINE static inline __attribute__((always_inline))
long leaf(long v);
INLINE long square(long n)
{
	static long calls;
	calls++;
	return leaf(n) * n;
}
