#include "disguise/passing.h"

static bool is_integer(const struct type *type)
{
    if (type->kind == TYPE_BASE)
        return type->encoding != ENCODING_FLOAT && type->encoding != ENCODING_COMPLEX &&
               type->size <= 8;
    return !type_is_record(type) && type->kind != TYPE_ARRAY && type->kind != TYPE_MEMBER_POINTER;
}

/* Whether a method may keep its class from being copied as plain bytes. */
static bool is_special(const struct type *owner, const struct member *method)
{
    if (!method->name || *method->name == '~' || method->value)
        return true;
    if (!method->type || method->type->members.count < 2)
        return false;
    const struct type *first = type_underlying(method->type->members.items[1].type);
    bool is_constructor =
        owner->name && strncmp(owner->name, method->name, strlen(method->name)) == 0;
    return (is_constructor || strcmp(method->name, "operator=") == 0) && first &&
           (first->kind == TYPE_REFERENCE || first->kind == TYPE_RVALUE_REFERENCE) &&
           type_underlying(first->target) == owner;
}

/* Returns the bit at which a field of integers ends, or 0 for any other member. */
static uint64_t end_of_plain_field(const struct member *member)
{
    const struct type *field = type_underlying(member->type);
    const struct type *element = field;
    while (element && element->kind == TYPE_ARRAY)
        element = type_underlying(element->target);
    if (member->kind != MEMBER_FIELD || member->is_artificial || !element || !is_integer(element))
        return 0;
    if (member->bit_size)
        return member->bit_offset + member->bit_size;
    uint64_t size = element->size ? element->size : 8;
    if (member->bit_offset % (8 * size))
        return 0;
    return member->bit_offset + 8 * (field == element ? size : field->size);
}

/* A struct's padding may be the compiler's or ll2w's, so it must not take a word of its own. */
uint64_t passing_words(const struct type *type)
{
    type = type_underlying(type);
    if (!type || is_integer(type))
        return 1;
    if (!type_is_record(type) || type->is_incomplete)
        return 0;
    if (type->is_passed_by_reference)
        return 1;
    uint64_t last_bit = 0;
    vector_each (member, &type->members) {
        uint64_t end = end_of_plain_field(member);
        if (member->kind == MEMBER_METHOD ? is_special(type, member)
                                          : member_is_stored(member) && !end)
            return 0;
        last_bit = max_u64(last_bit, end);
    }
    uint64_t words = (last_bit + 63) / 64;
    return words == (type->size + 7) / 8 ? words : 0;
}

bool passing_has_record(const struct type *function)
{
    vector_each (parameter, &function->members) {
        const struct type *type = type_underlying(parameter->type);
        if (type && type_is_record(type))
            return true;
    }
    return false;
}

static bool is_in_one_register(const struct type *type)
{
    type = type_underlying(type);
    return passing_words(type) == 1 && !(type && type->is_passed_by_reference);
}

bool passing_allows_call(const struct type *function)
{
    uint64_t used = 0;
    vector_each (parameter, &function->members) {
        const struct type *type = type_underlying(parameter->type);
        uint64_t words = passing_words(type);
        bool may_follow_padding = words > 1 && used % 2 && type->size % 16 == 0;
        if (!words || may_follow_padding)
            return false;
        /* The arguments of `...` are found only if every word is in its order. */
        bool is_on_stack = words > 2 || (words == 2 && used + words > PASSING_REGISTER_COUNT);
        if (function->is_variadic && (is_on_stack || (type && type->is_passed_by_reference)))
            return false;
        used += words;
    }
    return is_in_one_register(function->target) &&
           (used <= PASSING_WORD_LIMIT || !passing_has_record(function));
}
