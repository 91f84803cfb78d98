struct Price {
	int amount;
	Price(int whole) { amount = 100 * whole + 50; }
	static const int base = 100;
};

struct Box {
	int width, depth, height;
	int floor() const { return width * depth; }
};

struct Shelf {
	int room;
	int fits(Box box, int count) { return room + count * (box.floor() + 2 * box.height); }
	static int volume(int count, Box box) { return count * box.floor() * box.height; }
};

struct Row {
	long first, second;
	short rest[3];
};

struct Maker {
	virtual Row make() const
	{
		Row row;
		row.first = 1;
		return row;
	}
};

int destroyed;

struct Counted {
	int copies;
	Counted() { copies = 0; }
	Counted(const Counted &other) { copies = other.copies + 1; }
	~Counted() { destroyed++; }
};

int cents(Price price) { return price.amount; }
int peek(Counted counted) { return counted.copies; }
Counted fresh() { return Counted(); }
long add(int before, Row row, long after)
{
	return before + row.first + row.second + row.rest[2] + after;
}
long both(Row a, Row b, Counted c) { return add(0, a, 0) + add(0, b, c.copies); }
long late(int a, int b, int c, int d, int e, Box box, int f)
{
	return a + b + c + d + e + box.floor() * box.height + f;
}
void stop() {}

int main()
{
	Price price(2);
	Box box;
	box.width = 2, box.depth = 3, box.height = 4;
	Shelf shelf;
	shelf.room = 100;
	Counted counted;
	Maker maker, *to_maker = &maker;
	Row row;
	row.first = 1, row.second = 20, row.rest[2] = 300;
	stop();
	int sum = cents(price) + shelf.fits(box, 1) + Shelf::volume(1, box) + peek(counted);
	return sum == 0;
}

extern "C" void *memcpy(void *to, const void *from, unsigned long size)
{
	for (unsigned long i = 0; i < size; i++)
		((char *) to)[i] = ((const char *) from)[i];
	return to;
}
