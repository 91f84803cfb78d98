/* The top level of a module: each line says by its first token what it defines. */
#include "base/checksum.h"
#include "llvm/reader.h"

uint64_t llvm_key_of(const char *name, size_t length)
{
    return checksum(name, length) | UINT64_C(1) << 63;
}

uint64_t llvm_name_key(const struct llvm_reader *reader)
{
    return llvm_key_of(reader->scanner.text, reader->scanner.length);
}

void llvm_note_uses(struct llvm_reader *reader)
{
    const char *end = reader->scanner.line_end;
    const char *at = reader->scanner.next;
    while (at < end && (at = memchr(at, '@', (size_t)(end - at)))) {
        size_t length = strcspn(++at, " ,()@\r\n");
        uint64_t key = llvm_key_of(at, length);
        if (!table_find(&reader->used, &key) && !reader->scanner.has_failed) {
            table_add(&reader->used, (struct llvm_name){.key = key});
            llvm_count_item(reader);
        }
        at += length;
    }
}

const char *llvm_read_name(struct llvm_reader *reader)
{
    char *name = scan_copy(&reader->scanner);
    vector_push(&reader->module->strings, name);
    scan(&reader->scanner);
    llvm_count_item(reader);
    return name;
}

void llvm_count_item(struct llvm_reader *reader)
{
    if (++reader->item_count > LLVM_ITEM_LIMIT)
        scan_fail(&reader->scanner, "there are more than %d instructions, types, nodes and names",
                  LLVM_ITEM_LIMIT);
}

void llvm_nest(struct llvm_reader *reader)
{
    if (++reader->depth > LLVM_DEPTH_LIMIT)
        scan_fail(&reader->scanner, "brackets nest more than %d deep", LLVM_DEPTH_LIMIT);
}

struct linkage {
    bool is_local;
    bool is_weak;
    bool is_elsewhere; /* the module does not define it, or only gives it another name */
};

/* Reads the words before a definition's type. */
static struct linkage read_linkage(struct llvm_scanner *scanner)
{
    struct linkage linkage = {0};
    for (; scanner->kind != TOKEN_END && !llvm_starts_type(scanner); scan_skip(scanner)) {
        linkage.is_local |= scan_spells(scanner, "internal") || scan_spells(scanner, "private");
        linkage.is_weak |= scan_spells(scanner, "weak") || scan_spells(scanner, "weak_odr") ||
                           scan_spells(scanner, "linkonce") ||
                           scan_spells(scanner, "linkonce_odr") || scan_spells(scanner, "common");
        linkage.is_elsewhere |= scan_spells(scanner, "external") ||
                                scan_spells(scanner, "extern_weak") ||
                                scan_spells(scanner, "available_externally") ||
                                scan_spells(scanner, "alias") || scan_spells(scanner, "ifunc");
    }
    return linkage;
}

static void read_global(struct llvm_reader *reader)
{
    struct llvm_global global = {.name = llvm_read_name(reader)};
    scan_expect(&reader->scanner, '=');
    struct linkage linkage = read_linkage(&reader->scanner);
    if (linkage.is_elsewhere)
        return;
    global.is_local = linkage.is_local;
    global.is_weak = linkage.is_weak;
    global.type = llvm_read_type(reader);
    global.is_zero = scan_spells(&reader->scanner, "zeroinitializer");
    llvm_read_initializer(reader, &global);
    global.debug = llvm_read_attachment(reader);
    vector_push(&reader->module->globals, global);
}

static void free_function(struct llvm_function *function)
{
    vector_each (instruction, &function->instructions)
        vector_free(&instruction->operands);
    vector_each (element, &function->elements)
        vector_free(&element->operands);
    vector_free(&function->elements);
    vector_free(&function->symbols);
    vector_free(&function->parameters);
    vector_free(&function->blocks);
    vector_free(&function->instructions);
}

static void read_definition(struct llvm_reader *reader)
{
    struct linkage linkage = read_linkage(&reader->scanner);
    struct llvm_function function = {.is_local = linkage.is_local, .is_weak = linkage.is_weak};
    function.result = llvm_read_type(reader);
    if (reader->scanner.kind != TOKEN_GLOBAL)
        scan_fail(&reader->scanner, "a function has no name");
    function.name = llvm_read_name(reader);
    llvm_read_function(reader, &function);
    if (linkage.is_elsewhere)
        free_function(&function);
    else
        vector_push(&reader->module->functions, function);
}

static bool is_of_no_interest(const struct llvm_scanner *scanner)
{
    static const char *const words[] = {"declare", "attributes",   "source_filename", "target",
                                        "module",  "uselistorder", "uselistorder_bb"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (scan_spells(scanner, words[i]))
            return true;
    }
    return scanner->kind == TOKEN_END || *scanner->text == '$' || scanner->kind == '^';
}

static void read_line(struct llvm_reader *reader)
{
    struct llvm_scanner *scanner = &reader->scanner;
    if (scanner->kind == TOKEN_METADATA)
        llvm_read_node_definition(reader);
    else if (scanner->kind == TOKEN_LOCAL)
        llvm_read_type_definition(reader);
    else if (scanner->kind == TOKEN_GLOBAL)
        read_global(reader);
    else if (scan_accept_word(scanner, "define"))
        read_definition(reader);
    else if (!is_of_no_interest(scanner))
        scan_fail(scanner, "this is not LLVM IR");
}

bool llvm_module_read(struct llvm_module *module, const char *text, struct buffer *problem)
{
    *module = (struct llvm_module){0};
    struct llvm_reader reader = {.scanner = {.next = text, .problem = problem}, .module = module};
    while (scan_line(&reader.scanner))
        read_line(&reader);
    if (!reader.scanner.has_failed)
        llvm_verify(&reader);
    vector_each (global, &module->globals) {
        uint64_t key = llvm_key_of(global->name, strlen(global->name));
        global->is_used = table_find(&reader.used, &key);
    }
    table_free(&reader.used);
    table_free(&reader.types);
    table_free(&reader.nodes);
    if (reader.scanner.has_failed)
        llvm_module_free(module);
    return !reader.scanner.has_failed;
}

void llvm_module_free(struct llvm_module *module)
{
    vector_each (type, &module->types) {
        vector_free(&(*type)->fields);
        free(*type);
    }
    vector_each (node, &module->nodes) {
        vector_free(&(*node)->items);
        free(*node);
    }
    vector_each (function, &module->functions)
        free_function(function);
    vector_each (global, &module->globals)
        buffer_free(&global->content);
    vector_each (string, &module->strings)
        free(*string);
    vector_free(&module->types);
    vector_free(&module->globals);
    vector_free(&module->functions);
    vector_free(&module->nodes);
    vector_free(&module->strings);
}
