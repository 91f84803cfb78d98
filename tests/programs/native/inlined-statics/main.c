static long state = 100;
long turn(long by);
int main(void)
{
	state += turn(2);
	return 0;
}
