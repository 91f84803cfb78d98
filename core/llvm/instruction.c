/* An instruction's opcode and operands. Of one that is not known here, nothing is read. */
#include "llvm/reader.h"

static void read_alloca(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    instruction->type = llvm_read_first_type(reader);
    instruction->value = (struct llvm_value){LLVM_CONSTANT, 1, NULL};
    while (scan_accept(scanner, ',')) {
        if (llvm_starts_type(scanner))
            instruction->value = llvm_read_typed_value(reader);
        else if (scan_accept_word(scanner, "align") && scanner->kind == TOKEN_NUMBER)
            instruction->alignment = scanner->number;
        if (scanner->kind == TOKEN_NUMBER)
            scan(scanner);
    }
}

static void read_load(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->type = llvm_read_first_type(reader);
    scan_expect(&reader->scanner, ',');
    instruction->address = llvm_read_typed_value(reader);
}

static void read_store(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->type = llvm_read_first_type(reader);
    instruction->value = llvm_read_value(reader, instruction->type);
    scan_expect(&reader->scanner, ',');
    instruction->address = llvm_read_typed_value(reader);
}

static void read_cast(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->value = llvm_read_typed_value(reader);
    scan_accept_word(&reader->scanner, "to");
    instruction->type = llvm_read_type(reader);
}

static void read_binary(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    instruction->type = llvm_read_first_type(reader);
    llvm_add_operand(reader, instruction, llvm_read_value(reader, instruction->type));
    scan_expect(&reader->scanner, ',');
    llvm_add_operand(reader, instruction, llvm_read_value(reader, instruction->type));
}

static void read_comparison(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    static const char *const predicates[] = {"eq",  "ne",  "ult", "ule", "slt",
                                             "sle", "ugt", "uge", "sgt", "sge"};
    scan_accept_word(&reader->scanner, "samesign");
    for (unsigned i = 0; i < COUNT_OF(predicates); i++) {
        if (scan_spells(&reader->scanner, predicates[i]))
            instruction->opcode = LLVM_EQ + i;
    }
    read_binary(reader, instruction);
}

/* Reads values and labels as far as the line's attachments, whatever stands between them. */
static void read_operands(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    while (scanner->kind != TOKEN_END && scanner->kind != TOKEN_METADATA) {
        bool opens_cases = scanner->kind == '[' && instruction->opcode == LLVM_SWITCH;
        if (llvm_starts_type(scanner) && !opens_cases)
            llvm_add_operand(reader, instruction, llvm_read_typed_value(reader));
        else
            scan(scanner);
    }
}

void llvm_read_targets(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    if (instruction->opcode == LLVM_SWITCH)
        read_operands(reader, instruction);
}

static void read_phi(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    instruction->type = llvm_read_first_type(reader);
    while (scan_accept(scanner, '[')) {
        llvm_add_operand(reader, instruction, llvm_read_value(reader, instruction->type));
        scan_expect(scanner, ',');
        llvm_add_operand(reader, instruction, llvm_read_value(reader, NULL));
        scan_expect(scanner, ']');
        scan_accept(scanner, ',');
    }
}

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
 * its last operand, or one of their relatives. Returns false, and stays, at any other.
 */
static bool read_debug_record(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    bool is_call = scanner->kind == TOKEN_GLOBAL;
    if (scan_spells(scanner, is_call ? "llvm.dbg.label" : "dbg_label")) {
        read_debug_label(reader, instruction);
        return true;
    }
    bool declares = scan_spells(scanner, is_call ? "llvm.dbg.declare" : "dbg_declare");
    bool gives_value = scan_spells(scanner, is_call ? "llvm.dbg.value" : "dbg_value");
    if (!declares && !gives_value &&
        !scan_spells(scanner, is_call ? "llvm.dbg.assign" : "dbg_assign"))
        return false;
    instruction->opcode = declares ? LLVM_DECLARE : LLVM_DEBUG_VALUE;
    scan(scanner);
    scan_expect(scanner, '(');
    scan_accept_word(scanner, "metadata");
    if (llvm_starts_type(scanner) && (declares || gives_value)) {
        instruction->type = llvm_read_type(reader);
        *(declares ? &instruction->address : &instruction->value) =
            llvm_read_value(reader, instruction->type);
    }
    scan_skip_operand(scanner);
    instruction->variable = read_node_operand(reader);
    instruction->expression = read_node_operand(reader);
    while (!is_call && scanner->kind == ',')
        instruction->location = read_node_operand(reader);
    return true;
}

static void read_call(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    instruction->type = llvm_read_first_type(reader);
    if (scanner->kind == TOKEN_WORD && scan_spells(scanner, "asm")) {
        instruction->opcode = LLVM_INLINE_ASSEMBLY;
        return;
    }
    if (scanner->kind == TOKEN_GLOBAL && read_debug_record(reader, instruction))
        return;
    instruction->address = llvm_read_bare_value(reader);
    scan_expect(scanner, '(');
    for (bool has_more = scanner->kind != ')'; has_more; has_more = scan_accept(scanner, ',')) {
        if (scan_spells(scanner, "metadata") || !llvm_starts_type(scanner))
            llvm_add_operand(reader, instruction, (struct llvm_value){0});
        else
            llvm_add_operand(reader, instruction, llvm_read_typed_value(reader));
        scan_skip_operand(scanner);
    }
}

/* The commonest come first. */
static const struct {
    const char *name;
    enum llvm_opcode opcode;
    void (*read)(struct llvm_reader *reader, struct llvm_instruction *instruction);
} operations[] = {
    {"load", LLVM_LOAD, read_load},
    {"call", LLVM_CALL, read_call},
    {"store", LLVM_STORE, read_store},
    {"alloca", LLVM_ALLOCA, read_alloca},
    {"getelementptr", LLVM_GETELEMENTPTR, llvm_read_getelementptr},
    {"bitcast", LLVM_BITCAST, read_cast},
    {"br", LLVM_BRANCH, read_operands},
    {"ret", LLVM_RETURN, read_operands},
    {"icmp", LLVM_EQ, read_comparison},
    {"phi", LLVM_PHI, read_phi},
    {"switch", LLVM_SWITCH, read_operands},
    {"select", LLVM_SELECT, read_operands},
    {"ptrtoint", LLVM_BITCAST, read_cast},
    {"inttoptr", LLVM_BITCAST, read_cast},
    {"trunc", LLVM_TRUNC, read_cast},
    {"zext", LLVM_ZEXT, read_cast},
    {"sext", LLVM_SEXT, read_cast},
    {"add", LLVM_ADD, read_binary},
    {"sub", LLVM_SUB, read_binary},
    {"mul", LLVM_MUL, read_binary},
    {"and", LLVM_AND, read_binary},
    {"or", LLVM_OR, read_binary},
    {"xor", LLVM_XOR, read_binary},
    {"shl", LLVM_SHL, read_binary},
    {"lshr", LLVM_LSHR, read_binary},
    {"ashr", LLVM_ASHR, read_binary},
    {"udiv", LLVM_UDIV, read_binary},
    {"sdiv", LLVM_SDIV, read_binary},
    {"urem", LLVM_UREM, read_binary},
    {"srem", LLVM_SREM, read_binary},
};

void llvm_read_operation(struct llvm_reader *reader, struct llvm_instruction *instruction)
{
    struct llvm_scanner *scanner = &reader->scanner;
    if (scan_accept(scanner, '#')) {
        read_debug_record(reader, instruction);
        return;
    }
    if (scanner->kind != TOKEN_WORD)
        scan_fail(scanner, "this is not an instruction");
    if (scan_spells(scanner, "tail") || scan_spells(scanner, "musttail") ||
        scan_spells(scanner, "notail"))
        scan(scanner);
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        if (scan_accept_word(scanner, operations[i].name)) {
            instruction->opcode = operations[i].opcode;
            operations[i].read(reader, instruction);
            return;
        }
    }
}
