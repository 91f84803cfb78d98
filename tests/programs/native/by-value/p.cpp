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

struct Counted {
	int copies;
	Counted() { copies = 0; }
	Counted(const Counted &other) { copies = other.copies + 1; }
};

int cents(Price price) { return price.amount; }
int peek(Counted counted) { return counted.copies; }
void stop() {}

int main()
{
	Price price(2);
	Box box;
	box.width = 2, box.depth = 3, box.height = 4;
	Shelf shelf;
	shelf.room = 100;
	Counted counted;
	stop();
	int sum = cents(price) + shelf.fits(box, 1) + Shelf::volume(1, box) + peek(counted);
	return sum - 389;
}

extern "C" void *memcpy(void *to, const void *from, unsigned long size)
{
	for (unsigned long i = 0; i < size; i++)
		((char *) to)[i] = ((const char *) from)[i];
	return to;
}
