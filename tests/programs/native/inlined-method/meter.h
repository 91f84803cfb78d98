namespace lab {
struct Meter {
	long total;
	__attribute__((always_inline)) void add(long amount)
	{
		total += amount;
	}
	long twice();
};
}
long other();
