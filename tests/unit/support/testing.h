/* What every unit test includes: cmocka, and a seeded source of random numbers. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/base.h"

#define TEST(name) static void name(UNUSED void **state)

struct random {
    uint64_t state; /* the seed, to begin with */
};

uint64_t random_next(struct random *random);
uint64_t random_below(struct random *random, uint64_t limit);

#define assert_contains(text, part) assert_contains_at(text, part, __FILE__, __LINE__)
void assert_contains_at(const char *text, const char *part, const char *file, int line);

/* How many seeds a property test tries: `usual`, unless WHYDBG_SEEDS asks for a longer search. */
uint64_t seed_count(uint64_t usual);
