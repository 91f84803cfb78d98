/* The RISC text format: encoding, disassembly, the names that are found, and mistakes. */
#include "support/rig.h"

#include "base/bytes.h"
#include "risc/opcodes.h"

static struct image *assemble(const char *text)
{
    struct report report = {0};
    struct image *image = image_from_text("a.risc", text, &report);
    assert_string_equal(buffer_text(&report.text), "");
    return image;
}

static void assert_words(const char *text, const char *expected)
{
    struct image *image = assemble(text);
    struct buffer words = {0};
    for (size_t at = 0; at < image->bytes.size; at += RISC_WORD)
        buffer_printf(&words, "%s%08" PRIX64, at ? " " : "",
                      load_little(image->bytes.bytes + at, RISC_WORD));
    assert_string_equal(buffer_text(&words), expected);
    buffer_free(&words);
    image_release(image);
}

TEST(words_are_those_of_the_course_emulator)
{
    assert_words("add 1 2 3  addi 1 2 -3  beq 4 1  bsr 1", "00220003 4022FFFD A0800001 B8000001");
    assert_words("jsr 5  chki 0 5  psh 2 30 4  ret 31", "C0000005 78000005 985E0004 C400001F");
    assert_words("break  ADDIU 4 0 -4096", "18000000 D880F000");
}

TEST(both_dialects_are_read)
{
    assert_words("Add R1,r2,\n3 // c\n /* a /* nested */ comment */", "00220003");
    assert_words("a.b: beq 0 A.B  bne 1 end  jsr end  addi 1 0 end end:",
                 "A0000000 A4200003 C0000004 40200010");
    assert_words("break beq 0 pc addi 1 0 pc+4", "18000000 A0000000 4020000C");
    assert_words("break dw -1 DATA 0xffffffff dw 0o17 | 0b10000",
                 "18000000 FFFFFFFF FFFFFFFF 0000001F");
    assert_words("break dw 1+2*3<<1 dw -16>>28 dw 0x80000000>>>28 dw ~(1&3)",
                 "18000000 0000000D 0000000F FFFFFFF8 FFFFFFFE");
    assert_words("break asciiz \"abcd\" asciil \"a\\\" string \"\"",
                 "18000000 64636261 00000000 005C6102 00000000");
    assert_words("lda 1 x  call 2  x: lda 1 40000", "6020000C 63E0000C C4000002 F0209C40");
    assert_words("add: syscall 1 0 sys_exit  bsr add", "1C200013 B81FFFFF");
}

TEST(every_word_survives_disassembly_and_assembly)
{
    struct random random = {7};
    struct image *image = assemble("break");
    struct buffer text = {0};
    struct buffer bytes = {0};
    buffer_add_text(&text, "_start: ");
    for (uint32_t i = 0; i < 100 * RISC_OPCODE_COUNT; i++) {
        uint32_t word = i << 26 | (uint32_t)random_below(&random, 1 << 26);
        bool is_clean = random_below(&random, 4);
        buffer_add_little(&bytes, RISC_WORD, is_clean ? risc_encode(risc_decode(word)) : word);
        size_t start = text.size;
        image->type->disassemble(image, i * RISC_WORD, bytes.bytes + i * RISC_WORD, 4, &text);
        const char *name = risc_forms[word >> 26].name;
        if (is_clean && name)
            assert_memory_equal(text.bytes + start, name, strlen(name));
        buffer_add_byte(&text, '\n');
    }
    struct image *again = assemble(buffer_text(&text));
    assert_int_equal(again->bytes.size, bytes.size);
    assert_memory_equal(again->bytes.bytes, bytes.bytes, bytes.size);
    image_release(again);
    image_release(image);
    buffer_free(&text);
    buffer_free(&bytes);
}

TEST(disassembly_names_targets_and_calls)
{
    struct rig *rig =
        rig_from_text("a.risc", "bsr 2 syscall 1 0 7 chk 1 2 bne 1 2 ret 31 ret 0", NULL, 0);
    struct buffer text = {0};
    for (uint64_t address = 0; address < 16; address += RISC_WORD) {
        machine_disassemble(rig->machine, VIEW_VIRTUAL, address, &text);
        buffer_add_byte(&text, '\n');
    }
    assert_string_equal(buffer_text(&text), "bsr sub_8\nsyscall r1 r0 SYS_IO_WR_INT\nchk r1 r2\n"
                                            "bne r1 2 // 0x14 <sub_8+12>\n");
    buffer_free(&text);
    rig_free(rig);
}

static void assert_symbols(const char *text, const char *expected)
{
    struct image *image = assemble(text);
    struct buffer list = {0};
    vector_each (symbol, &image->symbols)
        buffer_printf(&list, "%c:%s@%" PRIu64 "+%" PRIu64 " ", "FLD"[symbol->kind], symbol -> name,
                      symbol -> address, symbol -> size);
    assert_string_equal(buffer_text(&list), expected);
    buffer_free(&list);
    image_release(image);
}

TEST(functions_are_found_in_a_bare_listing)
{
    assert_symbols("bsr 3 jsr 4 ret 0 ret 31 ret 31", "F:_start@0+12 F:sub_12@12+4 F:sub_16@16+4 ");
    /* Two methods, their table, and the main program that the first instruction jumps to. */
    assert_symbols("BEQ 0 7  BEQ 1 2 RET 31 RET 31  RET 31  DW 4 DW 16  RET 0",
                   "F:_start@0+4 F:sub_4@4+12 F:sub_16@16+12 F:main@28+4 ");
    /* Where an indirect call comes back to is no function, though a constant equals it. */
    assert_symbols("addi 1 0 16 ori 31 0 12 ret 1 addi 2 0 12 ret 0",
                   "F:_start@0+16 F:sub_16@16+4 ");
    assert_symbols("beq 0 2 addi 1 1 1 bne 1 -1", "F:_start@0+12 ");
}

TEST(top_level_code_is_found_after_the_functions)
{
    assert_symbols("addi 30 0 400  bge 0 2  ret 31  ret 0",
                   "F:_start@0+8 F:sub_8@8+4 F:main@12+4 ");
    /* Each function has a jump of its own. */
    assert_symbols("beq 0 2  ret 31  beq 0 2  ret 31  addi 1 0 4  ret 0",
                   "F:_start@0+4 F:sub_4@4+4 F:sub_8@8+4 F:sub_12@12+4 F:main@16+8 ");
    /* A number happens to be its address. */
    assert_symbols("beq 0 2  ret 31  addi 1 0 8  ret 0", "F:_start@0+4 F:sub_4@4+4 F:main@8+8 ");
    /* It has callers, which gdb would not show beyond `main`. */
    assert_symbols("beq 0 2  ret 31  bsr 0", "F:_start@0+4 F:sub_4@4+4 F:sub_8@8+4 ");
}

TEST(a_function_is_found_by_its_address_wherever_it_lies)
{
    /* After a tail call, and with a loop at its first instruction. */
    assert_symbols("addi 1 0 12  ret 0  beq 0 -2  bne 1 0  ret 31",
                   "F:_start@0+8 F:sub_8@8+4 F:sub_12@12+8 ");
    /* Inside a branch of another, whose rest then needs a name. */
    assert_symbols("beq 1 4  beq 0 2  ret 31  addi 1 0 8  ret 0",
                   "F:_start@0+8 F:sub_8@8+4 F:main@12+8 ");
    /* After a `break`, with its address built in steps. */
    assert_symbols("addi 1 0 1  lshi 1 1 4  ori 1 1 4  add 0 0 0  break  ret 31",
                   "F:_start@0+20 F:sub_20@20+4 ");
    /* Between a function and the error exit that it branches to. */
    assert_symbols("beq 1 3  ret 0  ret 31  syscall 1 0 19  dw 8",
                   "F:_start@0+8 F:sub_8@8+4 F:sub_12@12+4 ");
}

TEST(the_parts_of_a_function_stay_together)
{
    /* An `else` that a jump leads to, and whose address is a number. */
    assert_symbols("bne 1 2  beq 0 2  beq 0 2  addi 1 0 12  ret 0", "F:_start@0+20 ");
    /* Code that can never run, and a `break` that guards the end. */
    assert_symbols("beq 0 2  addi 1 0 1  ret 0  break", "F:_start@0+16 ");
    /* The cases of a switch. */
    assert_symbols("blt 1 5  ldw 1 1 24  ret 1  beq 0 2  addi 2 0 1  ret 0  dw 12  dw 16",
                   "F:_start@0+24 ");
    assert_symbols("go: beq 0 next  bad: ret 0  next: blt 1 bad",
                   "F:go@0+12 L:bad@4+0 L:next@8+0 ");
}

TEST(the_result_is_in_the_register_that_callers_read)
{
    static const struct {
        const char *after_call;
        unsigned result;
    } cases[] = {
        {"add 2 1 0", 1},
        {"pop 1 30 4  add 2 1 29", 29},
        {"syscall 29 0 7", 29},
        {"ldw 2 29 8  stw 2 29 4  add 30 29 0  pop 29 30 4", 1}, /* a frame pointer */
        {"addi 29 0 1  psh 29 30 4", 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *text = string_format("bsr f  %s  ret 0  f: ret 31", cases[i].after_call);
        struct rig *rig = rig_from_text("a.risc", text, NULL, 0);
        assert_int_equal(rig->machine->type->roles.result, cases[i].result);
        rig_free(rig);
        free(text);
    }
}

TEST(labels_are_functions_places_or_variables)
{
    assert_symbols("go: bsr f loop: beq 0 loop x: dw 1 dw 2 y: dw 3 f: ret 31 g: ret 31 z: dw 0 e:",
                   "F:go@0+8 L:loop@4+0 D:x@8+8 D:y@16+4 F:f@20+4 F:g@24+4 D:z@28+4 L:e@32+0 ");
}

TEST(lines_are_those_of_the_mnemonics)
{
    struct image *image = assemble("\n/* two\n*/ add 1\n2 3 call 1\ndw 0\nret 0");
    const uint32_t expected[] = {3, 4, 4, 0, 6};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        const struct line *line = image_line_at(image, i * RISC_WORD);
        assert_int_equal(line ? line->number : 0, expected[i]);
    }
    image_release(image);
}

TEST(a_mistake_has_a_place_and_a_cause)
{
    static const char *const cases[][2] = {
        {"ret 0\n  frob 1", "a.risc:2:3: expected an instruction, found 'frob'"},
        {"add 1 2 32", "a.risc:1:9: expected a register from 0 to 31, found '32'"},
        {"add 1 rx 2", "a.risc:1:7: expected a register from 0 to 31, found 'rx'"},
        {"add 1 2", "a.risc:1:8: expected a register before the end of the file"},
        {"addi 1 2\nret 0", "a.risc:2:1: expected a number or a label, found 'ret'"},
        {"addi 1 2\nx: ret 0", "a.risc:2:1: expected a number or a label, found 'x'"},
        {"addi 1 2 32768", "1:10: 32768 does not fit: this operand goes from -32768 to 32767"},
        {"addiu 1 2 65536", "65536 does not fit: this operand goes from -32768 to 65535"},
        {"beq 0 1048576", "1048576 does not fit: this operand goes from -1048576 to 1048575"},
        {"jsr -1", "-1 does not fit: this operand goes from 0 to 67108863"},
        {"dw 4294967296", "goes from -2147483648 to 4294967295"},
        {"bsr nowhere", "a.risc:1:5: 'nowhere' is not defined"},
        {"x: ret 0\nX: ret 0", "a.risc:2:1: 'x' is already defined, at a.risc:1"},
        {"asciiz 5", "a.risc:1:8: expected a string, found '5'"},
        {"ret 0 /* oh", "a.risc:1:7: this comment never ends"},
        {"dw 1", "a.risc:1:5: expected an instruction before the end of the file"},
        {"bsr later\n?\nlater: ret 0", "a.risc:2:1: expected an instruction, found '?'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct report report = {0};
        assert_null(image_from_text("a.risc", cases[i][0], &report));
        assert_contains(buffer_text(&report.text), cases[i][1]);
        assert_int_equal(report.errors, 1);
        assert_true(report.in_source);
        report_free(&report);
    }
}

TEST(a_listing_is_recognized_under_any_name)
{
    const struct machine_type *risc = machine_type_named("risc");
    static const char *const texts[] = {"/* 0000 */ BEQ 0 3036", "a: b: bsr c", "$t0 -> $t1",
                                        "add one cup of flour"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        struct program_file file;
        program_file_init(&file, "out.asm", texts[i], strlen(texts[i]));
        assert_int_equal(risc->recognize(&file), i < 2 ? CONFIDENCE_LIKELY : CONFIDENCE_NONE);
        program_file_free(&file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(words_are_those_of_the_course_emulator),
        cmocka_unit_test(both_dialects_are_read),
        cmocka_unit_test(every_word_survives_disassembly_and_assembly),
        cmocka_unit_test(disassembly_names_targets_and_calls),
        cmocka_unit_test(functions_are_found_in_a_bare_listing),
        cmocka_unit_test(top_level_code_is_found_after_the_functions),
        cmocka_unit_test(a_function_is_found_by_its_address_wherever_it_lies),
        cmocka_unit_test(the_parts_of_a_function_stay_together),
        cmocka_unit_test(the_result_is_in_the_register_that_callers_read),
        cmocka_unit_test(labels_are_functions_places_or_variables),
        cmocka_unit_test(lines_are_those_of_the_mnemonics),
        cmocka_unit_test(a_mistake_has_a_place_and_a_cause),
        cmocka_unit_test(a_listing_is_recognized_under_any_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
