#include "why/file/analysis.h"

#include "why/registers.h"

enum {
    ANY_REGISTER = WHY_REGISTER_COUNT,
    LOOK_BACK = 16, /* instructions, for the address that a call goes to */
};

struct plain_jump {
    uint64_t from;
    uint64_t to;
};

struct jumps {
    VECTOR(struct plain_jump) all;
};

static uint64_t code_size(const struct why_object *object)
{
    return object->sections[WHY_SECTION_CODE].bytes.size;
}

static void mark(struct why_analysis *analysis, uint64_t offset, enum why_trait trait)
{
    if (offset <= code_size(analysis->object) && offset % WHY_WORD == 0)
        analysis->traits[offset / WHY_WORD] |= (uint8_t)trait;
}

bool why_may_fall_through(const struct why_instruction *instruction)
{
    switch (instruction->op) {
    case WHY_OP_j:
    case WHY_OP_jr:
        return instruction->condition >= WHY_IF_POSITIVE;
    case WHY_OP_ppop:
        return instruction->rs == WHY_ZERO;
    case WHY_OP_setpt_jump:
        return instruction->rt == WHY_ZERO;
    default:
        return instruction->op != WHY_OP_halt && instruction->op != WHY_OP_invalid;
    }
}

/* The constant that the straight code before `offset` puts in a register; else 0. */
static uint64_t constant_before(const struct why_analysis *analysis, uint64_t offset,
                                unsigned number)
{
    uint64_t addend = 0;
    for (unsigned i = 0; i < LOOK_BACK && offset; i++) {
        offset -= WHY_WORD;
        struct why_instruction instruction = why_code_instruction(analysis->object, offset);
        uint64_t immediate = (uint64_t)instruction.immediate;
        if ((why_traits_at(analysis, offset) & WHY_IS_JUMP) || !why_may_fall_through(&instruction))
            break;
        if (instruction.rd != number || !why_has_operand(instruction.op, 'd'))
            continue;
        if (instruction.op == WHY_OP_set)
            return immediate + addend;
        if (instruction.op == WHY_OP_addi || instruction.op == WHY_OP_subi)
            addend += instruction.op == WHY_OP_addi ? immediate : -immediate;
        else if (instruction.op != WHY_OP_or || instruction.rt != WHY_ZERO)
            break;
        number = instruction.rs;
    }
    return 0;
}

/* gdb's `step` waits at the start of the function that a call lands in, so one must start there. */
static void scan_register_call(struct why_analysis *analysis, uint64_t offset, unsigned number)
{
    const struct why_section *code = &analysis->object->sections[WHY_SECTION_CODE];
    uint64_t target = constant_before(analysis, offset, number) - code->address;
    if (target < code->bytes.size)
        mark(analysis, target, WHY_IS_CALLED);
}

static void analyze_instruction(struct why_analysis *analysis, uint64_t offset, struct jumps *jumps)
{
    const struct why_object *object = analysis->object;
    struct why_instruction instruction = why_code_instruction(object, offset);
    const struct why_opcode *row = &why_opcodes[instruction.op];
    bool is_plain_setpt = instruction.op == WHY_OP_setpt_jump && instruction.rt == WHY_ZERO;
    analysis->has_op[is_plain_setpt ? WHY_OP_setpt : instruction.op] = true;
    bool is_padding = instruction.op == WHY_OP_nop && !why_traits_at(analysis, offset);
    if (why_may_fall_through(&instruction) && !is_padding)
        mark(analysis, offset + WHY_WORD, WHY_IS_FALLEN_INTO);
    if (row->opcode == why_opcodes[WHY_OP_jr].opcode || row->format == WHY_FORMAT_J)
        mark(analysis, offset, WHY_IS_JUMP);
    if (instruction.op == WHY_OP_jrl || instruction.op == WHY_OP_jrlc)
        scan_register_call(analysis, offset, instruction.rd);
    uint64_t target = (uint32_t)instruction.immediate - object->sections[WHY_SECTION_CODE].address;
    if (row->format != WHY_FORMAT_J || target >= code_size(object) || target % WHY_WORD)
        return;
    bool links = instruction.op != WHY_OP_j && instruction.op != WHY_OP_jc;
    mark(analysis, target, links ? WHY_IS_CALLED : WHY_IS_JUMPED_TO);
    if (!links)
        vector_push(&jumps->all, (struct plain_jump){offset, target});
}

static void analyze_relocation(struct why_analysis *analysis,
                               const struct why_relocation *relocation)
{
    const struct why_symbol *symbol = &analysis->object->symbols.items[relocation->symbol];
    bool is_in_jump = relocation->section == WHY_SECTION_CODE &&
                      (why_traits_at(analysis, relocation->offset) & WHY_IS_JUMP);
    if (symbol->section == WHY_SECTION_CODE && !is_in_jump)
        mark(analysis, symbol->offset + relocation->addend, WHY_IS_POINTED_TO);
}

/* Moves past the instruction at `*offset` if it has these parts. */
static bool take(const struct why_object *object, uint64_t *offset, enum why_op op, unsigned source,
                 unsigned destination)
{
    if (*offset + WHY_WORD > code_size(object))
        return false;
    struct why_instruction instruction = why_code_instruction(object, *offset);
    if (instruction.op != op || (source != ANY_REGISTER && instruction.rs != source) ||
        (destination != ANY_REGISTER && instruction.rd != destination) ||
        (op == WHY_OP_or && instruction.rt != WHY_ZERO))
        return false;
    *offset += WHY_WORD;
    return true;
}

struct why_frame_setup why_read_frame_setup(const struct why_object *object, uint64_t offset)
{
    struct why_frame_setup setup = {0};
    setup.is_variadic = take(object, &offset, WHY_OP_addi, WHY_SP, WHY_VARIADIC_ARGUMENTS);
    setup.links_frame = take(object, &offset, WHY_OP_spush, WHY_RT, ANY_REGISTER) &&
                        take(object, &offset, WHY_OP_spush, WHY_FP, ANY_REGISTER) &&
                        take(object, &offset, WHY_OP_spush, WHY_FRAME_CHAIN, ANY_REGISTER);
    setup.end = offset;
    if (!setup.links_frame || !take(object, &offset, WHY_OP_or, WHY_SP, WHY_FRAME_CHAIN))
        return setup;
    unsigned pushes = 0;
    while (pushes < WHY_REGISTER_COUNT &&
           take(object, &offset, WHY_OP_spush, ANY_REGISTER, ANY_REGISTER))
        pushes++;
    setup.is_whole = take(object, &offset, WHY_OP_or, WHY_SP, WHY_FP);
    if (setup.is_whole)
        setup.end = offset;
    return setup;
}

static bool is_declared(const struct why_analysis *analysis, const struct why_symbol *symbol)
{
    return symbol->section == WHY_SECTION_CODE && symbol->offset % WHY_WORD == 0 &&
           asm_find_symbol(&analysis->declared, symbol->name, strlen(symbol->name));
}

static void analyze_symbols(struct why_analysis *analysis)
{
    vector_each (name, &analysis->object->names) {
        if (name->kind == WHY_NAME_FUNCTION)
            asm_symbol(&analysis->declared, name->text, strlen(name->text));
    }
    vector_each (symbol, &analysis->object->symbols) {
        if (symbol->section == WHY_SECTION_CODE)
            mark(analysis, symbol->offset,
                 why_is_block_label(symbol->name) ? WHY_HAS_BLOCK_LABEL : WHY_HAS_LABEL);
        if (is_declared(analysis, symbol))
            mark(analysis, symbol->offset, WHY_STARTS_FUNCTION);
    }
}

/*
 * Code that is reached from the line above, or by a plain jump, belongs to the function around it.
 * Whatever else has a name can only be entered through a pointer or from another object.
 */
static bool starts_function(const struct why_analysis *analysis, uint64_t offset)
{
    unsigned traits = why_traits_at(analysis, offset);
    if (!(traits & WHY_HAS_LABEL))
        return (traits & WHY_IS_CALLED) && !(traits & WHY_HAS_BLOCK_LABEL);
    if ((traits & WHY_IS_CALLED) || why_read_frame_setup(analysis->object, offset).is_whole)
        return true;
    if (traits & WHY_IS_FALLEN_INTO)
        return false;
    return (traits & WHY_IS_POINTED_TO) || !(traits & WHY_IS_JUMPED_TO);
}

/* A jump from another function, such as `: main` at the entry, also makes its target one. */
static void find_functions(struct why_analysis *analysis, const struct jumps *jumps)
{
    VECTOR(uint64_t) starts = {0};
    for (uint64_t offset = 0; offset < code_size(analysis->object); offset += WHY_WORD) {
        if (starts_function(analysis, offset))
            mark(analysis, offset, WHY_STARTS_FUNCTION);
        if (why_traits_at(analysis, offset) & WHY_STARTS_FUNCTION)
            vector_push(&starts, offset);
    }
    vector_each (jump, &jumps->all) {
        unsigned traits = why_traits_at(analysis, jump->to);
        if ((traits & WHY_HAS_LABEL) && !(traits & WHY_IS_FALLEN_INTO) &&
            vector_rank(&starts, jump->from) != vector_rank(&starts, jump->to))
            mark(analysis, jump->to, WHY_STARTS_FUNCTION);
    }
    vector_free(&starts);
}

struct why_analysis why_analyze(const struct why_object *object)
{
    struct why_analysis analysis = {object,
                                    .traits = allocate(code_size(object) / WHY_WORD + 1, 1)};
    struct jumps jumps = {0};
    mark(&analysis, 0, WHY_IS_FALLEN_INTO);
    analyze_symbols(&analysis);
    for (uint64_t offset = 0; offset < code_size(object); offset += WHY_WORD)
        analyze_instruction(&analysis, offset, &jumps);
    vector_each (relocation, &object->relocations)
        analyze_relocation(&analysis, relocation);
    find_functions(&analysis, &jumps);
    vector_free(&jumps.all);
    return analysis;
}

void why_analysis_free(struct why_analysis *analysis)
{
    free(analysis->traits);
    asm_symbols_free(&analysis->declared);
}

static enum symbol_kind classify(const struct why_analysis *analysis,
                                 const struct why_symbol *symbol)
{
    if (symbol->section == WHY_SECTION_DATA)
        return SYMBOL_DATA;
    if (why_is_block_label(symbol->name) && !is_declared(analysis, symbol))
        return SYMBOL_COMPILER_LABEL;
    bool is_function = symbol->offset % WHY_WORD == 0 &&
                       (why_traits_at(analysis, symbol->offset) & WHY_STARTS_FUNCTION);
    return is_function ? SYMBOL_FUNCTION : SYMBOL_LABEL;
}

static void add_symbol(struct image *image, const struct why_analysis *analysis,
                       const struct why_symbol *symbol)
{
    uint64_t address = analysis->object->sections[symbol->section].address + symbol->offset;
    uint64_t size = symbol->section == WHY_SECTION_DATA ? symbol->size : 0;
    image_add_symbol(image, symbol->name, classify(analysis, symbol), address, size);
}

static void name_call_targets(struct image *image, const struct why_analysis *analysis)
{
    const struct why_section *code = &analysis->object->sections[WHY_SECTION_CODE];
    for (uint64_t offset = WHY_WORD; offset < code->bytes.size; offset += WHY_WORD) {
        unsigned traits = why_traits_at(analysis, offset);
        if (!(traits & WHY_STARTS_FUNCTION) || (traits & (WHY_HAS_LABEL | WHY_HAS_BLOCK_LABEL)))
            continue;
        char *name = string_format("sub_%" PRIx64, code->address + offset);
        image_add_symbol(image, name, SYMBOL_FUNCTION, code->address + offset, 0);
        free(name);
    }
}

/* Declared functions go first, so that they win over other names for the same address. */
void why_add_symbols(struct image *image, const struct why_analysis *analysis)
{
    vector_each (symbol, &analysis->object->symbols) {
        if (is_declared(analysis, symbol))
            add_symbol(image, analysis, symbol);
    }
    vector_each (symbol, &analysis->object->symbols) {
        if (symbol->section != WHY_SECTION_NONE && !is_declared(analysis, symbol))
            add_symbol(image, analysis, symbol);
    }
    name_call_targets(image, analysis);
}
