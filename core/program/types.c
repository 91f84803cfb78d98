#include "program/types.h"

enum {
    ALIAS_LIMIT = 256,
    DEPTH_LIMIT = 1024,
    PART_LIMIT = 1024,
};

struct type *types_add(struct types *types, enum type_kind kind)
{
    struct type *type = allocate(1, sizeof *type);
    *type = (struct type){.number = types->all.count, .kind = kind};
    vector_push(&types->all, type);
    return type;
}

void members_free(member_list *members)
{
    vector_each (member, members) {
        free(member->name);
        free(member->linkage_name);
    }
    vector_free(members);
}

void types_free(struct types *types)
{
    vector_each (type, &types->all) {
        members_free(&(*type)->members);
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

/* A walk over what types are made of, which ends at some kinds. */
struct descent {
    bool (*ends_at)(const struct type *type);
    uint16_t *heights; /* by number; 0 until it is known */
};

/* Returns more than DEPTH_LIMIT for a type that leads too deep, as a cycle does. */
static unsigned height_of(const struct descent *descent, const struct type *type, unsigned depth)
{
    if (!type || descent->ends_at(type))
        return 0;
    if (depth > DEPTH_LIMIT)
        return depth;
    uint16_t *height = &descent->heights[type->number];
    if (*height)
        return *height;
    uint64_t below = height_of(descent, type->target, depth + 1);
    vector_each (member, &type->members) {
        bool is_part = !type_is_record(type) || member_is_stored(member);
        if (is_part && below <= DEPTH_LIMIT)
            below = max_u64(below, height_of(descent, member->type, depth + 1));
    }
    return *height = (uint16_t)(below + 1);
}

static bool is_shallow(const struct types *types, bool (*ends_at)(const struct type *type))
{
    struct descent descent = {ends_at, allocate(types->all.count, sizeof *descent.heights)};
    bool holds = true;
    for (size_t i = 0; holds && i < types->all.count; i++)
        holds = height_of(&descent, types->all.items[i], 0) <= DEPTH_LIMIT;
    free(descent.heights);
    return holds;
}

static bool is_pointer(const struct type *type)
{
    return type->kind == TYPE_POINTER || type->kind == TYPE_REFERENCE ||
           type->kind == TYPE_RVALUE_REFERENCE || type->kind == TYPE_MEMBER_POINTER;
}

bool types_are_finite(const struct types *types)
{
    return is_shallow(types, type_is_record) && is_shallow(types, is_pointer);
}

static bool holds_pointer(const struct type *type, unsigned *part_count)
{
    type = type_underlying(type);
    if (++*part_count > PART_LIMIT || (type && is_pointer(type)))
        return true;
    if (!type || !type_is_record(type))
        return type && type->kind == TYPE_ARRAY && holds_pointer(type->target, part_count);
    vector_each (member, &type->members) {
        if (member_is_stored(member) && holds_pointer(member->type, part_count))
            return true;
    }
    return false;
}

bool type_holds_pointer(const struct type *type)
{
    return holds_pointer(type, &(unsigned){0});
}

bool member_is_stored(const struct member *member)
{
    return member->kind != MEMBER_STATIC && member->kind != MEMBER_METHOD &&
           member->kind != MEMBER_TEMPLATE_TYPE && member->kind != MEMBER_TEMPLATE_VALUE;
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
