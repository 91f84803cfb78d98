#include "llvm/reader.h"

struct keyword {
    const char *name;
    unsigned value;
};

static const struct keyword kinds[] = {
    {"DILocation", LLVM_LOCATION},
    {"DIExpression", LLVM_EXPRESSION},
    {"DILocalVariable", LLVM_LOCAL_VARIABLE},
    {"DISubprogram", LLVM_SUBPROGRAM},
    {"DIDerivedType", LLVM_DERIVED_TYPE},
    {"DILexicalBlock", LLVM_LEXICAL_BLOCK},
    {"DISubroutineType", LLVM_SUBROUTINE_TYPE},
    {"DICompositeType", LLVM_COMPOSITE_TYPE},
    {"DIBasicType", LLVM_BASIC_TYPE},
    {"DISubrange", LLVM_SUBRANGE},
    {"DIEnumerator", LLVM_ENUMERATOR},
    {"DIGlobalVariable", LLVM_GLOBAL_VARIABLE},
    {"DIGlobalVariableExpression", LLVM_GLOBAL_EXPRESSION},
    {"DILexicalBlockFile", LLVM_LEXICAL_BLOCK_FILE},
    {"DINamespace", LLVM_NAMESPACE},
    {"DIFile", LLVM_FILE},
    {"DICompileUnit", LLVM_COMPILE_UNIT},
    {"DITemplateTypeParameter", LLVM_TEMPLATE_TYPE},
    {"DITemplateValueParameter", LLVM_TEMPLATE_VALUE},
    {"DIImportedEntity", LLVM_IMPORT},
    {"DILabel", LLVM_LABEL},
    {NULL, LLVM_OTHER_NODE},
};

static const struct keyword flags[] = {
    {"DIFlagArtificial", LLVM_IS_ARTIFICIAL},
    {"DIFlagPrototyped", LLVM_IS_PROTOTYPED},
    {"DIFlagFwdDecl", LLVM_IS_FORWARD},
    {"DIFlagBitField", LLVM_IS_BIT_FIELD},
    {"DIFlagStaticMember", LLVM_IS_STATIC_MEMBER},
    {"DIFlagVirtual", LLVM_IS_VIRTUAL},
    {"DIFlagEnumClass", LLVM_IS_ENUM_CLASS},
    {"DIFlagPublic", LLVM_IS_PUBLIC},
    {"DIFlagProtected", LLVM_IS_PROTECTED},
    {"DIFlagPrivate", LLVM_IS_PRIVATE},
    {"DIFlagTypePassByReference", LLVM_IS_PASSED_BY_REFERENCE},
    {"DISPFlagVirtual", LLVM_IS_VIRTUAL},
    {"DISPFlagPureVirtual", LLVM_IS_VIRTUAL},
    {"DISPFlagOptimized", LLVM_IS_OPTIMIZED},
    {"DISPFlagLocalToUnit", LLVM_IS_LOCAL},
    {"isLocal", LLVM_IS_LOCAL},
    {"exportSymbols", LLVM_IS_INLINE_NAMESPACE},
    {NULL, 0},
};

enum field_form {
    FORM_NODE,
    FORM_TEXT,
    FORM_32_BITS,
    FORM_64_BITS,
    FORM_FLAGS,
    FORM_BOOLEAN, /* which is among the flags, by the field's own name */
    FORM_VALUE,
    FORM_NODE_OR_VALUE,
};

#define FIELD(name) offsetof(struct llvm_node, name)

/* The commonest come first. */
static const struct field {
    const char *name;
    enum field_form form;
    size_t offset;
} fields[] = {
    {"line", FORM_32_BITS, FIELD(line)},
    {"scope", FORM_NODE, FIELD(scope)},
    {"column", FORM_32_BITS, FIELD(column)},
    {"name", FORM_TEXT, FIELD(name)},
    {"file", FORM_NODE, FIELD(file)},
    {"type", FORM_NODE, FIELD(type)},
    {"flags", FORM_FLAGS, 0},
    {"spFlags", FORM_FLAGS, 0},
    {"linkageName", FORM_TEXT, FIELD(linkage_name)},
    {"arg", FORM_32_BITS, FIELD(argument)},
    {"tag", FORM_TEXT, FIELD(tag)},
    {"baseType", FORM_NODE, FIELD(type)},
    {"size", FORM_64_BITS, FIELD(size)},
    {"offset", FORM_64_BITS, FIELD(offset)},
    {"inlinedAt", FORM_NODE, FIELD(inlined_at)},
    {"scopeLine", FORM_32_BITS, FIELD(body_line)},
    {"unit", FORM_NODE, FIELD(unit)},
    {"templateParams", FORM_NODE, FIELD(templates)},
    {"entity", FORM_NODE, FIELD(declaration)},
    {"declaration", FORM_NODE, FIELD(declaration)},
    {"types", FORM_NODE, FIELD(list)},
    {"elements", FORM_NODE, FIELD(list)},
    {"retainedNodes", FORM_NODE, FIELD(list)},
    {"globals", FORM_NODE, FIELD(list)},
    {"identifier", FORM_TEXT, FIELD(linkage_name)},
    {"encoding", FORM_TEXT, FIELD(tag)},
    {"filename", FORM_TEXT, FIELD(name)},
    {"var", FORM_NODE, FIELD(declaration)},
    {"expr", FORM_NODE, FIELD(extra)},
    {"enums", FORM_NODE, FIELD(extra)},
    {"extraData", FORM_NODE_OR_VALUE, FIELD(extra)},
    {"value", FORM_VALUE, 0},
    {"count", FORM_VALUE, 0},
    {"virtualIndex", FORM_VALUE, 0},
    {"isLocal", FORM_BOOLEAN, 0},
    {"exportSymbols", FORM_BOOLEAN, 0},
    {"directory", FORM_TEXT, FIELD(directory)},
    {"language", FORM_TEXT, FIELD(tag)},
    {"retainedTypes", FORM_NODE, FIELD(retained_types)},
    {"imports", FORM_NODE, FIELD(imports)},
};

static unsigned look_up(const struct llvm_scanner *scanner, const struct keyword *keyword)
{
    while (keyword->name && !scan_spells(scanner, keyword->name))
        keyword++;
    return keyword->value;
}

static struct llvm_node *add_node(struct llvm_reader *reader)
{
    struct llvm_node *node = allocate(1, sizeof *node);
    node->number = reader->module->nodes.count;
    vector_push(&reader->module->nodes, node);
    llvm_count_item(reader);
    return node;
}

static bool is_numbered(const struct llvm_scanner *scanner)
{
    return scanner->kind == TOKEN_METADATA && scanner->length &&
           strspn(scanner->text, "0123456789") == scanner->length;
}

static struct llvm_name *read_numbered(struct llvm_reader *reader)
{
    uint64_t number = strtoull(reader->scanner.text, NULL, 10);
    scan(&reader->scanner);
    struct llvm_name *known = table_find(&reader->nodes, &number);
    return known ? known
                 : table_add(&reader->nodes, (struct llvm_name){number, .node = add_node(reader)});
}

static void read_value(struct llvm_scanner *scanner, struct llvm_node *node)
{
    if (scanner->kind == TOKEN_WORD && *scanner->text == 'i')
        scan(scanner); /* its type */
    bool is_true = scan_spells(scanner, "true");
    if (scanner->kind == TOKEN_NUMBER || is_true || scan_spells(scanner, "false")) {
        node->value = scanner->kind == TOKEN_NUMBER ? scanner->number : is_true;
        node->flags |= LLVM_HAS_VALUE;
    }
}

static void read_field(struct llvm_reader *reader, struct llvm_node *node,
                       const struct field *field)
{
    struct llvm_scanner *scanner = &reader->scanner;
    void *place = (char *)node + field->offset;
    switch (field->form) {
    case FORM_NODE:
    case FORM_NODE_OR_VALUE:
        if (scanner->kind == TOKEN_METADATA)
            *(const struct llvm_node **)place = llvm_read_node(reader);
        else if (field->form == FORM_NODE_OR_VALUE)
            read_value(scanner, node);
        break;
    case FORM_TEXT:
        if (!scan_ends_operand(scanner))
            *(const char **)place = llvm_read_name(reader);
        break;
    case FORM_32_BITS:
    case FORM_64_BITS:
        if (scanner->kind != TOKEN_NUMBER)
            scan_fail(scanner, "the %s is not a number", field->name);
        else if (field->form == FORM_32_BITS)
            *(uint32_t *)place = (uint32_t)scanner->number;
        else
            *(uint64_t *)place = scanner->number;
        break;
    case FORM_FLAGS:
        for (; !scan_ends_operand(scanner); scan(scanner))
            node->flags |= look_up(scanner, flags);
        break;
    case FORM_BOOLEAN:
        for (const struct keyword *flag = flags; flag->name; flag++) {
            if (strcmp(flag->name, field->name) == 0 && scan_spells(scanner, "true"))
                node->flags |= flag->value;
        }
        break;
    case FORM_VALUE:
        read_value(scanner, node);
        break;
    }
}

static void read_fields(struct llvm_reader *reader, struct llvm_node *node)
{
    struct llvm_scanner *scanner = &reader->scanner;
    for (bool has_more = scanner->kind != ')'; has_more; has_more = scan_accept(scanner, ',')) {
        const struct field *field = fields;
        while (field < fields + COUNT_OF(fields) && !scan_spells(scanner, field->name))
            field++;
        scan(scanner);
        scan_expect(scanner, ':');
        if (field < fields + COUNT_OF(fields))
            read_field(reader, node, field);
        scan_skip_operand(scanner);
    }
}

static void read_expression(struct llvm_scanner *scanner, struct llvm_node *node)
{
    if (scanner->kind == ')')
        return;
    node->flags = LLVM_IS_COMPLEX;
    if (scan_accept_word(scanner, "DW_OP_deref")) {
        if (scanner->kind == ')')
            node->flags = LLVM_DEREFERENCES;
    } else if (scan_accept_word(scanner, "DW_OP_constu") && scan_accept(scanner, ',')) {
        node->value = scanner->number;
        if (scan_accept(scanner, TOKEN_NUMBER) && scan_accept(scanner, ',') &&
            scan_accept_word(scanner, "DW_OP_stack_value") && scanner->kind == ')')
            node->flags |= LLVM_HAS_VALUE;
    }
    do
        scan_skip_operand(scanner);
    while (scan_accept(scanner, ','));
}

static void read_tuple(struct llvm_reader *reader, struct llvm_node *node)
{
    struct llvm_scanner *scanner = &reader->scanner;
    node->kind = LLVM_TUPLE;
    for (bool has_more = scanner->kind != '}'; has_more; has_more = scan_accept(scanner, ',')) {
        const struct llvm_node *item = llvm_read_node(reader);
        vector_push(&node->items, item);
        llvm_count_item(reader);
        scan_skip_operand(scanner);
    }
    scan_expect(scanner, '}');
}

/* From the ! of `!{...}` or `!DIKind(...)`. */
static void read_content(struct llvm_reader *reader, struct llvm_node *node)
{
    struct llvm_scanner *scanner = &reader->scanner;
    node->kind = look_up(scanner, kinds);
    scan_expect(scanner, '!');
    llvm_nest(reader);
    if (scan_accept(scanner, '{')) {
        read_tuple(reader, node);
    } else if (node->kind == LLVM_OTHER_NODE && scanner->kind == '(') {
        scan_skip(scanner);
    } else {
        scan_expect(scanner, '(');
        if (node->kind == LLVM_EXPRESSION)
            read_expression(scanner, node);
        else
            read_fields(reader, node);
        scan_expect(scanner, ')');
    }
    reader->depth--;
}

/* Returns NULL, and stays, at `null`, a string or a constant. */
const struct llvm_node *llvm_read_node(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    if (scanner->kind != TOKEN_METADATA || scanner->text[-1] == '"')
        return NULL;
    if (is_numbered(scanner))
        return read_numbered(reader)->node;
    struct llvm_node *node = add_node(reader);
    read_content(reader, node);
    return node;
}

const struct llvm_node *llvm_read_attachment(struct llvm_reader *reader)
{
    return scan_to_attachment(&reader->scanner) ? llvm_read_node(reader) : NULL;
}

void llvm_read_node_definition(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    if (!is_numbered(scanner))
        return; /* such as !llvm.ident */
    struct llvm_name *name = read_numbered(reader);
    if (name->is_defined)
        scan_fail(scanner, "!%" PRIu64 " is defined twice", name->key);
    name->is_defined = true;
    scan_expect(scanner, '=');
    scan_accept_word(scanner, "distinct");
    read_content(reader, name->node);
}

bool llvm_is_kind(const struct llvm_node *node, enum llvm_node_kind kind)
{
    return node && node->kind == kind;
}

bool llvm_has_tag(const struct llvm_node *node, const char *tag)
{
    return node && node->tag && strcmp(node->tag, tag) == 0;
}

bool llvm_is_record(const struct llvm_node *node)
{
    return node && node->kind == LLVM_COMPOSITE_TYPE &&
           (llvm_has_tag(node, "DW_TAG_structure_type") ||
            llvm_has_tag(node, "DW_TAG_class_type") || llvm_has_tag(node, "DW_TAG_union_type"));
}

bool llvm_is_type(const struct llvm_node *node)
{
    return node && (node->kind == LLVM_BASIC_TYPE || node->kind == LLVM_DERIVED_TYPE ||
                    node->kind == LLVM_COMPOSITE_TYPE || node->kind == LLVM_SUBROUTINE_TYPE);
}

const struct llvm_node *llvm_subprogram_of(const struct llvm_node *scope)
{
    while (llvm_is_kind(scope, LLVM_LEXICAL_BLOCK) || llvm_is_kind(scope, LLVM_LEXICAL_BLOCK_FILE))
        scope = scope->scope;
    return llvm_is_kind(scope, LLVM_SUBPROGRAM) ? scope : NULL;
}

bool llvm_is_stored(const struct llvm_node *element)
{
    return (llvm_has_tag(element, "DW_TAG_member") ||
            llvm_has_tag(element, "DW_TAG_inheritance")) &&
           !(element->flags & LLVM_IS_STATIC_MEMBER);
}
