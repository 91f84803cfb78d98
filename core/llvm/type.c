#include "llvm/reader.h"

static const struct {
    const char *name;
    enum llvm_type_kind kind;
    unsigned bits;
} primitives[] = {
    {"ptr", LLVM_POINTER, 64},     {"void", LLVM_UNSIZED, 0},      {"half", LLVM_FLOAT, 16},
    {"bfloat", LLVM_FLOAT, 16},    {"float", LLVM_FLOAT, 32},      {"double", LLVM_FLOAT, 64},
    {"fp128", LLVM_FLOAT, 128},    {"ppc_fp128", LLVM_FLOAT, 128}, {"x86_fp80", LLVM_FLOAT, 80},
    {"metadata", LLVM_UNSIZED, 0}, {"label", LLVM_UNSIZED, 0},     {"token", LLVM_UNSIZED, 0},
    {"opaque", LLVM_UNSIZED, 0},
};

enum {
    INTEGER_BITS_LIMIT = 1 << 23
};

static struct llvm_type *add_type(struct llvm_reader *reader, enum llvm_type_kind kind)
{
    struct llvm_type *type = allocate(1, sizeof *type);
    *type = (struct llvm_type){.number = reader->module->types.count, .kind = kind};
    vector_push(&reader->module->types, type);
    llvm_count_item(reader);
    return type;
}

/* There is one of each, under a key that is too small to be a name's. */
static const struct llvm_type *primitive(struct llvm_reader *reader, enum llvm_type_kind kind,
                                         uint64_t bits)
{
    uint64_t key = bits << 8 | kind;
    struct llvm_name *known = table_find(&reader->types, &key);
    if (!known) {
        known = table_add(&reader->types, (struct llvm_name){key, .type = add_type(reader, kind),
                                                             .is_defined = true});
        known->type->bits = bits;
    }
    return known->type;
}

/* A named type may not be defined yet, so its kind cannot be asked. */
static const struct llvm_type *pointer_to(struct llvm_reader *reader,
                                          const struct llvm_type *target)
{
    if (!target->name && !target->element && !target->fields.count)
        return primitive(reader, LLVM_POINTER, 64);
    uint64_t key = UINT64_C(1) << 62 | target->number;
    struct llvm_name *known = table_find(&reader->types, &key);
    if (!known) {
        struct llvm_type *type = add_type(reader, LLVM_POINTER);
        type->bits = 64;
        type->target = target;
        known =
            table_add(&reader->types, (struct llvm_name){key, .type = type, .is_defined = true});
    }
    return known->type;
}

static bool is_primitive(const struct llvm_scanner *scanner, struct llvm_type *type)
{
    if (scanner->kind != TOKEN_WORD)
        return false;
    if (*scanner->text == 'i' && strspn(scanner->text + 1, "0123456789") == scanner->length - 1) {
        type->kind = LLVM_INTEGER;
        type->bits = strtoull(scanner->text + 1, NULL, 10);
        return type->bits && type->bits <= INTEGER_BITS_LIMIT;
    }
    for (size_t i = 0; i < COUNT_OF(primitives); i++) {
        if (scan_spells(scanner, primitives[i].name)) {
            type->kind = primitives[i].kind;
            type->bits = primitives[i].bits;
            return true;
        }
    }
    return false;
}

bool llvm_starts_type(const struct llvm_scanner *scanner)
{
    return scanner->kind == TOKEN_LOCAL || scanner->kind == '[' || scanner->kind == '{' ||
           scanner->kind == '<' || is_primitive(scanner, &(struct llvm_type){0});
}

static struct llvm_name *read_named(struct llvm_reader *reader)
{
    uint64_t key = llvm_name_key(reader);
    struct llvm_name *known = table_find(&reader->types, &key);
    if (known) {
        scan(&reader->scanner);
        return known;
    }
    struct llvm_type *type = add_type(reader, LLVM_UNSIZED);
    type->name = llvm_read_name(reader);
    return table_add(&reader->types, (struct llvm_name){key, .type = type});
}

/* Reads an array, a vector or a struct into `type`. */
static void read_aggregate(struct llvm_reader *reader, struct llvm_type *type)
{
    struct llvm_scanner *scanner = &reader->scanner;
    bool is_angled = scan_accept(scanner, '<');
    if (scan_accept(scanner, '{')) {
        type->kind = LLVM_STRUCT;
        type->is_packed = is_angled;
        for (bool has_more = scanner->kind != '}'; has_more; has_more = scan_accept(scanner, ',')) {
            const struct llvm_type *field = llvm_read_type(reader);
            vector_push(&type->fields, field);
        }
        scan_expect(scanner, '}');
    } else {
        if (!is_angled)
            scan_expect(scanner, '[');
        type->kind = is_angled ? LLVM_VECTOR : LLVM_ARRAY;
        type->count = scanner->number;
        if (!scan_accept(scanner, TOKEN_NUMBER) || !scan_accept_word(scanner, "x"))
            scan_fail(scanner, "an array's length is missing");
        type->element = llvm_read_type(reader);
        if (!is_angled)
            scan_expect(scanner, ']');
    }
    if (is_angled)
        scan_expect(scanner, '>');
}

static const struct llvm_type *read_base(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    struct llvm_type plain = {0};
    if (scanner->kind == TOKEN_LOCAL)
        return read_named(reader)->type;
    if (is_primitive(scanner, &plain)) {
        scan(scanner);
        return primitive(reader, plain.kind, plain.bits);
    }
    if (!llvm_starts_type(scanner)) {
        scan_fail(scanner, "a type is missing");
        return primitive(reader, LLVM_UNSIZED, 0);
    }
    struct llvm_type *type = add_type(reader, LLVM_UNSIZED);
    read_aggregate(reader, type);
    return type;
}

const struct llvm_type *llvm_read_type(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    llvm_nest(reader);
    const struct llvm_type *type = read_base(reader);
    reader->depth--;
    for (;;) {
        if (scan_accept(scanner, '*')) {
            type = pointer_to(reader, type);
        } else if (scan_accept_word(scanner, "addrspace")) {
            scan_skip(scanner);
        } else if (scanner->kind == '(') {
            scan_skip(scanner);
            type = primitive(reader, LLVM_UNSIZED, 0);
        } else {
            return type;
        }
    }
}

void llvm_read_type_definition(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    struct llvm_name *name = read_named(reader);
    if (name->is_defined)
        scan_fail(scanner, "a type is defined twice");
    name->is_defined = true;
    scan_expect(scanner, '=');
    if (!scan_accept_word(scanner, "type"))
        scan_fail(scanner, "this is not LLVM IR");
    else if (!scan_accept_word(scanner, "opaque"))
        read_aggregate(reader, name->type);
}
