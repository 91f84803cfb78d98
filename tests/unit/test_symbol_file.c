/* Made-up images, of shapes that no test program has, as real readers of ELF and DWARF see them. */
#include "symbols/symbol_file.h"

#include <stdio.h>
#include <unistd.h>

#include "base/file.h"
#include "machine/machine.h"
#include "support/testing.h"

static const struct machine_type little = {.word_size = 8, .instruction_size = 8};
static const struct machine_type big = {
    .word_size = 4, .instruction_size = 4, .is_big_endian = true};

static void add_section(struct image *image, uint64_t address, size_t size, const char *content)
{
    vector_push(&image->sections, (struct section){address, size, image->bytes.size,
                                                   content ? ".data" : ".text", !content});
    if (content)
        buffer_add(&image->bytes, content, size);
    else
        buffer_fill(&image->bytes, 0x55, size);
}

/* Three functions: `first` has no prologue, `second` has one, and `third` has no lines. */
static struct image *sample(const struct machine_type *type, uint64_t base, const char *second)
{
    static const char data[] = "\1\0\0\0\0\0\0\2some text\0\0\0\0\0\0\0\7\1\2\3";
    struct image *image = image_create(type, "sample");
    image->entry = base;
    add_section(image, base, 1024, NULL);
    add_section(image, base + 1024, sizeof data - 1, data);
    image_add_symbol(image, "first", SYMBOL_FUNCTION, base, 0);
    image_add_symbol(image, second, SYMBOL_FUNCTION, base + 16, 0);
    image_add_symbol(image, "again", SYMBOL_LABEL, base + 40, 0);
    image_add_symbol(image, "hidden", SYMBOL_COMPILER_LABEL, base + 48, 0);
    image_add_symbol(image, "third", SYMBOL_FUNCTION, base + 512, 0);
    image_add_symbol(image, "number", SYMBOL_DATA, base + 1024, 0);
    image_add_symbol(image, "text", SYMBOL_DATA, base + 1032, 12);
    image_add_symbol(image, "byte", SYMBOL_DATA, base + 1048, 0);
    image_add_symbol(image, "odd", SYMBOL_DATA, base + 1049, 0);
    image_add_file(image, "one.c");
    image_add_file(image, "two.c");
    const struct line lines[] = {
        {base, 0, 3, false, false},       {base + 16, 1, 900, false, false},
        {base + 32, 1, 901, true, false}, {base + 40, 1, 7, false, false},
        {base + 400, 0, 8, false, false}, {base + 512, 0, 0, false, false},
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        vector_push(&image->lines, lines[i]);
    return image;
}

/* Runs a shell command, which must succeed, with $elf naming the image's symbol file. */
static char *examine(struct image *image, const char *command)
{
    char path[] = "/tmp/whydbg-test-XXXXXX";
    struct buffer bytes = {0};
    image_finish(image);
    symbol_file_build(image, &bytes);
    image_release(image);
    int descriptor = mkstemp(path);
    assert_int_equal(file_write_all(descriptor, bytes.bytes, bytes.size), 0);
    close(descriptor);

    char *script = string_format("elf=%s; exec 2>&1; %s", path, command);
    FILE *pipe = popen(script, "r");
    buffer_truncate(&bytes, 0);
    for (int byte; (byte = getc(pipe)) != EOF;)
        buffer_add_byte(&bytes, (uint8_t)byte);
    int status = pclose(pipe);
    unlink(path);
    free(script);
    if (status)
        fail_msg("%s failed:\n%s", command, buffer_text(&bytes));
    return buffer_release(&bytes);
}

#define GDB "gdb -nx -batch -iex 'set complaints 100' $elf "
#define HIGH UINT64_C(0xffffffff80000000)

static void assert_valid(struct image *image)
{
    char *out = examine(image, "readelf --all --debug-dump --enable-checks $elf 2>&1 >/dev/null &&"
                               "llvm-dwarfdump --verify --quiet $elf");
    assert_string_equal(out, "");
    free(out);
}

TEST(readers_find_nothing_wrong)
{
    assert_valid(sample(&little, 0, "second"));
    assert_valid(sample(&little, HIGH, "_Z6secondi"));
    assert_valid(sample(&big, 0x100, "second"));

    struct image *bare = image_create(&little, "bare");
    add_section(bare, 8, 8, NULL);
    assert_valid(bare);
}

static struct type *add_type(struct image *image, enum type_kind kind, const char *name,
                             const struct type *target)
{
    struct type *type = types_add(&image->variables.types, kind);
    type->name = name ? string_copy(name) : NULL;
    type->target = target;
    type->size = 1;
    return type;
}

static void add_global(struct image *image, const char *name, const struct type *type,
                       uint64_t address)
{
    struct variable global = {.name = string_copy(name), .type = type};
    vector_push(&global.locations, (struct location){.kind = LOCATION_MEMORY, .value = address});
    vector_push(&image->variables.globals, global);
}

TEST(statics_of_one_name_are_not_taken_for_each_other)
{
    struct image *image = sample(&little, 0, "second");
    const struct type *byte = add_type(image, TYPE_BASE, "tiny", NULL);
    add_global(image, "count", byte, 1048);
    add_global(image, "count", byte, 1049);
    char *out =
        examine(image, GDB "-ex 'print count' -ex 'print/d count__1' -ex 'print/d count__2'");
    assert_string_equal(out, "$1 = <optimized out>\n$2 = 7\n$3 = 1\n");
    free(out);
}

TEST(types_may_form_long_chains_and_scopes_cycles)
{
    struct image *image = sample(&little, 0, "second");
    struct type *one = add_type(image, TYPE_STRUCT, "one", NULL);
    struct type *other = add_type(image, TYPE_STRUCT, "other", NULL);
    one->scope = other;
    other->scope = one;
    const struct type *type = one;
    for (int i = 0; i < 200000; i++)
        type = add_type(image, TYPE_POINTER, NULL, type);
    add_global(image, "deep", type, 1024);
    assert_valid(image);
}

TEST(probes_find_their_place_at_any_address)
{
    const uint64_t bases[] = {0, 0x1000, HIGH};
    for (size_t i = 0; i < COUNT_OF(bases); i++) {
        char *out = examine(sample(&little, bases[i], "second"),
                            GDB "-ex 'break first' -ex 'break second' -ex 'break again' "
                                "-ex 'break one.c:8' -ex 'info line third' -ex 'break hidden' "
                                "-ex 'info symbol second + 32'");
        assert_contains(out, "0: file one.c, line 3.\nBreakpoint 2");
        assert_contains(out, "20: file two.c, line 901.\nBreakpoint 3");
        assert_contains(out, "28: file two.c, line 7.\nBreakpoint 4");
        assert_contains(out, "190: file one.c, line 8.\nNo line number information");
        assert_contains(out, "\"hidden\" not defined");
        assert_contains(out, "second + 32 in section .text");
        assert_null(strstr(out, "During symbol reading"));
        free(out);
    }
}

TEST(variables_have_types_that_fit)
{
    const char *command = GDB "-ex 'p/x number' -ex 'p text' -ex 'p byte' -ex 'whatis odd' "
                              "-ex 'whatis first' -ex 'p sizeof first()'";
    char *out = examine(sample(&little, 0x100, "second"), command);
    assert_string_equal(out, "$1 = 0x200000000000001\n$2 = \"some text\\000\\000\"\n"
                             "$3 = 7 '\\a'\ntype = char [3]\ntype = long ()\n$4 = 8\n");
    free(out);
    out = examine(sample(&big, 0x100, "second"), command);
    assert_contains(out, "$1 = {0x1000000, 0x2}\n");
    assert_contains(out, "$4 = 4\n");
    free(out);
}

TEST(mangled_names_are_shown_as_cplusplus)
{
    char *out = examine(sample(&little, 0x100, "_ZN4task6secondEi"),
                        GDB "-ex 'break task::second' -ex 'info breakpoints'");
    assert_contains(out, "in task::second(int) at two.c:901");
    free(out);
}

TEST(a_large_program_keeps_every_line)
{
    struct image *image = image_create(&little, "large");
    add_section(image, 0, 8 * 135000, NULL);
    image_add_file(image, "large.c");
    for (uint32_t row = 0; row < 100000; row++) {
        char name[16];
        snprintf(name, sizeof name, "f%u", row);
        if (row % 50 == 0)
            image_add_symbol(image, name, SYMBOL_FUNCTION, 8 * row, 0);
        vector_push(&image->lines,
                    (struct line){8 * row, 0, row + 1, .ends_prologue = row % 50 == 5});
    }
    char *out = examine(image, GDB "-ex 'break f99950'");
    assert_string_equal(out, "Breakpoint 1 at 0xc3398: file large.c, line 99956.\n");
    free(out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(readers_find_nothing_wrong),
        cmocka_unit_test(statics_of_one_name_are_not_taken_for_each_other),
        cmocka_unit_test(types_may_form_long_chains_and_scopes_cycles),
        cmocka_unit_test(probes_find_their_place_at_any_address),
        cmocka_unit_test(variables_have_types_that_fit),
        cmocka_unit_test(mangled_names_are_shown_as_cplusplus),
        cmocka_unit_test(a_large_program_keeps_every_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
