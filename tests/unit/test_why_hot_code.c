/*
 * Host code leaves out every check that it can do without. Each loop here is translated long before
 * it meets the one thing that such a check would have caught.
 */
#include "history/history.h"
#include "support/why_rig.h"

enum {
    MEMORY_SIZE = 16 * MIB,
    START = MIB,
    WARM_UP = 1000,
    PATIENCE = 100000,
    RUN_LENGTH = 4, /* of the pushes and the pops below */
};

#define PUSHES "@again; [ $t0; [ $t1; [ $t2; [ $t3; : again"
#define POPS "@again; ] $t0; ] $t1; ] $t2; ] $t3; : again"

/* $sp and $a0 begin at the same address. */
static struct rig *heat(const char *code, uint64_t address)
{
    char *text = string_format("#text\n%s\n", code);
    struct rig *rig = rig_from_text("test.wasm", text, "why-2021", MEMORY_SIZE);
    free(text);
    rig->machine->translation.threshold = 1;
    rig_set(rig, "$sp", address);
    rig_set(rig, "$a0", address);
    assert_int_equal(rig_run(rig, WARM_UP), STOP_NONE);
    return rig;
}

/* Runs to an access of the word at `address`, after which a register must have this value. */
static void expect_access(const char *code, enum probe_kind access, uint64_t address,
                          const char *name, uint64_t value)
{
    struct rig *rig = heat(code, START);
    probes_add(&rig->probes, (struct probe){{address, address + 7}, .kind = access});
    assert_int_equal(rig_run_to_hit(rig, PATIENCE), access);
    assert_int_equal(rig->machine->stop.hits.items->touched.first, address);
    assert_value(rig, name, value);
    rig_free(rig);
}

TEST(a_load_meets_a_watchpoint_that_was_set_later)
{
    expect_access("@again; [$a0] -> $t0; $a0 += 8; : again", PROBE_READ, START + 0x8800, "$a0",
                  START + 0x8800);
}

TEST(a_check_for_a_load_does_not_serve_a_store)
{
    expect_access("@again; [$a0] -> $t0; $t0 -> [$a0]; $a0 += 8; : again", PROBE_WRITE,
                  START + 0x8800, "$a0", START + 0x8800);
}

TEST(a_check_does_not_serve_a_neighbour_that_left_the_register_cache)
{
    static const char code[] = "@again; $a0 + 8 -> $a1; [$a0] -> $t0\n"
                               "$s0++; $s1++; $s2++; $s3++; $s4++; $s5++; $s6++; $s7++; $s8++\n"
                               "$s0++; $s1++; $s2++; $s3++; $s4++; $s5++; $s6++; $s7++; $s8++\n"
                               "[$a1] -> $t0; $a0 += 16; : again";
    expect_access(code, PROBE_READ, START + 0x8808, "$a0", START + 0x8800);
}

TEST(each_of_a_run_of_pushes_or_pops_meets_a_watchpoint)
{
    for (uint64_t i = 0; i < RUN_LENGTH; i++) {
        uint64_t distance = 0x8800 + 8 * i;
        expect_access(PUSHES, PROBE_WRITE, START - distance, "$sp", START - distance);
        expect_access(POPS, PROBE_READ, START + distance, "$sp", START + distance + 8);
    }
}

TEST(each_of_a_run_of_pops_meets_the_end_of_memory)
{
    for (uint64_t i = 0; i < RUN_LENGTH; i++) {
        struct rig *rig = heat(POPS, MEMORY_SIZE - 0x8000 + 8 * i);
        assert_int_equal(rig_run(rig, PATIENCE), STOP_FAULT);
        assert_value(rig, "$sp", MEMORY_SIZE);
        rig_free(rig);
    }
}

/*
 * The two functions are copied 8 MiB apart, where they share an entry of the fetch cache. Only a
 * call that hits there leads to host code, so each is made twice.
 */
TEST(a_call_finds_its_own_page_and_not_the_one_that_took_its_place)
{
    static const char code[] =
        "0x100000 -> $k0; [first] -> [$k0]; $k0 + 8 -> $k2; [back] -> [$k2]\n"
        "0x900000 -> $k1; [second] -> [$k1]; $k1 + 8 -> $k2; [back] -> [$k2]\n"
        "@again; :: 0x100000; :: 0x100000; :: 0x900000; :: 0x900000\n"
        ":: $k0; :: $k0; :: $k1; :: $k1; $t0++; $t0 ~ 1000; -: again; <halt>\n"
        "@first; $s0++; @second; $s1++; @back; : $rt";
    struct rig *rig = heat(code, MEMORY_SIZE);
    why_rig_finish(rig);
    assert_value(rig, "$s0", 4000);
    assert_value(rig, "$s1", 4000);
    rig_free(rig);
}

TEST(going_back_restores_a_call_that_host_code_wrote_over)
{
    for (uint64_t length = WARM_UP; length < WARM_UP + 8; length++) {
        struct rig *rig = heat("@again; $a0++; :: leaf; : again; @leaf; : $rt", 0);
        struct machine *machine = rig->machine;
        while (!machine->calls.state.depth)
            rig_run(rig, 1);
        struct call before = *calls_at(&machine->calls, 0);

        struct history history;
        history_init(&history, machine, MIB);
        struct moment start = history_now(&history);
        history_run(&history, length);
        assert_int_not_equal(calls_at(&machine->calls, 0)->arguments[0], before.arguments[0]);
        history_rewind(&history, start);
        assert_memory_equal(calls_at(&machine->calls, 0), &before, sizeof before);
        history_free(&history);
        rig_free(rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_load_meets_a_watchpoint_that_was_set_later),
        cmocka_unit_test(a_check_for_a_load_does_not_serve_a_store),
        cmocka_unit_test(a_check_does_not_serve_a_neighbour_that_left_the_register_cache),
        cmocka_unit_test(each_of_a_run_of_pushes_or_pops_meets_a_watchpoint),
        cmocka_unit_test(each_of_a_run_of_pops_meets_the_end_of_memory),
        cmocka_unit_test(a_call_finds_its_own_page_and_not_the_one_that_took_its_place),
        cmocka_unit_test(going_back_restores_a_call_that_host_code_wrote_over),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
