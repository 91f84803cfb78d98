#include "agent.h"

#include <string.h>

#include "base/buffer.h"
#include "base/bytes.h"
#include "support/testing.h"

static bool get_register(UNUSED void *context, unsigned number, uint64_t *value)
{
    *value = 1000 + number;
    return number < 300;
}

static bool read_memory(UNUSED void *context, uint64_t address, void *bytes, size_t size)
{
    static const uint8_t memory[] = {0x81, 2, 3, 4, 5, 6, 7, 8, 9};
    if (address > sizeof memory - size)
        return false;
    memcpy(bytes, memory + address, size);
    return true;
}

static const struct agent_access access = {NULL, get_register, read_memory, false};

/* Pairs of hex digits, with spaces between operations. */
static struct buffer code_of(const char *hex)
{
    struct buffer code = {0};
    for (; *hex; hex += *hex == ' ' ? 1 : 2) {
        if (*hex != ' ')
            buffer_add_byte(&code, (uint8_t)(hex_value(hex[0]) * 16 + hex_value(hex[1])));
    }
    return code;
}

#define MINUS_7 "22f9 1608 "
#define MINUS_1 "22ff 1608 "
#define LOWEST "258000000000000000 "

TEST(every_operation_gives_its_value)
{
    static const struct {
        const char *code;
        int64_t value;
    } cases[] = {
        {"22f0 27", 0xf0},
        {"238001 27", 0x8001},
        {"2480010203 27", 0x80010203},
        {"250102030405060708 27", 0x0102030405060708},
        {"2207 2202 02 27", 9},
        {"2202 2207 03 27", -5},
        {MINUS_7 "2202 04 27", -14},
        {MINUS_7 "2202 05 27", -3},
        {MINUS_7 "2202 06 27", INT64_MAX - 3},
        {MINUS_7 "2202 07 27", -1},
        {MINUS_7 "2202 08 27", 1},
        {LOWEST MINUS_1 "05 27", INT64_MIN},
        {LOWEST MINUS_1 "07 27", 0},
        {"2203 2204 09 27", 48},
        {"2203 2240 09 27", 0},
        {MINUS_7 "2201 0a 27", -4},
        {MINUS_7 "22ff 0a 27", -1},
        {MINUS_7 "223c 0b 27", 15},
        {MINUS_7 "2240 0b 27", 0},
        {"2200 0e 27", 1},
        {"2205 0e 27", 0},
        {"220c 220a 0f 27", 8},
        {"220c 220a 10 27", 14},
        {"220c 220a 11 27", 6},
        {"2200 12 27", -1},
        {"2205 2205 13 27", 1},
        {"2205 2206 13 27", 0},
        {MINUS_7 "2201 14 27", 1},
        {MINUS_7 "2201 15 27", 0},
        {"2480000000 1620 27", INT32_MIN},
        {LOWEST "1640 27", INT64_MIN},
        {"2205 1600 27", 0},
        {MINUS_1 "2a21 27", 0x1ffffffff},
        {MINUS_1 "2a40 27", -1},
        {"2200 17 27", 0x81},
        {"2200 18 27", 0x0281},
        {"2200 19 27", 0x04030281},
        {"2201 1a 27", 0x0908070605040302},
        {"260102 27", 1258},
        {"2201 200008 2205 27 2206 27", 6},
        {"2200 200008 2205 27 2206 27", 5},
        {"210006 2205 27 2206 27", 6},
        {"2203 28 04 27", 9},
        {"2203 2204 29 27", 3},
        {"2203 2204 2b 03 27", 1},
        {"2201 2202 2203 3202 27", 1},
        {"2201 2202 2203 33 27", 2},
        {"2201 2202 2203 33 29 27", 1},
        {"2201 2202 2203 33 29 29 27", 3},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer code = code_of(cases[i].code);
        uint64_t result = 0;
        assert_null(agent_check(code.bytes, code.size));
        assert_null(agent_evaluate(code.bytes, code.size, &access, &result));
        if ((int64_t)result != cases[i].value)
            fail_msg("%s gave %" PRId64, cases[i].code, (int64_t)result);
        buffer_free(&code);
    }
}

TEST(failures_name_their_cause)
{
    static const struct {
        const char *code;
        const char *when_checked;
        const char *when_run;
    } cases[] = {
        {"", "cut short", "cut short"},
        {"2201", "cut short", "cut short"},
        {"2501020304", "cut short", "cut short"},
        {"2200 1b 27", "not supported", "not supported"},
        {"2c0001 27", "not supported", "not supported"},
        {"210100", "jumps", "cut short"},
        {"210004 2227 27", "jumps", "empty stack"},
        {"27", NULL, "empty stack"},
        {"2201 02 27", NULL, "empty stack"},
        {"2201 3201 27", NULL, "empty stack"},
        {"210000", NULL, "too long"},
        {"2201 210000", NULL, "too deep"},
        {"2201 2200 05 27", NULL, "by zero"},
        {"2201 2200 08 27", NULL, "by zero"},
        {"2202 1a 27", NULL, "memory"},
        {"26ffff 27", NULL, "register"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer code = code_of(cases[i].code);
        uint64_t result;
        if (cases[i].when_checked)
            assert_contains(agent_check(code.bytes, code.size), cases[i].when_checked);
        else
            assert_null(agent_check(code.bytes, code.size));
        assert_contains(agent_evaluate(code.bytes, code.size, &access, &result), cases[i].when_run);
        buffer_free(&code);
    }
}

TEST(checked_code_is_never_found_malformed_when_it_runs)
{
    struct random random = {4};
    unsigned passed = 0;
    for (int round = 0; round < 300000; round++) {
        uint8_t code[12] = {0x22, 1, 0x22, 2};
        for (size_t i = 4; i < sizeof code; i++)
            code[i] = (uint8_t)(random_below(&random, 6) ? random_below(&random, 0x35) : 0x27);
        uint64_t result;
        const char *cause = agent_evaluate(code, sizeof code, &access, &result);
        if (agent_check(code, sizeof code))
            continue;
        passed++;
        assert_false(cause && (strstr(cause, "cut short") || strstr(cause, "not supported")));
    }
    assert_true(passed > 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operation_gives_its_value),
        cmocka_unit_test(failures_name_their_cause),
        cmocka_unit_test(checked_code_is_never_found_malformed_when_it_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
