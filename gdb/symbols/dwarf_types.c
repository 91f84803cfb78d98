/*
 * Types refer to each other without limit, so a mention only puts one on a list. At the unit's end
 * the list is completed, and written with each type inside its namespace or class.
 */
#include "machine/machine.h"
#include "symbols/dwarf_entries.h"

enum {
    NESTING_LIMIT = 64
};

/* The wanted types that are declared in a type, as a list. */
struct nest {
    const struct type *first_inner;
    const struct type *next;
};

static const enum dwarf_tag tags[] = {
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
    if (!type || writer->is_wanted[type->number])
        return;
    writer->is_wanted[type->number] = true;
    vector_push(&writer->wanted_types, type);
}

void dwarf_put_type(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_want_type(writer, type);
    if (type)
        dwarf_put_reference(writer, DW_AT_type, type);
}

static bool is_integer(const struct type *type)
{
    if (type->kind == TYPE_BASE)
        return type->encoding != ENCODING_FLOAT && type->encoding != ENCODING_COMPLEX &&
               type->size <= 8;
    return !type_is_record(type) && type->kind != TYPE_ARRAY && type->kind != TYPE_MEMBER_POINTER;
}

/* How many integer registers gdb passes the type in; 0 if it may choose another way. */
static uint64_t registers_for(const struct type *type)
{
    type = type_underlying(type);
    if (!type || is_integer(type))
        return 1;
    if (!type_is_record(type) || type->is_incomplete || !type->members.count || type->size > 16)
        return 0;
    vector_each (member, &type->members) {
        const struct type *field = type_underlying(member->type);
        if (member->kind != MEMBER_FIELD || !field || !is_integer(field) ||
            (!member->bit_size && member->bit_offset % (8 * (field->size ? field->size : 8))))
            return 0;
    }
    return (type->size + 7) / 8;
}

/*
 * Whether gdb, which follows x86's rules, passes the words that the machine expects and finds the
 * result. A pair must not be split off to the stack, nor have padding before it.
 */
static bool can_be_called(const struct type *function)
{
    uint64_t used = 0;
    vector_each (parameter, &function->members) {
        uint64_t count = registers_for(parameter->type);
        if (!count || (count == 2 && (used % 2 || used > 4)))
            return false;
        used += count;
    }
    return registers_for(function->target) == 1;
}

void dwarf_put_signature(struct dwarf_writer *writer, const struct type *type)
{
    dwarf_put_type(writer, type->target);
    dwarf_put_flag(writer, DW_AT_prototyped, type->is_prototyped);
    if (!can_be_called(type))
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
    dwarf_add_unsigned(&location, slot);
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
    if (method->linkage_name && !writer->sections->is_for_lldb && !can_be_called(method->type)) {
        dwarf_put_text(writer, DW_AT_linkage_name, "whydbg.uncallable");
        return;
    }
    dwarf_put_text(writer, DW_AT_linkage_name, method->linkage_name);
    if (method->value)
        put_vtable_slot(writer, owner, method->value - 1);
}

static void add_member(struct dwarf_writer *writer, const struct type *owner,
                       const struct member *member)
{
    dwarf_begin_entry(writer, member->kind == MEMBER_METHOD ? DW_TAG_subprogram
                              : member->kind == MEMBER_BASE ? DW_TAG_inheritance
                                                            : DW_TAG_member);
    dwarf_put_text(writer, DW_AT_name, member->name);
    dwarf_put_number(writer, DW_AT_accessibility, access_of(owner, member));
    dwarf_put_flag(writer, DW_AT_artificial, member->is_artificial);
    if (member->kind == MEMBER_METHOD || member->kind == MEMBER_STATIC) {
        dwarf_label_entry(writer, member);
        dwarf_put_flag(writer, DW_AT_external, true);
        dwarf_put_flag(writer, DW_AT_declaration, true);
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
    dwarf_put(writer, DW_AT_const_value, type_is_signed(owner) ? DW_FORM_sdata : DW_FORM_udata,
              member->value);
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
    if (has_own_size && !type->is_incomplete)
        dwarf_put_number(writer, DW_AT_byte_size, type->size);
    if (type->kind == TYPE_BASE)
        dwarf_put_number(writer, DW_AT_encoding, encodings[type->encoding]);
    if (type->kind == TYPE_BASE && writer->image->type->is_big_endian)
        dwarf_put_number(writer, DW_AT_endianity, DW_END_big);
    if (type->kind == TYPE_MEMBER_POINTER && type->scope)
        dwarf_put_reference(writer, DW_AT_containing_type, type->scope);
}

const struct type *dwarf_enclosing(const struct type *type)
{
    unsigned depth = 0;
    for (const struct type *scope = type->scope; scope; scope = scope->scope) {
        if (++depth > NESTING_LIMIT || !(type_is_record(scope) || scope->kind == TYPE_NAMESPACE))
            return NULL;
    }
    return type->kind == TYPE_MEMBER_POINTER ? NULL : type->scope;
}

static void add_type(struct dwarf_writer *writer, const struct type *type, const struct nest *nests)
{
    dwarf_begin_entry(writer, tags[type->kind]);
    dwarf_label_entry(writer, type);
    if (type->kind == TYPE_FUNCTION) {
        end_with_signature(writer, type);
        return;
    }
    put_description(writer, type);
    const struct type *inner = nests[type->number].first_inner;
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
        for (; inner; inner = nests[inner->number].next)
            add_type(writer, inner, nests);
        dwarf_end_children(writer);
    }
}

unsigned dwarf_enter_namespaces(struct dwarf_writer *writer, const struct type *scope)
{
    if (!scope)
        return 0;
    unsigned depth = dwarf_enter_namespaces(writer, dwarf_enclosing(scope));
    if (scope->kind != TYPE_NAMESPACE)
        return depth;
    dwarf_begin_entry(writer, DW_TAG_namespace);
    dwarf_put_text(writer, DW_AT_name, scope->name);
    dwarf_begin_children(writer);
    return depth + 1;
}

void dwarf_add_wanted_types(struct dwarf_writer *writer)
{
    for (size_t i = 0; i < writer->wanted_types.count; i++) {
        const struct type *type = writer->wanted_types.items[i];
        dwarf_want_type(writer, type->scope);
        dwarf_want_type(writer, type->target);
        vector_each (member, &type->members)
            dwarf_want_type(writer, member->type);
    }
    struct nest *nests = allocate(writer->image->variables.types.all.count, sizeof *nests);
    const struct type *outermost = NULL;
    for (size_t i = writer->wanted_types.count; i--;) {
        const struct type *type = writer->wanted_types.items[i];
        const struct type *scope = dwarf_enclosing(type);
        const struct type **first = scope ? &nests[scope->number].first_inner : &outermost;
        nests[type->number].next = *first;
        *first = type;
    }
    for (; outermost; outermost = nests[outermost->number].next)
        add_type(writer, outermost, nests);
    free(nests);
}
