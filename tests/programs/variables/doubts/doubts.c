// Structs that the versions of ll2w pad differently, and statics in blocks with no code.
struct tail { long wide; int narrow; };
struct listed { long wide; int narrow; };

long room[4];
int count = 100;

void stop(void) {}

// It walks by bytes, so nothing shows how far apart ll2w would put two of them.
struct tail *after(struct tail *tail)
{
	return (struct tail *) ((char *) tail + sizeof *tail);
}

int hidden(int n)
{
	int v = 1;
	{
		static int count = 7;
	}
	{
		{
			static int v = 50;
		}
		static int alone = 9;
		stop();
	}
	return count + n + v;
}

int main(void)
{
	struct listed one[1];
	struct listed *listed = one;
	struct tail *first = (struct tail *) room;
	struct tail *second = after(first);
	long size = sizeof *first;
	listed->wide = 1;
	first->wide = 2;
	first->narrow = 3;
	second->wide = 4;
	second->narrow = 5;
	hidden(2);
	return 0;
}
