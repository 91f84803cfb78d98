// Values of many types, passed and stored in many ways.
enum Kind { DEBIT = -1, CREDIT = 2 };

struct Entry {
	long amount;
	Kind kind;
	unsigned count;
	char name[8];
	unsigned is_open : 1;
	int level : 5;
	Entry *next;

	long scaled(int by) { return amount * by; }
};

Entry entries[3];
unsigned char mark;

const char *rename(Entry *entry, const char *name)
{
	for (int i = 0; (entry->name[i] = name[i]); i++)
		continue;
	return entry->name;
}

bool post(Entry &entry, Kind kind, int amount, unsigned count, char tag)
{
	entry.amount = amount;
	entry.kind = kind;
	entry.count = count;
	entry.is_open = 1;
	entry.level = amount;
	mark = tag;
	return amount > 0;
}

int twice(int number) { return 2 * number; }
char twice(char letter) { return letter + letter - 'a'; }

long sum(long a, long b, long c, long d, long e, long f, long g, long h)
{
	return a + b + c + d + e + f + g + h;
}

int main()
{
	entries[0].next = &entries[1];
	rename(&entries[0], "rent");
	rename(&entries[1], "pay\n");
	for (int i = 0; i < 6; i++) {
		post(entries[i % 3], i % 2 ? CREDIT : DEBIT, 3 * i - 7, 2u - i, 'a' + i);
		entries[i % 3].scaled(i);
	}
	twice(-4);
	twice('c');
	return sum(1, 2, 3, 4, 5, 6, 7, 8) - 36;
}
