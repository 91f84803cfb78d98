#include "program/types.h"

enum {
    ALIAS_LIMIT = 256
};

struct type *types_add(struct types *types, enum type_kind kind)
{
    struct type *type = allocate(1, sizeof *type);
    *type = (struct type){.number = types->all.count, .kind = kind};
    vector_push(&types->all, type);
    return type;
}

void types_free(struct types *types)
{
    vector_each (type, &types->all) {
        vector_each (member, &(*type)->members) {
            free(member->name);
            free(member->linkage_name);
        }
        vector_free(&(*type)->members);
        free((*type)->name);
        free(*type);
    }
    vector_free(&types->all);
    *types = (struct types){0};
}

const struct type *types_integer(struct types *types, unsigned size)
{
    static const char *const names[] = {[1] = "char", [2] = "short", [4] = "int", [8] = "long"};
    if (!types->integers[size]) {
        struct type *type = types_add(types, TYPE_BASE);
        type->name = string_copy(names[size]);
        type->size = size;
        type->encoding = size == 1 ? ENCODING_SIGNED_CHARACTER : ENCODING_SIGNED;
        types->integers[size] = type;
    }
    return types->integers[size];
}

const struct type *type_underlying(const struct type *type)
{
    for (unsigned i = 0; type && i < ALIAS_LIMIT; i++, type = type->target) {
        if (type->kind != TYPE_TYPEDEF && type->kind != TYPE_CONST && type->kind != TYPE_VOLATILE &&
            type->kind != TYPE_RESTRICT && type->kind != TYPE_ATOMIC)
            return type;
    }
    return NULL;
}

bool type_is_record(const struct type *type)
{
    return type->kind == TYPE_STRUCT || type->kind == TYPE_CLASS || type->kind == TYPE_UNION;
}

bool type_is_signed(const struct type *type)
{
    type = type_underlying(type);
    if (type && type->kind == TYPE_ENUM) {
        if (!type->target)
            return true;
        type = type_underlying(type->target);
    }
    return type && type->kind == TYPE_BASE &&
           (type->encoding == ENCODING_SIGNED || type->encoding == ENCODING_SIGNED_CHARACTER);
}

bool type_needs_cplusplus(const struct type *type)
{
    vector_each (member, &type->members) {
        if (member->kind == MEMBER_BASE || member->kind == MEMBER_STATIC ||
            member->kind == MEMBER_METHOD)
            return true;
    }
    return type->is_scoped || type->kind == TYPE_CLASS || type->kind == TYPE_NAMESPACE ||
           type->kind == TYPE_REFERENCE || type->kind == TYPE_RVALUE_REFERENCE;
}
