/* What Why's instructions compute and print, and how they fail. */
#include "support/why_rig.h"

enum {
    Z = 1,
    N = 2,
    C = 4,
    O = 8,
    KEPT = 0x50, /* what $st holds beforehand */
};

struct example {
    const char *code;
    int64_t a0, a1;
    int64_t r0;
    uint64_t status;
};

#define PATTERN INT64_C(0x1122334455667788)

/* clang-format off */
static const struct example examples[] = {
    {"<>", 0, 0, 0, KEPT},
    {"%8b 0x000fffffffffffff", 0, 0, 0, KEPT}, /* opcode 0, whatever else is set */
    {"$a0 -> $0; 7 -> $0; [ $a0; ] $0; $0 + 1 -> $r0", 5, 0, 1, 0},

    /* Flags */
    {"$a0 + $a1 -> $r0", -1, 2, 1, C},
    {"$a0 + 2 -> $r0", -1, 0, 1, C},
    {"$a0 + 1 -> $r0", INT64_MAX, 0, INT64_MIN, N | O},
    {"$a0 + $a1 -> $r0", -1, 1, 0, Z | C},
    {"$a0 + $a1 -> $r0", INT64_MIN, -1, INT64_MAX, C},
    {"$a0 - $a1 -> $r0", 1, 2, -1, N},
    {"$a0 - 1 -> $r0", INT64_MIN, 0, INT64_MAX, 0},
    {"$a0 -> $r0", 0, 0, 0, Z},
    {"$a0 & $a1 -> $r0", -1, -2, -2, N},
    {"$a0 + 1 -> $0; lui: 0 -> $0", 5, 0, 0, Z},
    {"lui: -1 -> $a0; [ $a0; ] $r0", PATTERN, 0, (int64_t)0xffffffff55667788, N},
    {"0 -> $r0", 0, 0, 0, KEPT},
    {"$a0 < $a1 -> $r0", -1, 0, 1, KEPT},
    {"$a0 ~ $a1", INT64_MIN, 1, 0, N},
    {"$a0 ~ -1", INT64_MAX, 0, 0, 0},
    {"$a0 ~ $a1; [$a0 < $a1] -> $r0", 3, 4, 3, N},
    {"$a0 ~ $a1; [$a0 > $a1] -> $r0", 3, 4, 4, N},
    {"$a0 ~ 3; [$a0 = $a1] -> $r0", 3, 4, 3, Z},
    {"$a0 ~ 3; [$a0 != $a1] -> $r0", 3, 4, 4, Z},
    {"$a0 + $a1 -> $0; [ $st; ] $r0", -1, 1, Z | C, Z | C},
    {"[ $a0; ] $st; 0: end; 1 -> $r0; @end", Z, 0, 0, Z},

    /* Multiplication and division */
    {"$a0 * $a1; [ $hi; ] $r0", -1, 2, -1, KEPT},
    {"$a0 * $a1 /u; [ $hi; ] $r0", -1, 2, 1, KEPT},
    {"$a0 * -1 /u; [ $hi; ] $r0", 3, 0, 2, KEPT},
    {"$a0 / $a1 -> $r0", -7, 2, -3, N},
    {"$a0 % $a1 -> $r0", -7, 2, -1, N},
    {"$a0 % $a1 -> $r0", 7, -2, 1, 0},
    {"$a0 % 8 -> $r0", -9, 0, -1, N},
    {"$a0 / $a1 -> $r0", INT64_MIN, -1, INT64_MIN, N},
    {"$a0 % -1 -> $r0", INT64_MIN, 0, 0, Z},
    {"$a0 / $a1 -> $r0 /u", -1, 2, INT64_MAX, 0},
    {"-2 / $a0 -> $r0 /u", 2, 0, INT64_MAX, 0},

    /* Immediates are sign-extended for every operation */
    {"$a0 & -256 -> $r0", PATTERN, 0, PATTERN - 0x88, 0},
    {"$a0 | -2 -> $r0", 0, 0, -2, N},
    {"$a0 < -1 -> $r0 /u", INT64_MAX, 0, 1, KEPT},
    {"$a0 / -1 -> $r0 /u", INT64_MAX, 0, 0, Z},

    /* Shifts and logic */
    {"$a0 << $a1 -> $r0", 1, 65, 2, 0},
    {"$a0 >>> 64 -> $r0", -1, 0, -1, N},
    {"$a0 >>> $a1 -> $r0", -1, -1, 1, 0},
    {"$a0 >> $a1 -> $r0", -16, 2, -4, N},
    {"1 << $a0 -> $r0", 40, 0, INT64_C(1) << 40, 0},
    {"$a0 xx $a1 -> $r0", 1, 2, 0, Z},
    {"$a0 !xx $a1 -> $r0", 1, 2, 1, 0},
    {"sext32 $a0 -> $r0", 0x180000000, 0, INT32_MIN, N},
    {"sext32 $a0 -> $r0", PATTERN, 0, PATTERN, 0},

    /* Loads zero-extend, at any alignment */
    {"$a0 -> [$a1]; [$a1] -> $r0", PATTERN, 0x10ffd, PATTERN, KEPT},
    {"$a0 -> [$a1]; [$a1] -> $r0 /h", -1, 0x10001, 0xffffffff, KEPT},
    {"$a0 -> [$a1]; [$a1] -> $r0 /s", -1, 0x10001, 0xffff, KEPT},
    {"$a0 -> [$a1]; [$a1] -> $r0 /b", PATTERN, 0x10001, 0x88, KEPT},
    {"$a0 -> [$a1] /h; [$a1] -> $r0", PATTERN, 0x10001, 0x55667788, KEPT},
    {"$a0 -> [$a1] /s; [$a1] -> $r0", PATTERN, 0x10001, 0x7788, KEPT},
    {"$a0 -> [0x10000]; [0x10000] -> [$a1]; [$a1] -> $r0", PATTERN, 0x20000, PATTERN, KEPT},
    {"$a0 -> [0x10000]; [0x10001] -> [$a1] /b; [$a1] -> $r0", PATTERN, 0x20000, 0x77, KEPT},
    {"3 -> $t0; memset $t0 x $a0 -> $a1; [$a1] -> $r0", PATTERN, 0x10fff, 0x888888, KEPT},
    {"$a0 -> [$a1]; 3 -> $t0; memset $t0 x $0 -> $a1; [$a1] -> $r0", -1, 0x10fff, -0x1000000, KEPT},
    {"8 -> $t0; memset $t0 x $0 -> $0; [0] -> $r0", 0, 0, 0, KEPT},

    /* The stack pointer points at the top item */
    {"[ $a0; [$sp] -> $r0", PATTERN, 0, PATTERN, KEPT},
    {"[ $a0; $sp -> $r0", 0, 0, WHY_RIG_MEMORY - 8, 0},
    {"[:1 $a0; [:2 $a0; [:4 $a0; $sp -> $r0", 0, 0, WHY_RIG_MEMORY - 7, 0},
    {"[:8 $a0; ]:2 $r0; ]:4 $r0", PATTERN, 0, 0x33445566, KEPT},
    {"? mem -> $r0", 0, 0, WHY_RIG_MEMORY, KEPT},
};

static const struct example examples_of_2024[] = {
    {"sext32 $a0 -> $r0", PATTERN, 0, 0x55667788, 0},
    {"sext16 $a0 -> $r0", 0x18000, 0, -0x8000, N},
    {"sext8 $a0 -> $r0", 0x100, 0, 0, Z},
    {"0x10010 -> $fp; $a0 -> [$fp - 16]; [0x10000] -> $r0", PATTERN, 0, PATTERN, KEPT},
    {"0x10010 -> $fp; $a0 -> [0x10008]; [$fp - 8] -> $r0", PATTERN, 0, PATTERN, KEPT},
    {"%ring 2; ctlb; %ring -> $r0", 0, 0, 2, KEPT},
    {"translate $a0 -> $r0", PATTERN, 0, PATTERN, KEPT},
};
/* clang-format on */

static void check_example(const char *type, const struct example *example)
{
    struct rig *rig = why_rig(type, example->code);
    rig_set(rig, "$a0", (uint64_t)example->a0);
    rig_set(rig, "$a1", (uint64_t)example->a1);
    rig_set(rig, "$st", KEPT);
    why_rig_finish(rig);
    uint64_t result = rig_value(rig, "$r0");
    uint64_t status = rig_value(rig, "$st");
    if (result != (uint64_t)example->r0 || status != example->status)
        fail_msg("%s gave 0x%" PRIx64 " with $st 0x%" PRIx64, example->code, result, status);
    rig_free(rig);
}

TEST(results_and_flags_are_as_specified)
{
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        check_example("why-2021", &examples[i]);
    for (size_t i = 0; i < COUNT_OF(examples_of_2024); i++)
        check_example("why-2024", &examples_of_2024[i]);
}

TEST(a_machine_starts_at_the_code_with_the_stack_at_the_top)
{
    struct rig *rig = rig_from_text("a.wasm", "#text\n@first\n<halt>\n", "why-2021", 0);
    assert_same(rig, "$pc", "first");
    assert_value(rig, "$pc", rig_word(rig, 0));
    assert_value(rig, "$g", rig_word(rig, 0x28));
    assert_value(rig, "$sp", 128 * MIB);
    assert_value(rig, "$ring", 0);
    assert_value(rig, "$paging", 0);
    assert_value(rig, "$interrupts", 1);
    assert_int_equal(machine_find_register(rig->machine->type, "t10"), 55);
    rig_free(rig);

    rig = rig_from_text("a.wasm", "#text\nctlb\n<halt>\n", NULL, 0);
    assert_value(rig, "$sp", 256 * MIB);
    rig_free(rig);
}

TEST(halt_counts_and_keeps_the_pc)
{
    struct rig *rig = why_rig_halted("why-2021", "<>; @here; <halt>");
    assert_value(rig, "$instructions", 2);
    assert_same(rig, "$pc", "here");
    rig_free(rig);
}

TEST(externals_print_bare_values)
{
    struct rig *rig =
        why_rig_halted("why-2021", "-171 -> $t10; <prd $t10>; <prx $t10>; <prc $t10>; <prb $t10>\n"
                                   "<print $t10>; <eval $t0>; <eval $t0>");
    assert_string_equal(rig_output(rig), "-171ffffffffffffff55U"
                                         "11111111111111111111111111111111"
                                         "11111111111111111111111101010101");
    char *errors = string_format("$t10: -171\nwarning: <eval> at 0x%" PRIx64 " does nothing\n",
                                 rig->machine->pc - 16);
    assert_string_equal(buffer_text(&rig->fake.errors), errors);
    free(errors);
    rig_free(rig);
}

TEST(a_fault_stops_at_the_instruction_with_nothing_changed)
{
    static const struct {
        const char *code;
        int signal;
        const char *message;
    } faults[] = {
        {"7 -> $t0; @here; $t0 / $0 -> $t0", SIGFPE, "division of 7 by zero"},
        {"@here; $t0 % 0 -> $t0 /u", SIGFPE, "by zero"},
        {"@here; [$sp] -> $t0", SIGSEGV, "read from 0x400000, which is outside memory"},
        {"$sp - 4 -> $t0; @here; $t0 -> [$t0]", SIGSEGV, "write to 0x400000"},
        {"-4 -> $t0; @here; [$t0] -> $t0", SIGSEGV, "0xfffffffffffffffc"},
        {"0 -> $sp; @here; [ $t0", SIGSEGV, "write to 0xfffffffffffffff8"},
        {"[ $t0; ] $t1; @here; ] $t2", SIGSEGV, "read from 0x400000"},
        {"lui: 0x10000000 -> $t0; @here; memset $t0 x $t0 -> $g", SIGSEGV, "outside memory"},
        {"-1 -> $t0; @here; memset $t0 x $t0 -> $g", SIGSEGV, "outside memory"},
        {"@here; %8b 0xfff0000000000000", SIGILL, "unknown instruction 0xfff0000000000000"},
        {"@here; %8b 0x0390000000000003", SIGILL, "unknown instruction"}, /* [:3 $0 */
        {"@here; %8b 0x00c0000000000000", SIGILL, "needs --machine why-2024"},
        {"%ring 3; @here; %rit 0", SIGILL, "ring 3 may not use %rit"},
        {"%ring 1; @here; %ring 0", SIGILL, "PROTEC"},
        {"@here; %ring 4", SIGILL, "there is no ring 4"},
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        why_rig_expect_fault(why_rig("why-2021", faults[i].code), faults[i].signal,
                             faults[i].message);
}

TEST(a_bad_jump_faults_at_its_target)
{
    struct rig *rig = why_rig("why-2021", ": 0x104");
    assert_int_equal(rig_run(rig, 10), STOP_FAULT);
    assert_int_equal(rig->machine->stop.code, SIGBUS);
    assert_value(rig, "$pc", 0x104);
    rig_free(rig);

    rig = why_rig("why-2021", ": 0x3ffff0");
    assert_int_equal(rig_run(rig, 10), STOP_FAULT);
    assert_int_equal(rig->machine->stop.code, SIGSEGV);
    assert_value(rig, "$pc", WHY_RIG_MEMORY);
    rig_free(rig);
}

TEST(overwritten_code_is_decoded_again)
{
    struct rig *rig = why_rig("why-2021", "@again; $t0++; $t0 -> [site] /b\n"
                                          "@site; $r0 += 0; $t0 ~ 4; -: again; @here; 1 -> $r1");
    probes_add(&rig->probes, probe_at(PROBE_EXECUTE, rig_value(rig, "here")));
    assert_int_equal(rig_run_to_hit(rig, 100), PROBE_EXECUTE);
    rig->machine->type->write(rig->machine, VIEW_VIRTUAL, rig->machine->pc, "\x2a", 1);
    why_rig_finish(rig);
    assert_value(rig, "$r0", 1 + 2 + 3 + 4);
    assert_value(rig, "$r1", 42);
    rig_free(rig);
}

TEST(more_code_than_the_cache_holds_still_runs)
{
    /* Twice through 12 MiB of zeros, which are nops, to a copy of a return. */
    struct rig *rig = rig_from_text("a.wasm",
                                    "#text\n0xd00000 -> $t0; [back] -> [$t0]\n"
                                    ":: 0x100000; :: 0x100000; <halt>; @back; : $rt\n",
                                    "why-2021", 0);
    why_rig_finish(rig);
    assert_value(rig, "$instructions", 3 + 2 * (12 * MIB / 8 + 2));
    rig_free(rig);
}

TEST(clearing_fresh_memory_touches_none_and_ends_the_time_slice)
{
    struct rig *rig = rig_from_text(
        "a.wasm", "#text\n@again; 0x4000000 -> $t0; memset $t0 x $0 -> $t0; : again\n", NULL, 0);
    const struct memory *memory = &rig->machine->memory;
    assert_int_equal(machine_run(rig->machine, 1000), STOP_NONE);
    assert_value(rig, "$instructions", 2);
    assert_int_equal(memory->used_pages.count, 1); /* the program is in that one */
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_and_flags_are_as_specified),
        cmocka_unit_test(a_machine_starts_at_the_code_with_the_stack_at_the_top),
        cmocka_unit_test(halt_counts_and_keeps_the_pc),
        cmocka_unit_test(externals_print_bare_values),
        cmocka_unit_test(a_fault_stops_at_the_instruction_with_nothing_changed),
        cmocka_unit_test(a_bad_jump_faults_at_its_target),
        cmocka_unit_test(overwritten_code_is_decoded_again),
        cmocka_unit_test(more_code_than_the_cache_holds_still_runs),
        cmocka_unit_test(clearing_fresh_memory_touches_none_and_ends_the_time_slice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
