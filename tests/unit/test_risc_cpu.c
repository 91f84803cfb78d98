/* The RISC machine at work: instructions, system calls, faults, breakpoints and calls. */
#include "support/rig.h"

#include <signal.h>

#include "base/file.h"
#include "risc/opcodes.h"

static struct rig *start(const char *text)
{
    return rig_from_text("a.risc", text, NULL, 16384);
}

static void assert_corpus(const char *name, const char *input, int status)
{
    char *program = string_format(TEST_PROGRAMS "/risc/%s.risc", name);
    char *output = string_format(TEST_PROGRAMS "/risc/%s.expected", name);
    struct rig *rig = rig_from_file(program, NULL, 0);
    struct buffer expected = {0};
    struct report report = {0};
    assert_true(file_read(output, &expected, &report));
    assert_true(!input || file_read(input, &rig->fake.input, &report));
    assert_int_equal(rig_run(rig, 100000), STOP_EXITED);
    assert_int_equal(rig->machine->stop.code, status);
    assert_string_equal(rig_output(rig), buffer_text(&expected));
    buffer_free(&expected);
    free(program);
    free(output);
    rig_free(rig);
}

TEST(the_corpus_gives_what_the_course_emulator_gave)
{
    assert_corpus("factorial", NULL, 0);
    assert_corpus("calc", TEST_PROGRAMS "/risc/calc.stdin", 8);
}

/*
 * Every opcode has a case. Each starts with r1 = 9 and the given r2 and r3, and runs twice: on
 * the slow path, and then in the interpreter.
 */
static const struct {
    const char *text;
    int32_t r2;
    int32_t r3;
    int32_t r1;
} cases[] = {
    {"add 1 2 3", INT32_MAX, 1, INT32_MIN},
    {"addi 1 2 -3", 1, 0, -2},
    {"addiu 1 2 -3", 1, 0, 65534},
    {"sub 1 2 3", INT32_MIN, 1, INT32_MAX},
    {"subi 1 2 -3", 1, 0, 4},
    {"subiu 1 2 65535", 1, 0, -65534},
    {"mul 1 2 3", 65537, 65537, 131073},
    {"muli 1 2 -3", 5, 0, -15},
    {"muliu 1 2 32768", -2, 0, -65536},
    {"div 1 2 3", INT32_MIN, -1, INT32_MIN},
    {"divi 1 2 -2", 7, 0, -3},
    {"diviu 1 2 32768", -70000, 0, -2},
    {"mod 1 2 3", INT32_MIN, -1, 0},
    {"modi 1 2 -5", 7, 0, 2},
    {"modiu 1 2 32768", -32769, 0, -1},
    {"cmp 1 2 3", INT32_MIN, 1, INT32_MIN},
    {"cmp 1 2 3", 0, INT32_MIN, INT32_MAX},
    {"cmpi 1 2 -1", 5, 0, 6},
    {"cmpiu 1 2 65535", 5, 0, -65530},
    {"or 1 2 3", 5, 6, 7},
    {"ori 1 2 -4", 5, 0, -3},
    {"oriu 1 2 -4", 5, 0, 65533},
    {"and 1 2 3", 5, 6, 4},
    {"andi 1 2 -4", -1, 0, -4},
    {"andiu 1 2 -4", -1, 0, 65532},
    {"bic 1 2 3", 5, 6, 1},
    {"bici 1 2 -4", -1, 0, 3},
    {"biciu 1 2 -4", -1, 0, -65533},
    {"xor 1 2 3", 5, 6, 3},
    {"xori 1 2 -1", 5, 0, -6},
    {"xoriu 1 2 -1", 5, 0, 65530},
    {"lsh 1 2 3", 1, 33, 2},
    {"lsh 1 2 3", -8, INT32_MIN, -8},
    {"lshi 1 2 -28", -8, 0, 15},
    {"ash 1 2 3", -8, -34, -2},
    {"ashi 1 2 2", -8, 0, -32},
    {"chk 2 3", 4, 5, 9},
    {"chki 2 1", 0, 0, 9},
    {"chkiu 2 65535", 65534, 0, 9},
    {"stw 2 3 -4  ldw 1 3 -4", -5, 16384, -5},
    {"stw 2 3 0  ldb 1 3 1", -32768, 400, 128},
    {"stb 2 3 1  ldw 1 3 0", -1, 400, 65280},
    {"psh 2 3 8  ldw 1 0 392  add 1 1 3", 5, 400, 397},
    {"stw 2 3 0  pop 1 3 8  add 1 1 3", 5, 400, 413},
    {"psh 3 3 4  ldw 1 0 396", 0, 400, 396},
    {"stw 2 3 0  pop 3 3 4  or 1 3 0", 5, 400, 9},
    {"addi 0 0 1  ldw 0 0 0  pop 2 0 4  or 1 0 0", 0, 0, 0},
    {"beq 2 2  addi 1 1 1  beq 3 2  addi 1 1 2", 0, -1, 11},
    {"bne 2 2  addi 1 1 1  bne 3 2  addi 1 1 2", -1, 0, 11},
    {"blt 2 2  addi 1 1 1  blt 3 2  addi 1 1 2", -1, 0, 11},
    {"bge 2 2  addi 1 1 1  bge 3 2  addi 1 1 2", 0, -1, 11},
    {"ble 2 2  addi 1 1 1  ble 3 2  addi 1 1 2", 0, 1, 11},
    {"bgt 2 2  addi 1 1 1  bgt 3 2  addi 1 1 2", 1, 0, 11},
    {"bsr 2  break  or 1 31 0", 0, 0, 4},
    {"or 0 0 0  jsr 3  break  or 1 31 0", 0, 0, 8},
    {"ret 2  addi 1 0 1", 8, 0, 9},
    {"break", 0, 0, 9},
    {"syscall 1 0 13", 0, 0, 16384},
};

TEST(each_instruction_gives_its_result)
{
    uint64_t covered = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *text = string_format("%s  break", cases[i].text);
        struct rig *rig = start(text);
        for (int round = 0; round < 2; round++) {
            rig->machine->pc = 0;
            rig_set(rig, "$r1", 9);
            rig_set(rig, "$r2", (uint32_t)cases[i].r2);
            rig_set(rig, "$r3", (uint32_t)cases[i].r3);
            assert_int_equal(rig_run(rig, 100), STOP_BREAK);
            if ((int32_t)rig_value(rig, "$r1") != cases[i].r1)
                fail_msg("%s gave %d", text, (int32_t)rig_value(rig, "$r1"));
        }
        for (uint64_t at = 0; at + RISC_WORD < rig->image->bytes.size; at += RISC_WORD)
            covered |= UINT64_C(1) << risc_decode((uint32_t)rig_word(rig, at)).opcode;
        rig_free(rig);
        free(text);
    }
    for (unsigned opcode = 0; opcode < RISC_OPCODE_COUNT; opcode++)
        assert_int_equal(covered >> opcode & 1, risc_forms[opcode].name != NULL);
}

TEST(a_fault_has_a_signal_and_the_values)
{
    static const struct {
        const char *text;
        int signal;
        uint64_t pc;
        const char *message;
    } faults[] = {
        {"addi 1 0 7  div 1 1 0", SIGFPE, 4, "division of 7 by zero"},
        {"modi 1 1 0", SIGFPE, 0, "division of 0 by zero"},
        {"addi 5 5 1  chki 5 9  beq 0 -2", SIGABRT, 4, "r5 is 9, outside 0 <= r5 < 9"},
        {"addi 5 0 -1  chki 5 9", SIGABRT, 4, "r5 is -1"},
        {"chki 0 -1", SIGABRT, 0, "0 <= r0 < -1"},
        {"ldb 1 2 0  addi 2 2 1  beq 0 -2", SIGSEGV, 0, "cannot read 0x4000"},
        {"psh 1 30 4", SIGSEGV, 0, "cannot write 0xfffffffc: memory ends at 0x4000"},
        {"stw 1 2 400  addi 2 2 2  beq 0 -2", SIGBUS, 0, "cannot write a word at 0x192"},
        {"add 0 0 0", SIGSEGV, 16384, "ran off the end of memory"},
        {"beq 0 -1", SIGSEGV, 0xfffffffc, "0xfffffffc, is outside memory"},
        {"addi 1 0 6  ret 1", SIGBUS, 6, "0x6, is not a multiple of 4"},
        {"add 0 0 0  dw 15 << 26", SIGILL, 4, "unknown instruction 0x3c000000"},
        {"syscall 0 0 14", SIGSYS, 0, "unknown system call 14"},
        {"syscall 0 0 20", SIGSYS, 0, "unknown system call 20"},
        {"syscall 1 0 2", SIGABRT, 0, "the input has ended"},
        {"addi 2 0 1  lshi 2 2 30  syscall 1 2 7", SIGABRT, 8, "cannot pad a number"},
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        struct rig *rig = start(faults[i].text);
        for (int attempt = 0; attempt < 2; attempt++) {
            assert_int_equal(rig_run(rig, 100000), STOP_FAULT);
            assert_contains(rig->machine->stop.message, faults[i].message);
            assert_int_equal(rig->machine->stop.code, faults[i].signal);
            assert_int_equal(rig->machine->pc, faults[i].pc);
            assert_int_equal(rig_value(rig, "$r30"), 0);
        }
        rig_free(rig);
    }
}

static void assert_dialogue(const char *text, const char *input, const char *output)
{
    struct rig *rig = start(text);
    fake_host_type(&rig->fake, input);
    assert_int_equal(rig_run(rig, 1000), STOP_EXITED);
    assert_contains(rig_output(rig), output);
    rig_free(rig);
}

TEST(system_calls_read_and_write)
{
    assert_dialogue("x: syscall 1 0 1  syscall 1 0 7  syscall 0 0 17  bge 1 x  ret 0",
                    "a\u20ac\xff", "97\n8364\n65533\n-1\n");
    assert_dialogue("addi 1 0 8364  syscall 1 0 6  ret 0", "", "\u20ac");
    assert_dialogue(
        "syscall 1 0 2  syscall 2 0 3  syscall 3 0 4  syscall 4 0 5  syscall 0 0 18  ret 0",
        "-2147483648\r\n101\n+7\nfFFFFFFe",
        "pc = 16\nr1 = -2147483648\nr2 = 5\nr3 = 7\nr4 = -2\nr5 = 0\n");
    assert_dialogue("addi 1 0 -26  addi 2 0 5  syscall 1 2 7  syscall 2 2 8  syscall 1 2 9 "
                    "syscall 1 2 10  syscall 2 0 16  ret 0",
                    "", "  -26001014294967270FFFFFFE6r2 = 5\n");
}

TEST(a_line_that_is_no_number_is_not_taken)
{
    static const char *const lines[] = {"1 2\n", " 1,234\n", "1x\n", "-\n", "2147483648\n", "1f\n"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        struct rig *rig = start("syscall 1 0 2  syscall 1 0 1");
        fake_host_type(&rig->fake, lines[i]);
        assert_int_equal(rig_run(rig, 1), STOP_FAULT);
        assert_contains(rig->machine->stop.message, "not a 32-bit number in base 10");
        rig->machine->pc = 4;
        rig_run(rig, 1);
        assert_int_equal(rig_value(rig, "$r1"), lines[i][0]);
        rig_free(rig);
    }
}

TEST(reading_waits_for_a_whole_line)
{
    struct rig *rig = start("syscall 1 0 2  syscall 1 0 19");
    rig->fake.keeps_input_open = true;
    fake_host_type(&rig->fake, "4");
    assert_int_equal(rig_run(rig, 10), STOP_WAITING);
    assert_int_equal(rig->machine->instructions, 0);
    fake_host_type(&rig->fake, "2\n");
    assert_int_equal(rig_run(rig, 10), STOP_EXITED);
    assert_int_equal(rig->machine->stop.code, 42);
    rig_free(rig);
}

TEST(code_that_is_overwritten_runs_anew)
{
    struct rig *rig = start("x: addi 1 1 1  addi 2 2 1  stb 2 0 x  beq 0 x");
    rig_run(rig, 4 * 5);
    assert_int_equal(rig_value(rig, "$r1"), 1 + 1 + 2 + 3 + 4);
    rig->machine->type->write(rig->machine, VIEW_VIRTUAL, 4, "\x07", 1);
    rig_run(rig, 2);
    assert_int_equal(rig_value(rig, "$r2"), 12);
    rig_free(rig);
}

TEST(probes_set_on_hot_code_stop_it)
{
    struct rig *rig = start("addi 1 1 1  stb 1 0 401  ldw 2 0 400  beq 0 -3");
    rig_run(rig, 400);
    probes_add(&rig->probes, probe_at(PROBE_EXECUTE, 8));
    for (uint64_t hit = 0; hit < 3; hit++) {
        assert_int_equal(rig_run_to_hit(rig, 400), PROBE_EXECUTE);
        assert_int_equal(rig->machine->instructions, 402 + 4 * hit);
    }
    rig_clear_points(&rig->probes);
    probes_add(&rig->probes, (struct probe){{402, 402}, .kind = PROBE_WRITE});
    assert_int_equal(rig_run(rig, 400), STOP_NONE);
    probes_add(&rig->probes, (struct probe){{403, UINT64_MAX}, .kind = PROBE_READ});
    assert_int_equal(rig_run_to_hit(rig, 400), PROBE_READ);
    assert_int_equal(rig->machine->pc, 12);
    probes_add(&rig->probes, (struct probe){{401, 401}, .kind = PROBE_WRITE});
    assert_int_equal(rig_run_to_hit(rig, 400), PROBE_WRITE);
    assert_int_equal(rig->machine->pc, 8);
    rig_free(rig);
}

TEST(calls_are_recorded_however_they_are_made)
{
    struct rig *rig = start("   syscall 30 0 13 "
                            "x: psh 0 30 4  bsr f  break  beq 0 x "
                            "f: psh 31 30 4  lda 1 g  call 1  pop 31 30 8  ret 31 "
                            "g: lda 1 case  ret 1  case: break  or 2 31 0  ret 2");
    for (int round = 0; round < 3; round++) {
        assert_int_equal(rig_run(rig, 100), STOP_BREAK);
        assert_int_equal(rig->machine->calls.state.depth, 2);
        assert_int_equal(calls_at(&rig->machine->calls, 0)->return_address, 12);
        assert_int_equal(calls_at(&rig->machine->calls, 1)->return_address, 36);
        assert_int_equal(rig_run(rig, 100), STOP_BREAK);
        assert_int_equal(rig->machine->calls.state.depth, 0);
    }
    rig_free(rig);
}

/* A loop of random instructions, in which a faulting one is skipped. */
static struct rig *start_random(uint64_t seed)
{
    struct random random = {seed};
    struct buffer text = {0};
    buffer_add_text(&text, "x: or 0 0 0\n");
    for (int i = 0; i < 40; i++) {
        struct risc_instruction instruction = {
            (enum risc_opcode)random_below(&random, RISC_OPCODE_COUNT),
            (uint8_t)random_below(&random, 4), (uint8_t)random_below(&random, 4),
            (int32_t)random_below(&random, 4)};
        if (risc_forms[instruction.opcode].last == RISC_IC)
            instruction.last = (int32_t)random_below(&random, 200) * 2 - 40;
        buffer_printf(&text, "dw %" PRIu32 "\n", risc_encode(instruction));
    }
    buffer_add_text(&text, "beq 0 x");
    struct rig *rig = start(buffer_text(&text));
    buffer_free(&text);
    return rig;
}

static bool never_stop(UNUSED void *owner, UNUSED struct machine *machine,
                       UNUSED const struct hit *hit)
{
    return false;
}

TEST(the_interpreter_agrees_with_the_slow_path)
{
    for (uint64_t seed = 1; seed <= 300; seed++) {
        struct rig *fast = start_random(seed);
        struct rig *slow = start_random(seed);
        for (uint64_t address = 0; address < 400; address += RISC_WORD)
            probes_add(&slow->probes,
                       (struct probe){{address, address}, PROBE_EXECUTE, .on_hit = never_stop});
        struct machine *a = fast->machine;
        struct machine *b = slow->machine;
        for (int round = 0; round < 100; round++) {
            assert_int_equal(rig_run(fast, 23), rig_run(slow, 23));
            assert_int_equal(a->pc, b->pc);
            assert_int_equal(a->instructions, b->instructions);
            assert_int_equal(a->calls.state.depth, b->calls.state.depth);
            for (unsigned number = 0; number < RISC_REGISTER_COUNT; number++)
                assert_int_equal(a->type->get_register(a, number),
                                 b->type->get_register(b, number));
            if (a->stop.reason)
                a->pc = b->pc = (a->pc / RISC_WORD + 1) % 42 * RISC_WORD;
        }
        assert_memory_equal(a->memory.bytes, b->memory.bytes, a->memory.size);
        rig_free(fast);
        rig_free(slow);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_corpus_gives_what_the_course_emulator_gave),
        cmocka_unit_test(each_instruction_gives_its_result),
        cmocka_unit_test(a_fault_has_a_signal_and_the_values),
        cmocka_unit_test(system_calls_read_and_write),
        cmocka_unit_test(a_line_that_is_no_number_is_not_taken),
        cmocka_unit_test(reading_waits_for_a_whole_line),
        cmocka_unit_test(code_that_is_overwritten_runs_anew),
        cmocka_unit_test(probes_set_on_hot_code_stop_it),
        cmocka_unit_test(calls_are_recorded_however_they_are_made),
        cmocka_unit_test(the_interpreter_agrees_with_the_slow_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
