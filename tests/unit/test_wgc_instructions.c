/*
 * Every WGC instruction, with results worked out from the specification. A case is the stack
 * before, the code, the stack after and the flags that are then set. Each runs twice: first
 * through wgc_run_slow_path(), and then, now that its code is decoded, through wgc_interpret().
 */
#include <math.h>

#include "support/rig.h"
#include "wgc/cpu/cpu.h"
#include "wgc/cpu/floating.h"

#define MAX "9223372036854775807"
#define MIN "-9223372036854775808"
#define NOT_A_NUMBER "7FF8000000000000h"
#define ANY NULL

struct example {
    const char *before;
    const char *code;
    const char *after;
    const char *flags;
};

/* clang-format off */
static const struct example examples[] = {
    {"", "set %P 5", "5", ""},
    {"1 2", "set %P %P", "1 2", ""},
    {"2000 7", "set *%P %P \n push *2000 \n push [LMA]", "7 2000", ""},
    {"1 2", "set [SV] %P", "2", ""},
    {"1 2", "swap [SV] [PSV]", "2 1", ""},
    {"4", "set [gp0] 9 \n swap [gp0] [SV] \n push [gp0]", "9 4", ""},
    {"4", "set *2000 9 \n swap *2000 [SV] \n push *2000", "9 4", ""},
    {"", "set [gp1] 3 \n xchg [gp1] 8 \n push [gp1]", "3 8", ""},
    {"", "set *2000 0102030405060708h \n load_ua 2000 (1 | 2 << 3)", "0x020304", ""},
    {"", "set *2000 0708h \n set *2001 (9 << 56) \n load_ua 2000 (7 | 1 << 3)", "0x0809", ""},
    {"", "set *2000 0FEh \n load_ua_se 2000 7 \n load_ua 2000 7", "-2 254", ""},
    {"0AABBCCh", "set *2000 -1 \n set *2001 0 \n store_ua 2000 (7 | 1 << 3) \n push *2000 \n "
     "push *2001", "0xffffffffffffffbb 0xcc00000000000000", ""},
    {"1 2 0 0", "set [counter] 2 \n mcpy [SP]-1 [SP]-3", "1 2 1 2", ""},
    {"1 2 3", "set [counter] 2 \n mcpy [SP]-1 [SP]-2", "1 1 1", ""},
    {"1 2 3", "set [counter] 2 \n mset [SP]-2 7", "7 7 3", ""},
    {"", "dereference 5 \n push [LMA]", "5", ""},
    {"", "set *2000 2001 \n set *2001 3 \n dereference 2000 3 \n push [LMA]", "3", ""},
    {"1 2", "mpop 2 \n mpush 1", "1", ""},
    {"1 2 3", "rot 3 1", "3 1 2", ""},
    {"1 2 3", "rot 3 2", "2 3 1", ""},
    {"1 2 3", "rot 3 -1 \n rot 0 0 \n rot 1 1", "2 3 1", ""},
    {"0 1 2 3", "rev 3", "0 3 2 1", ""},
    {"", "hpush 1 \n hpush 2 \n mhpop 2 \n mhpush 1 \n hpop", "1", ""},
    {"", "set [gp0] 1 \n set [index] 6 \n save \n hpop \n mhpop 4 \n hpop", "6 1", ""},
    {"", "set [arg] 3 \n save \n set [arg] 4 \n restore \n push [arg]", "3", ""},

    /* The input is "abcdefghijk". */
    {"", "read_word 0 %P \n read_word 0 %P \n read_word 0 %P",
     "0x6162636465666768 0x696a6b0000000000 -1", ""},
    {"", "read_blck 0 3", "0x6162636465666768 0x696a6b0000000000 -1", ""},
    {"0", "read_ch %P %P \n read_ch 0 *2000 \n push *2000", "97 98", ""},
    {"", "poll_in 0", "1", ""},

    {"3", "fma 4 5", "17", ""},
    {MAX " 2 -1", "fma", MAX, "parity overflow saturation"},
    {"4000000000000000h 2 -1", "fma", MAX, "parity"},
    {"-1 2 3", "ufma", "1", "parity overflow carry"},
    {"", "random \n random", "0xe220a8397b1dcdaf 0x6e789e6aa1b965f4", ""},
    {"-5", "abs", "5", ""},
    {MIN, "abs", MIN, "sign parity overflow"},
    {"1 2", "add", "3", ""},
    {"-1", "add 1", "0", "zero carry"},
    {MAX, "add 1", MAX, "parity overflow saturation"},
    {MIN, "add -1", MIN, "sign parity overflow carry saturation"},
    {"-1", "wadd 1 \n addc 2", "3", ""},
    {"5 2", "sub", "3", "carry"},
    {"2", "sub 3", "-1", "sign"},
    {MIN, "sub 1", MIN, "sign parity overflow carry saturation"},
    {"0", "sub " MIN, MAX, "parity overflow saturation"},
    {"6 2", "subc", "3", "carry"},
    {"5", "sub 0 \n subc 2", "3", "carry"},
    {"-3", "mul 4", "-12", "sign parity"},
    {MAX, "mul -2", MIN, "sign parity overflow saturation"},
    {"-7 2", "div", "-3 -1", "sign parity"},
    {MIN " -1", "div", MAX " 0", "parity overflow saturation"},
    {"7", "idiv -2", "-3", "sign parity"},
    {"-7", "mod 4", "-3", "sign parity"},
    {MIN, "mod -1", "0", "zero"},
    {MAX, "wadd 1", MIN, "sign parity overflow"},
    {"-1", "wadd 1 \n waddc -1", "0", "zero carry"},
    {"2", "wsub 3", "-1", "sign carry"},
    {MIN, "wsub 1", MAX, "parity overflow"},
    {"2", "wsub 3 \n wsubb 2", "-4", "sign"},
    {"-1", "umul 2", "-2", "sign parity overflow carry"},
    {"-1 16", "udiv", "0x0fffffffffffffff 15", ""},
    {"-1", "uidiv 2", MAX, "parity"},
    {"-1", "umod 10", "5", ""},
    {"1 2", "imath 40h \n imath 48h 3", "9", ""},

    {"3", "shll %P 65", "6", ""},
    {"3 63", "shll", MIN, "sign parity overflow carry"},
    {"3", "shal %P 2", "12", ""},
    {"-1", "shlr %P 62", "3", "carry"},
    {"-8", "shar %P 3", "-1", "sign"},
    {"1", "shar %P 1", "0", "zero carry"},
    {MIN, "shcl %P 2", "2", "parity"},
    {"15", "shcr %P 1", "0x8000000000000007", "sign"},
    {"12 10", "bitand", "8", "parity"},
    {"12 10", "bitor", "14", "parity"},
    {"12 10", "bitxor", "6", ""},
    {"-1", "bitnot", "0", "zero"},
    {"", "popcnt [max]", "64", "parity"},
    {"0", "clz \n clz 1", "64 63", ""},
    {"0FFFFh 0", "mingle", "0xaaaaaaaa", ""},
    {"100000000h 3", "interleave", "5", "overflow"},
    {"179 201", "select", "9", ""},
    {"77", "iand", "4", "parity"},
    {"77", "ior", "0x800000000000006f", "sign parity"},
    {"77", "ixor", "0x800000000000006b", "sign"},

    {"1 2", "and", "", "cond"},
    {"1 0", "and", "", ""},
    {"0 2", "or", "", "cond"},
    {"0 0", "or", "", ""},
    {"1 2", "xor", "", ""},
    {"0 2", "xor", "", "cond"},
    {"", "cmp -1 1 \n cmp 1 1 \n cmp 1 -1", "-1 0 1", ""},
    {"", "ucmp -1 1 \n ucmp 1 1 \n ucmp 1 -1", "1 0 -1", ""},
    {"", "sucmp -1 -1 \n sucmp 1 -1 \n sucmp 1 1 \n sucmp 2 1", "-1 -1 0 1", ""},
    {"", "uscmp -1 -1 \n uscmp -1 1 \n uscmp 1 1 \n uscmp 1 2", "1 1 0 -1", ""},
#define ORDERS(name, low, high) \
    name " " low " " high " \n pushbool \n " name " " low " " low " \n pushbool \n " \
    name " " high " " low " \n pushbool"
    {"", ORDERS("cmpgt", "-1", "1"), "0 0 1", ANY},
    {"", ORDERS("cmpge", "-1", "1"), "0 1 1", ANY},
    {"", ORDERS("cmplt", "-1", "1"), "1 0 0", ANY},
    {"", ORDERS("cmple", "-1", "1"), "1 1 0", ANY},
    {"", ORDERS("ucmpgt", "1", "-1"), "0 0 1", ANY},
    {"", ORDERS("ucmpge", "1", "-1"), "0 1 1", ANY},
    {"", ORDERS("ucmplt", "1", "-1"), "1 0 0", ANY},
    {"", ORDERS("ucmple", "1", "-1"), "1 1 0", ANY},
    {"", ORDERS("cmpeq", "-1", "1"), "0 1 0", ANY},
    {"", ORDERS("cmpne", "-1", "1"), "1 0 1", ANY},
    {"1 2", "cmplt", "", "cond"},
    {"0 -4", "popbool \n pushbool \n swap \n popbool", "1", ""},
    {"-2", "test", "", "cond sign parity"},
    {"0", "test", "", "zero"},
    {"", "not", "", "cond"},
    {"", "true \n pushbool \n false", "1", ""},

    {"", "jmp @on \n push 1 \n @on: push 2", "2", ""},
    {"", "set [jump] @on \n jmp \n push 1 \n @on: push 2", "2", ""},
    {"", "reljmp 1 \n push 1 \n reljmp 2 \n push 2", "1", ""},
    {"7", "transfer @f \n push [FP] \n halt \n @f: push *[FP] \n return", "7 7 0", ""},
    {"", "set *[err]+40 @h \n trap 40 \n push 2 \n halt \n @h: push 1 \n handle \n return", "1 2", ""},
    {"1", "handle_quiet", "1", ""},
    {"", "set *[err]+7 @h \n int_us 2,500,000 \n halt \n halt \n @h: push [clock] \n return", "2", ""},
    {"", "set *[err]+8 @h \n int_c 2 \n push 1 \n push 2 \n push 3 \n halt \n @h: push 9 \n return",
     "1 2 9 3", ""},
    {"", "wait_us 1,000,040 \n systransfer @hightime \n push [arg] \n push [gp0]", "1 42", ""},
    {"", "nop \n xchg_cc %P 100 \n nop \n push [ccnt]", "1 101", ""},
    {"0102030405060708h", "explode 4", "0x0102 0x0304 0x0506 0x0708", ""},
    {"-1 2", "collapse 2", "0xffffffff00000002", ""},
    {"1", "nop %P *0", "1", ""},

    {"-3", "itof", "-3.0", ""},
    {"-2.9", "ftoi", "-2", ""},
    {"1E30", "ftoi", MAX, "saturation range"},
    {NOT_A_NUMBER, "ftoi", "0", "domain"},
    {"1.5 2.25", "fadd", "3.75", ""},
    {"1.5", "fsub 2.0", "-0.5", ""},
    {"1.5", "fmul 4.0", "6.0", ""},
    {"1E300", "fmul 1E300", "0x7ff0000000000000", "range"},
    {"1E-300", "fmul 1E-300", "0", "underflow"},
    {"1.0 4.0", "fdiv", "0.25", ""},
    {"1.0 0.0", "fdiv", "0x7ff0000000000000", "divzero"},
    {"2.0 10.0", "fpow", "1024.0", ""},
    {"2.0 3.0 4.0", "ffma", "10.0", ""},
    {"2.0 4.0", "ffma 3.0", "10.0", ""},
#define FLOAT_ORDERS(name) \
    name " 2.0 \n pushbool \n swap \n " name " 2.0 \n pushbool \n rot32 \n " name " 2.0 \n pushbool"
    {"3.0 2.0 1.0", FLOAT_ORDERS("fcmpgt"), "0 0 1", ANY},
    {"3.0 2.0 1.0", FLOAT_ORDERS("fcmpge"), "0 1 1", ANY},
    {"3.0 2.0 1.0", FLOAT_ORDERS("fcmplt"), "1 0 0", ANY},
    {"3.0 2.0 1.0", FLOAT_ORDERS("fcmple"), "1 1 0", ANY},
    {"3.0 2.0 1.0", FLOAT_ORDERS("fcmpne"), "1 0 1", ANY},
    {"3.0 2.0 1.0", FLOAT_ORDERS("fcmpeq"), "0 1 0", ANY},
    {"3.0 " NOT_A_NUMBER " 1.0", FLOAT_ORDERS("fcmpuo"), "0 1 0", ANY},
    {"-2.5", "fabs", "2.5", ""},
    {"6.25", "fsqrt", "2.5", ""},
    {"-1.0", "fsqrt", "0x7ff8000000000000", "domain"},
    {"-8.0", "fcbrt", "-2.0", ""},
    {"8.0", "frcp", "0.125", ""},
    {"2.5", "fneg", "-2.5", ""},
    {"2.1", "fceil", "3.0", ""},
    {"-2.1", "ffloor", "-3.0", ""},
    {"-2.9", "ftrunc", "-2.0", ""},
    {"2.5", "fround", "3.0", ""},
#define NO_THEN_YES(name) name " \n pushbool \n swap \n " name
    {"-0.0 1.0", NO_THEN_YES("fiszero"), "0", "cond"},
    {"1.0 1E-310", NO_THEN_YES("fisnormal"), "0", "cond"},
    {"1E-310 0.0", NO_THEN_YES("fissubnormal"), "0", "cond"},
    {"[finf] 1E308", NO_THEN_YES("fisinf"), "0", "cond"},
    {NOT_A_NUMBER " [finf]", NO_THEN_YES("fisnan"), "0", "cond"},
    {"-7.0", "fsign", "-1.0", ""},
    {"0.5235987755982988", "fsin", "0.5", ""},
    {"1.0471975511965976", "fcos", "0.5", ""},
    {"0.7853981633974483", "ftan", "1.0", ""},
    {"0.5", "fasin", "0.5235987755982988", ""},
    {"0.5", "facos", "1.0471975511965976", ""},
    {"1.0", "fatan", "0.7853981633974483", ""},
    {"1.0 -1.0", "fatan2", "2.356194490192345", ""},
    {"0.6931471805599453", "fsinh", "0.75", ""},
    {"0.6931471805599453", "fcosh", "1.25", ""},
    {"0.6931471805599453", "ftanh", "0.6", ""},
    {"0.75", "fasinh", "0.6931471805599453", ""},
    {"1.25", "facosh", "0.6931471805599453", ""},
    {"0.6", "fatanh", "0.6931471805599453", ""},
    {"1.0", "fexp", "2.718281828459045", ""},
    {"5.0", "fexp2", "32.0", ""},
    {"1E-20", "fexpm1", "1.0e-20", ""},
    {"2.0", "fln", "0.6931471805599453", ""},
    {"0.0", "fln", "0xfff0000000000000", "divzero"},
    {"32.0", "flb", "5.0", ""},
    {"1000.0", "flg", "3.0", ""},
    {"1E-20", "flnp1", "1.0e-20", ""},
    {"10.0 20.0", "frand", "18.833108082136427", ""}, /* the first random word is 0.8833 of 2^64 */
    {"1.0", "fmath 2 2.0", "3.0", ""},

    /* Aliases, intrinsics and macros. */
    {"1 2", "over \n dup \n peek [gp0] \n drop \n pop [gp1] \n push [gp0]+1", "1 2 2", ""},
    {"", "hpush 1 \n hpush 2 \n hdrop \n hpeek %P \n hpop %P", "1 1", ""},
    {"1 2 3", "rot31", "3 1 2", ""},
    {"", "set [gp0] " MAX " \n adjust [gp0] 1 \n push [gp0]", MAX, "parity overflow saturation"},
    {"", "reset_cc 7 \n push [ccnt]", "7", ""},
    {"8 9 2", "rot31 \n mpop 2 \n set [counter] 5 \n reserve %P \n push [counter]", "0 0 5", ""},
    {"", "hpush 4 \n hdrop \n set [counter] 5 \n hreserve 1 \n hpop \n push [counter]", "0 5", ""},
    {"1 2 3", "set [counter] 5 \n movesh 2 \n hpop \n hpop \n push [counter]", "1 2 3 5", ""},
    {"1", "hpush 2 \n hpush 3 \n movehs 2 \n push [HSP] \n hpush 0 \n sub [HSP]", "1 3 2 1", ANY},
    {MAX, "add 1 \n f_overflow \n f_zero \n f_condition", MAX " 1 0 0", "parity overflow saturation"},

    /* Conditions. */
    {"", "cond push 1 \n cond !cond push 2 \n cond 0 push 3 \n cond 0Fh push 4", "2 3", ""},
    {"", "true \n cond \n push 1 \n skip \n push 123456789 \n push 2", "1 2", "cond"},
    {"0", "test \n cond zero push 1 \n cond !zero push 2 \n cond !f_sign push 3", "1 3", "zero"},
    {"0", "test \n cond zero adjust [gp0] 3 \n cond zero adjust [gp0] 4 \n push [gp0]", "3", ""},
    {"", "cond wait_us 1,000,000 \n push [clock]", "0", ""},
    {"", "skip \n @a: push 1 \n not \n cond jmp @a", "1", ""},
    {"", "cond skip \n push 1 \n true \n cond skip \n push 2", "1", "cond"},

    /* Registers and addressing modes. */
    {"", "set [max] 1 \n set [zero] 1 \n push [max] \n push [zero] \n push [fzero] \n push [finf]",
     "-1 0 0 0x7ff0000000000000", ""},
    {"", "push [flag] \n push [control] \n push [err]", "0x4001 0 512", ""},
    {"", "set [index] -1 \n push [offset] \n set [index] 2 \n set [gp0] 0FFFFFh \n push %[gp0]+4",
     "4095 0x200003", ""},
    {"", "set *%0FFFFFh 6 \n push *0FFFFFh \n set [LMV] 7 \n push *%0FFFFFh", "6 7", ""},
    {"", "hpush 5 \n set [HSV] [HSV]+1 \n push %H-2 \n push %P+10", "14", ""},
    {"", "push [IP] \n push [CP] \n sub", "-1", "sign"},
    {"", "set *@x 4 \n push *@y \n set *@z *%P \n push *@z \n @x: $%1 \n @y: .var @x \n @z: @%1", "4", ""},
};
/* clang-format on */

static struct rig *rig_for(const struct example *example)
{
    struct buffer text = {0};
    for (const char *at = example->before; *at; at += strspn(at, " ")) {
        int length = (int)strcspn(at, " ");
        buffer_printf(&text, "push %.*s\n", length, at);
        at += length;
    }
    buffer_printf(&text, "%s\nhalt\n", example->code);
    struct rig *rig = rig_from_text("example.wgc", buffer_text(&text), NULL, 0);
    buffer_free(&text);
    return rig;
}

/* Takes one number from `expected`. One with a point is floating, and may be off by rounding. */
static bool matches(const char **expected, uint64_t word)
{
    const char *text = *expected + strspn(*expected, " ");
    char *end;
    uint64_t integer = strtoull(text, &end, 0);
    bool is_float = *end == '.';
    double number = is_float ? strtod(text, &end) : 0;
    *expected = end;
    if (is_float)
        return fabs(wgc_to_double(word) - number) <= 1e-15 * fabs(number);
    return end != text && word == integer;
}

static void check_outcome(struct rig *rig, const struct example *example)
{
    const struct wgc *cpu = wgc_of(rig->machine);
    const char *expected = example->after;
    for (uint64_t at = cpu->layout.stack; at <= cpu->state.registers[WGC_SP]; at++) {
        if (!matches(&expected, wgc_peek(cpu, at)))
            fail_msg("%s: found 0x%" PRIx64 ", not %s", example->code, wgc_peek(cpu, at),
                     example->after);
    }
    if (*expected)
        fail_msg("%s: the stack lacks%s", example->code, expected);

    struct buffer flags = {0};
    for (unsigned flag = WGC_FLAG_CONDITION; wgc_flag_names[flag]; flag++) {
        if (rig_value(rig, "$flag") >> flag & 1)
            buffer_printf(&flags, "%s%s", flags.size ? " " : "", wgc_flag_names[flag]);
    }
    if (example->flags && strcmp(buffer_text(&flags), example->flags) != 0)
        fail_msg("%s: the flags are '%s'", example->code, buffer_text(&flags));
    buffer_free(&flags);
}

TEST(each_example_gives_its_result)
{
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        struct rig *rig = rig_for(&examples[i]);
        struct wgc *cpu = wgc_of(rig->machine);
        struct wgc_state start = cpu->state;
        for (int round = 0; round < 2; round++) {
            cpu->state = start;
            cpu->machine.pc = rig->image->entry;
            cpu->machine.instructions = 0;
            io_restart(&rig->io);
            input_free(&rig->io.input);
            fake_host_type(&rig->fake, "abcdefghijk");
            if (rig_run(rig, 100) != STOP_EXITED)
                fail_msg("%s: %s", examples[i].code, rig->machine->stop.message);
            check_outcome(rig, &examples[i]);
        }
        rig_free(rig);
    }
}

static const struct {
    const char *code;
    const char *output;
    const char *errors;
} writers[] = {
    {"write_word 1 6162636465666768h", "abcdefgh", ""},
    {"write_ch 1 ('a' + 256) \n write_ch 2 'b'", "a", "b"},
    {"write_str 1 \"\" \n write_str 1 \"naïve text\"", "naïve text", ""},
    {"push 6162636465666768h \n push [SV]+1 \n write_blck 1 2 \n write_word 2", "abcdefghabcdefgi",
     "abcdefgi"},
};

TEST(devices_get_what_is_written)
{
    for (size_t i = 0; i < COUNT_OF(writers); i++) {
        struct rig *rig = rig_for(&(struct example){.before = "", .code = writers[i].code});
        assert_int_equal(rig_run(rig, 100), STOP_EXITED);
        assert_string_equal(rig_output(rig), writers[i].output);
        assert_string_equal(buffer_text(&rig->fake.errors), writers[i].errors);
        rig_free(rig);
    }
}

static void note_operations_run(const struct example *example, bool *has_run)
{
    struct rig *rig = rig_for(example);
    const struct wgc *cpu = wgc_of(rig->machine);
    do {
        uint64_t at = cpu->machine.pc / WGC_WORD;
        has_run[wgc_decode((uint64_t[]){wgc_peek(cpu, at), wgc_peek(cpu, at + 1)}).operation] =
            true;
    } while (rig_run(rig, 1) == STOP_NONE);
    rig_free(rig);
}

TEST(every_operation_has_an_example)
{
    bool has_run[WGC_OPERATION_LIMIT] = {0};
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        note_operations_run(&examples[i], has_run);
    for (size_t i = 0; i < COUNT_OF(writers); i++)
        note_operations_run(&(struct example){.before = "", .code = writers[i].code}, has_run);
    for (unsigned operation = 0; operation < WGC_OPERATION_LIMIT; operation++) {
        if (wgc_opcodes[operation].mnemonic && !has_run[operation])
            fail_msg("%s has no example", wgc_opcodes[operation].mnemonic);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_example_gives_its_result),
        cmocka_unit_test(devices_get_what_is_written),
        cmocka_unit_test(every_operation_has_an_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
