// Bases at an offset, and static locals that hide other variables.
struct First { long first; };
struct Second { long second; };
struct Both : First, Second {};
struct Virtual : Second { virtual int kind() { return 2; } };

int count = 100;

void stop() {}

int on_many_lines(int n)
{
	int v = 1;
	{
		static int count = 7, n = 60, v = 50;
		count++, n++, v++;
		stop();
	}
	stop();
	return count + n + v;
}

int on_one_line(int n)
{
	{ static int count = 7, n = 60, alone = 9; count++, n++, alone++; }
	stop();
	return count + n;
}

int main()
{
	Both both;
	both.first = 1;
	both.second = 3;
	Virtual with_table;
	with_table.second = 5;
	on_many_lines(2);
	on_one_line(2);
	return 0;
}
