/* Operands, constant expressions, and the initial values of globals. */
#include "llvm/reader.h"

/* Skips such words as `volatile` and `inbounds`. */
const struct llvm_type *llvm_read_first_type(struct llvm_reader *reader)
{
    while (!scan_ends_operand(&reader->scanner) && !llvm_starts_type(&reader->scanner))
        scan_skip(&reader->scanner);
    return llvm_read_type(reader);
}

void llvm_add_operand(struct llvm_reader *reader, struct llvm_instruction *instruction,
                      struct llvm_value operand)
{
    vector_push(&instruction->operands, operand);
    llvm_count_item(reader);
}

void llvm_read_getelementptr(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->type = llvm_read_first_type(reader);
    scan_expect(&reader->scanner, ',');
    instruction->address = llvm_read_typed_value(reader);
    while (scan_accept(&reader->scanner, ',') && reader->scanner.kind != TOKEN_METADATA)
        llvm_add_operand(reader, instruction, llvm_read_typed_value(reader));
}

static struct llvm_value read_symbol(struct llvm_reader *reader)
{
    uint64_t key = llvm_name_key(reader);
    const struct llvm_name *known = table_find(&reader->symbols, &key);
    if (known) {
        scan(&reader->scanner);
        return known->value;
    }
    struct llvm_value value = {LLVM_GLOBAL, reader->function->symbols.count, NULL};
    const char *name = llvm_read_name(reader);
    vector_push(&reader->function->symbols, name);
    table_add(&reader->symbols, (struct llvm_name){key, .value = value});
    return value;
}

static struct llvm_value read_element(struct llvm_reader *reader)
{
    struct llvm_instruction element = {.opcode = LLVM_GETELEMENTPTR};
    llvm_read_getelementptr(reader, &element);
    bool is_constant = element.address.kind != LLVM_RESULT;
    vector_each (index, &element.operands)
        is_constant &= index->kind != LLVM_RESULT;
    if (!is_constant)
        scan_fail(&reader->scanner, "a constant is made of a local value");
    vector_push(&reader->function->elements, element);
    llvm_count_item(reader);
    return (struct llvm_value){LLVM_ELEMENT, reader->function->elements.count - 1, NULL};
}

static struct llvm_value read_expression(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    bool is_element = scan_spells(scanner, "getelementptr");
    while (scanner->kind == TOKEN_WORD) {
        bool has_range = scan_spells(scanner, "inrange");
        scan(scanner);
        if (has_range)
            scan_skip(scanner);
    }
    scan_expect(scanner, '(');
    llvm_nest(reader);
    struct llvm_value value = is_element ? read_element(reader) : llvm_read_typed_value(reader);
    reader->depth--;
    scan_skip_operand(scanner);
    scan_expect(scanner, ')');
    return value;
}

/* Reads one token or one expression. An attribute, too, gives LLVM_OTHER_VALUE. */
struct llvm_value llvm_read_bare_value(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    struct llvm_value value = {LLVM_OTHER_VALUE, 0, NULL};
    if (scanner->kind == TOKEN_GLOBAL)
        return read_symbol(reader);
    if (scanner->kind == TOKEN_LOCAL)
        value = (struct llvm_value){LLVM_RESULT, llvm_name_key(reader), NULL};
    else if (scanner->kind == TOKEN_NUMBER)
        value = (struct llvm_value){LLVM_CONSTANT, scanner->number, NULL};
    else if (scan_spells(scanner, "true"))
        value = (struct llvm_value){LLVM_CONSTANT, 1, NULL};
    else if (scan_spells(scanner, "false") || scan_spells(scanner, "null"))
        value.kind = LLVM_CONSTANT;
    else if (scan_spells(scanner, "undef") || scan_spells(scanner, "poison"))
        value.kind = LLVM_UNDEFINED;
    else if (scan_spells(scanner, "getelementptr") || scan_spells(scanner, "bitcast") ||
             scan_spells(scanner, "ptrtoint") || scan_spells(scanner, "inttoptr"))
        return read_expression(reader);
    else if (scan_spells(scanner, "align"))
        scan(scanner);
    scan_skip(scanner);
    return value;
}

struct llvm_value llvm_read_value(struct llvm_reader *reader, const struct llvm_type *type)
{
    struct llvm_scanner *scanner = &reader->scanner;
    struct llvm_value value = {0};
    while (value.kind == LLVM_OTHER_VALUE && !scan_ends_operand(scanner) &&
           !(scanner->kind == TOKEN_WORD && scan_spells(scanner, "to")))
        value = llvm_read_bare_value(reader);
    if (!value.type)
        value.type = type;
    return value;
}

struct llvm_value llvm_read_typed_value(struct llvm_reader *reader)
{
    return llvm_read_value(reader, llvm_read_first_type(reader));
}

static void add_byte(struct llvm_global *global, uint8_t byte)
{
    if (byte)
        buffer_add_byte(&global->content, byte);
}

static void add_string(struct llvm_global *global, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        uint8_t byte = (uint8_t)text[i];
        if (byte == '\\' && i + 1 < length && text[++i] != '\\') {
            byte = (uint8_t)strtoul((char[]){text[i], text[i + 1], '\0'}, NULL, 16);
            i++;
        }
        add_byte(global, byte);
    }
}

/* Every number follows its type, so the brackets need not be followed. */
void llvm_read_initializer(struct llvm_reader *reader, struct llvm_global *global)
{
    struct llvm_scanner *scanner = &reader->scanner;
    uint64_t bits = global->type->kind == LLVM_INTEGER ? global->type->bits : 0;
    global->is_plain = true;
    for (int depth = 0; global->is_plain && (depth || !scan_ends_operand(scanner)); scan(scanner)) {
        int kind = scanner->kind;
        uint64_t width = bits;
        depth += (kind == '[' || kind == '{' || kind == '<') -
                 (kind == ']' || kind == '}' || kind == '>');
        bits =
            kind == TOKEN_WORD && *scanner->text == 'i' ? strtoull(scanner->text + 1, NULL, 10) : 0;
        if (kind == TOKEN_NUMBER && width) {
            global->is_plain = width == 8 || width == 16 || width == 32 || width == 64;
            for (uint64_t shift = 0; global->is_plain && shift < width; shift += 8)
                add_byte(global, (uint8_t)(scanner->number >> shift));
        } else if (kind == TOKEN_STRING) {
            add_string(global, scanner->text, scanner->length);
        } else if (kind == TOKEN_WORD) {
            global->is_plain = bits || scan_spells(scanner, "x") || scan_spells(scanner, "c") ||
                               scan_spells(scanner, "zeroinitializer") ||
                               scan_spells(scanner, "undef") || scan_spells(scanner, "null") ||
                               scan_spells(scanner, "ptr");
        } else {
            global->is_plain = kind != TOKEN_END && kind != TOKEN_GLOBAL && kind != '(';
        }
    }
}
