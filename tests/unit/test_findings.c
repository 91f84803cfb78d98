#include "queries/findings.h"
#include "support/testing.h"

static struct image image = {.path = "p.why"};

static struct occasion occasion_in(const char *function, uint32_t line, uint64_t position)
{
    struct frame frame = {.pc = 0x100, .place.image = &image, .name = function, "p.c", line};
    return (struct occasion){position, {frame}, .frame_count = 1};
}

static struct finding_object local(const char *name)
{
    return (struct finding_object){OBJECT_LOCAL, 1000, 40, name,
                                   .made = occasion_in("_Z1fi", 3, 5)};
}

static struct finding_object global(const char *name)
{
    return (struct finding_object){OBJECT_GLOBAL, 1000, 5, .name = name};
}

static struct finding_object block(uint64_t size)
{
    return (struct finding_object){OBJECT_BLOCK, 1000, size, .made = occasion_in("make", 4, 20)};
}

static struct finding finding_of(enum finding_kind kind, enum finding_use use, uint64_t address,
                                 uint64_t size, struct finding_object object)
{
    return (struct finding){kind,      occasion_in("main", 9, 128), use, address, size, object,
                            .count = 1};
}

static char *report_of(struct finding finding)
{
    struct buffer out = {0};
    finding_add_report(&finding, &image, &out);
    return buffer_release(&out);
}

static void assert_summary(struct finding finding, const char *expected)
{
    struct buffer out = {0};
    finding_add_summary(&finding, &image, &out);
    assert_string_equal(buffer_text(&out), expected);
    buffer_free(&out);
}

TEST(an_access_is_placed_against_its_object)
{
    assert_summary(finding_of(FINDING_STACK_OUT_OF_BOUNDS, USE_WRITE, 1040, 8, local("squares")),
                   "p.c:9: stack-out-of-bounds: write of 8 bytes just past 'squares' (40 bytes, "
                   "local to f(int))");
    assert_summary(finding_of(FINDING_STACK_OUT_OF_BOUNDS, USE_READ, 999, 1, local(NULL)),
                   "p.c:9: stack-out-of-bounds: read of 1 byte that starts 1 byte before a local "
                   "of 40 bytes in f(int)");
    assert_summary(finding_of(FINDING_GLOBAL_OUT_OF_BOUNDS, USE_READ, 1008, 1, global(".str.2")),
                   "p.c:9: global-out-of-bounds: read of 1 byte that starts 3 bytes past a "
                   "constant of 5 bytes");
    assert_summary(finding_of(FINDING_GLOBAL_OUT_OF_BOUNDS, USE_WRITE, 1004, 2, global("odd")),
                   "p.c:9: global-out-of-bounds: write of 2 bytes from offset 4 over the end of "
                   "'odd' (5 bytes, global)");
}

TEST(a_free_says_what_was_wrong_with_its_pointer)
{
    assert_summary(finding_of(FINDING_INVALID_FREE, USE_FREE, 1004, 0, block(16)),
                   "p.c:9: invalid-free: free of a pointer to offset 4 of a block of 16 bytes");
    assert_summary(finding_of(FINDING_INVALID_FREE, USE_FREE, 1000, 0, global("odd")),
                   "p.c:9: invalid-free: free of 'odd' (5 bytes, global), which the allocator did "
                   "not give");
}

TEST(a_report_has_the_history_of_a_block)
{
    struct finding finding = finding_of(FINDING_USE_AFTER_FREE, USE_READ, 1008, 8, block(16));
    finding.object.freed = occasion_in("drop", 6, 70);
    finding.at.has_more_frames = true;
    char *text = report_of(finding);
    assert_string_equal(text, "p.c:9: use-after-free: read of 8 bytes at offset 8 of a block of 16 "
                              "bytes, which has been freed\n"
                              "  at instruction 128:\n"
                              "    #0  0x100 in main at p.c:9\n"
                              "    and more\n"
                              "  the block was freed at instruction 70:\n"
                              "    #0  0x100 in drop at p.c:6\n"
                              "  the block was allocated at instruction 20:\n"
                              "    #0  0x100 in make at p.c:4\n");
    free(text);
}

TEST(it_begins_with_the_innermost_line_or_else_the_program)
{
    struct finding finding = finding_of(FINDING_NULL, USE_CALL, 0, 0, (struct finding_object){0});
    finding.at.frames[1] = finding.at.frames[0];
    finding.at.frames[0].file = NULL;
    assert_summary(finding, "p.why: null: call through a null pointer");
    finding.at.frame_count = 2;
    assert_summary(finding, "p.c:9: null: call through a null pointer");
}

TEST(names_stay_text_and_are_cut_between_characters)
{
    struct buffer name = {0};
    buffer_add_text(&name, "\n%s\033!");
    for (int i = 0; i < 5000; i++)
        buffer_add_text(&name, "é");
    char *text =
        report_of(finding_of(FINDING_UNINITIALIZED, USE_BRANCH, 0, 0, local(buffer_text(&name))));
    assert_contains(text, "a value that was never set, from '\\x0a%s\\x1b!éé");
    assert_contains(text, "éé...' (40 bytes");
    assert_true(strlen(text) < 500);
    free(text);
    buffer_free(&name);
}

static bool blames_padding(uint64_t size, uint64_t offset)
{
    char *text =
        report_of(finding_of(FINDING_HEAP_OUT_OF_BOUNDS, USE_WRITE, 1000 + offset, 8, block(size)));
    bool blames = strstr(text, "it gave 'node' 24 bytes, but its sizeof is 16");
    free(text);
    return blames;
}

TEST(padding_is_blamed_only_where_it_explains_the_overrun)
{
    vector_push(&image.bounds.resized, (struct resized){string_copy("node"), 16, 24});
    assert_true(blames_padding(16, 16));
    assert_true(blames_padding(48, 64));
    assert_false(blames_padding(16, 24));
    assert_false(blames_padding(20, 20));
    assert_false(blames_padding(16, (uint64_t)-8));
    bounds_free(&image.bounds);
}

static bool blames_shrinking(const char *name, uint64_t offset)
{
    char *text = report_of(
        finding_of(FINDING_STACK_OUT_OF_BOUNDS, USE_WRITE, 1000 + offset, 8, local(name)));
    bool blames = strstr(text, "40 bytes, but its sizeof is 64");
    free(text);
    return blames;
}

TEST(a_lack_of_padding_is_blamed_only_in_the_variable_that_has_it)
{
    vector_push(&image.bounds.resized, (struct resized){string_copy("entries"), 64, 40});
    assert_true(blames_shrinking("entries", 56));
    assert_false(blames_shrinking("entries", 64));
    assert_false(blames_shrinking("text", 56));
    assert_false(blames_shrinking(NULL, 56));
    bounds_free(&image.bounds);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_access_is_placed_against_its_object),
        cmocka_unit_test(a_free_says_what_was_wrong_with_its_pointer),
        cmocka_unit_test(a_report_has_the_history_of_a_block),
        cmocka_unit_test(it_begins_with_the_innermost_line_or_else_the_program),
        cmocka_unit_test(names_stay_text_and_are_cut_between_characters),
        cmocka_unit_test(padding_is_blamed_only_where_it_explains_the_overrun),
        cmocka_unit_test(a_lack_of_padding_is_blamed_only_in_the_variable_that_has_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
