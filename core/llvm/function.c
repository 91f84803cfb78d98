/* A function's parameters and body. LLVM writes a label or an instruction on each line. */
#include "llvm/reader.h"

static void define_value(struct llvm_reader *reader, uint64_t key, enum llvm_value_kind kind,
                         size_t number)
{
    if (table_find(&reader->values, &key))
        scan_fail(&reader->scanner, "a value is defined twice");
    else
        table_add(&reader->values, (struct llvm_name){key, .value = {kind, number, NULL}});
}

static void resolve(struct llvm_reader *reader, struct llvm_value *value)
{
    if (value->kind != LLVM_RESULT)
        return;
    const struct llvm_name *name = table_find(&reader->values, &value->number);
    if (name)
        *value = (struct llvm_value){name->value.kind, name->value.number, value->type};
    else
        scan_fail(&reader->scanner, "this function uses a value that it never defines");
}

static void resolve_all(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    resolve(reader, &instruction->address);
    resolve(reader, &instruction->value);
    vector_each (operand, &instruction->operands)
        resolve(reader, operand);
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
    llvm_read_operation(reader, &instruction);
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
        define_value(reader, llvm_name_key(reader), LLVM_BLOCK, function->blocks.count);
        struct llvm_block block = {llvm_read_name(reader), count, count, is_unreachable};
        vector_push(&function->blocks, block);
    } else if (count && scanner->kind != TOKEN_LOCAL && continues_instruction(scanner)) {
        llvm_read_targets(reader, vector_last(&function->instructions));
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
    reader->function = function;
    read_parameters(reader, function);
    function->subprogram = llvm_read_attachment(reader);
    while (scan_line(scanner) && scanner->kind != '}') {
        if (scanner->kind != TOKEN_END)
            read_body_line(reader, function);
    }
    if (scanner->kind != '}')
        scan_fail(scanner, "the file ends inside a function");
    const char *entry = function->blocks.items->label;
    uint64_t key = llvm_key_of(entry, strlen(entry));
    if (!table_find(&reader->values, &key))
        define_value(reader, key, LLVM_BLOCK, 0);
    vector_each (instruction, &function->instructions)
        resolve_all(reader, instruction);
    table_free(&reader->values);
    table_free(&reader->symbols);
}
