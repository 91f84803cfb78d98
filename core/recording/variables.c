/* A program's types and variables as part of a recording. */
#include "machine/call_stack.h"
#include "recording/content.h"

/* So that a size can be counted in bits. */
#define TYPE_SIZE_LIMIT (UINT64_MAX / 8)

enum {
    NESTING_LIMIT = 256,
    LAST_ARGUMENT_REGISTER = 5,
};

_Static_assert(TYPE_NAMESPACE == 17 && ENCODING_COMPLEX == 7 && MEMBER_PARAMETER == 5 &&
                   MEMBER_PRIVATE == 3 && LOCATION_CONSTANT == 4,
               "recordings hold the numbers of these enumerators");

static void code_reference(struct codec *codec, const struct type **type, const struct types *types)
{
    uint64_t number = codec_number(codec, *type ? (*type)->number + 1 : 0, types->all.count);
    if (codec_is_reading(codec))
        *type = number ? types->all.items[number - 1] : NULL;
}

static void code_member(struct codec *codec, struct member *member, const struct types *types)
{
    codec_up_to(codec, member->kind, MEMBER_PARAMETER);
    codec_up_to(codec, member->access, MEMBER_PRIVATE);
    codec_optional_name(codec, &member->name);
    codec_optional_name(codec, &member->linkage_name);
    code_reference(codec, &member->type, types);
    codec_word(codec, member->bit_offset);
    codec_word(codec, member->bit_size);
    codec_word(codec, member->value);
    codec_flag(codec, member->is_artificial);
}

static void code_type(struct codec *codec, struct type *type, const struct types *types)
{
    codec_up_to(codec, type->kind, TYPE_NAMESPACE);
    codec_up_to(codec, type->encoding, ENCODING_COMPLEX);
    codec_optional_name(codec, &type->name);
    code_reference(codec, &type->scope, types);
    code_reference(codec, &type->target, types);
    codec_up_to(codec, type->size, TYPE_SIZE_LIMIT);
    codec_word(codec, type->count);
    codec_flag(codec, type->is_incomplete);
    codec_flag(codec, type->is_scoped);
    codec_flag(codec, type->is_variadic);
    codec_flag(codec, type->is_prototyped);
    codec_each (codec, member, &type->members)
        code_member(codec, member, types);
}

/* A type may refer to a later one, so all are made before any is read. */
static void code_types(struct codec *codec, struct types *types)
{
    size_t count = codec_count(codec, types->all.count);
    while (types->all.count < count)
        types_add(types, TYPE_BASE);
    for (size_t i = 0; i < count && !codec->problem; i++)
        code_type(codec, types->all.items[i], types);
}

static void code_range(struct codec *codec, struct address_range *range)
{
    codec_word(codec, range->start);
    codec_word(codec, range->end);
}

static void code_location(struct codec *codec, struct location *location)
{
    code_range(codec, &location->range);
    codec_up_to(codec, location->kind, LOCATION_CONSTANT);
    codec_up_to(codec, location->value,
                location->kind == LOCATION_REGISTER ? LAST_ARGUMENT_REGISTER
                : location->kind == LOCATION_CALL   ? CALL_ARGUMENT_COUNT - 1
                                                    : UINT64_MAX);
    codec_flag(codec, location->is_indirect);
    codec_each (codec, step, &location->steps) {
        codec_word(codec, step->offset);
        codec_word(codec, step->alignment);
    }
}

static void code_variable(struct codec *codec, struct variable *variable, const struct types *types)
{
    codec_optional_name(codec, &variable->name);
    codec_optional_name(codec, &variable->linkage_name);
    code_reference(codec, &variable->type, types);
    code_reference(codec, &variable->scope, types);
    codec_flag(codec, variable->is_parameter);
    codec_flag(codec, variable->is_artificial);
    codec_flag(codec, variable->is_external);
    codec_each (codec, location, &variable->locations)
        code_location(codec, location);
}

static void code_block(struct codec *codec, struct block *block, const struct types *types,
                       unsigned depth)
{
    codec_require(codec, depth <= NESTING_LIMIT, "its blocks are nested too deeply");
    codec_each (codec, range, &block->ranges)
        code_range(codec, range);
    codec_each (codec, variable, &block->variables)
        code_variable(codec, variable, types);
    codec_each (codec, inner, &block->blocks)
        code_block(codec, inner, types, depth + 1);
}

void code_variables(struct codec *codec, struct variables *variables)
{
    struct types *types = &variables->types;
    uint64_t address = 0;
    code_types(codec, types);
    codec_require(codec, codec->problem || types_are_finite(types),
                  "a type is made of itself, or nested too deeply");
    codec_each (codec, subprogram, &variables->subprograms) {
        codec_step(codec, &subprogram->address, &address);
        codec_word(codec, subprogram->prologue_end);
        codec_optional_name(codec, &subprogram->name);
        code_reference(codec, &subprogram->type, types);
        code_reference(codec, &subprogram->scope, types);
        codec_flag(codec, subprogram->takes_stack_arguments);
        code_block(codec, &subprogram->body, types, 0);
    }
    codec_each (codec, global, &variables->globals)
        code_variable(codec, global, types);
}
