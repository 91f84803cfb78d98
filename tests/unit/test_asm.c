/* The parts that all assemblers share: tokens, expressions, symbols and diagnostics. */
#include "support/testing.h"

#include <stdio.h>

#include "asm/expression.h"
#include "support/programs.h"

static const struct asm_syntax syntax = {
    .line_comment = "//",
    .has_block_comments = true,
    .has_escapes = true,
    .compounds = (const char *const[]){"<<", ">>", ">>>", NULL},
};

struct source {
    struct program_file file;
    struct report report;
    struct asm_lexer lexer;
};

static void open_source(struct source *source, const struct asm_syntax *language, const char *text)
{
    *source = (struct source){0};
    program_file_init(&source->file, "a.s", text, strlen(text));
    source->lexer = asm_lexer_start(language, &source->file, &source->report);
}

static void close_source(struct source *source)
{
    program_file_free(&source->file);
    report_free(&source->report);
}

static bool read_operand(UNUSED void *context, struct asm_lexer *lexer, struct asm_value *value)
{
    value->is_unknown = true;
    return asm_accept(lexer, "later") || asm_expected(lexer, "a value");
}

static const struct asm_grammar grammar = {
    (const struct asm_operator[]){{"+", 1, ASM_ADD},
                                  {"-", 1, ASM_SUBTRACT},
                                  {"*", 2, ASM_MULTIPLY},
                                  {"/", 2, ASM_DIVIDE},
                                  {"<<", 3, ASM_SHIFT_LEFT},
                                  {">>>", 3, ASM_SHIFT_RIGHT_SIGNED},
                                  {0}},
    read_operand,
};

/* The value in decimal, "unknown", or the error, must contain `expected`. */
static void check_expression(const char *text, const char *expected)
{
    struct source source;
    struct asm_value value;
    open_source(&source, &syntax, text);
    if (!asm_read_expression(&source.lexer, &grammar, NULL, &value)) {
        assert_contains(buffer_text(&source.report.text), expected);
    } else {
        char number[32];
        (void)snprintf(number, sizeof number, "%" PRId64, (int64_t)value.number);
        assert_string_equal(value.is_unknown ? "unknown" : number, expected);
    }
    close_source(&source);
}

TEST(expressions_follow_precedence)
{
    check_expression("1 + 2 * 3 - 4 - 5", "-2");
    check_expression("(1 + 2) * -~0x10 /* c */ << 0b1", "102");
    check_expression("-64 >>> 100", "-1");
    check_expression("(1 << 63) / -1", "-9223372036854775808");
    check_expression("'\\n' + '\u00e9' + '\\x80' + 0o10", "379");
    check_expression("1 / later", "unknown");
}

TEST(mistakes_are_named)
{
    check_expression("1 / 0", "a.s:1:3: division by zero");
    check_expression("(1", "expected ')' before the end of the file");
    check_expression("18446744073709551616", "does not fit in 64 bits");
    check_expression("12ab", "malformed number");
    check_expression("''", "exactly one character");
    check_expression("'\\q'", "unknown escape");
    check_expression("\"abc\\", "closing quote");
    check_expression("/* a", "never ends");
}

TEST(nesting_is_limited)
{
    struct buffer text = {0};
    buffer_fill(&text, '(', 100000);
    check_expression(buffer_text(&text), "nests more than 200 deep");
    buffer_free(&text);
}

TEST(the_caret_counts_characters)
{
    check_expression("/*\r\n\t\u00e9*/ oops", "a.s:2:6: expected a value, found 'oops'\n"
                                              "     \u00e9*/ oops\n"
                                              "         ^\n");
}

TEST(errors_are_capped)
{
    struct source source;
    open_source(&source, &syntax, "x");
    for (int i = 0; i < 100; i++)
        asm_expected(&source.lexer, "y");
    assert_int_equal(source.report.errors, ASM_ERROR_LIMIT + 1);
    assert_true(source.report.in_source);
    assert_contains(buffer_text(&source.report.text), "too many errors");
    close_source(&source);
}

TEST(a_free_form_language_has_no_line_ends)
{
    const struct asm_syntax free_form = {
        .has_block_comments = true, .nests_comments = true, .ignores_case = true, .blanks = ",\n"};
    struct source source;
    open_source(&source, &free_form, "ADD,\n/* /*\n*/ */ \"a\\n\"");
    assert_true(asm_accept(&source.lexer, "add"));
    assert_int_equal(source.lexer.token.place.line, 3);
    struct buffer string = {0};
    asm_add_string(&source.lexer, &source.lexer.token, &string);
    assert_string_equal(buffer_text(&string), "a\\n");
    assert_int_equal(asm_peek(&source.lexer).kind, ASM_END);
    buffer_free(&string);
    close_source(&source);
}

TEST(symbols_keep_their_order_as_the_table_grows)
{
    struct asm_symbols symbols = {.ignores_case = true};
    for (size_t i = 0; i < 2000; i++) {
        char *name = string_format(i < 1000 ? "name%zu" : "NAME%zu", i % 1000);
        assert_int_equal(asm_symbol(&symbols, name, strlen(name))->index, i % 1000);
        free(name);
    }
    assert_null(asm_find_symbol(&symbols, "name", 4));
    asm_symbols_free(&symbols);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(expressions_follow_precedence),
        cmocka_unit_test(mistakes_are_named),
        cmocka_unit_test(nesting_is_limited),
        cmocka_unit_test(the_caret_counts_characters),
        cmocka_unit_test(errors_are_capped),
        cmocka_unit_test(a_free_form_language_has_no_line_ends),
        cmocka_unit_test(symbols_keep_their_order_as_the_table_grows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
