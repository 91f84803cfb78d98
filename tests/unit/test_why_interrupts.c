/* Why's rings and interrupts, its timer in virtual time, and its keyboard. */
#include "support/why_rig.h"

#define ON_TIMER VECTORS(0, handler, 0, 0, 0, 0, 0)
#define ON_KEY VECTORS(0, 0, 0, 0, 0, 0, handler)

TEST(a_trap_counts_and_enters_ring_0_with_its_own_address)
{
    struct rig *rig = why_rig_halted(
        "why-2021", VECTORS(handler, 0, 0, 0, 0, 0, 0) "%ring 2; @here; %int 1; <>; @handler");
    assert_same(rig, "$e0", "here");
    assert_value(rig, "$e1", 2);
    assert_value(rig, "$ring", 0);
    assert_value(rig, "$interrupts", 1);
    assert_value(rig, "$instructions", 4);
    rig_free(rig);
}

TEST(int_with_no_table_or_no_handler_does_nothing)
{
    struct rig *rig = why_rig_halted("why-2021", "%int 1\n" ON_TIMER "%int 1; <halt>; @handler");
    assert_value(rig, "$e0", 0);
    assert_value(rig, "$instructions", 4);
    rig_free(rig);
    why_rig_expect_fault(why_rig("why-2021", ON_TIMER "@handler; @here; %int 32"), SIGILL,
                         "there is no interrupt 32");
}

static uint64_t count_protection_faults(int ring, const char *instruction)
{
    char *code = string_format("%s %%ring %d; @here; %s; <halt>; @handler; $s0++; $e0 += 8; : $e0",
                               VECTORS(0, 0, handler, 0, 0, 0, 0), ring, instruction);
    struct rig *rig = why_rig_halted("why-2024", code);
    uint64_t count = rig_value(rig, "$s0");
    if (count) {
        assert_value(rig, "$e0", rig_value(rig, "here") + 8);
        assert_value(rig, "$e1", ring);
    }
    rig_free(rig);
    free(code);
    return count;
}

TEST(privileged_instructions_raise_protec_once)
{
    static const char *const privileged[] = {
        "%di",      "%ei",       "%time 5",    "%time $t0", "%time -> $t0", "%ring 0", "%ring $0",
        "%page on", "%page off", "%setpt $t0", "[ %page",   "] %page",      "%int 2",
    };
    for (size_t i = 0; i < COUNT_OF(privileged); i++)
        assert_int_equal(count_protection_faults(1, privileged[i]), 1);
    assert_int_equal(count_protection_faults(3, "<io>"), 1);
    assert_int_equal(count_protection_faults(2, "<io>"), 0);
    assert_int_equal(count_protection_faults(3, "%page -> $t0; %ring -> $t0; %ring 3"), 0);
}

TEST(the_timer_fires_after_a_hundred_instructions_a_microsecond)
{
    struct rig *rig = why_rig_halted("why-2021", ON_TIMER "%time 3000; %ring 3; <>\n"
                                                          "@next; $t0++; : next; @handler");
    assert_value(rig, "$instructions", 2 + 300000 + 1); /* the interrupt itself takes none */
    assert_value(rig, "$t0", (300000 - 2) / 2);
    assert_same(rig, "$e0", "next");
    assert_value(rig, "$e1", 3);
    assert_value(rig, "$e2", 3);
    assert_value(rig, "$ring", 0);
    assert_value(rig, "$interrupts", 0);
    rig_free(rig);
}

TEST(in_2024_the_timer_can_be_read_and_leaves_e2_alone)
{
    struct rig *rig = why_rig_halted(
        "why-2024", ON_TIMER "%time -> $r0; 7 -> $e2; %time 5000; 2000 -> $t0; <sleep $t0>\n"
                             "%time -> $r1; <rest>; <halt>; @handler; %time -> $r2");
    assert_value(rig, "$r0", 0);
    assert_value(rig, "$r1", 3000);
    assert_value(rig, "$r2", 0);
    assert_value(rig, "$e2", 7);
    assert_value(rig, "$interrupts", 0);
    rig_free(rig);
}

TEST(setting_the_timer_cancels_the_one_before)
{
    struct rig *rig =
        why_rig_halted("why-2021", ON_TIMER "%time 1; %time 9000; @spin; : spin; @handler");
    assert_value(rig, "$e2", 9);
    rig_free(rig);
}

TEST(the_timer_waits_while_interrupts_are_off)
{
    struct rig *rig =
        why_rig_halted("why-2021", ON_TIMER "%di; %time 1; 500 -> $t0; @spin; $t0--; +: spin; %ei\n"
                                            "@next; <halt>; @handler");
    assert_same(rig, "$e0", "next");
    rig_free(rig);
}

static uint64_t interrupts_after(const char *code)
{
    char *program = string_format("%s %s; : $e0; @end", ON_TIMER, code);
    struct rig *rig = why_rig_halted("why-2021", program);
    uint64_t are_on = rig_value(rig, "$interrupts");
    rig_free(rig);
    free(program);
    return are_on;
}

TEST(a_jump_through_e0_turns_interrupts_on)
{
    assert_int_equal(interrupts_after("@handler; %di; &end -> $e0"), 1);
    assert_int_equal(interrupts_after("@handler; %di; &end -> $e0; %ring 3"), 0);
    assert_int_equal(interrupts_after("%time 1; <rest>; @handler; &end -> $e0; %ring 3"), 1);
    assert_int_equal(interrupts_after("%time 1; <rest>; @handler; &end -> $t0; : $t0"), 0);
}

TEST(a_timer_that_is_always_due_starves_nobody)
{
    struct rig *rig = why_rig_halted(
        "why-2021", ON_TIMER "%time 0; $t0++; $t0++; $t0++; <halt>; @handler; %time 0; : $e0");
    assert_value(rig, "$t0", 3);
    rig_free(rig);
}

TEST(sleep_and_rest_skip_ahead_unless_the_host_holds_time)
{
    struct rig *rig = why_rig("why-2021", ON_TIMER "2000000 -> $t0; @here; <sleep $t0>\n"
                                                   "%time 7000000; <rest>; @handler");
    rig->fake.holds_time = true;
    assert_int_equal(rig_run(rig, 100), STOP_WAITING);
    assert_same(rig, "$pc", "here");
    rig->fake.holds_time = false;
    why_rig_finish(rig);
    assert_value(rig, "$instructions", 6);
    assert_int_equal(rig->fake.idle_microseconds, 9000000);
    rig_free(rig);
}

TEST(keys_arrive_in_e2_with_their_modifiers)
{
    struct rig *rig = why_rig("why-2021", ON_KEY "@idle; <rest>; : idle\n"
                                                 "@handler; <prx $e2>; <prc ' '>; : $e0");
    fake_host_type(&rig->fake, "a\r\n\n\x7f\x15\t\xc3\xa9\033x");
    assert_int_equal(rig_run(rig, 1000), STOP_WAITING);
    assert_string_equal(rig_output(rig), "61 a a 7f 400000075 9 c3a9 200000078 ");
    assert_value(rig, "$e0", rig_value(rig, "idle") + 8);
    rig_free(rig);
}

TEST(no_key_is_dropped_while_interrupts_are_off)
{
    struct rig *rig =
        why_rig("why-2021", ON_KEY "%di; 50000 -> $t0; @busy; $t0--; +: busy; <prc '>'>; %ei\n"
                                   "@spin; : spin\n"
                                   "@handler; 50000 -> $k0; @slow; $k0--; +: slow\n"
                                   "<prc $e2>; : $e0");
    fake_host_type(&rig->fake, "keys");
    assert_int_equal(rig_run(rig, 1000000), STOP_NONE);
    assert_string_equal(rig_output(rig), ">keys");
    rig_free(rig);
}

TEST(a_busy_guest_gets_typed_keys_at_once_and_no_typeahead)
{
    for (int is_typed = 0; is_typed < 2; is_typed++) {
        struct rig *rig = why_rig("why-2021", ON_KEY "@busy; $t0++; $t0 ~ 0; : busy\n"
                                                     "@handler; <prc $e2>; : $e0");
        rig->fake.host.is_input_typed = is_typed;
        fake_host_type(&rig->fake, "keys");
        assert_int_equal(rig_run(rig, 45000), STOP_NONE);
        assert_string_equal(rig_output(rig), is_typed ? "keys" : "");
        rig_free(rig);
    }
}

TEST(a_resting_machine_wakes_for_a_later_key)
{
    struct rig *rig = why_rig("why-2021", ON_KEY "@here; <rest>; <>; @handler");
    rig->fake.keeps_input_open = true;
    assert_int_equal(rig_run(rig, 100), STOP_WAITING);
    assert_same(rig, "$pc", "here");
    fake_host_type(&rig->fake, "k");
    why_rig_finish(rig);
    assert_value(rig, "$e2", 'k');
    assert_value(rig, "$interrupts", 0);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_trap_counts_and_enters_ring_0_with_its_own_address),
        cmocka_unit_test(int_with_no_table_or_no_handler_does_nothing),
        cmocka_unit_test(privileged_instructions_raise_protec_once),
        cmocka_unit_test(the_timer_fires_after_a_hundred_instructions_a_microsecond),
        cmocka_unit_test(in_2024_the_timer_can_be_read_and_leaves_e2_alone),
        cmocka_unit_test(setting_the_timer_cancels_the_one_before),
        cmocka_unit_test(the_timer_waits_while_interrupts_are_off),
        cmocka_unit_test(a_jump_through_e0_turns_interrupts_on),
        cmocka_unit_test(a_timer_that_is_always_due_starves_nobody),
        cmocka_unit_test(sleep_and_rest_skip_ahead_unless_the_host_holds_time),
        cmocka_unit_test(keys_arrive_in_e2_with_their_modifiers),
        cmocka_unit_test(no_key_is_dropped_while_interrupts_are_off),
        cmocka_unit_test(a_busy_guest_gets_typed_keys_at_once_and_no_typeahead),
        cmocka_unit_test(a_resting_machine_wakes_for_a_later_key),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
