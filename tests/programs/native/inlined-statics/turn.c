static long state = 200;
__attribute__((always_inline)) long turn(long by)
{
	state -= by;
	return state;
}
