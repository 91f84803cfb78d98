// The tests build this natively with libc++. It writes what each object holds, as gdb should show it.
#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

struct Point {
    short x, y;
};

static void write(long number) { std::cout << number; }
static void write(int number) { std::cout << number; }
static void write(short number) { std::cout << number; }
static void write(bool truth) { std::cout << std::boolalpha << truth; }
static void write(std::string_view text) { std::cout << '"' << text << '"'; }
static void write(Point point) { std::cout << "{x = " << point.x << ", y = " << point.y << '}'; }

template <class T> static void write(const std::vector<T> &all);

template <class K, class V> static void write(const std::pair<K, V> &entry)
{
    std::cout << '[';
    write(entry.first);
    std::cout << "] = ";
    write(entry.second);
}

template <class C> static void write_elements(const C &all)
{
    const char *before = " = {";
    for (const typename C::value_type &element : all) {
        std::cout << before;
        write(element);
        before = ", ";
    }
    std::cout << (all.empty() ? "" : "}");
}

template <class T> static void write(const std::vector<T> &all)
{
    std::cout << "std::vector of length " << all.size() << ", capacity " << all.capacity();
    write_elements(all);
}

template <class C> static void write(const char *kind, const C &all)
{
    std::cout << "std::" << kind << " with " << all.size()
              << (all.size() == 1 ? " element" : " elements");
    write_elements(all);
}

#define SHOW(name) (std::cout << #name ": ", write(name), std::cout << std::endl)
#define SHOW_AS(kind, name) (std::cout << #name ": ", write(kind, name), std::cout << std::endl)

void stop(const std::string &text, std::string_view part, const std::vector<int> &all) {}

int main()
{
    std::string empty, brief = "brief", fullest = "abcdefghijklmnopqrstuv", longer = fullest + "w";
    std::string with_null("a\0b\0", 4), not_utf8 = "\xff!";
    std::wstring wide = L"wide", wide_and_long = L"wide and long";
    std::string_view view = std::string_view(longer).substr(2, 3);
    const std::string &reference = brief;
    SHOW(empty), SHOW(brief), SHOW(fullest), SHOW(longer), SHOW(view), SHOW(reference);

    std::vector<int> none, numbers = {3, -1, 4};
    numbers.push_back(1);
    std::vector<std::vector<std::string>> nested = {{"a", longer}, {}};
    std::vector<bool> bits;
    for (int i = 0; i < 70; i++)
        bits.push_back(i % 3 == 0);
    SHOW(none), SHOW(numbers), SHOW(nested), SHOW(bits);

    std::list<int> no_links;
    std::list<Point> points = {{1, 2}, {3, 4}};
    SHOW_AS("list", no_links), SHOW_AS("list", points);

    std::map<int, int> no_entries;
    std::map<std::string, Point> places = {{"home", {0, 0}}, {longer, {5, -6}}};
    std::multimap<short, short> repeated = {{1, 2}, {1, 3}, {0, 9}};
    std::set<int> many;
    for (int i = 0; i < 150; i++)
        many.insert(i * 37 % 101);
    std::multiset<long> bag = {7, 7, -7};
    SHOW_AS("map", no_entries), SHOW_AS("map", places), SHOW_AS("multimap", repeated);
    SHOW_AS("set", many), SHOW_AS("multiset", bag);

    std::unordered_map<std::string, int> ages = {{"ann", 31}, {"bob", 4}, {"cy", 59}};
    std::unordered_multimap<int, int> twice = {{1, 2}, {1, 3}};
    std::unordered_set<int> no_keys;
    std::unordered_multiset<short> one = {8};
    SHOW_AS("unordered_map", ages), SHOW_AS("unordered_multimap", twice);
    SHOW_AS("unordered_set", no_keys), SHOW_AS("unordered_multiset", one);

    std::unique_ptr<Point> owner(new Point{7, 8});
    std::shared_ptr<Point> unset, shared = std::make_shared<Point>(Point{9, 10}), copy = shared;
    std::weak_ptr<Point> weak = shared, expired = std::make_shared<Point>();
    std::cout << "owner: std::unique_ptr<Point> = {get() = " << owner.get() << "}\n"
              << "shared: std::shared_ptr<Point> (use count " << shared.use_count()
              << ", weak count 1) = {get() = " << shared.get() << '}' << std::endl;
    stop(brief, view, numbers);
}
