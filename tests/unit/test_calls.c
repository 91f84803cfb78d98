/* The recorded call stack, through every way that a program has of leaving a function. */
#include "machine/tasks.h"
#include "support/why_rig.h"

#define FUNCTION(name) "\n%type " #name " function; @" #name "; "
#define CALL(name) "[ $rt; :: " #name "; ] $rt; "

/* Runs to the label, and compares the functions on the stack, innermost first. */
static void assert_stack_at(struct rig *rig, const char *label, const char *expected)
{
    rig_clear_points(&rig->probes);
    probes_add(&rig->probes, probe_at(PROBE_EXECUTE, rig_value(rig, label)));
    assert_int_equal(rig_run_to_hit(rig, 100000000), PROBE_EXECUTE);

    const struct calls *calls = &rig->machine->calls;
    struct buffer names = {0};
    buffer_add_text(&names, image_function_at(rig->image, rig->machine->pc)->name);
    for (uint64_t index = calls->state.depth; index-- > 0;) {
        const struct call *call = calls_at(calls, index);
        uint64_t site = call->return_address - (call_kind(call) == CALL_INTERRUPT ? 0 : 8);
        buffer_printf(&names, " %s%s", call_kind(call) == CALL_PLAIN ? "" : "| ",
                      image_function_at(rig->image, site)->name);
    }
    assert_string_equal(buffer_text(&names), expected);
    buffer_free(&names);
}

/* clang-format off */

TEST(calls_and_returns_of_every_form_are_followed)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) "1 -> $t0; :: outer if $0; :: outer if $t0; @back; <halt>"
        FUNCTION(outer) "[ $rt; &inner -> $t1; :: $t1; @middle; ] $t2; : $t2"
        FUNCTION(inner) ": $rt if $0; @deepest; : $rt if $t0");
    assert_stack_at(rig, "deepest", "inner outer main");
    assert_stack_at(rig, "middle", "outer main");
    assert_stack_at(rig, "back", "main");
    rig_free(rig);
}

TEST(a_tail_jump_replaces_its_frame)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) ":: first; @back; <halt>"
        FUNCTION(first) ": second"
        FUNCTION(second) "&third -> $t0; : $t0"
        FUNCTION(third) ": $rt");
    assert_stack_at(rig, "second", "second main");
    assert_stack_at(rig, "third", "third main");
    assert_stack_at(rig, "back", "main");
    rig_free(rig);
}

TEST(a_jump_table_stays_in_its_frame)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) ":: choose; <halt>"
        FUNCTION(choose) "$sp -= 64; [table] -> $t0; : $t0; <>; @__choose_label1; <>\n"
        "%data; @table; %8b __choose_label1");
    assert_stack_at(rig, "__choose_label1", "choose main");
    rig_free(rig);
}

TEST(a_callee_may_pop_its_arguments)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) "[ $t0; :: callee; @back; <halt>"
        FUNCTION(callee) "] $t0; : $rt");
    assert_stack_at(rig, "back", "main");
    rig_free(rig);
}

TEST(longjmp_unwinds_to_the_function_that_called_setjmp)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) ":: catcher; @back; <halt>"
        FUNCTION(catcher) "[ $rt; :: setjmp; : caught if $r0; 100 -> $t0; :: descend; <halt>\n"
                          "@caught; ] $rt; : $rt"
        FUNCTION(descend) "$t0--; 0: longjmp; " CALL(descend)
        FUNCTION(setjmp) "$sp -> $s0; $rt -> $s1; : $rt"
        FUNCTION(longjmp) "1 -> $r0; $s0 -> $sp; : $s1");
    assert_stack_at(rig, "caught", "catcher main");
    assert_stack_at(rig, "back", "main");
    rig_free(rig);
}

TEST(each_coroutine_keeps_its_own_stack)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) "0x300000 -> $s0; &producer -> $t0; $t0 -> [$s0]; :: consumer; <halt>"
        FUNCTION(consumer) ":: swap; @consumed; : consumer"
        FUNCTION(producer) ":: yield; : producer"
        FUNCTION(yield) CALL(swap) "@resumed; : $rt"
        FUNCTION(swap) "[ $rt; $sp -> $t0; $s0 -> $sp; $t0 -> $s0; ] $rt; : $rt");
    assert_stack_at(rig, "yield", "yield producer");
    for (int round = 0; round < 200; round++) {
        assert_stack_at(rig, "consumed", "consumer main");
        assert_stack_at(rig, "resumed", "yield producer");
    }
    assert_int_equal(tasks_listed_count(&rig->machine->calls), 1);
    rig_free(rig);
}

TEST(handlers_stand_on_the_code_that_they_interrupted)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) VECTORS(on_system, on_timer, 0, 0, 0, 0, 0) ":: work; <halt>"
        FUNCTION(work) "%int 1; @back; <>"
        FUNCTION(on_system) "$e0 + 8 -> $s0; $sp -> $s1; 0x200000 -> $sp; %time 1; :: wait\n"
                            "$s1 -> $sp; $s0 -> $e0; : $e0"
        FUNCTION(wait) "<rest>; @woken; : $rt"
        FUNCTION(on_timer) CALL(helper) ": $e0"
        FUNCTION(helper) ": $rt");
    assert_stack_at(rig, "helper", "helper on_timer | wait on_system | work main");
    assert_stack_at(rig, "woken", "wait on_system | work main");
    assert_stack_at(rig, "back", "work main");
    rig_free(rig);
}

TEST(a_handler_may_retry_the_instruction_that_trapped)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) VECTORS(0, 0, on_protec, 0, 0, 0, 0) ":: work; <halt>"
        FUNCTION(work) "%ring 3; %di; @back; <>"
        FUNCTION(on_protec) ": $e0");
    assert_stack_at(rig, "back", "work main");
    rig_free(rig);
}

TEST(a_scheduler_switches_between_the_stacks_of_its_tasks)
{
    struct rig *rig = why_rig("why-2021",
        FUNCTION(main) VECTORS(0, schedule, 0, 0, 0, 0, 0)
                       "0x300000 -> $k0; &task -> $k1; %time 1; :: first"
        FUNCTION(first) "@in_first; <>; <rest>; : in_first"
        FUNCTION(task) ":: second"
        FUNCTION(second) "@in_second; <>; <rest>; : in_second"
        FUNCTION(schedule) "$sp -> $k2; $k0 -> $sp; $k2 -> $k0\n"
                           "$e0 -> $k2; $k1 -> $e0; $k2 -> $k1; %time 1; : $e0");
    for (int round = 0; round < 200; round++) {
        assert_stack_at(rig, "in_first", "first main");
        assert_stack_at(rig, "in_second", "second task");
    }
    rig_free(rig);
}

static struct rig *recursion(uint64_t depth)
{
    struct rig *rig = rig_from_text("deep.wasm", "#text"
        FUNCTION(main) ":: descend; @back; <halt>"
        FUNCTION(descend) "$a0--; 0: bottom; " CALL(descend) ": $rt; @bottom; : $rt\n", NULL, 0);
    rig_set(rig, "$a0", depth);
    probes_add(&rig->probes, probe_at(PROBE_EXECUTE, rig_value(rig, "bottom")));
    assert_int_equal(rig_run_to_hit(rig, 10 * depth), PROBE_EXECUTE);
    return rig;
}

/* clang-format on */

TEST(deep_recursion_is_recorded_whole)
{
    struct rig *rig = recursion(100000);
    const struct calls *calls = &rig->machine->calls;
    assert_int_equal(calls->state.depth, 100000);
    assert_value(rig, "back", calls_at(calls, 0)->return_address);
    for (uint64_t index = 0; index < calls->state.depth; index++)
        assert_int_equal(calls_at(calls, index)->stack_pointer, 128 * MIB - 8 * index);
    assert_stack_at(rig, "back", "main");
    rig_free(rig);
}

TEST(past_the_limit_the_outermost_calls_are_forgotten)
{
    struct rig *rig = recursion(CALLS_DEPTH_LIMIT + 10);
    const struct calls *calls = &rig->machine->calls;
    assert_int_equal(calls->state.depth, CALLS_DEPTH_LIMIT / 2 + 10);
    assert_value(rig, "$sp", calls_at(calls, calls->state.depth - 1)->stack_pointer);
    assert_stack_at(rig, "back", "main");
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(calls_and_returns_of_every_form_are_followed),
        cmocka_unit_test(a_tail_jump_replaces_its_frame),
        cmocka_unit_test(a_jump_table_stays_in_its_frame),
        cmocka_unit_test(a_callee_may_pop_its_arguments),
        cmocka_unit_test(longjmp_unwinds_to_the_function_that_called_setjmp),
        cmocka_unit_test(each_coroutine_keeps_its_own_stack),
        cmocka_unit_test(handlers_stand_on_the_code_that_they_interrupted),
        cmocka_unit_test(a_handler_may_retry_the_instruction_that_trapped),
        cmocka_unit_test(a_scheduler_switches_between_the_stacks_of_its_tasks),
        cmocka_unit_test(deep_recursion_is_recorded_whole),
        cmocka_unit_test(past_the_limit_the_outermost_calls_are_forgotten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
