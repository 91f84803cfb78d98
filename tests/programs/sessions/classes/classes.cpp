// Methods, virtual calls, destructors at a block's end, templates, lambdas and namespaces.

namespace metric {
long limit = 100;

long scale(long n)
{
    long scaled = n * 10;
    return scaled < limit ? scaled : limit;
}
}

namespace imperial {
long limit = 36;

long scale(long n)
{
    long scaled = n * 12;
    return scaled < limit ? scaled : limit;
}

int scale(int n, int times)
{
    int scaled = n * times;
    return scaled;
}
}

struct Guard {
    long *depth;

    explicit Guard(long &counter) : depth(&counter)
    {
        ++*depth;
    }

    ~Guard()
    {
        --*depth;
    }
};

struct Shape {
    long side;

    virtual long area() const
    {
        long area = side * side;
        return area;
    }

    __attribute__((always_inline)) void grow(long amount)
    {
        long side = this->side + amount;
        this->side = side;
    }
};

struct Triangle : Shape {
    long area() const override
    {
        long whole = Shape::area();
        return whole / 2;
    }
};

template <typename T> T larger(T a, T b)
{
    T result = a;
    if (b > a) {
        T gap = b - a;
        result += gap;
    }
    return result;
}

static long measure(Shape &shape, int rounds)
{
    using namespace imperial;
    long depth = 0;
    long total = 0;
    for (int i = 0; i < rounds; i++) {
        Guard guard(depth);
        shape.grow(depth);
        if (long area = shape.area()) {
            Guard guard(depth);
            total += scale(area) + depth;
        }
    }
    total += scale(rounds, 2);
    return total;
}

static long count_down(long n)
{
    using metric::limit;
    long total = 0;
    auto add = [&total, n](long amount) {
        long step = amount + n;
        total += step;
    };
again:
    add(limit);
    n--;
    if (n > 0)
        goto again;
    return total;
}

int main()
{
    Shape square;
    square.side = 1;
    Triangle triangle;
    triangle.side = 2;
    long total = measure(square, 2);
    total += measure(triangle, 1);
    {
        int small = larger(2, 5);
        long total = larger<long>(metric::scale(small), 7);
        metric::limit = total;
    }
    total += count_down(2);
    imperial::limit = total;
    return 0;
}
