// Virtual methods, reached through a pointer and a reference to a base.
struct Triple { long a, b, c; };

struct Shape {
	virtual long sides() const = 0;
	virtual long area() const { return 0; }
	virtual long scaled(long by) const { return -1; }
	virtual long sum(Triple triple) const { return -1; }
	long plain() const { return 1; }
};

struct Rectangle : Shape {
	long width, height;
	long sides() const override { return 4; }
	long area() const override { return width * height; }
	long scaled(long by) const override { return by * area(); }
	long sum(Triple triple) const override { return triple.a + width; }
	long plain() const { return 2; }
};

extern "C" void __cxa_pure_virtual() {}

Triple triple = {1, 2, 3};

long look(Shape *shape, Shape &same)
{
	return shape->plain() + triple.a;
}

int main()
{
	Rectangle rectangle;
	rectangle.width = 3;
	rectangle.height = 4;
	look(&rectangle, rectangle);
	rectangle.plain();
	return 0;
}
