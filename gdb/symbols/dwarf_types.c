/*
 * Types refer to each other without limit, so a mention only puts one on a list. At the unit's end
 * the list is completed, and written with each type inside its namespace or class.
 */
#include "disguise/passing.h"
#include "machine/machine.h"
#include "symbols/dwarf_entries.h"

static const uint8_t tags[] = {
    [TYPE_BASE] = DW_TAG_base_type,
    [TYPE_UNSPECIFIED] = DW_TAG_unspecified_type,
    [TYPE_POINTER] = DW_TAG_pointer_type,
    [TYPE_REFERENCE] = DW_TAG_reference_type,
    [TYPE_RVALUE_REFERENCE] = DW_TAG_rvalue_reference_type,
    [TYPE_MEMBER_POINTER] = DW_TAG_ptr_to_member_type,
    [TYPE_CONST] = DW_TAG_const_type,
    [TYPE_VOLATILE] = DW_TAG_volatile_type,
    [TYPE_RESTRICT] = DW_TAG_restrict_type,
    [TYPE_ATOMIC] = DW_TAG_atomic_type,
    [TYPE_TYPEDEF] = DW_TAG_typedef,
    [TYPE_ARRAY] = DW_TAG_array_type,
    [TYPE_ENUM] = DW_TAG_enumeration_type,
    [TYPE_STRUCT] = DW_TAG_structure_type,
    [TYPE_CLASS] = DW_TAG_class_type,
    [TYPE_UNION] = DW_TAG_union_type,
    [TYPE_FUNCTION] = DW_TAG_subroutine_type,
    [TYPE_NAMESPACE] = DW_TAG_namespace,
};

static const uint8_t encodings[] = {
    [ENCODING_SIGNED] = DW_ATE_signed,
    [ENCODING_UNSIGNED] = DW_ATE_unsigned,
    [ENCODING_SIGNED_CHARACTER] = DW_ATE_signed_char,
    [ENCODING_UNSIGNED_CHARACTER] = DW_ATE_unsigned_char,
    [ENCODING_UNICODE] = DW_ATE_UTF,
    [ENCODING_BOOLEAN] = DW_ATE_boolean,
    [ENCODING_FLOAT] = DW_ATE_float,
    [ENCODING_COMPLEX] = DW_ATE_complex_float,
};

void dwarf_want_type(struct dwarf_writer *writer, const struct type *type)
{
    if (!type || writer->types[type->number].is_wanted)
        return;
    writer->types[type->number].is_wanted = true;
    vector_push(&writer->in_unit.wanted_types, type);
}

void dwarf_put_type(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_want_type(writer, type);
    if (type)
        dwarf_put_reference(writer, DW_AT_type, type);
}

void dwarf_put_signature(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_put_type(writer, type->target);
    dwarf_put_flag(writer, DW_AT_prototyped, type->is_prototyped);
    if (!passing_allows_call(type))
        dwarf_put_number(writer, DW_AT_calling_convention, DW_CC_nocall);
}

void dwarf_add_parameter(struct dwarf_writer *writer, const struct member *parameter)
{
    dwarf_begin_entry(writer, DW_TAG_formal_parameter);
    dwarf_put_type(writer, parameter->type);
    dwarf_put_flag(writer, DW_AT_artificial, parameter->is_artificial);
    dwarf_end_entry(writer);
}

void dwarf_add_ellipsis(struct dwarf_writer *writer, const struct type *function)
{
    if (!function->is_variadic)
        return;
    dwarf_begin_entry(writer, DW_TAG_unspecified_parameters);
    dwarf_end_entry(writer);
}

static void end_with_signature(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_put_signature(writer, type);
    if (!type->members.count && !type->is_variadic) {
        dwarf_end_entry(writer);
        return;
    }
    dwarf_begin_children(writer);
    vector_each (parameter, &type->members)
        dwarf_add_parameter(writer, parameter);
    dwarf_add_ellipsis(writer, type);
    dwarf_end_children(writer);
}

size_t dwarf_add_function_type(struct dwarf_writer *writer, const struct type *type)
{
    size_t entry = dwarf_begin_entry(writer, DW_TAG_subroutine_type);
    end_with_signature(writer, type);
    return entry;
}

/* gdb's default differs between producers, so the language's is spelled out. */
static unsigned access_of(const struct type *owner, const struct member *member)
{
    if (member->access == MEMBER_PROTECTED)
        return DW_ACCESS_protected;
    if (member->access == MEMBER_DEFAULT_ACCESS)
        return owner->kind == TYPE_CLASS ? DW_ACCESS_private : DW_ACCESS_public;
    return member->access == MEMBER_PRIVATE ? DW_ACCESS_private : DW_ACCESS_public;
}

/* Without this, a call through a pointer to a base would run the base's own method. */
static void put_vtable_slot(struct dwarf_writer *writer, const struct type *owner, uint64_t slot)
{
    struct buffer location = {0};
    buffer_add_byte(&location, DW_OP_constu);
    buffer_add_uleb128(&location, slot);
    dwarf_put_number(writer, DW_AT_virtuality, DW_VIRTUALITY_virtual);
    dwarf_put_expression(writer, DW_AT_vtable_elem_location, &location);
    dwarf_put_reference(writer, DW_AT_containing_type, owner);
    buffer_free(&location);
}

/*
 * Says how a call finds the method's code. gdb overlooks DW_CC_nocall on a method, so one that it
 * must not call leads nowhere. The definition still has the true name.
 */
static void put_way_to_code(struct dwarf_writer *writer, const struct type *owner,
                            const struct member *method)
{
    if (method->linkage_name && !writer->sections->is_for_lldb &&
        !passing_allows_call(method->type)) {
        dwarf_put_text(writer, DW_AT_linkage_name, "whydbg.uncallable");
        return;
    }
    dwarf_put_text(writer, DW_AT_linkage_name, method->linkage_name);
    if (method->value)
        put_vtable_slot(writer, owner, method->value - 1);
}

static void put_constant(struct dwarf_writer *writer, const struct type *type, uint64_t value)
{
    dwarf_put(writer, DW_AT_const_value, type_is_signed(type) ? DW_FORM_sdata : DW_FORM_udata,
              value);
}

void dwarf_add_template_parameter(struct dwarf_writer *writer, const struct member *parameter)
{
    dwarf_begin_entry(writer, parameter->kind == MEMBER_TEMPLATE_VALUE
                                  ? DW_TAG_template_value_parameter
                                  : DW_TAG_template_type_parameter);
    dwarf_put_text(writer, DW_AT_name, parameter->name);
    dwarf_put_type(writer, parameter->type);
    if (parameter->is_constant)
        put_constant(writer, parameter->type, parameter->value);
    dwarf_end_entry(writer);
}

/* Adds to the object's address the offset that its vtable holds. */
static void put_virtual_base(struct dwarf_writer *writer, const struct member *base)
{
    struct buffer location = {0};
    buffer_add(&location, (const uint8_t[]){DW_OP_dup, DW_OP_deref, DW_OP_constu}, 3);
    buffer_add_uleb128(&location, base->value);
    buffer_add(&location, (const uint8_t[]){DW_OP_minus, DW_OP_deref, DW_OP_plus}, 3);
    dwarf_put_expression(writer, DW_AT_data_member_location, &location);
    dwarf_put_number(writer, DW_AT_virtuality, DW_VIRTUALITY_virtual);
    buffer_free(&location);
}

static void add_member(struct dwarf_writer *writer, const struct type *owner,
                       const struct member *member)
{
    if (member->kind == MEMBER_TEMPLATE_TYPE || member->kind == MEMBER_TEMPLATE_VALUE) {
        dwarf_add_template_parameter(writer, member);
        return;
    }
    bool is_base = member->kind == MEMBER_BASE || member->kind == MEMBER_VIRTUAL_BASE;
    dwarf_begin_entry(writer, member->kind == MEMBER_METHOD ? DW_TAG_subprogram
                              : is_base                     ? DW_TAG_inheritance
                                                            : DW_TAG_member);
    dwarf_put_text(writer, DW_AT_name, member->name);
    dwarf_put_number(writer, DW_AT_accessibility, access_of(owner, member));
    dwarf_put_flag(writer, DW_AT_artificial, member->is_artificial);
    if (member->kind == MEMBER_METHOD || member->kind == MEMBER_STATIC) {
        dwarf_label_entry(writer, member);
        dwarf_put_flag(writer, DW_AT_external, true);
        dwarf_put_flag(writer, DW_AT_declaration, true);
        if (member->is_constant)
            put_constant(writer, member->type, member->value);
    } else if (member->kind == MEMBER_VIRTUAL_BASE) {
        put_virtual_base(writer, member);
    } else if (member->bit_size) {
        dwarf_put_number(writer, DW_AT_data_bit_offset, member->bit_offset);
        dwarf_put_number(writer, DW_AT_bit_size, member->bit_size);
    } else {
        dwarf_put_number(writer, DW_AT_data_member_location, member->bit_offset / 8);
    }
    if (member->kind == MEMBER_METHOD && member->type) {
        put_way_to_code(writer, owner, member);
        end_with_signature(writer, member->type);
    } else {
        dwarf_put_text(writer, DW_AT_linkage_name, member->linkage_name);
        dwarf_put_type(writer, member->type);
        dwarf_end_entry(writer);
    }
}

static void add_enumerator(struct dwarf_writer *writer, const struct type *owner,
                           const struct member *member)
{
    dwarf_begin_entry(writer, DW_TAG_enumerator);
    dwarf_put_text(writer, DW_AT_name, member->name);
    put_constant(writer, owner, member->value);
    dwarf_end_entry(writer);
}

static void end_with_length(struct dwarf_writer *writer, const struct type *array)
{
    dwarf_begin_children(writer);
    dwarf_begin_entry(writer, DW_TAG_subrange_type);
    if (array->count != TYPE_UNKNOWN_COUNT)
        dwarf_put_number(writer, DW_AT_count, array->count);
    dwarf_end_entry(writer);
    dwarf_end_children(writer);
}

static void put_description(struct dwarf_writer *writer, const struct type *type)
{
    bool has_own_size = type->kind == TYPE_BASE || type->kind == TYPE_ENUM || type_is_record(type);
    dwarf_put_text(writer, DW_AT_name, type->name);
    dwarf_put_type(writer, type->target);
    dwarf_put_flag(writer, DW_AT_declaration, type->is_incomplete);
    dwarf_put_flag(writer, DW_AT_enum_class, type->is_scoped);
    dwarf_put_flag(writer, DW_AT_export_symbols, type->is_inline);
    dwarf_put_declared(writer, type->declared);
    if (has_own_size && !type->is_incomplete)
        dwarf_put_number(writer, DW_AT_byte_size, type->size);
    if (type->is_passed_by_reference)
        dwarf_put_number(writer, DW_AT_calling_convention, DW_CC_pass_by_reference);
    if (type->kind == TYPE_BASE)
        dwarf_put_number(writer, DW_AT_encoding, encodings[type->encoding]);
    if (type->kind == TYPE_MEMBER_POINTER && type->scope)
        dwarf_put_reference(writer, DW_AT_containing_type, type->scope);
}

static void add_type(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_begin_entry(writer, tags[type->kind]);
    dwarf_label_entry(writer, type);
    if (type->kind == TYPE_FUNCTION) {
        end_with_signature(writer, type);
        return;
    }
    put_description(writer, type);
    const struct type *inner = writer->types[type->number].first_inner;
    size_t member_count = type->is_incomplete ? 0 : type->members.count;
    if (type->kind == TYPE_ARRAY) {
        end_with_length(writer, type);
    } else if (!inner && !member_count) {
        dwarf_end_entry(writer);
    } else {
        dwarf_begin_children(writer);
        for (size_t i = 0; i < member_count; i++)
            (type->kind == TYPE_ENUM ? add_enumerator : add_member)(writer, type,
                                                                    &type->members.items[i]);
        for (; inner; inner = writer->types[inner->number].next)
            add_type(writer, inner);
        dwarf_end_children(writer);
    }
}

static void nest(struct dwarf_writer *writer, const struct type *type, const struct type **first)
{
    writer->types[type->number].next = *first;
    *first = type;
}

/* A local type is written before the unit's wants are known, so with every type inside it. */
void dwarf_plan_local_types(struct dwarf_writer *writer)
{
    const struct types *types = &writer->image->variables.types;
    for (size_t i = types->all.count; i--;) {
        const struct type *type = types->all.items[i];
        const struct type *outermost = type;
        for (const struct type *scope; (scope = dwarf_enclosing(outermost));)
            outermost = scope;
        writer->types[i].is_local = writer->types[outermost->number].is_local;
        if (writer->types[i].is_local && type != outermost)
            nest(writer, type, &writer->types[type->scope->number].first_inner);
    }
}

void dwarf_add_local_type(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_want_type(writer, type);
    if (type && writer->types[type->number].is_local && !dwarf_is_full(writer))
        add_type(writer, type);
}

static void want_parts(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_want_type(writer, type->scope);
    dwarf_want_type(writer, type->target);
    vector_each (member, &type->members)
        dwarf_want_type(writer, member->type);
    for (const struct type *inner = writer->types[type->number].first_inner; inner;
         inner = writer->types[inner->number].next)
        dwarf_want_type(writer, inner);
}

/* A local type whose block is not in this unit is written among the others. */
void dwarf_add_wanted_types(struct dwarf_writer *writer)
{
    struct dwarf_unit_state *state = &writer->in_unit;
    for (size_t i = 0; i < state->wanted_types.count; i++)
        want_parts(writer, state->wanted_types.items[i]);
    const struct type *outermost = NULL;
    for (size_t i = state->wanted_types.count; i--;) {
        const struct type *type = state->wanted_types.items[i];
        const struct type *scope = dwarf_enclosing(type);
        if (!scope && !dwarf_is_labelled(writer, type))
            nest(writer, type, &outermost);
        else if (scope && !writer->types[type->number].is_local)
            nest(writer, type, &writer->types[scope->number].first_inner);
    }
    for (; outermost; outermost = writer->types[outermost->number].next)
        add_type(writer, outermost);
    vector_each (type, &state->wanted_types) {
        struct dwarf_type_state *known = &writer->types[(*type)->number];
        known->is_wanted = false;
        if (!known->is_local)
            known->first_inner = NULL;
    }
}
