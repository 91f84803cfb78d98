#include "asm/expression.h"

struct parser {
    struct asm_lexer *lexer;
    const struct asm_grammar *grammar;
    void *context;
    unsigned depth;
};

static uint64_t calculate(enum asm_operation operation, uint64_t a, uint64_t b)
{
    switch (operation) {
    case ASM_ADD:
        return a + b;
    case ASM_SUBTRACT:
        return a - b;
    case ASM_MULTIPLY:
        return a * b;
    case ASM_DIVIDE:
        return b == UINT64_MAX ? -a : (uint64_t)((int64_t)a / (int64_t)b);
    case ASM_REMAINDER:
        return b == UINT64_MAX ? 0 : (uint64_t)((int64_t)a % (int64_t)b);
    case ASM_AND:
        return a & b;
    case ASM_OR:
        return a | b;
    case ASM_XOR:
        return a ^ b;
    case ASM_SHIFT_LEFT:
        return b < 64 ? a << b : 0;
    case ASM_SHIFT_RIGHT:
        return b < 64 ? a >> b : 0;
    case ASM_SHIFT_RIGHT_SIGNED:
        return (uint64_t)((int64_t)a >> min_u64(b, 63));
    case ASM_SHIFT_RIGHT_32:
        return calculate(ASM_SHIFT_RIGHT, (uint32_t)a, b);
    case ASM_SHIFT_RIGHT_SIGNED_32:
        return calculate(ASM_SHIFT_RIGHT_SIGNED, (uint64_t)(int32_t)a, b);
    }
    return 0;
}

/* Leaves in `left` the base of the result. Returns why there can be none, or NULL. */
static const char *combine_bases(enum asm_operation operation, struct asm_value *left,
                                 struct asm_value *right)
{
    if (!left->base && !right->base)
        return NULL;
    if (operation == ASM_ADD && !(left->base && right->base)) {
        left->is_position |= right->is_position;
        left->base = left->base ? left->base : right->base;
        return NULL;
    }
    if (operation != ASM_SUBTRACT || !left->base)
        return "an address can only have a number added, or a number or an address subtracted";
    if (!right->base)
        return NULL;
    if (!left->base->is_defined || !right->base->is_defined ||
        left->base->section != right->base->section)
        return "both labels of a difference must be defined in the same section of this file";
    left->number += left->base->value;
    right->number += right->base->value;
    left->base = NULL;
    left->is_position = false;
    return NULL;
}

static void turn_to_offset(struct asm_value *value)
{
    if (value->base && value->is_position)
        *value = (struct asm_value){.number = value->number + value->base->value};
}

static bool apply(struct parser *parser, struct asm_place place, enum asm_operation operation,
                  struct asm_value *left, struct asm_value right)
{
    if (left->is_unknown || right.is_unknown) {
        *left = (struct asm_value){.is_unknown = true};
        return true;
    }
    const char *problem = combine_bases(operation, left, &right);
    if (problem && !(operation == ASM_SUBTRACT && left->base)) {
        turn_to_offset(left);
        turn_to_offset(&right);
        problem = combine_bases(operation, left, &right);
    }
    if (!problem && !right.number && (operation == ASM_DIVIDE || operation == ASM_REMAINDER))
        problem = "division by zero";
    if (problem)
        return asm_error(parser->lexer->report, place, "%s", problem);
    left->number = calculate(operation, left->number, right.number);
    return true;
}

static bool read_binary(struct parser *parser, unsigned precedence, struct asm_value *value);

static bool read_unary(struct parser *parser, struct asm_value *value)
{
    struct asm_lexer *lexer = parser->lexer;
    *value = (struct asm_value){0};
    if (lexer->token.kind == ASM_NUMBER || lexer->token.kind == ASM_CHARACTER) {
        value->number = asm_take(lexer).value;
        return true;
    }
    if (!asm_at(lexer, "(") && !asm_at(lexer, "-") && !asm_at(lexer, "+") && !asm_at(lexer, "~"))
        return parser->grammar->read_operand(parser->context, lexer, value);

    struct asm_place place = asm_take(lexer).place;
    if (parser->depth == ASM_NESTING_LIMIT)
        return asm_error(lexer->report, place, "the expression nests more than %d deep",
                         ASM_NESTING_LIMIT);
    struct asm_value inner;
    parser->depth++;
    bool is_read = *place.at == '(' ? read_binary(parser, 1, &inner) && asm_expect(lexer, ")")
                                    : read_unary(parser, &inner);
    parser->depth--;
    value->number = *place.at == '~' ? UINT64_MAX : 0;
    bool negates = *place.at == '-' || *place.at == '~';
    return is_read && apply(parser, place, negates ? ASM_SUBTRACT : ASM_ADD, value, inner);
}

static bool read_binary(struct parser *parser, unsigned precedence, struct asm_value *value)
{
    if (!read_unary(parser, value))
        return false;
    for (;;) {
        const struct asm_operator *row = parser->grammar->operators;
        while (row->text && !asm_at(parser->lexer, row->text))
            row++;
        if (!row->text || row->precedence < precedence)
            return true;
        struct asm_place place = asm_take(parser->lexer).place;
        struct asm_value right;
        if (!read_binary(parser, row->precedence + 1, &right) ||
            !apply(parser, place, row->operation, value, right))
            return false;
    }
}

bool asm_read_expression(struct asm_lexer *lexer, const struct asm_grammar *grammar, void *context,
                         struct asm_value *value)
{
    struct parser parser = {lexer, grammar, context, 0};
    return read_binary(&parser, 1, value);
}
