/* Benchmark: sorting and hashing records with narrow signed fields, across a megabyte of memory. */
#include "out.h"

#define COUNT 40000
#define BUCKETS 16381

struct record {
	long next;
	int key;
	short weight;
	signed char mark;
};

struct record records[COUNT];
long order[COUNT];
long buckets[BUCKETS];
long seed;

long draw(void)
{
	seed = (seed * 48271) % 2147483647;
	return seed;
}

long key_at(long place)
{
	return records[order[place]].key;
}

void sort(long low, long high)
{
	if (low >= high)
		return;
	long pivot = key_at((low + high) / 2);
	long i = low;
	long j = high;
	while (i <= j) {
		while (key_at(i) < pivot)
			i++;
		while (key_at(j) > pivot)
			j--;
		if (i <= j) {
			long other = order[i];
			order[i] = order[j];
			order[j] = other;
			i++;
			j--;
		}
	}
	sort(low, j);
	sort(i, high);
}

long weight_of(long key)
{
	long total = 0;
	for (long at = buckets[(key + 50000) % BUCKETS]; at >= 0; at = records[at].next)
		if (records[at].key == key)
			total += (long)records[at].weight + (long)records[at].mark;
	return total;
}

int main(void)
{
	seed = 1;
	for (long i = 0; i < BUCKETS; i++)
		buckets[i] = -1;
	for (long i = 0; i < COUNT; i++) {
		long key = draw() % 100000 - 50000;
		records[i].key = key;
		records[i].weight = draw() % 2000 - 1000;
		records[i].mark = draw() % 200 - 100;
		records[i].next = buckets[(key + 50000) % BUCKETS];
		buckets[(key + 50000) % BUCKETS] = i;
		order[i] = i;
	}
	sort(0, COUNT - 1);
	long total = 0;
	for (long key = -50000; key < 50000; key++)
		total += weight_of(key) * (key / 1000);
	show("median", key_at(COUNT / 2));
	show("total", total);
	return 0;
}
