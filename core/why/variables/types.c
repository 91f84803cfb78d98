/*
 * Types are made when they are first asked for. A record gets its name and size at once and its
 * members afterwards, from a queue, since one record can lead to any number of others.
 */
#include "why/variables/types.h"

#include "base/text.h"
#include "why/variables/records.h"

enum {
    POINTER_SIZE = 8
};

/* What is kept for each node. */
struct entry {
    struct type *type;
    const char *other_name; /* an unnamed record's typedef's, or a static member's linkage name */
    /* From a record through the methods that its elements leave out, such as a template's. */
    const struct llvm_node *next_method;
    const struct llvm_node *definition; /* of a method whose result is declared as `auto` */
    bool is_element;                    /* of some array */
    bool is_listed;                     /* among a record's elements */
};

struct made_record {
    size_t type_number;
    const struct llvm_node *node;
    struct type *type;
    struct why_record place;
};

/* The record that an IR struct stands for. It is NULL if records of several names share it. */
struct source_record {
    const struct llvm_type *ir;
    const struct llvm_node *node;
    const char *name;
};

struct why_types {
    struct types *types;
    struct why_sources *sources;
    struct entry *entries;
    struct why_records records;
    bool is_whole_program;
    TABLE(struct made_record, sizeof(size_t)) made;
    TABLE(struct source_record, sizeof(struct llvm_type *)) source_records;
    size_t finished; /* how many of those have their members */
};

static const struct {
    const char *tag;
    enum type_kind kind;
} kinds[] = {
    {"DW_TAG_typedef", TYPE_TYPEDEF},
    {"DW_TAG_pointer_type", TYPE_POINTER},
    {"DW_TAG_const_type", TYPE_CONST},
    {"DW_TAG_reference_type", TYPE_REFERENCE},
    {"DW_TAG_rvalue_reference_type", TYPE_RVALUE_REFERENCE},
    {"DW_TAG_ptr_to_member_type", TYPE_MEMBER_POINTER},
    {"DW_TAG_volatile_type", TYPE_VOLATILE},
    {"DW_TAG_restrict_type", TYPE_RESTRICT},
    {"DW_TAG_atomic_type", TYPE_ATOMIC},
};

static const struct {
    const char *tag;
    enum type_encoding encoding;
} encodings[] = {
    {"DW_ATE_signed", ENCODING_SIGNED},
    {"DW_ATE_unsigned", ENCODING_UNSIGNED},
    {"DW_ATE_signed_char", ENCODING_SIGNED_CHARACTER},
    {"DW_ATE_unsigned_char", ENCODING_UNSIGNED_CHARACTER},
    {"DW_ATE_UTF", ENCODING_UNICODE},
    {"DW_ATE_boolean", ENCODING_BOOLEAN},
    {"DW_ATE_float", ENCODING_FLOAT},
    {"DW_ATE_complex_float", ENCODING_COMPLEX},
};

static const struct type *convert(struct why_types *types, const struct llvm_node *node);

char *why_copy_name(const char *name)
{
    return name && *name ? text_printable(name, strlen(name)) : NULL;
}

/* A type inside a function has no scope that gdb could name. */
static const struct type *convert_scope(struct why_types *types, const struct llvm_node *scope)
{
    bool is_named = scope && (scope->kind == LLVM_NAMESPACE || llvm_is_record(scope));
    return is_named ? convert(types, scope) : NULL;
}

static struct type *add_named(struct why_types *types, enum type_kind kind,
                              const struct llvm_node *node)
{
    struct type *type = types_add(types->types, kind);
    type->name = why_copy_name(node->name);
    type->scope = convert_scope(types, node->scope);
    type->size = node->size / 8;
    type->declared = why_source_line(types->sources, node);
    type->is_inline = node->flags & LLVM_IS_INLINE_NAMESPACE;
    return type;
}

/* gdb shows a value of it as <incomplete type>. */
static struct type *add_unknown(struct why_types *types)
{
    struct type *type = types_add(types->types, TYPE_STRUCT);
    type->is_incomplete = true;
    return type;
}

static const struct why_record *record_of(const struct why_types *types, const struct type *type)
{
    type = type_underlying(type);
    const struct made_record *made = type ? table_find(&types->made, &type->number) : NULL;
    return made ? &made->place : NULL;
}

static struct type *convert_basic(struct why_types *types, const struct llvm_node *node)
{
    if (llvm_has_tag(node, "DW_TAG_unspecified_type")) {
        struct type *type = add_named(types, TYPE_UNSPECIFIED, node);
        type->size = POINTER_SIZE;
        return type;
    }
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        if (llvm_has_tag(node, encodings[i].tag)) {
            struct type *type = add_named(types, TYPE_BASE, node);
            type->encoding = encodings[i].encoding;
            return type;
        }
    }
    return add_unknown(types);
}

static struct type *convert_derived(struct why_types *types, const struct llvm_node *node)
{
    size_t i = 0;
    while (i < COUNT_OF(kinds) && !llvm_has_tag(node, kinds[i].tag))
        i++;
    if (i == COUNT_OF(kinds) ||
        (kinds[i].kind == TYPE_MEMBER_POINTER && !llvm_is_record(node->extra)))
        return add_unknown(types);
    struct type *type = add_named(types, kinds[i].kind, node);
    type->target = convert(types, node->type);
    if (type->kind == TYPE_MEMBER_POINTER)
        type->scope = convert(types, node->extra);
    else if (type->kind == TYPE_POINTER || type->kind == TYPE_REFERENCE ||
             type->kind == TYPE_RVALUE_REFERENCE)
        type->size = POINTER_SIZE;
    else
        type->size = type->target ? type->target->size : 0;
    return type;
}

static struct type *convert_array(struct why_types *types, const struct llvm_node *node)
{
    const struct type *element = convert(types, node->type);
    const struct why_record *record = record_of(types, element);
    size_t dimensions = node->list ? node->list->items.count : 0;
    if (!element || !dimensions || dimensions > LLVM_DEPTH_LIMIT || (record && !record->is_known))
        return add_unknown(types);
    struct type *array = NULL;
    for (; dimensions--; element = array) {
        const struct llvm_node *range = node->list->items.items[dimensions];
        array = types_add(types->types, TYPE_ARRAY);
        array->target = element;
        array->count = range && range->flags & LLVM_HAS_VALUE ? range->value : TYPE_UNKNOWN_COUNT;
        if (array->count == TYPE_UNKNOWN_COUNT ||
            __builtin_mul_overflow(array->count, element->size, &array->size)) {
            array->count = TYPE_UNKNOWN_COUNT;
            array->size = 0;
        }
    }
    return array;
}

static struct type *convert_enum(struct why_types *types, const struct llvm_node *node)
{
    struct type *type = add_named(types, TYPE_ENUM, node);
    type->target = convert(types, node->type);
    type->is_scoped = node->flags & LLVM_IS_ENUM_CLASS;
    type->is_incomplete = !type->size;
    for (size_t i = 0; node->list && i < node->list->items.count; i++) {
        const struct llvm_node *item = node->list->items.items[i];
        if (item && item->name && item->flags & LLVM_HAS_VALUE)
            vector_push(&type->members,
                        (struct member){MEMBER_ENUMERATOR, .name = why_copy_name(item->name),
                                        .value = item->value});
    }
    return type;
}

/* The result comes first, and a null at the end stands for `...`. */
static struct type *convert_function(struct why_types *types, const struct llvm_node *node)
{
    struct type *type = types_add(types->types, TYPE_FUNCTION);
    size_t count = node->list ? node->list->items.count : 0;
    type->target = count ? convert(types, node->list->items.items[0]) : NULL;
    for (size_t i = 1; i < count; i++) {
        const struct llvm_node *item = node->list->items.items[i];
        type->is_variadic = !item;
        if (!item)
            break;
        struct member parameter = {MEMBER_PARAMETER, .type = convert(types, item),
                                   .is_artificial = item->flags & LLVM_IS_ARTIFICIAL};
        vector_push(&type->members, parameter);
    }
    type->is_prototyped = !type->is_variadic || type->members.count;
    return type;
}

/*
 * Code that indexed the record would have told the layouts apart. If there is none, and no array of
 * it, the only size that the program knows is that of its own `sizeof`, which is clang's. Otherwise
 * gdb would have to guess at `p[1]`, and it cannot be given members without a size.
 */
static void settle_size(const struct why_types *types, const struct llvm_node *node,
                        struct why_record *place)
{
    place->size = node->size / 8;
    place->is_known &= types->is_whole_program && !types->entries[node->number].is_element &&
                       place->used <= place->size;
}

static void note_source_record(struct why_types *types, struct source_record record)
{
    struct source_record *known = table_find(&types->source_records, &record.ir);
    if (!known)
        table_add(&types->source_records, record);
    else if (!known->name || !record.name || strcmp(known->name, record.name) != 0)
        known->node = NULL;
}

const char *why_field_name(const struct why_types *types, const struct llvm_type *type,
                           size_t field)
{
    const struct source_record *record = table_find(&types->source_records, &type);
    const struct llvm_node *member =
        record && record->node ? why_member_in(&types->records, record->node, type, field) : NULL;
    return member ? member->name : NULL;
}

const struct why_layout *why_assumed_layout(const struct why_types *types)
{
    return &types->records.assumed;
}

static struct type *begin_record(struct why_types *types, const struct llvm_node *node)
{
    enum type_kind kind = llvm_has_tag(node, "DW_TAG_union_type")   ? TYPE_UNION
                          : llvm_has_tag(node, "DW_TAG_class_type") ? TYPE_CLASS
                                                                    : TYPE_STRUCT;
    struct type *type = add_named(types, kind, node);
    const char *name = node->name ? node->name : types->entries[node->number].other_name;
    struct why_record place = why_find_record(&types->records, node, name);
    if (place.ir)
        note_source_record(types, (struct source_record){place.ir, node, name});
    if (place.has_doubtful_size)
        settle_size(types, node, &place);
    type->is_incomplete = !place.is_known;
    type->is_passed_by_reference = node->flags & LLVM_IS_PASSED_BY_REFERENCE;
    type->size = place.is_known ? place.size : 0;
    table_add(&types->made, (struct made_record){type->number, node, type, place});
    return type;
}

static struct type *convert_anew(struct why_types *types, const struct llvm_node *node)
{
    switch (node->kind) {
    case LLVM_BASIC_TYPE:
        return convert_basic(types, node);
    case LLVM_DERIVED_TYPE:
        return convert_derived(types, node);
    case LLVM_SUBROUTINE_TYPE:
        return convert_function(types, node);
    case LLVM_NAMESPACE:
        return add_named(types, TYPE_NAMESPACE, node);
    case LLVM_COMPOSITE_TYPE:
        if (llvm_has_tag(node, "DW_TAG_array_type"))
            return convert_array(types, node);
        if (llvm_has_tag(node, "DW_TAG_enumeration_type"))
            return convert_enum(types, node);
        return llvm_is_record(node) ? begin_record(types, node) : add_unknown(types);
    default:
        return add_unknown(types);
    }
}

static const struct type *convert(struct why_types *types, const struct llvm_node *node)
{
    if (!node)
        return NULL;
    struct entry *entry = &types->entries[node->number];
    if (!entry->type)
        entry->type = convert_anew(types, node);
    return entry->type;
}

static struct member convert_member(struct why_types *types, enum member_kind kind,
                                    const struct llvm_node *node)
{
    const char *linkage_name =
        kind == MEMBER_STATIC ? types->entries[node->number].other_name : node->linkage_name;
    bool is_constant =
        (kind == MEMBER_STATIC || kind == MEMBER_TEMPLATE_VALUE) && node->flags & LLVM_HAS_VALUE;
    return (struct member){
        .kind = kind,
        .access = node->flags & LLVM_IS_PUBLIC      ? MEMBER_PUBLIC
                  : node->flags & LLVM_IS_PROTECTED ? MEMBER_PROTECTED
                  : node->flags & LLVM_IS_PRIVATE   ? MEMBER_PRIVATE
                                                    : MEMBER_DEFAULT_ACCESS,
        .name = why_copy_name(node->name),
        .linkage_name = why_copy_name(linkage_name),
        .type = convert(types, node->type),
        .value = is_constant ? node->value : 0,
        .is_artificial = node->flags & LLVM_IS_ARTIFICIAL,
        .is_constant = is_constant,
    };
}

static bool has_certain_size(const struct type *type, const struct why_record *record)
{
    return !type->is_incomplete && !(record && record->has_doubtful_size);
}

/* Whether the member's own type agrees with the room that its record gives it. */
static bool has_room(const struct why_types *types, const struct made_record *record,
                     const struct llvm_node *node, const struct member *member)
{
    const struct type *type = type_underlying(member->type);
    const struct why_record *inner = record_of(types, type);
    uint64_t room = 8 * record->place.size;
    if (!type || !node->type || member->bit_offset > room)
        return false;
    room -= member->bit_offset;
    if (member->bit_size)
        return member->bit_size <= room;
    bool is_certain = has_certain_size(type, inner);
    bool fits = (inner ? min_u64(inner->used, type->size) : type->size) <= room / 8;
    if (member->kind == MEMBER_BASE)
        return inner && (fits || !member->bit_offset) &&
               (record->place.ir || (is_certain && 8 * type->size == node->type->size));
    if (!fits)
        return false;
    if (!is_certain)
        return record->place.ir; /* only that says where the later members are */
    return record->type->kind == TYPE_UNION ||
           why_member_has_size(&types->records, &record->place, node, type->size);
}

/* A pack, and a template that is an argument, are left out. */
static void add_template_parameters(struct why_types *types, const struct llvm_node *owner,
                                    member_list *members)
{
    llvm_each (node, owner->templates) {
        bool is_value = node->kind == LLVM_TEMPLATE_VALUE && !node->tag && node->type;
        if (!is_value && node->kind != LLVM_TEMPLATE_TYPE)
            continue;
        vector_push(
            members,
            convert_member(types, is_value ? MEMBER_TEMPLATE_VALUE : MEMBER_TEMPLATE_TYPE, node));
    }
}

static void add_member(struct why_types *types, const struct made_record *record,
                       const struct llvm_node *node)
{
    struct member member;
    if (node->kind == LLVM_SUBPROGRAM && node->type && node->type->kind == LLVM_SUBROUTINE_TYPE) {
        member = convert_member(types, MEMBER_METHOD, node);
        if (types->entries[node->number].definition)
            member.type = convert(types, types->entries[node->number].definition->type);
        if (node->flags & LLVM_IS_VIRTUAL && node->flags & LLVM_HAS_VALUE)
            member.value = 1 + node->value;
    } else if (node->flags & LLVM_IS_STATIC_MEMBER && node->type) {
        member = convert_member(types, MEMBER_STATIC, node);
    } else if (llvm_is_stored(node) && node->flags & LLVM_IS_VIRTUAL) {
        member = convert_member(types, MEMBER_VIRTUAL_BASE, node);
        member.value = node->offset; /* which for once is in bytes */
        record->type->is_incomplete |= !record_of(types, member.type);
    } else if (llvm_is_stored(node)) {
        member = convert_member(
            types, llvm_has_tag(node, "DW_TAG_member") ? MEMBER_FIELD : MEMBER_BASE, node);
        member.bit_offset = why_member_bit_offset(&types->records, &record->place, node);
        member.bit_size = node->flags & LLVM_IS_BIT_FIELD ? node->size : 0;
        record->type->is_incomplete |= !has_room(types, record, node, &member);
    } else {
        return;
    }
    vector_push(&record->type->members, member);
}

/* Gives every record that has been begun its members, and returns `type`. */
static const struct type *finish(struct why_types *types, const struct type *type)
{
    while (types->finished < types->made.count) {
        struct made_record record = types->made.items[types->finished++];
        if (!record.place.is_known)
            continue;
        llvm_each (element, record.node->list)
            add_member(types, &record, element);
        for (const struct llvm_node *method = types->entries[record.node->number].next_method;
             method; method = types->entries[method->number].next_method)
            add_member(types, &record, method);
        add_template_parameters(types, record.node, &record.type->members);
    }
    return type;
}

const struct type *why_type_of(struct why_types *types, const struct llvm_node *node)
{
    return finish(types, convert(types, node));
}

const struct type *why_function_type_of(struct why_types *types, const struct llvm_node *node)
{
    bool has_type = node->type && node->type->kind == LLVM_SUBROUTINE_TYPE;
    return has_type ? why_type_of(types, node->type) : NULL;
}

member_list why_template_parameters_of(struct why_types *types, const struct llvm_node *node)
{
    member_list parameters = {0};
    add_template_parameters(types, node, &parameters);
    finish(types, NULL);
    return parameters;
}

const struct type *why_scope_of(struct why_types *types, const struct llvm_node *scope)
{
    return finish(types, convert_scope(types, scope));
}

static void note_element(struct why_types *types, const struct llvm_node *array)
{
    const struct llvm_node *element = array->type;
    while (element && element->kind == LLVM_DERIVED_TYPE && !element->size)
        element = element->type; /* a typedef or a qualifier */
    if (element)
        types->entries[element->number].is_element = true;
}

static bool deduces_result(const struct llvm_node *node)
{
    if (node->kind != LLVM_SUBPROGRAM || !node->declaration || !node->declaration->type ||
        !llvm_is_kind(node->type, LLVM_SUBROUTINE_TYPE))
        return false;
    const struct llvm_node *declared = node->declaration->type->list;
    return llvm_count(declared) &&
           llvm_has_tag(declared->items.items[0], "DW_TAG_unspecified_type");
}

/* clang lists neither a template method, nor a lambda's, nor one that it has written itself. */
static void note_unlisted_methods(struct why_types *types, const struct llvm_module *module)
{
    vector_each (node, &module->nodes) {
        const struct llvm_node *listed = llvm_is_record(*node) ? (*node)->list : NULL;
        llvm_each (element, listed)
            types->entries[element->number].is_listed = true;
    }
    for (size_t i = module->nodes.count; i-- > 0;) {
        const struct llvm_node *node = module->nodes.items[i];
        if (node->kind != LLVM_SUBPROGRAM || node->unit || !llvm_is_record(node->scope) ||
            types->entries[i].is_listed)
            continue;
        types->entries[i].next_method = types->entries[node->scope->number].next_method;
        types->entries[node->scope->number].next_method = node;
    }
}

struct why_types *why_types_create(struct types *types, struct why_sources *sources,
                                   const struct llvm_module *module,
                                   const struct why_layout *layouts, size_t layout_count,
                                   bool is_whole_program)
{
    struct why_types *made = allocate(1, sizeof *made);
    made->types = types;
    made->sources = sources;
    made->is_whole_program = is_whole_program;
    made->entries = allocate(module->nodes.count, sizeof *made->entries);
    why_records_init(&made->records, module, layouts, layout_count);
    vector_each (each, &module->nodes) {
        const struct llvm_node *node = *each;
        if (node->kind == LLVM_GLOBAL_VARIABLE && node->declaration)
            made->entries[node->declaration->number].other_name = node->linkage_name;
        else if (deduces_result(node))
            made->entries[node->declaration->number].definition = node;
        else if (llvm_has_tag(node, "DW_TAG_array_type"))
            note_element(made, node);
        else if (llvm_is_record(node->type) && llvm_has_tag(node, "DW_TAG_typedef") &&
                 !made->entries[node->type->number].other_name)
            made->entries[node->type->number].other_name = node->name;
    }
    note_unlisted_methods(made, module);
    return made;
}

void why_types_destroy(struct why_types *types)
{
    why_records_free(&types->records);
    table_free(&types->made);
    table_free(&types->source_records);
    free(types->entries);
    free(types);
}
