/* The RISC machine's garbage collector, driven through its two system calls. */
#include "support/rig.h"

#include <signal.h>

enum {
    MEMORY = 8192,
    HEAP = 1000,
    FAILED = 0,
};

static enum stop_reason call(struct rig *rig, const char *label, uint32_t a, uint32_t b)
{
    rig->machine->pc = rig_value(rig, label);
    rig_set(rig, "$r1", a);
    rig_set(rig, "$r2", b);
    return rig_run(rig, 1);
}

static struct rig *start_bare(void)
{
    return rig_from_text("a.risc", "init: syscall 1 2 11  alloc: syscall 1 2 12", NULL, MEMORY);
}

static struct rig *start(uint32_t words, uint32_t stack_register)
{
    struct rig *rig = start_bare();
    assert_int_equal(call(rig, "init", HEAP, stack_register << 27 | words), STOP_NONE);
    return rig;
}

static uint32_t take(struct rig *rig, int32_t size)
{
    call(rig, "alloc", FAILED, (uint32_t)size);
    return (uint32_t)rig_value(rig, "$r1");
}

static void assert_refused(struct rig *rig, const char *cause)
{
    assert_int_equal(rig->machine->stop.reason, STOP_FAULT);
    assert_int_equal(rig->machine->stop.code, SIGABRT);
    assert_contains(rig->machine->stop.message, cause);
}

static void assert_blocks(struct rig *rig, const char *expected)
{
    struct buffer text = {0};
    assert_true(rig->machine->type->commands[0].run(rig->machine, "", &text));
    assert_string_equal(buffer_text(&text), expected);
    buffer_free(&text);
}

TEST(blocks_are_rounded_and_cleared)
{
    struct rig *rig = start_bare();
    call(rig, "init", HEAP - 3, 5);
    rig_poke(rig, HEAP + 8, 77);
    assert_int_equal(take(rig, 0), HEAP);
    probes_add(&rig->probes, (struct probe){{HEAP + 8, HEAP + 8}, .kind = PROBE_WRITE});
    assert_int_equal(take(rig, 5), HEAP + 4);
    assert_int_equal(stop_kinds(&rig->machine->stop), PROBE_WRITE);
    assert_int_equal(rig_word(rig, HEAP + 8), 0);
    assert_blocks(rig, "heap: 0x3e8 to 0x3f8, 12 bytes in use\ncollections: 0\n"
                       "0x3e8: 4 bytes\n0x3ec: 8 bytes\n");
    call(rig, "init", HEAP, 0);
    assert_blocks(rig, "heap: 0x3e8 to 0x2000, 0 bytes in use\ncollections: 0\n");
    rig_free(rig);
}

TEST(only_the_first_address_in_a_root_or_a_live_block_keeps_a_block)
{
    struct rig *rig = start(16, 30);
    for (uint32_t i = 0; i < 8; i++)
        assert_int_equal(take(rig, 8), HEAP + 8 * i);
    rig_set(rig, "$r30", 4003);
    rig_set(rig, "$r9", HEAP);
    rig_poke(rig, HEAP - 4, HEAP + 8);
    rig_poke(rig, 4000, HEAP + 16);
    rig_poke(rig, HEAP + 20, HEAP + 24);
    rig_poke(rig, HEAP + 24, HEAP + 16); /* a cycle */
    rig_poke(rig, 3996, HEAP + 32);      /* below the stack pointer */
    rig_poke(rig, 4004, HEAP + 44);      /* inside a block */
    rig_poke(rig, HEAP + 40, HEAP + 48); /* in a dead block */
    rig_poke(rig, 4008, HEAP + 57);
    assert_int_equal(take(rig, 32), HEAP + 32);
    assert_int_equal(take(rig, 1), HEAP + 32);
    rig_free(rig);
}

TEST(without_a_stack_all_above_the_heap_is_a_root)
{
    struct rig *rig = start(2, 0);
    rig_poke(rig, HEAP + 8, take(rig, 4));
    take(rig, 4);
    assert_int_equal(take(rig, 4), HEAP + 4);
    rig_free(rig);
}

TEST(misuse_is_a_fault_that_changes_nothing)
{
    struct rig *rig = start_bare();
    take(rig, 4);
    assert_refused(rig, "call SYS_GC_INIT first");
    call(rig, "init", MEMORY, 0);
    assert_refused(rig, "outside memory");
    call(rig, "init", MEMORY - 4, 2);
    assert_refused(rig, "a heap from 0x1ffc to 0x2004 is outside memory");

    call(rig, "init", HEAP, UINT32_C(30) << 27 | 3);
    take(rig, -1);
    assert_refused(rig, "cannot allocate -1 bytes");
    take(rig, 4);
    rig_set(rig, "$r9", take(rig, 4));
    take(rig, 8);
    assert_refused(rig, "the stack pointer r30, 0x0, is below the end of the heap, 0x3f4");
    rig_set(rig, "$r30", MEMORY);
    take(rig, INT32_MAX);
    assert_refused(rig, "no room for 2147483648 bytes");
    take(rig, 8);
    assert_refused(rig, "no room for 8 bytes: 4 of its 12 are still reachable");
    assert_int_equal(take(rig, 4), HEAP + 8);
    rig_free(rig);
}

enum {
    WORDS = 1500,
    ROOTS = 16,
};

/* The plainest first fit. Each word holds the address of its block, or 0 if it is free. */
static uint32_t model_take(uint32_t *owners, uint32_t words)
{
    for (uint32_t end = 1, run = 0; end <= WORDS; end++) {
        run = owners[end - 1] ? 0 : run + 1;
        if (run < words)
            continue;
        for (uint32_t i = end - words; i < end; i++)
            owners[i] = HEAP + 4 * (end - words);
        return owners[end - 1];
    }
    return FAILED;
}

static void model_collect(uint32_t *owners, const uint32_t *roots)
{
    for (uint32_t i = 0; i < WORDS; i++) {
        bool is_live = false;
        for (uint32_t root = 0; root < ROOTS; root++)
            is_live |= roots[root] == owners[i];
        owners[i] = is_live ? owners[i] : 0;
    }
}

TEST(addresses_are_those_of_plain_first_fit)
{
    struct random random = {3};
    struct rig *rig = start(WORDS, 0);
    uint32_t owners[WORDS] = {0};
    uint32_t roots[ROOTS] = {0};
    for (int i = 0; i < 20000; i++) {
        uint32_t words = 1 + (uint32_t)random_below(&random, i % 5 ? 6 : 90);
        uint32_t expected = model_take(owners, words);
        if (!expected) {
            model_collect(owners, roots);
            expected = model_take(owners, words);
        }
        assert_int_equal(take(rig, (int32_t)words * 4), expected);
        uint32_t root = (uint32_t)random_below(&random, ROOTS);
        rig_poke(rig, 100 + 4 * root, roots[root] = expected);
    }
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_are_rounded_and_cleared),
        cmocka_unit_test(only_the_first_address_in_a_root_or_a_live_block_keeps_a_block),
        cmocka_unit_test(without_a_stack_all_above_the_heap_is_a_root),
        cmocka_unit_test(misuse_is_a_fault_that_changes_nothing),
        cmocka_unit_test(addresses_are_those_of_plain_first_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
