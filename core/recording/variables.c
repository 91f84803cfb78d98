/* A program's types and variables as part of a recording. */
#include "machine/call_stack.h"
#include "recording/content.h"

/* So that a size can be counted in bits. */
#define TYPE_SIZE_LIMIT (UINT64_MAX / 8)

enum {
    LAST_ARGUMENT_REGISTER = 5
};

_Static_assert(TYPE_NAMESPACE == 17 && ENCODING_COMPLEX == 7 && MEMBER_TEMPLATE_VALUE == 8 &&
                   IMPORT_FUNCTION == 3 && MEMBER_PRIVATE == 3 && LOCATION_RELEASED == 7,
               "recordings hold the numbers of these enumerators");

static void code_reference(struct codec *codec, const struct type **type, const struct image *image)
{
    const struct types *types = &image->variables.types;
    uint64_t number = codec_number(codec, *type ? (*type)->number + 1 : 0, types->all.count);
    if (codec_is_reading(codec))
        *type = number ? types->all.items[number - 1] : NULL;
}

static void code_source_line(struct codec *codec, struct source_line *line,
                             const struct image *image)
{
    codec_up_to(codec, line->file, UINT32_MAX);
    codec_up_to(codec, line->number, UINT32_MAX);
    codec_require(codec, !line->number || line->file < image->files.count,
                  "something is declared in no file");
}

static void code_member(struct codec *codec, struct member *member, const struct image *image)
{
    codec_up_to(codec, member->kind, MEMBER_TEMPLATE_VALUE);
    codec_up_to(codec, member->access, MEMBER_PRIVATE);
    codec_optional_name(codec, &member->name);
    codec_optional_name(codec, &member->linkage_name);
    code_reference(codec, &member->type, image);
    codec_word(codec, member->bit_offset);
    codec_word(codec, member->bit_size);
    codec_word(codec, member->value);
    codec_flag(codec, member->is_artificial);
    if (codec->version >= 2)
        codec_flag(codec, member->is_constant);
}

static void code_type(struct codec *codec, struct type *type, const struct image *image)
{
    codec_up_to(codec, type->kind, TYPE_NAMESPACE);
    codec_up_to(codec, type->encoding, ENCODING_COMPLEX);
    codec_optional_name(codec, &type->name);
    code_reference(codec, &type->scope, image);
    code_reference(codec, &type->target, image);
    codec_up_to(codec, type->size, TYPE_SIZE_LIMIT);
    codec_word(codec, type->count);
    codec_flag(codec, type->is_incomplete);
    codec_flag(codec, type->is_scoped);
    codec_flag(codec, type->is_variadic);
    codec_flag(codec, type->is_prototyped);
    codec_each (codec, member, &type->members)
        code_member(codec, member, image);
    if (codec->version >= 2) {
        code_source_line(codec, &type->declared, image);
        if (type_is_record(type))
            codec_flag(codec, type->is_passed_by_reference);
        else
            codec_flag(codec, type->is_inline);
    }
}

/* A type may refer to a later one, so all are made before any is read. */
static void code_types(struct codec *codec, struct image *image)
{
    struct types *types = &image->variables.types;
    size_t count = codec_count(codec, types->all.count);
    while (types->all.count < count)
        types_add(types, TYPE_BASE);
    for (size_t i = 0; i < count && !codec->problem; i++)
        code_type(codec, types->all.items[i], image);
}

static void code_range(struct codec *codec, struct address_range *range)
{
    codec_word(codec, range->start);
    codec_word(codec, range->end);
}

static void code_location(struct codec *codec, struct location *location)
{
    code_range(codec, &location->range);
    codec_up_to(codec, location->kind, LOCATION_RELEASED);
    codec_up_to(codec, location->value,
                location->kind == LOCATION_REGISTER ? LAST_ARGUMENT_REGISTER
                : location->kind == LOCATION_CALL   ? CALL_ARGUMENT_COUNT - 1
                : location->kind == LOCATION_MACHINE_REGISTER || location->kind == LOCATION_RELEASED
                    ? INT8_MAX
                    : UINT64_MAX);
    codec_flag(codec, location->is_indirect);
    codec_each (codec, step, &location->steps) {
        codec_word(codec, step->offset);
        codec_word(codec, step->alignment);
    }
}

static void code_variable(struct codec *codec, struct variable *variable, const struct image *image)
{
    codec_optional_name(codec, &variable->name);
    codec_optional_name(codec, &variable->linkage_name);
    code_reference(codec, &variable->type, image);
    code_reference(codec, &variable->scope, image);
    codec_flag(codec, variable->is_parameter);
    codec_flag(codec, variable->is_artificial);
    codec_flag(codec, variable->is_external);
    codec_each (codec, location, &variable->locations)
        code_location(codec, location);
    if (codec->version >= 2) {
        code_source_line(codec, &variable->declared, image);
        codec_up_to(codec, variable->unit, image->variables.units.count);
    }
}

static void code_declarations(struct codec *codec, struct declarations *declarations,
                              const struct image *image)
{
    codec_each (codec, type, &declarations->types)
        code_reference(codec, type, image);
    codec_each (codec, import, &declarations->imports) {
        codec_up_to(codec, import->kind, IMPORT_FUNCTION);
        codec_optional_name(codec, &import->name);
        code_reference(codec, &import->type, image);
        code_reference(codec, &import->scope, image);
        code_reference(codec, &import->into, image);
        code_source_line(codec, &import->declared, image);
    }
}

static void code_block(struct codec *codec, struct block *block, const struct image *image,
                       unsigned depth)
{
    codec_require(codec, depth <= BLOCK_DEPTH_LIMIT, "its blocks are nested too deeply");
    codec_each (codec, range, &block->ranges)
        code_range(codec, range);
    codec_each (codec, variable, &block->variables)
        code_variable(codec, variable, image);
    codec_each (codec, inner, &block->blocks)
        code_block(codec, inner, image, depth + 1);
    if (codec->version < 2)
        return;
    codec_each (codec, label, &block->labels) {
        codec_name(codec, &label->name);
        codec_word(codec, label->address);
        code_source_line(codec, &label->declared, image);
    }
    code_declarations(codec, &block->declarations, image);
    codec_up_to(codec, block->callee, image->variables.inlined.count);
    code_source_line(codec, &block->call, image);
}

static void code_subprogram(struct codec *codec, struct subprogram *subprogram,
                            const struct image *image, uint64_t *address)
{
    codec_step(codec, &subprogram->address, address);
    codec_word(codec, subprogram->prologue_end);
    codec_optional_name(codec, &subprogram->name);
    code_reference(codec, &subprogram->type, image);
    code_reference(codec, &subprogram->scope, image);
    codec_flag(codec, subprogram->takes_stack_arguments);
    code_block(codec, &subprogram->body, image, 0);
    if (codec->version < 2)
        return;
    codec_optional_name(codec, &subprogram->linkage_name);
    codec_each (codec, parameter, &subprogram->template_parameters)
        code_member(codec, parameter, image);
    code_source_line(codec, &subprogram->declared, image);
    codec_up_to(codec, subprogram->unit, image->variables.units.count);
    codec_flag(codec, subprogram->is_external);
}

static void code_units(struct codec *codec, struct image *image)
{
    codec_each (codec, unit, &image->variables.units) {
        codec_up_to(codec, unit->file, UINT32_MAX);
        codec_up_to(codec, unit->shown_parts, UINT32_MAX);
        codec_flag(codec, unit->is_cplusplus);
        code_declarations(codec, &unit->declarations, image);
        codec_require(codec, unit->file < image->files.count, "a unit is in no file");
        codec_require(codec, image->variables.units.count <= UNIT_LIMIT,
                      "it has more than 10000 units");
    }
}

void code_variables(struct codec *codec, struct image *image)
{
    struct variables *variables = &image->variables;
    uint64_t address = 0;
    code_types(codec, image);
    codec_require(codec, codec->problem || types_are_finite(&variables->types),
                  "a type is made of itself, or nested too deeply");
    if (codec->version >= 2) {
        codec_flag(codec, variables->may_run_at_alias);
        code_units(codec, image);
        codec_each (codec, subprogram, &variables->inlined)
            code_subprogram(codec, subprogram, image, &(uint64_t){0});
    }
    codec_each (codec, subprogram, &variables->subprograms)
        code_subprogram(codec, subprogram, image, &address);
    codec_each (codec, global, &variables->globals) {
        code_variable(codec, global, image);
        codec_require(codec, global->name, "a global has no name");
    }
}
