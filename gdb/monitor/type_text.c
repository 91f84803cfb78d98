#include "monitor/type_text.h"

enum {
    STACK_LIMIT = 64
};

struct stack {
    struct type *types[STACK_LIMIT];
    size_t count;
};

static const struct {
    char letter;
    enum type_kind kind;
    enum type_encoding encoding;
} leaves[] = {
    {'i', TYPE_BASE, ENCODING_SIGNED},           {'u', TYPE_BASE, ENCODING_UNSIGNED},
    {'c', TYPE_BASE, ENCODING_SIGNED_CHARACTER}, {'h', TYPE_BASE, ENCODING_UNSIGNED_CHARACTER},
    {'b', TYPE_BASE, ENCODING_BOOLEAN},          {'f', TYPE_BASE, ENCODING_FLOAT},
    {'p', TYPE_POINTER, ENCODING_UNSIGNED},      {'r', TYPE_REFERENCE, ENCODING_UNSIGNED},
    {'s', TYPE_STRUCT, ENCODING_UNSIGNED},       {'o', TYPE_UNION, ENCODING_UNSIGNED},
};

static uint64_t take_number(char **text)
{
    uint64_t number = strtoull(*text, text, 10);
    *text += **text == ':';
    return number;
}

static bool push_leaf(struct stack *stack, struct types *types, char letter, uint64_t size)
{
    for (size_t i = 0; i < COUNT_OF(leaves) && stack->count < STACK_LIMIT; i++) {
        if (leaves[i].letter != letter)
            continue;
        struct type *type = stack->types[stack->count++] = types_add(types, leaves[i].kind);
        type->encoding = leaves[i].encoding;
        type->size = size;
        return true;
    }
    return false;
}

static bool read_word(struct stack *stack, struct types *types, char *word)
{
    char letter = *word++;
    uint64_t number = take_number(&word);
    struct type *top = stack->count ? stack->types[stack->count - 1] : NULL;
    if (top && (letter == 'a' || letter == 'e')) {
        struct type *type = types_add(types, letter == 'a' ? TYPE_ARRAY : TYPE_ENUM);
        stack->types[stack->count - 1] = type;
        type->target = top;
        type->count = number;
        return !__builtin_mul_overflow(top->size, letter == 'a' ? number : 1, &type->size);
    }
    if (top && letter == 'v' && top->kind == TYPE_ENUM) {
        vector_push(&top->members,
                    (struct member){MEMBER_ENUMERATOR, .name = string_copy(word), .value = number});
        return true;
    }
    if (stack->count > 1 && letter == 'm' && type_is_record(stack->types[stack->count - 2])) {
        struct member member = {MEMBER_FIELD, .type = top, .bit_offset = number};
        member.bit_size = take_number(&word);
        member.name = *word ? string_copy(word) : NULL;
        stack->count--;
        vector_push(&stack->types[stack->count - 1]->members, member);
        return member.bit_size <= 64;
    }
    return push_leaf(stack, types, letter, number);
}

const struct type *type_text_read(const char *text, struct types *types)
{
    struct stack stack = {0};
    char *copy = string_copy(text);
    bool is_good = true;
    for (char *rest = copy, *word; is_good && (word = strsep(&rest, ","));)
        is_good = *word && read_word(&stack, types, word);
    free(copy);
    return is_good && stack.count == 1 && types_are_finite(types) ? stack.types[0] : NULL;
}
