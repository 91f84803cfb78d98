__attribute__((always_inline)) inline long ticket()
{
	static long next = 100;
	return next++;
}
