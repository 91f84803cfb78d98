/* Functions that open in awkward ways: with a loop, a bool, small structs and a variadic list. */
struct triple { int x, y, z; };
struct pair { int low, high; };

void *memcpy(void *to, const void *from, unsigned long size)
{
	for (unsigned long i = 0; i < size; i++)
		((char *) to)[i] = ((const char *) from)[i];
	return to;
}

long count_down(long left, _Bool twice)
{
	while (left > 0)
		left -= 1 + twice;
	return left;
}

long fifth(long a, long b, long c, long d, short e)
{
	while (e < 0)
		e++;
	return a + b + c + d + e;
}

int volume(struct triple size, int scale)
{
	return size.x * size.y * size.z * scale;
}

int width(struct pair pair)
{
	return pair.high - pair.low;
}

long first_of(long count, ...)
{
	__builtin_va_list rest;
	__builtin_va_start(rest, count);
	long first = __builtin_va_arg(rest, long);
	__builtin_va_end(rest);
	return first + count;
}

long twins(long n)
{
	{ long twin = n + 1; n += twin; }
	{ long twin = n + 2; n += twin; }
	return n;
}

int main(void)
{
	struct triple size;
	struct pair pair;
	size.x = 2;
	size.y = 3;
	size.z = 4;
	pair.low = 5;
	pair.high = 12;
	long total = count_down(6, 1);
	total += fifth(1, 2, 3, 4, -2);
	total += volume(size, 10);
	total += width(pair);
	total += first_of(2, 30L, 40L);
	total += twins(1);
	return total != 298;
}
