#include "why/variables/doubts.h"

#include "base/checksum.h"
#include "base/table.h"
#include "why/variables/comparison.h"

#define WHOLE_SIZE UINT64_MAX /* in place of a field's number */

enum {
    MEMBER_DEPTH = 2 /* as in `a->b.c`: how far below a variable a function is taken to reach */
};

enum standing {
    SUSPECTED = 1, /* something that differs relies on it */
    PROVED = 2,    /* something that matches does */
};

/* That a struct has a field at some offset, or that it has some size. */
struct fact {
    uint64_t type_number;
    uint64_t field;
    unsigned standing;
};

struct doubts {
    struct llvm_module *module;
    struct why_module_check *check;
    const struct why_program *program;
    TABLE(struct fact, 2 * sizeof(uint64_t)) facts;
    struct asm_symbols globals;   /* each value is a place in the module */
    struct asm_symbols functions; /* the same */
    uint8_t *standings;           /* of the globals */
    uint8_t *depths;              /* by node: 1 + the most levels of members that were followed */
    TABLE(uint64_t, sizeof(uint64_t)) declarations; /* the keys of those that are in doubt */
};

static const struct llvm_type *element_of(const struct llvm_type *type)
{
    while (type && type->kind == LLVM_ARRAY)
        type = type->element;
    return type;
}

static void note_fact(struct doubts *doubts, const struct llvm_type *type, uint64_t field,
                      enum standing standing)
{
    type = element_of(type);
    if (!type || type->kind != LLVM_STRUCT)
        return;
    struct fact key = {type->number, field, 0};
    struct fact *fact = table_find(&doubts->facts, &key);
    (fact ? fact : table_add(&doubts->facts, key))->standing |= standing;
}

static bool is_proved(const struct doubts *doubts, const struct llvm_type *type, uint64_t field)
{
    const struct fact *fact = table_find(&doubts->facts, &((struct fact){type->number, field, 0}));
    return fact && fact->standing & PROVED;
}

static void note_global(struct doubts *doubts, const char *name, enum standing standing)
{
    const struct asm_symbol *global =
        name ? asm_find_symbol(&doubts->globals, name, strlen(name)) : NULL;
    if (global)
        doubts->standings[global->value] |= (uint8_t)standing;
}

static void note_indices(struct doubts *doubts, const struct llvm_function *function,
                         const struct llvm_instruction *ir, enum standing standing)
{
    const struct llvm_type *type = ir->type;
    note_global(doubts, llvm_symbol_of(function, ir->address), standing);
    for (size_t i = 0; type && i < ir->operands.count; i++) {
        struct llvm_value index = ir->operands.items[i];
        if (i > 0 && type->kind == LLVM_STRUCT) {
            note_fact(doubts, type, index.number, standing);
            type = index.number < type->fields.count ? type->fields.items[index.number] : NULL;
        } else {
            type = i > 0 ? type->element : type;
            if (index.kind != LLVM_CONSTANT || index.number)
                note_fact(doubts, type, WHOLE_SIZE, standing);
        }
    }
}

static void note_layouts(struct doubts *doubts, const struct llvm_function *function,
                         enum standing standing)
{
    vector_each (ir, &function->instructions) {
        if (ir->opcode == LLVM_GETELEMENTPTR)
            note_indices(doubts, function, ir, standing);
        else if (ir->opcode == LLVM_ALLOCA)
            note_fact(doubts, ir->type, WHOLE_SIZE, standing);
    }
    vector_each (element, &function->elements)
        note_indices(doubts, function, element, standing);
}

/* Taking a global's address proves nothing of it, and nor does a store of another width. */
static void note_proofs(struct doubts *doubts, const struct why_comparison *comparison)
{
    const struct llvm_function *function = comparison->ir;
    note_layouts(doubts, function, PROVED);
    for (size_t i = 0; i < function->instructions.count; i++) {
        const struct llvm_instruction *ir = &function->instructions.items[i];
        uint64_t at = comparison->instructions[i].address;
        struct address_range range = {at, at + WHY_WORD};
        if (at &&
            why_operations_in(comparison->function, range).first->operand == why_access_width(ir))
            note_global(doubts, llvm_symbol_of(function, ir->address), PROVED);
    }
}

/* Each unit of a linked module may have its own node for a declaration in a header. */
static uint64_t declaration_key(const struct llvm_node *node)
{
    return (node->name ? checksum(node->name, strlen(node->name)) : 0) + (node->size << 32) +
           node->line;
}

/* No offset in the code shows where a bit-field lies, what a union holds, or what a value means. */
static bool leaves_no_offsets(const struct llvm_node *node)
{
    bool has_bit_field = false;
    for (size_t i = 0; llvm_is_record(node) && node->list && i < node->list->items.count; i++) {
        const struct llvm_node *member = node->list->items.items[i];
        has_bit_field |= member && member->flags & LLVM_IS_BIT_FIELD;
    }
    return has_bit_field || llvm_has_tag(node, "DW_TAG_union_type") ||
           llvm_has_tag(node, "DW_TAG_enumeration_type");
}

static void suspect_type(struct doubts *doubts, const struct llvm_node *node, uint8_t depth)
{
    for (; node && doubts->depths[node->number] <= depth; node = node->type) {
        doubts->depths[node->number] = depth + 1;
        uint64_t key = declaration_key(node);
        if (leaves_no_offsets(node) && !table_find(&doubts->declarations, &key))
            table_add(&doubts->declarations, key);
        for (size_t i = 0; node->list && i < node->list->items.count; i++) {
            const struct llvm_node *item = node->list->items.items[i];
            if (node->kind == LLVM_SUBROUTINE_TYPE)
                suspect_type(doubts, item, depth);
            else if (depth && llvm_is_stored(item))
                suspect_type(doubts, item, depth - 1);
        }
    }
}

static void suspect_signature(struct doubts *doubts, const struct llvm_function *function,
                              uint8_t depth)
{
    if (function->subprogram)
        suspect_type(doubts, function->subprogram->type, depth);
}

static void suspect_ir(struct doubts *doubts, const struct llvm_function *function)
{
    note_layouts(doubts, function, SUSPECTED);
    suspect_signature(doubts, function, MEMBER_DEPTH);
    vector_each (ir, &function->instructions) {
        if (ir->variable)
            suspect_type(doubts, ir->variable->type, MEMBER_DEPTH);
        if (ir->opcode == LLVM_BITCAST) { /* to be allocated or copied by its size */
            note_fact(doubts, ir->type->target, WHOLE_SIZE, SUSPECTED);
            note_fact(doubts, ir->value.type->target, WHOLE_SIZE, SUSPECTED);
        }
    }
    vector_each (name, &function->symbols) {
        const struct asm_symbol *callee = asm_find_symbol(&doubts->functions, *name, strlen(*name));
        note_global(doubts, *name, SUSPECTED);
        if (callee)
            suspect_signature(doubts, &doubts->module->functions.items[callee->value], 0);
    }
}

static void suspect_code(struct doubts *doubts, const struct why_function *code)
{
    for (uint64_t at = code->range.start; code->is_compiled && at + WHY_WORD <= code->range.end;
         at += WHY_WORD) {
        struct why_instruction instruction = why_instruction_at(code, at);
        if (instruction.op != WHY_OP_set && !why_has_operand(instruction.op, 'a'))
            continue;
        const struct symbol *symbol = image_symbol_at(code->image, (uint32_t)instruction.immediate);
        if (symbol)
            note_global(doubts, symbol->name, SUSPECTED);
    }
}

static void weigh_functions(struct doubts *doubts)
{
    vector_each (function, &doubts->check->functions) {
        const struct why_layout *layout =
            function->layout ? function->layout : doubts->check->layouts;
        struct why_comparison comparison = why_compare(function->code, function->ir, layout);
        if (comparison.verdict == WHY_MATCHES || comparison.has_only_moved) {
            note_proofs(doubts, &comparison);
        } else if (comparison.verdict != WHY_HAS_NO_FRAME) {
            suspect_ir(doubts, function->ir);
            suspect_code(doubts, function->code);
        }
        why_comparison_free(&comparison);
    }
    vector_each (function, &doubts->module->functions) {
        if (why_is_missing(doubts->program, function))
            suspect_ir(doubts, function);
    }
}

static void weigh_globals(struct doubts *doubts, const bool *globals_differ)
{
    for (size_t i = 0; i < doubts->module->globals.count; i++) {
        struct llvm_global *global = &doubts->module->globals.items[i];
        if (globals_differ[i]) {
            doubts->standings[i] = SUSPECTED;
            note_fact(doubts, global->type, WHOLE_SIZE, SUSPECTED);
        } else if (global->is_zero &&
                   why_program_symbol(doubts->program, global->name, SYMBOL_DATA)) {
            note_fact(doubts, global->type, WHOLE_SIZE, PROVED);
        }
        if (doubts->standings[i] & SUSPECTED && global->debug && global->debug->declaration)
            suspect_type(doubts, global->debug->declaration->type, MEMBER_DEPTH);
        if (doubts->standings[i] == SUSPECTED)
            global->debug = NULL;
    }
}

static bool has_proved_size(const struct doubts *doubts, const struct llvm_type *type)
{
    size_t count = 0;
    while (count < type->fields.count && is_proved(doubts, type, count))
        count++;
    return count == type->fields.count || is_proved(doubts, type, WHOLE_SIZE);
}

/* What has changed may be a struct inside it. */
static void doubt_struct(struct doubts *doubts, const struct llvm_type *type)
{
    if (why_is_shape_doubted(doubts->check->layouts, type))
        return;
    for (size_t i = 0; i < WHY_LAYOUT_COUNT; i++)
        why_doubt_shape(&doubts->check->layouts[i], type);
    vector_each (field, &type->fields) {
        if (!has_proved_size(doubts, element_of(*field)))
            doubt_struct(doubts, element_of(*field));
    }
}

static void remove_types(struct doubts *doubts)
{
    vector_each (fact, &doubts->facts) {
        const struct llvm_type *type = doubts->module->types.items[fact->type_number];
        if (fact->standing == SUSPECTED &&
            (fact->field != WHOLE_SIZE || !has_proved_size(doubts, type)))
            doubt_struct(doubts, type);
    }
    vector_each (each, &doubts->module->nodes) {
        struct llvm_node *node = *each;
        if (node->kind != LLVM_COMPOSITE_TYPE ||
            !table_find(&doubts->declarations, &(uint64_t){declaration_key(node)}) ||
            !leaves_no_offsets(node))
            continue;
        node->list = NULL;
        if (llvm_is_record(node))
            node->flags |= LLVM_IS_FORWARD;
    }
}

void why_remove_doubtful(struct llvm_module *module, struct why_module_check *check,
                         const struct why_program *program, const bool *globals_differ)
{
    struct doubts doubts = {module, check, program, .standings = allocate(module->globals.count, 1),
                            .depths = allocate(module->nodes.count, 1)};
    for (size_t i = 0; i < module->globals.count; i++) {
        const char *name = module->globals.items[i].name;
        asm_symbol(&doubts.globals, name, strlen(name))->value = i;
    }
    for (size_t i = 0; i < module->functions.count; i++) {
        const char *name = module->functions.items[i].name;
        asm_symbol(&doubts.functions, name, strlen(name))->value = i;
    }
    weigh_functions(&doubts);
    weigh_globals(&doubts, globals_differ);
    remove_types(&doubts);
    table_free(&doubts.declarations);
    table_free(&doubts.facts);
    asm_symbols_free(&doubts.functions);
    asm_symbols_free(&doubts.globals);
    free(doubts.depths);
    free(doubts.standings);
}
