/*
 * Constant expressions. Unlike those of asm/expression.h they know integers from floating point,
 * and every operator and function is one of the machine's own operations.
 */
#include "asm/expression.h"
#include "wgc/asm/assembler.h"
#include "wgc/cpu/floating.h"
#include "wgc/cpu/integer.h"

struct operator_row {
    const char *text;
    unsigned precedence;
    enum wgc_operation on_integers;
    enum wgc_operation on_floats;
};

static const struct operator_row operators[] = {
    {"|", 1, WGC_BITOR, WGC_ILLEGAL},  {"^", 2, WGC_BITXOR, WGC_ILLEGAL},
    {"&", 3, WGC_BITAND, WGC_ILLEGAL}, {"<<", 4, WGC_SHLL, WGC_ILLEGAL},
    {">>", 4, WGC_SHAR, WGC_ILLEGAL},  {"+", 5, WGC_WADD, WGC_FADD},
    {"-", 5, WGC_WSUB, WGC_FSUB},      {"*", 6, WGC_UMUL, WGC_FMUL},
    {"/", 6, WGC_IDIV, WGC_FDIV},      {"%", 6, WGC_MOD, WGC_ILLEGAL},
};

enum {
    INPUT_LIMIT = 3
};

static uint64_t compute(enum wgc_operation operation, const uint64_t *inputs)
{
    struct wgc_flags flags = {0};
    if (wgc_is_fmath(operation))
        return wgc_floating(operation, inputs[0], inputs[1], inputs[2], &flags);
    if (operation == WGC_FMA)
        return wgc_multiply_add(&flags, inputs[0], inputs[1], inputs[2]);
    if (operation == WGC_UFMA)
        return wgc_multiply_add_unsigned(&flags, inputs[0], inputs[1], inputs[2]);
    if (operation == WGC_DIV || operation == WGC_UDIV)
        operation = operation == WGC_DIV ? WGC_IDIV : WGC_UIDIV;
    return wgc_integer(operation, inputs[0], inputs[1], &flags);
}

static struct wgc_value evaluate(struct wgc_assembler *assembler, struct asm_place place,
                                 enum wgc_operation operation, const struct wgc_value *values,
                                 size_t count)
{
    bool takes_floats = wgc_is_fmath(operation) && operation != WGC_ITOF;
    struct wgc_value result = {
        .is_float =
            wgc_is_fmath(operation) && operation != WGC_FTOI && wgc_opcodes[operation].results,
    };
    uint64_t inputs[INPUT_LIMIT] = {0};
    for (size_t i = 0; i < count; i++) {
        bool converts = takes_floats && !values[i].is_float;
        inputs[i] =
            converts ? wgc_from_double((double)(int64_t)values[i].number) : values[i].number;
        result.is_unknown |= values[i].is_unknown;
        result.is_far |= values[i].is_far;
    }
    if (!wgc_divides(operation) || inputs[1])
        result.number = compute(operation, inputs);
    else if (!result.is_unknown)
        wgc_complain(assembler, place, "division by zero");
    return result;
}

void wgc_apply(struct wgc_assembler *assembler, struct asm_place place, const char *operator_text,
               struct wgc_value *left, struct wgc_value right)
{
    const struct operator_row *row = operators;
    while (strcmp(row->text, operator_text) != 0)
        row++;
    bool has_float = left->is_float || right.is_float;
    if (has_float && !row->on_floats)
        wgc_complain(assembler, place, "'%s' needs integers", row->text);
    *left =
        evaluate(assembler, place, has_float && row->on_floats ? row->on_floats : row->on_integers,
                 (struct wgc_value[]){*left, right}, 2);
}

/* 0 for an operation that is no function of its inputs alone. */
static size_t input_count(enum wgc_operation operation)
{
    const struct wgc_opcode *row = &wgc_opcodes[operation];
    if (row->group == WGC_GROUP_ACTION || operation == WGC_FRAND)
        return 0;
    if (operation == WGC_FMA || operation == WGC_UFMA || operation == WGC_FFMA)
        return 3;
    return (size_t)(row->roles[0] != WGC_NONE) + (row->roles[1] != WGC_NONE);
}

static bool read_binary(struct wgc_assembler *assembler, unsigned depth, unsigned precedence,
                        struct wgc_value *value);

static bool read_call(struct wgc_assembler *assembler, unsigned depth, struct wgc_value *value)
{
    struct asm_lexer *lexer = &assembler->lexer;
    struct asm_token name = asm_take(lexer);
    const struct asm_symbol *mnemonic =
        asm_find_symbol(&assembler->mnemonics, name.place.at, name.length);
    enum wgc_operation operation = mnemonic ? (enum wgc_operation)mnemonic->value : WGC_ILLEGAL;
    if (asm_token_is(lexer, &name, "interleave")) /* the one alias of a pure operation */
        operation = WGC_MINGLE;
    size_t count = input_count(operation);
    if (!count)
        return wgc_fail(assembler, name.place, "'%.*s' cannot be used in a constant",
                        ASM_TEXT(name));
    struct wgc_value inputs[INPUT_LIMIT];
    for (size_t i = 0; i < count; i++) {
        if (i && asm_at(lexer, ")"))
            return wgc_fail(assembler, name.place,
                            "'%.*s' takes %zu arguments (a comma between digits only groups them)",
                            ASM_TEXT(name), count);
        if (!asm_expect(lexer, i ? "," : "(") || !read_binary(assembler, depth + 1, 1, &inputs[i]))
            return false;
    }
    *value = evaluate(assembler, name.place, operation, inputs, count);
    return asm_expect(lexer, ")");
}

/* A function's name touches its parenthesis. */
static bool read_name(struct wgc_assembler *assembler, unsigned depth, struct wgc_value *value)
{
    struct asm_lexer *lexer = &assembler->lexer;
    const struct asm_token *name = &lexer->token;
    const struct wgc_argument *argument = wgc_find_parameter(assembler, name);
    if (!argument && !wgc_is_symbol(name) && name->place.at[name->length] == '(')
        return read_call(assembler, depth, value);
    if (argument &&
        (argument->mode != WGC_MODE_REGISTER || argument->base >= WGC_SP || argument->is_indirect))
        return wgc_fail(assembler, argument->place, "this must be a constant, to stand for '%.*s'",
                        ASM_TEXT(*name));
    *value = argument ? argument->value : wgc_symbol_value(assembler, name);
    if (argument && argument->base != WGC_ZERO) {
        value->number += wgc_constant(argument->base);
        value->is_float = argument->base == WGC_FZERO || argument->base == WGC_FINF;
    }
    asm_take(lexer);
    return true;
}

static bool read_constant_register(struct wgc_assembler *assembler, struct wgc_value *value)
{
    struct asm_place place = assembler->lexer.token.place;
    enum wgc_register number;
    if (!wgc_read_register(assembler, &number))
        return false;
    value->number = wgc_constant(number);
    value->is_float = number == WGC_FZERO || number == WGC_FINF;
    return number < WGC_SP || wgc_fail(assembler, place, "this register is not a constant");
}

static bool read_unary(struct wgc_assembler *assembler, unsigned depth, struct wgc_value *value)
{
    struct asm_lexer *lexer = &assembler->lexer;
    wgc_rescan_fraction(&lexer->token);
    struct asm_token token = lexer->token;
    *value = (struct wgc_value){0};
    if (depth > ASM_NESTING_LIMIT)
        return wgc_fail(assembler, token.place, "the expression nests more than %d deep",
                        ASM_NESTING_LIMIT);
    if (token.kind == ASM_NUMBER || token.kind == ASM_CHARACTER) {
        value->number = asm_take(lexer).value;
        value->is_float = token.kind == ASM_NUMBER && wgc_is_float(&token);
        return true;
    }
    if (token.kind == ASM_NAME)
        return read_name(assembler, depth, value);
    if (asm_at(lexer, "["))
        return read_constant_register(assembler, value);
    if (asm_accept(lexer, "("))
        return read_binary(assembler, depth + 1, 1, value) && asm_expect(lexer, ")");
    if (!asm_accept(lexer, "-") && !asm_accept(lexer, "+") && !asm_accept(lexer, "~"))
        return asm_expected(lexer, "a value");

    if (!read_unary(assembler, depth + 1, value))
        return false;
    if (*token.place.at != '+')
        wgc_apply(assembler, token.place, *token.place.at == '-' ? "*" : "^", value,
                  (struct wgc_value){.number = UINT64_MAX});
    return true;
}

static bool read_binary(struct wgc_assembler *assembler, unsigned depth, unsigned precedence,
                        struct wgc_value *value)
{
    if (!read_unary(assembler, depth, value))
        return false;
    for (;;) {
        const struct operator_row *row = operators;
        while (row < operators + COUNT_OF(operators) && !asm_at(&assembler->lexer, row->text))
            row++;
        if (row == operators + COUNT_OF(operators) || row->precedence < precedence)
            return true;
        struct asm_place place = asm_take(&assembler->lexer).place;
        struct wgc_value right;
        if (!read_binary(assembler, depth, row->precedence + 1, &right))
            return false;
        wgc_apply(assembler, place, row->text, value, right);
    }
}

bool wgc_read_value(struct wgc_assembler *assembler, struct wgc_value *value)
{
    return read_unary(assembler, 0, value);
}

bool wgc_read_known(struct wgc_assembler *assembler, struct wgc_value *value)
{
    struct asm_place place = assembler->lexer.token.place;
    if (!wgc_read_value(assembler, value))
        return false;
    return (!value->is_unknown && !value->is_far) ||
           wgc_fail(assembler, place,
                    "this value may only use constants that are defined above it");
}
