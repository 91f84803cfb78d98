#include "base/table.h"
#include "support/testing.h"

enum {
    KEYS = 300,
    OPERATIONS = 100000,
};

struct pair {
    uint64_t key;
    uint64_t value;
};

static void it_agrees_with_an_array(UNUSED void **state)
{
    TABLE(struct pair, sizeof(uint64_t)) table = {0};
    uint64_t expected[KEYS] = {0};
    size_t count = 0;
    unsigned seed = 1;
    for (uint64_t operation = 1; operation < OPERATIONS; operation++) {
        uint64_t key = (uint64_t)rand_r(&seed) % KEYS;
        struct pair *found = table_find(&table, &key);
        assert_int_equal(found ? found->value : 0, expected[key]);
        if (found)
            table_remove(&table, found);
        else
            table_add(&table, (struct pair){key, operation});
        expected[key] = found ? 0 : operation;
        count = found ? count - 1 : count + 1;
        assert_int_equal(table.count, count);
    }
    table_free(&table);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(it_agrees_with_an_array)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
