/* WGC's permissions, interrupts, timers and input, and what its interpreter must not miss. */
#include <signal.h>

#include "support/rig.h"
#include "wgc/cpu/cpu.h"

static struct rig *start(const char *text)
{
    return rig_from_text("t.wgc", text, NULL, 0);
}

static const struct {
    const char *code; /* its last instruction fails */
    const char *interrupt;
    int signal;
} failures[] = {
    {"push *511", "null_deref", SIGSEGV},
    {"jmp 15", "null_deref", SIGSEGV},
    {"push 1 \n pop *\"constant\"", "perm_no_write", SIGSEGV},
    {"systransfer @noselfmodify \n set *[IP] 0", "perm_no_write", SIGSEGV},
    {"push *300000h", "perm_no_read", SIGSEGV},
    {"push *[HSP]", "perm_no_read", SIGSEGV},
    {"push *100002000h", "perm_no_read", SIGSEGV},
    {"dup", "perm_no_read", SIGSEGV},
    {"jmp 300000h", "perm_no_read", SIGSEGV},
    {"jmp 2000", "perm_no_exec", SIGSEGV},
    {"transfer \"text\"", "perm_no_exec", SIGSEGV},
    {"jmp 0FFF00000h", "perm_denied", SIGSEGV},
    {"systransfer @noselfmodify \n jmp 2000", "exec_nsm_v", SIGSEGV},
    {"set [counter] (1 << 60) \n mset 2000 1", "perm_no_write", SIGSEGV},
    {"push 1 \n store_ua 0FFFFFh 63", "perm_no_write", SIGSEGV},
    {"push 1 \n add", "stack_fault", SIGSEGV},
    {"hdrop", "stack_fault", SIGSEGV},
    {"mhpush 1,048,570 \n @a: push 1 \n jmp @a", "stack_fault", SIGSEGV},
    {"mpush 1,048,570 \n @a: hpush 1 \n jmp @a", "stack_fault", SIGSEGV},
    {"@a: transfer @a", "stack_fault", SIGSEGV},
    {"return", "stack_fault", SIGSEGV},
    {"handle", "handle_none", SIGILL},
    {"systransfer 9", "illegal_instruction", SIGILL},
    {"write_ch 0 1", "illegal_instruction", SIGILL},
    {"read_ch 1", "illegal_instruction", SIGILL},
    {"set *2000 2000 \n dereference 2000 -1", "illegal_instruction", SIGILL},
    {"set *2000 -1 \n write_str 1 2000", "illegal_instruction", SIGILL},
    {"set *[IP]+1 -1 \n nop", "illegal_instruction", SIGILL},
    {"set [gp0] 3 \n @a: push 6 \n idiv [gp0] \n set [gp0] [gp0]-1 \n jmp @a", "div_by_zero",
     SIGFPE},
    {"push 1 \n push 0 \n udiv", "div_by_zero", SIGFPE},
};

TEST(a_failure_with_no_handler_stops_and_changes_nothing)
{
    for (size_t i = 0; i < COUNT_OF(failures); i++) {
        struct rig *rig = start(failures[i].code);
        assert_int_equal(rig_run(rig, UINT64_MAX), STOP_FAULT);
        assert_contains(rig->machine->stop.message, failures[i].interrupt);
        assert_int_equal(rig->machine->stop.code, failures[i].signal);

        struct rig *twin = start(failures[i].code);
        rig_run(twin, rig->machine->instructions);
        assert_memory_equal(&wgc_of(rig->machine)->state, &wgc_of(twin->machine)->state,
                            sizeof(struct wgc_state));
        assert_int_equal(rig->machine->pc, twin->machine->pc);
        rig_free(twin);
        rig_free(rig);
    }
}

TEST(a_failure_enters_its_handler)
{
    for (size_t i = 0; i < COUNT_OF(failures); i++) {
        char *text = string_format("set *[err]+@__%s__ @h \n %s \n @h: set [arg] 42 \n err",
                                   failures[i].interrupt, failures[i].code);
        struct rig *rig = start(text);
        probes_add(&rig->probes, (struct probe){WHOLE_SPAN, .kind = PROBE_INTERRUPT});
        assert_int_equal(rig_run_to_hit(rig, UINT64_MAX), PROBE_INTERRUPT);
        assert_int_equal(rig->machine->pc, rig_value(rig, "h"));
        assert_int_equal(rig_run(rig, 10), STOP_EXITED);
        assert_int_equal(rig->machine->stop.code, 42);
        rig_free(rig);
        free(text);
    }
}

static void check_fault(const char *text, const char *message)
{
    struct rig *rig = start(text);
    assert_int_equal(rig_run(rig, 1000), STOP_FAULT);
    assert_contains(rig->machine->stop.message, message);
    rig_free(rig);
}

TEST(faults_say_what_stood_in_the_way)
{
    check_fault("nop", "ran past the end of the program");
    check_fault("set *[err]+1 @h \n @h: push *0", "before `handle`");
    check_fault("set *[err]+1 5 \n push *0", "a handler outside the code");
    check_fault("int_c 50 \n @a: jmp @a", "a timer ran out; @__ccnt_fired__ has no handler");
}

TEST(the_control_register_has_its_effects)
{
    struct rig *rig = start("push 1 \n push 2 \n push 3 \n set [counter] 2 \n mcpy [SP]-1 [SP]-2 \n"
                            "int_c 1 \n push 1.0 \n fdiv 0.0");
    rig_set(rig, "$control", WGC_CONTROL_DOWNWARD | WGC_CONTROL_FEXCEPT | 1);
    assert_int_equal(rig_run(rig, 100), STOP_FAULT);
    assert_contains(rig->machine->stop.message, "float_error");
    assert_int_equal(rig_value(rig, "$psv"), 2);
    rig_free(rig);
}

TEST(a_timer_is_exact_and_keeps_the_flags)
{
    struct rig *rig = start("set *[err]+8 @h \n true \n int_c 1001 \n"
                            "@a: set [gp0] [gp0]+1 \n cond jmp @a \n"
                            "@h: false \n handle \n return");
    probes_add(&rig->probes, (struct probe){WHOLE_SPAN, .kind = PROBE_INTERRUPT});
    assert_int_equal(rig_run_to_hit(rig, 5000), PROBE_INTERRUPT);
    assert_int_equal(rig->machine->instructions, 3 + 1001);
    assert_int_equal(rig_value(rig, "$gp0"), 501);
    assert_int_equal(rig_run(rig, 5), STOP_NONE);
    assert_int_equal(rig_value(rig, "$gp0"), 502);
    rig_free(rig);
}

TEST(waiting_changes_nothing)
{
    struct rig *rig = start("read_word 0 \n wait_us 0 \n wait_us 5000 \n halt");
    rig->fake.keeps_input_open = rig->fake.holds_time = true;
    fake_host_type(&rig->fake, "1234");
    assert_int_equal(rig_run(rig, 10), STOP_WAITING);
    assert_int_equal(rig_value(rig, "$sp"), (wgc_of(rig->machine)->layout.stack - 1) * WGC_WORD);
    fake_host_type(&rig->fake, "5678");
    assert_int_equal(rig_run(rig, 10), STOP_WAITING);
    assert_int_equal(rig->machine->instructions, 4);
    assert_int_equal(rig_value(rig, "$sv"), 0x3132333435363738);
    rig->fake.holds_time = false;
    assert_int_equal(rig_run(rig, 10), STOP_EXITED);
    assert_int_equal(rig->fake.idle_microseconds, 4999);
    rig_free(rig);
}

TEST(code_that_has_run_can_be_rewritten)
{
    struct rig *rig = start("push 0 \n"
                            "@a: add 1,000,000 \n @b: add 1 \n adjust [gp0] 1 \n"
                            "cmpeq [gp0] 3 \n cond halt \n cmpeq [gp0] 1 \n cond jmp @a \n"
                            "set *@a+1 5 \n push *@c \n pop *@b \n jmp @a \n"
                            "@c: add 20");
    assert_int_equal(rig_run(rig, 100), STOP_EXITED);
    assert_int_equal(rig_value(rig, "$sv"), 2 * 1000001 + 25);
    rig_free(rig);
}

TEST(a_jump_may_land_on_a_constant)
{
    /* The constant is the word for `add 1`. */
    struct rig *rig = start("push 0 \n"
                            "@a: set [gp1] (28 << 50 | 40h << 20 | 1) \n adjust [gp0] 1 \n"
                            "cmpeq [gp0] 9 \n cond halt \n"
                            "bitand [gp0] 1 \n popbool \n cond jmp @a+1 \n set [gp1] 0 \n jmp @a");
    assert_int_equal(rig_run(rig, 200), STOP_EXITED);
    assert_int_equal(rig_value(rig, "$sv"), 4);
    assert_int_not_equal(rig_value(rig, "$gp1"), 0);
    rig_free(rig);
}

TEST(probes_set_later_stop_a_hot_loop)
{
    struct rig *rig = start("@a: push *@v \n add 1 \n @b: pop *@v \n jmp @a \n @v: $%1");
    assert_int_equal(rig_run(rig, 400), STOP_NONE);
    uint64_t places[] = {rig_value(rig, "v"), rig_value(rig, "$sp") + WGC_WORD};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        struct probe watchpoint = probe_at(PROBE_WRITE, places[i]);
        probes_add(&rig->probes, watchpoint);
        assert_int_equal(rig_run_to_hit(rig, 4), PROBE_WRITE);
        assert_int_equal(rig->machine->stop.hits.items->touched.first, places[i]);
        probes_remove(&rig->probes, watchpoint);
        assert_int_equal(rig_run(rig, 400), STOP_NONE);
    }
    probes_add(&rig->probes, probe_at(PROBE_EXECUTE, rig_value(rig, "b")));
    for (int round = 0; round < 3; round++)
        assert_int_equal(rig_run_to_hit(rig, 5), PROBE_EXECUTE);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failure_with_no_handler_stops_and_changes_nothing),
        cmocka_unit_test(a_failure_enters_its_handler),
        cmocka_unit_test(faults_say_what_stood_in_the_way),
        cmocka_unit_test(the_control_register_has_its_effects),
        cmocka_unit_test(a_timer_is_exact_and_keeps_the_flags),
        cmocka_unit_test(waiting_changes_nothing),
        cmocka_unit_test(code_that_has_run_can_be_rewritten),
        cmocka_unit_test(a_jump_may_land_on_a_constant),
        cmocka_unit_test(probes_set_later_stop_a_hot_loop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
