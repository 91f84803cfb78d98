/* WGC's source text: its forms, its errors and limits, and that disassembly gives it back. */
#include "base/bytes.h"
#include "support/rig.h"
#include "wgc/cpu/cpu.h"
#include "wgc/wgc.h"

static uint64_t top_after(const char *text)
{
    struct rig *rig = rig_from_text("t.wgc", text, NULL, 0);
    if (rig_run(rig, 1000) != STOP_EXITED)
        fail_msg("%s: %s", text, rig->machine->stop.message);
    uint64_t top = rig_value(rig, "$sv");
    rig_free(rig);
    return top;
}

static void check_refusal(const char *text, const char *expected)
{
    struct report report = {0};
    if (image_from_text("t.wgc", text, &report))
        fail_msg("this was accepted: %.200s", text);
    assert_contains(buffer_text(&report.text), expected);
    report_free(&report);
}

TEST(values_take_every_form)
{
    static const struct {
        const char *text;
        uint64_t value;
    } cases[] = {
        {"1,000,000", 1000000},
        {"0:FFFF:FFFF:FFFF:FFFFh", UINT64_MAX},
        {"1Bh", 27},
        {"1E5H", 0x1e5},
        {"10b", 2},
        {"17C", 15},
        {"017o", 15},
        {"017", 17},
        {"-1", UINT64_MAX},
        {"524288", 524288},
        {"1E5", 0x40f86a0000000000},
        {"-2.5e-1", 0xbfd0000000000000},
        {".5", 0x3fe0000000000000},
        {"-.25E+1", 0xc004000000000000},
        {"(1+.5)", 0x3ff8000000000000},
        {".8P1", 0x3ff0000000000000},
        {"(interleave(1, 0))", 2},
        {"1.8P1", 0x4008000000000000},
        {"0A.8h", 0x4025000000000000},
        {"'é'", 0xe9},
        {"'€'", 0x20ac},
        {"'''", '\''},
        {"'\\'", '\\'},
        {"';'", ';'},
        {"'\\n'", '\n'},
        {"(64 + (7<<3 | shcr(15, 1)))", 0x800000000000007f},
        {"(-7 / 2 * 10 + -7 % 4 ^ ~0)", 32},
        {"([max] + 2)", 1},
        {"(add(7FFFFFFFFFFFFFFFh, 1))", INT64_MAX},
        {"(1 / 2.0)", 0x3fe0000000000000},
        {"ftoi(ffma(2, 3, fsqrt(16)))", 10},
        {"(fisinf([finf]) + select(179, 201))", 10},
        {"@__div_by_zero__", 0x10},
        {"*\"abcde\"", 0x0000000561626364},
        {"*\"abcde\"+1", 0x6500000000000000},
        {"*%\"abcde\"", 0x6162636465000000},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *text = string_format("push %s\nhalt", cases[i].text);
        if (top_after(text) != cases[i].value)
            fail_msg("%s is 0x%" PRIx64, cases[i].text, top_after(text));
        free(text);
    }
}

TEST(statements_take_every_form)
{
    static const struct {
        const char *text;
        uint64_t value;
    } cases[] = {
        {"PUSH [GP0]+3 ; comment\nHalt", 3},
        {"set [gp0] -5\npush [gp0]-1\nhalt", (uint64_t)-6},
        {"push (@b - @a)\nhalt\n@a: \"hi\"%5\n@b: %%1", 5},
        {"set *@s+1 7\npush *@s+1\nhalt\n@s:\n$\"hi\"%2", 7},
        {"set [gp0] 1\npush *@v+[gp0]\nhalt\n@v: .var 4 5", 5},
        {"push *@w+1\nhalt\n@w: .word 1 @n\n.equ @n (2 * 3)", 6},
        {"push (@b - @a)\nadd @a\nsub [HSP]\nhalt\n@a: .heap 10\n@b: .heap 5", 10},
        {"jmp $go\nglobal $go: jmp $$on\nlabel $$on: push 1\nhalt", 1},
        {"f 1\ng\nhalt\nproc f\n$$x: add 1\nreturn\nend\nproc g\n$$x: add 2\nreturn\nend", 4},
        {"extern proc f\nf 7 7 7\nhalt\nproc f gencall\npush [arg]\nreturn\nend", 3},
        {"macro m(a, b)\n$$l: push *a+1\nadd (b * 2)\nend\nset *2001 5\nm 2000 1\nm 2000 2\nhalt",
         9},
        {"macro m\nfalse\nadd 1\nend\npush 0\ntrue\ncond m\ncond m\nhalt", 1},
        {"push *@v+1\nhalt\n@v: .word .25 .5", 0x3fe0000000000000},
        {"output 4\nhalt\nproc output\nadd 1\nreturn\nend", 5},
        {"macro output\npush 6\nend\noutput\nhalt", 6},
        {"push 1\njmp @a\n@a: f\n@v: $%1\nproc f\npush 2\nhalt\nend", 2},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (top_after(cases[i].text) != cases[i].value)
            fail_msg("%s\ngives 0x%" PRIx64, cases[i].text, top_after(cases[i].text));
    }
}

TEST(errors_name_the_place_and_the_cause)
{
    static const char *const cases[][2] = {
        {"nop\npusj 1", "t.wgc:2:1: 'pusj' is not an instruction"},
        {"jmp @far", "t.wgc:1:5: '@far' is not defined"},
        {"@a: nop\n@a: nop", "t.wgc:2:1: '@a' is already defined, on line 1"},
        {"@shutdown: nop", "built-in name"},
        {"loop: nop", "a label begins with"},
        {"pop 3", "t.wgc:1:5: this operand is written"},
        {"pop [SP]", "cannot be written directly"},
        {"push [timer]", "[timer] is hidden"},
        {"push [r1]", "expected the name of a register, found 'r1'"},
        {"swap [gp0]", "'swap' does not take 1 operand"},
        {"swap %P [gp0]", "read and written"},
        {"add *2000", "cannot be indirect"},
        {"add 1 2", "t.wgc:1:7: too many operands"},
        {"shll 3", "write 'shll %P ...'"},
        {"set [gp0], 1", "separated by blanks"},
        {"push 2*3", "needs parentheses"},
        {"push 0x10", "as in 0FFh"},
        {"push .5x", "t.wgc:1:6: malformed number"},
        {"output 1 2", "'output' takes one address"},
        {"output *2000", "'output' takes one address"},
        {"push 12a", "malformed number"},
        {"push 18446744073709551616", "does not fit in 64 bits"},
        {"push 1E999", "too large for floating point"},
        {"push (1 / 0)", "t.wgc:1:9: division by zero"},
        {"push (1.5 | 1)", "'|' needs integers"},
        {"push (random())", "cannot be used in a constant"},
        {"push (shcr(15,1))", "only groups them"},
        {"push ([gp0] + 1)", "not a constant"},
        {"push [gp0]+1.5", "cannot be floating point"},
        {"push [gp0]+524288", "too large for an instruction"},
        {"push [gp0]+[gp1]", "only a constant can be added"},
        {"set *5,000,000 5,000,000", "only one operand can need more than 20 bits"},
        {"explode 3", "must be 2, 4, 8"},
        {"imath 1", "the number of an operation"},
        {"nop\ncond", "t.wgc:2:1: an instruction must follow"},
        {"cond 16 nop", "a flag from 0 to 15"},
        {"@s: \"hello\"%1", "needs 2 words"},
        {"@s: $%@later\n.equ @later 1", "defined above"},
        {"@s: $%2,000,000", "writable data would be larger"},
        {".heap 5,000,000,000", "heap would be larger"},
        {".org 5", "one of .word"},
        {"proc f\nnop", "t.wgc:1:6: this proc has no 'end'"},
        {"proc add\nend", "already an instruction"},
        {"end", "no proc or macro to end"},
        {"macro m\nnop", "this macro has no 'end'"},
        {"macro m\n@x: nop\nend\nm\nm", "a $$ label would be local"},
        {"macro m(a)\npop [IP]\nend\n\nm 1", "(in the macro used on line 5)"},
        {"macro m(a)\nend\nm", "'m' does not take 0 operands"},
        {"; nothing", "no instructions"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_refusal(cases[i][0], cases[i][1]);
}

TEST(runaway_source_is_refused)
{
    check_refusal("macro m\nm\nend\nm", "macros nest more than 64 deep");

    struct buffer text = {0};
    buffer_add_text(&text, "macro m0\nend\n");
    for (int level = 1; level < 60; level++)
        buffer_printf(&text, "macro m%d\nm%d\nm%d\nend\n", level, level - 1, level - 1);
    buffer_add_text(&text, "m59\n");
    check_refusal(buffer_text(&text), "macros expand to more than 8 MiB");

    buffer_truncate(&text, 0);
    buffer_add_text(&text, "push ");
    buffer_fill(&text, '(', 100000);
    check_refusal(buffer_text(&text), "nests more than 200 deep");

    buffer_truncate(&text, 0);
    for (int i = 0; i < 10000; i++)
        buffer_printf(&text, "macro m%d\nend\n", i);
    check_refusal(buffer_text(&text), "more than 10000 macros");
    buffer_fill(&text, ';', 32 * MIB);
    check_refusal(buffer_text(&text), "larger than the limit of 32 MiB");
    buffer_free(&text);
}

static uint64_t first_word_of(const char *text)
{
    struct rig *rig = rig_from_text("t.wgc", text, NULL, 0);
    uint64_t word = rig_word(rig, rig->image->entry);
    rig_free(rig);
    return word;
}

TEST(fields_lie_where_the_manual_says)
{
    assert_int_equal(first_word_of("cond carry set *[gp0]+1 %P-1"),
                     UINT64_C(6) << 59 | UINT64_C(1) << 58 | UINT64_C(1) << 50 |
                         UINT64_C(15) << 45 | UINT64_C(25) << 40 | 1 << 20 | 0xfffff);
    assert_int_equal(first_word_of("mul 1,000,000"),
                     UINT64_C(1) << 63 | UINT64_C(28) << 50 | UINT64_C(29) << 40 | 0x48 << 20);
    assert_int_equal(first_word_of("push 100"), first_word_of("set %P [zero]+100"));
    assert_int_equal(first_word_of("nop 1,000,000"), first_word_of("set [zero] 1,000,000"));
}

static struct wgc_operand random_operand(struct random *random)
{
    struct wgc_operand operand = {.mode = (enum wgc_mode)random_below(random, 4)};
    if (operand.mode % WGC_MODE_NEAR == WGC_MODE_REGISTER && random_below(random, 2))
        operand.base = (enum wgc_register)random_below(random, WGC_VISIBLE_REGISTERS);
    operand.is_indirect = random_below(random, 4) == 0;
    if (random_below(random, 2))
        operand.offset = sign_extend(random_next(random), 1 + (unsigned)random_below(random, 24));
    operand.is_wide = wgc_is_constant(&operand) && !wgc_offset_fits(&operand);
    return operand;
}

static void random_instruction(struct random *random, enum wgc_operation operation, uint64_t *words)
{
    do {
        struct wgc_instruction instruction = {
            operation, (enum wgc_flag)random_below(random, 16), {{0}}};
        for (unsigned i = 0; i < 2; i++) {
            if (wgc_is_spelled(wgc_opcodes[operation].roles[i]))
                instruction.operands[i] = random_operand(random);
        }
        wgc_encode(&instruction, words);
    } while (wgc_decode(words).operation != operation);
}

TEST(disassembly_assembles_to_the_same_words)
{
    struct random random = {8};
    struct image *nameless = image_create(&wgc_machine, "t.wgc");
    struct buffer text = {0};
    struct buffer code = {0};
    for (unsigned i = 0; i < 40 * WGC_OPERATION_LIMIT; i++) {
        uint64_t words[2];
        if (!wgc_opcodes[i % WGC_OPERATION_LIMIT].mnemonic)
            continue;
        random_instruction(&random, (enum wgc_operation)(i % WGC_OPERATION_LIMIT), words);
        size_t start = code.size;
        buffer_add_little(&code, WGC_WORD, words[0]);
        buffer_add_little(&code, WGC_WORD, words[1]);
        size_t size = wgc_machine.disassemble(nameless, 0, code.bytes + start, sizeof words, &text);
        buffer_truncate(&code, start + size);
        buffer_add_byte(&text, '\n');
    }
    struct rig *rig = rig_from_text("t.wgc", buffer_text(&text), NULL, 0);
    assert_int_equal(rig->image->sections.items[0].size, code.size);
    assert_memory_equal(rig->machine->memory.bytes + rig->image->entry, code.bytes, code.size);
    rig_free(rig);
    image_release(nameless);
    buffer_free(&text);
    buffer_free(&code);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_take_every_form),
        cmocka_unit_test(statements_take_every_form),
        cmocka_unit_test(errors_name_the_place_and_the_cause),
        cmocka_unit_test(runaway_source_is_refused),
        cmocka_unit_test(fields_lie_where_the_manual_says),
        cmocka_unit_test(disassembly_assembles_to_the_same_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
