/* A function's parameters and body. LLVM writes a label or an instruction on each line. */
#include "llvm/reader.h"

static void define_value(struct llvm_reader *reader, uint64_t key, enum llvm_value_kind kind,
                         size_t number)
{
    if (table_find(&reader->values, &key))
        scan_fail(&reader->scanner, "a value is defined twice");
    else
        table_add(&reader->values, (struct llvm_name){key, .value = {kind, number}});
}

/* A local has its name's key for a number until the function ends, as it may be defined later. */
static struct llvm_value read_value(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    struct llvm_value value = {LLVM_OTHER_VALUE, 0};
    if (scanner->kind == TOKEN_LOCAL)
        value = (struct llvm_value){LLVM_RESULT, llvm_name_key(reader)};
    else if (scanner->kind == TOKEN_GLOBAL)
        value.kind = LLVM_GLOBAL;
    else if (scanner->kind == TOKEN_NUMBER)
        value = (struct llvm_value){LLVM_CONSTANT, scanner->number};
    else if (scan_spells(scanner, "true"))
        value = (struct llvm_value){LLVM_CONSTANT, 1};
    else if (scan_spells(scanner, "false") || scan_spells(scanner, "null"))
        value.kind = LLVM_CONSTANT;
    scan_skip_operand(scanner);
    return value;
}

static void resolve(struct llvm_reader *reader, struct llvm_value *value)
{
    if (value->kind != LLVM_RESULT)
        return;
    const struct llvm_name *name = table_find(&reader->values, &value->number);
    if (name)
        *value = name->value;
    else
        scan_fail(&reader->scanner, "this function uses a value that it never defines");
}

/* Skips such words as `volatile` and `inbounds`. */
static const struct llvm_type *read_first_type(struct llvm_reader *reader)
{
    while (!scan_ends_operand(&reader->scanner) && !llvm_starts_type(&reader->scanner))
        scan_skip(&reader->scanner);
    return llvm_read_type(reader);
}

static struct llvm_value read_typed_value(struct llvm_reader *reader)
{
    read_first_type(reader);
    return read_value(reader);
}

static void read_alloca(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    instruction->type = read_first_type(reader);
    instruction->value = (struct llvm_value){LLVM_CONSTANT, 1};
    while (scan_accept(scanner, ',')) {
        if (llvm_starts_type(scanner))
            instruction->value = read_typed_value(reader);
        else if (scan_accept_word(scanner, "align") && scanner->kind == TOKEN_NUMBER)
            instruction->alignment = scanner->number;
        if (scanner->kind == TOKEN_NUMBER)
            scan(scanner);
    }
}

static void read_load(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->type = read_first_type(reader);
    scan_expect(&reader->scanner, ',');
    instruction->address = read_typed_value(reader);
}

static void read_store(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->type = read_first_type(reader);
    instruction->value = read_value(reader);
    scan_expect(&reader->scanner, ',');
    instruction->address = read_typed_value(reader);
}

static void read_getelementptr(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    read_load(reader, instruction);
    while (scan_accept(&reader->scanner, ',') && reader->scanner.kind != TOKEN_METADATA) {
        struct llvm_value index = read_typed_value(reader);
        vector_push(&instruction->indices, index);
        llvm_count_item(reader);
    }
}

static void read_bitcast(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->value = read_typed_value(reader);
}

static const struct {
    const char *name;
    enum llvm_opcode opcode;
    void (*read)(struct llvm_reader *reader, struct llvm_instruction *instruction);
} operations[] = {
    {"load", LLVM_LOAD, read_load},
    {"store", LLVM_STORE, read_store},
    {"alloca", LLVM_ALLOCA, read_alloca},
    {"getelementptr", LLVM_GETELEMENTPTR, read_getelementptr},
    {"bitcast", LLVM_BITCAST, read_bitcast},
};

static const struct llvm_node *read_node_operand(struct llvm_reader *reader)
{
    scan_expect(&reader->scanner, ',');
    scan_accept_word(&reader->scanner, "metadata");
    const struct llvm_node *node = llvm_read_node(reader);
    scan_skip_operand(&reader->scanner);
    return node;
}

/* Reads `@llvm.dbg.label(...)` or `#dbg_label(...)`. */
static void read_debug_label(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->opcode = LLVM_DEBUG_LABEL;
    scan(&reader->scanner);
    scan_expect(&reader->scanner, '(');
    scan_accept_word(&reader->scanner, "metadata");
    instruction->variable = llvm_read_node(reader);
}

/*
 * Reads `@llvm.dbg.declare(...)` or its newer form `#dbg_declare(...)`, which has the location as
 * its last operand, or one of their relatives.
 */
static void read_debug_record(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    bool is_call = scanner->kind == TOKEN_GLOBAL;
    if (scan_spells(scanner, is_call ? "llvm.dbg.label" : "dbg_label")) {
        read_debug_label(reader, instruction);
        return;
    }
    bool declares = scan_spells(scanner, is_call ? "llvm.dbg.declare" : "dbg_declare");
    bool gives_value = scan_spells(scanner, is_call ? "llvm.dbg.value" : "dbg_value");
    if (!declares && !gives_value &&
        !scan_spells(scanner, is_call ? "llvm.dbg.assign" : "dbg_assign"))
        return;
    instruction->opcode = declares ? LLVM_DECLARE : LLVM_DEBUG_VALUE;
    scan(scanner);
    scan_expect(scanner, '(');
    scan_accept_word(scanner, "metadata");
    if (llvm_starts_type(scanner) && (declares || gives_value)) {
        instruction->type = llvm_read_type(reader);
        *(declares ? &instruction->address : &instruction->value) = read_value(reader);
    }
    scan_skip_operand(scanner);
    instruction->variable = read_node_operand(reader);
    instruction->expression = read_node_operand(reader);
    while (!is_call && scanner->kind == ',')
        instruction->location = read_node_operand(reader);
}

static void read_operation(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    if (scan_accept(scanner, '#')) {
        read_debug_record(reader, instruction);
        return;
    }
    if (scanner->kind != TOKEN_WORD)
        scan_fail(scanner, "this is not an instruction");
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        if (scan_accept_word(scanner, operations[i].name)) {
            instruction->opcode = operations[i].opcode;
            operations[i].read(reader, instruction);
            return;
        }
    }
    scan_accept_word(scanner, "tail");
    if (scan_accept_word(scanner, "call") && scan_accept_word(scanner, "void") &&
        scanner->kind == TOKEN_GLOBAL)
        read_debug_record(reader, instruction);
}

static void read_instruction(struct llvm_reader *reader, struct llvm_function *function)
{
    struct llvm_scanner *scanner = &reader->scanner;
    if (scanner->kind == TOKEN_LOCAL) {
        define_value(reader, llvm_name_key(reader), LLVM_RESULT, function->instructions.count);
        scan(scanner);
        scan_expect(scanner, '=');
    }
    struct llvm_instruction instruction = {0};
    read_operation(reader, &instruction);
    if (!instruction.location)
        instruction.location = llvm_read_attachment(reader);
    vector_push(&function->instructions, instruction);
    vector_last(&function->blocks)->end = function->instructions.count;
    llvm_count_item(reader);
}

/* Only `switch`, `invoke`, `callbr` and `landingpad` take several lines. */
static bool continues_instruction(const struct llvm_scanner *scanner)
{
    return scanner->kind == ']' || llvm_starts_type(scanner) || scan_spells(scanner, "to") ||
           scan_spells(scanner, "cleanup") || scan_spells(scanner, "catch") ||
           scan_spells(scanner, "filter");
}

static void read_body_line(struct llvm_reader *reader, struct llvm_function *function)
{
    struct llvm_scanner *scanner = &reader->scanner;
    size_t count = function->instructions.count;
    llvm_note_uses(reader);
    if (*scanner->next == ':') {
        if (!count)
            function->blocks.count = 0; /* the entry block has a label after all */
        static const char remark[] = "; No predecessors!";
        bool is_unreachable = memmem(scanner->next, (size_t)(scanner->line_end - scanner->next),
                                     remark, strlen(remark));
        struct llvm_block block = {llvm_read_name(reader), count, count, is_unreachable};
        vector_push(&function->blocks, block);
    } else if (count && scanner->kind != TOKEN_LOCAL && continues_instruction(scanner)) {
        const struct llvm_node *location = llvm_read_attachment(reader);
        if (location)
            vector_last(&function->instructions)->location = location;
    } else {
        read_instruction(reader, function);
    }
}

/* Returns whether the parameter has a number for a name. */
static bool read_parameter(struct llvm_reader *reader, struct llvm_function *function)
{
    struct llvm_scanner *scanner = &reader->scanner;
    struct llvm_parameter parameter = {.type = llvm_read_type(reader)};
    while (!scan_ends_operand(scanner) && scanner->kind != TOKEN_LOCAL) {
        parameter.is_result |= scan_spells(scanner, "sret");
        parameter.is_by_value |= scan_spells(scanner, "byval");
        scan_skip(scanner);
    }
    bool is_numbered = *scanner->text >= '0' && *scanner->text <= '9';
    define_value(reader, llvm_name_key(reader), LLVM_PARAMETER, function->parameters.count);
    scan_expect(scanner, TOKEN_LOCAL);
    vector_push(&function->parameters, parameter);
    llvm_count_item(reader);
    return is_numbered;
}

static void read_parameters(struct llvm_reader *reader, struct llvm_function *function)
{
    struct llvm_scanner *scanner = &reader->scanner;
    size_t numbered = 0;
    scan_expect(scanner, '(');
    for (bool has_more = scanner->kind != ')'; has_more; has_more = scan_accept(scanner, ',')) {
        if (scan_accept_word(scanner, "..."))
            function->is_variadic = true;
        else
            numbered += read_parameter(reader, function);
    }
    scan_expect(scanner, ')');
    char *label = string_format("%zu", numbered);
    vector_push(&reader->module->strings, label);
    vector_push(&function->blocks, (struct llvm_block){.label = label});
}

void llvm_read_function(struct llvm_reader *reader, struct llvm_function *function)
{
    struct llvm_scanner *scanner = &reader->scanner;
    read_parameters(reader, function);
    function->subprogram = llvm_read_attachment(reader);
    while (scan_line(scanner) && scanner->kind != '}') {
        if (scanner->kind != TOKEN_END)
            read_body_line(reader, function);
    }
    if (scanner->kind != '}')
        scan_fail(scanner, "the file ends inside a function");
    vector_each (instruction, &function->instructions) {
        resolve(reader, &instruction->address);
        resolve(reader, &instruction->value);
        vector_each (index, &instruction->indices)
            resolve(reader, index);
    }
    table_free(&reader->values);
}
