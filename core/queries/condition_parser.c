/* Reads a condition by recursive descent. Each function returns NULL once there is a problem. */
#include <ctype.h>
#include <errno.h>

#include "base/escape.h"
#include "base/text.h"
#include "queries/condition_tree.h"
#include "queries/names.h"
#include "queries/values.h"

enum {
    LENGTH_LIMIT = 1024, /* which also bounds the depth */
    INT_SIZE = 4,
    LONG_SIZE = 8,
};

struct parser {
    struct condition *condition;
    struct place place;
    const char *next;
    struct buffer word; /* the latest name */
    struct buffer *problem;
};

/* Those that begin with another come before it. */
static const struct binary_operator {
    const char *text;
    enum node_kind kind;
    unsigned precedence;
} operators[] = {
    {"||", NODE_OR, 1},       {"&&", NODE_AND, 2},        {"|", NODE_BIT_OR, 3},
    {"^", NODE_BIT_XOR, 4},   {"&", NODE_BIT_AND, 5},     {"==", NODE_EQUAL, 6},
    {"!=", NODE_UNEQUAL, 6},  {"<<", NODE_SHIFT_LEFT, 8}, {">>", NODE_SHIFT_RIGHT, 8},
    {"<=", NODE_AT_MOST, 7},  {">=", NODE_AT_LEAST, 7},   {"<", NODE_LESS, 7},
    {">", NODE_GREATER, 7},   {"+", NODE_ADD, 9},         {"-", NODE_SUBTRACT, 9},
    {"*", NODE_MULTIPLY, 10}, {"/", NODE_DIVIDE, 10},     {"%", NODE_REMAINDER, 10},
};

static const struct node *parse_binary(struct parser *parser, unsigned lowest);
static const struct node *parse_unary(struct parser *parser);

PRINTF_LIKE(2) static void *refuse(struct parser *parser, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!parser->problem->size)
        buffer_vprintf(parser->problem, format, arguments);
    va_end(arguments);
    return NULL;
}

static void *refuse_rest(struct parser *parser)
{
    char *rest = text_printable(parser->next, strlen(parser->next));
    if (*rest)
        refuse(parser, "a condition cannot have `%s` there", rest);
    free(rest);
    return refuse(parser, "the condition ends too soon");
}

/* Tokens */

static bool comes(struct parser *parser, const char *text)
{
    parser->next += strspn(parser->next, " \t");
    return strncmp(parser->next, text, strlen(text)) == 0;
}

static bool take(struct parser *parser, const char *text)
{
    bool is_next = comes(parser, text);
    parser->next += is_next ? strlen(text) : 0;
    return is_next;
}

/* The name is empty if none comes next. It lasts until the next call. */
static const char *take_name(struct parser *parser)
{
    buffer_truncate(&parser->word, 0);
    comes(parser, "");
    for (const char *at; at = parser->next,
                         isalnum((uint8_t)*at) || *at == '_' || *at == ':' || (uint8_t)*at >= 0x80;)
        buffer_add_byte(&parser->word, (uint8_t)*parser->next++);
    return buffer_text(&parser->word);
}

/* Nodes and their types */

static struct node *add(struct parser *parser, struct node node)
{
    struct node *copy = allocate(1, sizeof *copy);
    *copy = node;
    copy->type = type_underlying(node.type);
    vector_push(&parser->condition->nodes, copy);
    return copy;
}

static const struct type *integer(struct parser *parser, uint64_t size, bool is_signed)
{
    struct type *type = types_add(&parser->condition->types, TYPE_BASE);
    type->size = size;
    type->encoding = is_signed ? ENCODING_SIGNED : ENCODING_UNSIGNED;
    return type;
}

static const struct type *pointer_to(struct parser *parser, const struct type *target)
{
    struct type *type = types_add(&parser->condition->types, TYPE_POINTER);
    type->size = parser->place.image->type->word_size;
    type->target = target;
    return type;
}

static struct node *number(struct parser *parser, uint64_t value, uint64_t size, bool is_signed)
{
    return add(parser,
               (struct node){NODE_NUMBER, integer(parser, size, is_signed), .number = value});
}

static const struct node *cast(struct parser *parser, const struct node *node,
                               const struct type *type)
{
    return node ? add(parser, (struct node){NODE_CAST, type, .left = node}) : NULL;
}

static bool is_kind(const struct node *node, enum type_kind kind)
{
    return node->type && node->type->kind == kind;
}

/* A reference stands for what it refers to. */
static const struct node *referent(struct parser *parser, const struct node *node)
{
    if (!is_kind(node, TYPE_REFERENCE) && !is_kind(node, TYPE_RVALUE_REFERENCE))
        return node;
    return add(parser, (struct node){NODE_POINTEE, node->type->target, .left = node});
}

/* An array stands for the address of its start. */
static const struct node *scalar(struct parser *parser, const struct node *node)
{
    if (!node)
        return NULL;
    if (is_kind(node, TYPE_ARRAY))
        return add(parser, (struct node){NODE_ADDRESS, pointer_to(parser, node->type->target),
                                         .left = node});
    if (node->kind == NODE_TEXT)
        return refuse(parser, "strings are compared with $_streq(STRING, \"TEXT\")");
    if (!value_is_scalar(node->type) ||
        (is_kind(node, TYPE_BASE) && node->type->encoding == ENCODING_FLOAT))
        return refuse(parser, "only integers and pointers can be tested");
    return node;
}

static const struct node *pointee(struct parser *parser, const struct node *node)
{
    if (!(node = scalar(parser, node)))
        return NULL;
    if (!is_kind(node, TYPE_POINTER))
        return refuse(parser, "only a pointer can be followed; cast the number to one");
    return add(parser, (struct node){NODE_POINTEE, node->type->target, .left = node});
}

/* As in gdb, `.` and `->` both serve for a pointer. */
static const struct node *member_of(struct parser *parser, const struct node *node,
                                    const char *name)
{
    if (is_kind(node, TYPE_POINTER) || is_kind(node, TYPE_ARRAY))
        node = pointee(parser, node);
    uint64_t offset = 0;
    const struct member *member = names_find_member(node->type, name, &offset);
    if (!member || member->bit_size > 64)
        return refuse(parser, "there is no member `%s`", name);
    return referent(parser, add(parser, (struct node){NODE_MEMBER, member->type, node, NULL, offset,
                                                      .bit_size = (unsigned)member->bit_size}));
}

static uint64_t promoted_size(const struct node *node)
{
    return max_u64(INT_SIZE, value_size(node->type));
}

static bool is_promoted_signed(const struct node *node)
{
    return type_is_signed(node->type) || value_size(node->type) < INT_SIZE ||
           (node->bit_size && node->bit_size < 8 * INT_SIZE);
}

/* C's usual arithmetic conversions. */
static const struct type *common_type(struct parser *parser, const struct node *left,
                                      const struct node *right)
{
    uint64_t size = max_u64(promoted_size(left), promoted_size(right));
    return integer(parser, size,
                   (is_promoted_signed(left) || promoted_size(left) < size) &&
                       (is_promoted_signed(right) || promoted_size(right) < size));
}

static const struct node *arithmetic(struct parser *parser, enum node_kind kind,
                                     const struct node *left, const struct node *right)
{
    bool is_shift = kind == NODE_SHIFT_LEFT || kind == NODE_SHIFT_RIGHT;
    const struct type *type = common_type(parser, left, is_shift ? left : right);
    return add(parser,
               (struct node){kind, kind < NODE_BIT_OR ? integer(parser, INT_SIZE, true) : type,
                             cast(parser, left, type), .right = cast(parser, right, type)});
}

static const struct node *binary(struct parser *parser, enum node_kind kind,
                                 const struct node *left, const struct node *right)
{
    if (!(left = scalar(parser, left)) || !(right = scalar(parser, right)))
        return NULL;
    if (kind == NODE_ADD && is_kind(right, TYPE_POINTER) && !is_kind(left, TYPE_POINTER))
        return binary(parser, kind, right, left);
    if (!is_kind(left, TYPE_POINTER) || (kind != NODE_ADD && kind != NODE_SUBTRACT))
        return arithmetic(parser, kind, left, right);
    const struct node *size =
        number(parser, max_u64(value_size(left->type->target), 1), LONG_SIZE, true);
    if (is_kind(right, TYPE_POINTER))
        return arithmetic(parser, NODE_DIVIDE,
                          cast(parser, arithmetic(parser, kind, left, right), size->type), size);
    return cast(parser,
                arithmetic(parser, kind, left, arithmetic(parser, NODE_MULTIPLY, right, size)),
                left->type);
}

/* The grammar */

static const struct node *parse_number(struct parser *parser)
{
    char *end;
    errno = 0;
    uint64_t value = strtoull(parser->next, &end, 0);
    size_t suffix = strspn(end, "uUlL");
    if (errno || isalnum((uint8_t)end[suffix]) || end[suffix] == '.')
        return refuse_rest(parser);
    bool is_unsigned = strcspn(end, "uU") < suffix;
    bool may_be_unsigned = is_unsigned || *parser->next == '0';
    bool is_long =
        strcspn(end, "lL") < suffix || value > (may_be_unsigned ? UINT32_MAX : INT32_MAX);
    parser->next = end + suffix;
    return number(parser, value, is_long ? LONG_SIZE : INT_SIZE,
                  !is_unsigned && value <= (is_long ? INT64_MAX : INT32_MAX));
}

static const struct node *parse_quoted(struct parser *parser)
{
    char quote = *parser->next++;
    struct node *node = add(parser, (struct node){.kind = NODE_TEXT});
    while (*parser->next != quote) {
        int byte = *parser->next ? escape_take_byte(&parser->next) : -1;
        if (byte < 0)
            return refuse_rest(parser);
        buffer_add_byte(&node->text, (uint8_t)byte);
    }
    parser->next++;
    if (quote == '"')
        return node;
    if (node->text.size != 1)
        return refuse(parser, "single quotes hold one character");
    return number(parser, (uint64_t)(int8_t)*node->text.bytes, INT_SIZE, true);
}

static const struct node *parse_string(struct parser *parser, const char *end)
{
    const struct node *node = parse_binary(parser, 0);
    if (node && node->kind != NODE_TEXT)
        node = scalar(parser, node);
    return !node || take(parser, end) ? node : refuse_rest(parser);
}

static const struct node *parse_dollar(struct parser *parser)
{
    const struct machine_type *machine = parser->place.image->type;
    const char *name = take_name(parser);
    if (strcmp(name, "_streq") == 0 && take(parser, "(")) {
        const struct node *left = parse_string(parser, ",");
        const struct node *right = left ? parse_string(parser, ")") : NULL;
        return right ? add(parser, (struct node){NODE_SAME_TEXT, integer(parser, INT_SIZE, true),
                                                 left, .right = right})
                     : NULL;
    }
    unsigned found = machine_find_register(machine, name);
    if (found == machine->register_count)
        return refuse(parser, "there is no register `$%s`", name);
    return add(parser, (struct node){NODE_REGISTER, integer(parser, machine->word_size, true),
                                     .number = found});
}

static const struct node *variable_node(struct parser *parser, const struct variable *variable)
{
    if (!variable_location_at(variable, parser->place.address))
        return refuse(parser, "`%s` has no value as the function begins", variable->name);
    return referent(
        parser, add(parser, (struct node){NODE_VARIABLE, variable->type, .variable = variable}));
}

/* A variable of no known type is a signed integer if it fits one, and otherwise words. */
static const struct node *symbol_node(struct parser *parser, const struct symbol *symbol)
{
    if (symbol->kind != SYMBOL_DATA)
        return add(parser,
                   (struct node){NODE_CODE, pointer_to(parser, NULL), .number = symbol->address});
    uint64_t word = parser->place.image->type->word_size;
    uint64_t size = symbol->size ? symbol->size : word;
    const struct type *type = pointer_to(parser, integer(parser, min_u64(size, word), true));
    const struct node *address =
        add(parser, (struct node){NODE_DATA, type, .number = symbol->address});
    return size <= word ? pointee(parser, address) : address;
}

static const struct node *parse_name(struct parser *parser)
{
    const struct image *image = parser->place.image;
    const char *name = take_name(parser);
    const struct variable *variable = variable_find_local(parser->place, name, 0);
    const struct variable *self = variable_find_local(parser->place, "this", 0);
    const struct type *type = self ? type_underlying(self->type) : NULL;
    if (!*name)
        return refuse_rest(parser);
    if (!variable && type && names_find_member(type->target, name, &(uint64_t){0})) {
        const struct node *object = variable_node(parser, self);
        return object ? member_of(parser, object, name) : NULL;
    }
    if (variable || (variable = names_find_global(parser->place, name)))
        return variable_node(parser, variable);
    const struct member *enumerator = names_find_enumerator(image, name, &type);
    if (enumerator)
        return add(parser, (struct node){NODE_NUMBER, type,
                                         .number = value_extend(type, enumerator->value)});
    const struct symbol *symbol = image_find_source_name(image, name);
    if (symbol)
        return symbol_node(parser, symbol);
    if (strcmp(name, "true") == 0 || strcmp(name, "false") == 0 || strcmp(name, "NULL") == 0 ||
        strcmp(name, "nullptr") == 0)
        return number(parser, *name == 't', INT_SIZE, true);
    return refuse(parser, "it has no variable `%s`", name);
}

static const struct node *parse_primary(struct parser *parser)
{
    if (take(parser, "(")) {
        const struct node *node = parse_binary(parser, 0);
        return !node || take(parser, ")") ? node : refuse_rest(parser);
    }
    if (take(parser, "$"))
        return parse_dollar(parser);
    if (comes(parser, "\"") || comes(parser, "'"))
        return parse_quoted(parser);
    return isdigit((uint8_t)*parser->next) ? parse_number(parser) : parse_name(parser);
}

static const struct node *parse_postfix(struct parser *parser)
{
    const struct node *node = parse_primary(parser);
    while (node) {
        if (take(parser, ".") || take(parser, "->")) {
            node = member_of(parser, node, take_name(parser));
        } else if (take(parser, "[")) {
            node = pointee(parser, binary(parser, NODE_ADD, node, parse_binary(parser, 0)));
            if (node && !take(parser, "]"))
                return refuse_rest(parser);
        } else {
            break;
        }
    }
    return node;
}

static bool is_among(const char *word, const char *const *list)
{
    while (*list && strcmp(*list, word) != 0)
        list++;
    return *list;
}

/* Reads the words of a type, up to any `*`. Returns false if they name none. */
static bool take_specifiers(struct parser *parser, const struct type **type)
{
    static const char *const skipped[] = {"const", "struct", "union", "enum", "class", NULL};
    static const char *const integers[] = {"char",   "short",    "int", "long",
                                           "signed", "unsigned", NULL};
    uint64_t size = INT_SIZE;
    bool is_signed = true, is_found = false, is_tag = false;
    for (const char *word; *(word = take_name(parser));) {
        if (is_among(word, skipped)) {
            is_tag |= strcmp(word, "const") != 0;
            continue;
        }
        if (is_among(word, integers)) {
            size = *word == 'c' ? 1 : *word == 'l' ? LONG_SIZE : word[1] == 'h' ? 2 : size;
            is_signed &= *word != 'u';
            *type = integer(parser, size, is_signed);
        } else if (strcmp(word, "void") != 0 &&
                   ((!is_tag && (variable_find_local(parser->place, word, 0) ||
                                 names_find_global(parser->place, word))) ||
                    !(*type = names_find_type(parser->place.image, word)))) {
            return false;
        }
        is_found = true;
    }
    return is_found;
}

/* Takes nothing unless a cast comes next. */
static bool take_cast(struct parser *parser, const struct type **type)
{
    const char *start = parser->next;
    *type = NULL;
    bool is_cast = take(parser, "(") && take_specifiers(parser, type);
    while (is_cast && take(parser, "*"))
        *type = pointer_to(parser, *type);
    if (is_cast && take(parser, ")"))
        return true;
    parser->next = start;
    return false;
}

static const struct node *parse_unary(struct parser *parser)
{
    const struct type *type;
    if (take_cast(parser, &type))
        return scalar(parser, cast(parser, scalar(parser, parse_unary(parser)), type));
    if (comes(parser, "--") || comes(parser, "++"))
        return refuse_rest(parser);
    if (!*parser->next || !strchr("!~-+*&", *parser->next))
        return parse_postfix(parser);
    char sign = *parser->next++;
    const struct node *node = parse_unary(parser);
    if (!node || sign == '*')
        return pointee(parser, node);
    if (sign == '&' && (node->kind == NODE_CODE || node->kind == NODE_DATA))
        return node;
    if (sign == '&')
        return add(parser,
                   (struct node){NODE_ADDRESS, pointer_to(parser, node->type), .left = node});
    enum node_kind kind = sign == '!' ? NODE_EQUAL : sign == '+' ? NODE_ADD : NODE_SUBTRACT;
    return binary(parser, kind, number(parser, sign == '~' ? UINT64_MAX : 0, INT_SIZE, true), node);
}

static const struct binary_operator *next_operator(struct parser *parser)
{
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        if (comes(parser, operators[i].text))
            return &operators[i];
    }
    return NULL;
}

static const struct node *parse_binary(struct parser *parser, unsigned lowest)
{
    const struct node *node = parse_unary(parser);
    for (const struct binary_operator *next;
         node && (next = next_operator(parser)) && next->precedence >= lowest;) {
        take(parser, next->text);
        node = binary(parser, next->kind, node, parse_binary(parser, next->precedence + 1));
    }
    return node;
}

struct condition *condition_create(const char *text, struct place place, struct buffer *problem)
{
    struct condition *condition = allocate(1, sizeof *condition);
    struct parser parser = {condition, place, text, .problem = problem};
    const struct node *root =
        strlen(text) <= LENGTH_LIMIT
            ? scalar(&parser, parse_binary(&parser, 0))
            : refuse(&parser, "the condition has more than %d bytes", LENGTH_LIMIT);
    condition->root = root && *parser.next ? refuse_rest(&parser) : root;
    buffer_free(&parser.word);
    if (condition->root)
        return condition;
    condition_destroy(condition);
    return NULL;
}
