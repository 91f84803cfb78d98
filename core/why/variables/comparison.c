#include "why/variables/comparison.h"

#include "base/table.h"
#include "why/variables/constants.h"

typedef TABLE(uint64_t, sizeof(uint64_t)) number_set;

static void add_number(number_set *set, uint64_t number)
{
    if (!table_find(set, &number))
        (void)table_add(set, number);
}

static bool has_number(const number_set *set, uint64_t number)
{
    return table_find(set, &number) != NULL;
}

/* ll2w calls block N `__FUNCTION_labelN`. An empty last block has its label at the very end. */
static struct asm_symbols find_labels(const struct why_comparison *comparison)
{
    const struct image *image = comparison->function->image;
    struct address_range range = comparison->function->range;
    struct asm_symbols labels = {0};
    char *prefix = string_format("__%s_label", comparison->ir->name);
    size_t length = strlen(prefix);
    for (size_t i = vector_rank(&image->symbols, range.start - 1);
         i < image->symbols.count && image->symbols.items[i].address <= range.end; i++) {
        const struct symbol *symbol = &image->symbols.items[i];
        if (strncmp(symbol->name, prefix, length) == 0 &&
            (symbol->address - range.start) % WHY_WORD == 0)
            asm_symbol(&labels, symbol->name + length, strlen(symbol->name + length))->value =
                symbol->address;
    }
    free(prefix);
    return labels;
}

static int compare_blocks(const void *left, const void *right)
{
    const struct why_matched_block *a = left;
    const struct why_matched_block *b = right;
    return a->range.start != b->range.start ? compare_u64(a->range.start, b->range.start)
                                            : (a->ir > b->ir) - (a->ir < b->ir);
}

/* ll2w leaves out an unreachable block, and those after it that only it leads to. */
static bool match_blocks(struct why_comparison *comparison)
{
    struct asm_symbols labels = find_labels(comparison);
    bool may_be_missing = false;
    bool has_all = true;
    vector_each (ir, &comparison->ir->blocks) {
        const struct asm_symbol *label = asm_find_symbol(&labels, ir->label, strlen(ir->label));
        may_be_missing = !label && (may_be_missing || ir->is_unreachable);
        has_all &= label || may_be_missing;
        if (label) {
            struct why_matched_block block = {{label->value, comparison->function->range.end},
                                              .ir = ir};
            vector_push(&comparison->blocks, block);
        }
    }
    asm_symbols_free(&labels);
    vector_sort(&comparison->blocks, compare_blocks);
    struct why_matched_block *blocks = comparison->blocks.items;
    for (size_t i = 1; i < comparison->blocks.count; i++)
        blocks[i - 1].range.end = blocks[i].range.start;
    return has_all && blocks && blocks->ir == comparison->ir->blocks.items;
}

static bool has_inline_assembly(const struct llvm_function *function)
{
    vector_each (ir, &function->instructions) {
        if (ir->opcode == LLVM_INLINE_ASSEMBLY)
            return true;
    }
    return false;
}

/* Inline assembly may read an argument register past the last parameter's. */
static bool matches_arguments(const struct why_comparison *comparison)
{
    size_t count = min_u64(comparison->ir->parameters.count, WHY_ARGUMENT_COUNT);
    return comparison->function->is_variadic == comparison->ir->is_variadic &&
           (comparison->function->argument_count == count ||
            (comparison->function->argument_count > count && has_inline_assembly(comparison->ir)));
}

static bool holds_struct(const struct llvm_type *type)
{
    while (type->kind == LLVM_ARRAY)
        type = type->element;
    return type->kind == LLVM_STRUCT;
}

/* Only the allocas of fixed size that open the function have a fixed place. */
static enum why_verdict match_allocas(struct why_comparison *comparison)
{
    const struct llvm_block *entry = comparison->ir->blocks.items;
    enum why_verdict verdict = WHY_MATCHES;
    size_t count = 0;
    for (size_t i = entry->first; i < entry->end; i++) {
        const struct llvm_instruction *ir = &comparison->ir->instructions.items[i];
        if (ir->opcode == LLVM_LOAD || ir->opcode == LLVM_STORE)
            break;
        if (ir->opcode != LLVM_ALLOCA)
            continue;
        if (ir->value.kind != LLVM_CONSTANT)
            return verdict;
        if (count == comparison->function->allocas.count)
            return WHY_DIFFERS_IN_CODE;
        const struct why_alloca *alloca = &comparison->function->allocas.items[count];
        comparison->instructions[i].alloca = count++;
        uint64_t size =
            round_up(ir->value.number * why_size_of(comparison->layout, ir->type), WHY_WORD);
        if (alloca->alignment != round_up(ir->alignment, WHY_WORD) ||
            (alloca->size != size && !holds_struct(ir->type)))
            return WHY_DIFFERS_IN_CODE;
        if (alloca->size != size)
            verdict = WHY_DIFFERS_IN_LAYOUT;
    }
    return count == comparison->function->allocas.count ? verdict : WHY_DIFFERS_IN_CODE;
}

/* The constants that a block adds and multiplies by. */
struct arithmetic {
    number_set addends;
    number_set factors;
};

static bool is_aggregate(const struct llvm_type *type)
{
    return type->kind == LLVM_STRUCT || type->kind == LLVM_ARRAY;
}

/* Older versions of ll2w add a sum of offsets, and newer ones add each offset by itself. */
static bool has_arithmetic(const struct why_comparison *comparison,
                           const struct llvm_instruction *ir, const struct arithmetic *code)
{
    const struct llvm_type *type = ir->type;
    uint64_t sum = 0;
    bool has_each = true;
    for (size_t i = 0; i < ir->operands.count && is_aggregate(type); i++) {
        struct llvm_value index = ir->operands.items[i];
        uint64_t offset = 0;
        if (i > 0 && type->kind == LLVM_STRUCT) {
            if (index.kind != LLVM_CONSTANT || index.number >= type->fields.count)
                return false;
            offset = why_offset_of(comparison->layout, type, index.number);
            type = type->fields.items[index.number];
        } else {
            type = i > 0 ? type->element : type;
            uint64_t size = why_size_of(comparison->layout, type);
            if (index.kind == LLVM_CONSTANT)
                offset = index.number * size;
            else if ((i == 0 && ir->operands.count > 1) || !is_aggregate(type))
                return true; /* older versions get the first wrong; the second needs no layout */
            else if (!has_number(&code->factors, size))
                return false;
        }
        sum += offset;
        has_each &= !offset || has_number(&code->addends, offset);
    }
    return has_each || has_number(&code->addends, sum) || (int64_t)sum != (int32_t)sum;
}

/* ll2w computes a constant's offset too, just before the instruction that has the constant. */
static bool has_element(const struct why_comparison *comparison, struct llvm_value value,
                        const struct arithmetic *code)
{
    return value.kind != LLVM_ELEMENT ||
           has_arithmetic(comparison, &comparison->ir->elements.items[value.number], code);
}

static bool has_addresses(const struct why_comparison *comparison,
                          const struct llvm_instruction *ir, const struct arithmetic *code)
{
    bool matches = ir->opcode != LLVM_GETELEMENTPTR || has_arithmetic(comparison, ir, code);
    if (ir->opcode == LLVM_LOAD || ir->opcode == LLVM_STORE)
        matches = has_element(comparison, ir->address, code);
    for (size_t i = 0; ir->opcode == LLVM_CALL && i < ir->operands.count; i++)
        matches &= has_element(comparison, ir->operands.items[i], code);
    return matches;
}

/* Whether this code computes the addresses that the IR does from `first` up to `end`. */
static bool matches_offsets(const struct why_comparison *comparison, struct address_range range,
                            size_t first, size_t end)
{
    struct arithmetic code = {0};
    struct why_operations all = why_operations_in(comparison->function, range);
    for (const struct why_operation *operation = all.first; operation != all.end; operation++) {
        if (operation->kind == WHY_ADDS || operation->kind == WHY_MULTIPLIES)
            add_number(operation->kind == WHY_ADDS ? &code.addends : &code.factors,
                       operation->operand);
    }
    bool matches = true;
    for (size_t i = first; matches && i < end; i++)
        matches = has_addresses(comparison, &comparison->ir->instructions.items[i], &code);
    table_free(&code.addends);
    table_free(&code.factors);
    return matches;
}

static bool has_only_matched_accesses(const struct why_comparison *comparison,
                                      const struct why_matched_block *block)
{
    size_t count = 0;
    struct why_operations all = why_operations_in(comparison->function, block->range);
    for (const struct why_operation *operation = all.first; operation != all.end; operation++)
        count += operation->kind == WHY_LOADS || operation->kind == WHY_STORES;
    for (size_t i = block->ir->first; i < block->ir->end; i++)
        count -= comparison->instructions[i].address != 0;
    return count == 0;
}

/* Looking only from each load or store to the next shows fields that have changed places. */
static bool has_offsets_in_order(const struct why_comparison *comparison,
                                 const struct why_matched_block *block)
{
    struct address_range range = {.end = block->range.start};
    size_t first = block->ir->first;
    for (size_t i = first; i < block->ir->end; i++) {
        if (!comparison->instructions[i].address)
            continue;
        range = (struct address_range){range.end, comparison->instructions[i].address};
        if (!matches_offsets(comparison, range, first, i + 1))
            return false;
        first = i + 1;
    }
    return true;
}

uint64_t why_access_width(const struct llvm_instruction *ir)
{
    if ((ir->opcode != LLVM_LOAD && ir->opcode != LLVM_STORE) ||
        (ir->type->kind != LLVM_INTEGER && ir->type->kind != LLVM_POINTER))
        return 0;
    uint64_t bits = max_u64(ir->type->bits, 8);
    return bits == 8 || bits == 16 || bits == 32 || bits == 64 ? bits / 8 : 0;
}

/* ll2w stores to a global as widely as the whole global is, whatever it was cast to. */
static bool is_same_access(const struct why_comparison *comparison,
                           const struct llvm_instruction *ir, const struct why_operation *operation)
{
    size_t alloca = why_alloca_of(comparison, ir->address);
    bool has_symbols_width = ir->opcode == LLVM_STORE && ir->address.kind == LLVM_GLOBAL;
    return operation->kind == (ir->opcode == LLVM_LOAD ? WHY_LOADS : WHY_STORES) &&
           (operation->operand == why_access_width(ir) || has_symbols_width) &&
           (alloca == WHY_NO_ALLOCA || alloca == operation->alloca);
}

/* The code may have more of them, from inline assembly and from intrinsics. */
static bool match_accesses(struct why_comparison *comparison, const struct why_matched_block *block)
{
    struct why_operations all = why_operations_in(comparison->function, block->range);
    const struct why_operation *operation = all.first;
    for (size_t i = block->ir->first; i < block->ir->end; i++) {
        const struct llvm_instruction *ir = &comparison->ir->instructions.items[i];
        if (!why_access_width(ir))
            continue;
        while (operation != all.end && !is_same_access(comparison, ir, operation))
            operation++;
        if (operation == all.end)
            return false;
        comparison->instructions[i].address = operation++->address;
    }
    return true;
}

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* Of the intrinsics, ll2w makes a call only for a copy. */
static bool makes_call(const struct llvm_function *function, const struct llvm_instruction *ir)
{
    if (ir->opcode != LLVM_CALL)
        return false;
    const char *name = llvm_symbol_of(function, ir->address);
    return !name || !starts_with(name, "llvm.") || starts_with(name, "llvm.memcpy.") ||
           starts_with(name, "llvm.memmove.");
}

/* Calls are paired in order, and only if the code has as many as the IR. */
static void match_calls(struct why_comparison *comparison, const struct why_matched_block *block)
{
    const struct llvm_instruction *ir = comparison->ir->instructions.items;
    struct why_operations all = why_operations_in(comparison->function, block->range);
    size_t count = 0;
    for (const struct why_operation *operation = all.first; operation != all.end; operation++)
        count += operation->kind == WHY_CALLS;
    for (size_t i = block->ir->first; i < block->ir->end; i++)
        count -= makes_call(comparison->ir, &ir[i]);
    size_t next = block->ir->first;
    for (const struct why_operation *operation = all.first; !count && operation != all.end;
         operation++) {
        if (operation->kind != WHY_CALLS)
            continue;
        while (!makes_call(comparison->ir, &ir[next]))
            next++;
        comparison->instructions[next++].call = operation->address;
    }
}

static uint64_t position_key(uint32_t line, uint32_t column)
{
    return (uint64_t)line << 32 | column;
}

static bool matches_positions(const struct why_comparison *comparison)
{
    if (!comparison->ir->subprogram)
        return true;
    number_set known = {0};
    add_number(&known, position_key(comparison->ir->subprogram->line, 1));
    vector_each (ir, &comparison->ir->instructions) {
        if (ir->location)
            add_number(&known, position_key(ir->location->line, ir->location->column));
    }
    bool matches = true;
    struct why_locations all =
        why_locations_from(comparison->function, comparison->function->range.start);
    for (const struct why_location *at = all.first; matches && at != all.end; at++)
        matches = !why_is_source_position(comparison->function, &at->position) ||
                  has_number(&known, position_key(at->position.line, at->position.column));
    table_free(&known);
    return matches;
}

/* A difference in layout casts doubt on other functions' values too, so it is looked for first. */
static enum why_verdict judge(struct why_comparison *comparison)
{
    if (!comparison->function->setup_end)
        return WHY_HAS_NO_FRAME;
    if (!match_blocks(comparison) || !matches_arguments(comparison))
        return WHY_DIFFERS_IN_CODE;
    enum why_verdict verdict = match_allocas(comparison);
    if (verdict != WHY_MATCHES)
        return verdict;
    vector_each (block, &comparison->blocks) {
        if (!matches_offsets(comparison, block->range, block->ir->first, block->ir->end))
            return WHY_DIFFERS_IN_LAYOUT;
    }
    vector_each (block, &comparison->blocks) {
        if (!match_accesses(comparison, block))
            return WHY_DIFFERS_IN_CODE;
        block->has_exact_accesses = has_only_matched_accesses(comparison, block);
        if (block->has_exact_accesses && !has_offsets_in_order(comparison, block))
            return WHY_DIFFERS_IN_LAYOUT;
        match_calls(comparison, block);
        if (!why_matches_constants(comparison, block))
            return WHY_DIFFERS_IN_CODE;
    }
    comparison->has_only_moved = !matches_positions(comparison);
    return comparison->has_only_moved ? WHY_DIFFERS_IN_CODE : WHY_MATCHES;
}

struct why_comparison why_compare(const struct why_function *function,
                                  const struct llvm_function *ir, const struct why_layout *layout)
{
    struct why_comparison comparison = {.function = function, .ir = ir, .layout = layout};
    comparison.instructions = allocate(ir->instructions.count, sizeof *comparison.instructions);
    for (size_t i = 0; i < ir->instructions.count; i++)
        comparison.instructions[i].alloca = WHY_NO_ALLOCA;
    comparison.verdict = judge(&comparison);
    return comparison;
}

void why_comparison_free(struct why_comparison *comparison)
{
    vector_free(&comparison->blocks);
    free(comparison->instructions);
}

size_t why_alloca_of(const struct why_comparison *comparison, struct llvm_value value)
{
    return value.kind == LLVM_RESULT && value.number < comparison->ir->instructions.count
               ? comparison->instructions[value.number].alloca
               : WHY_NO_ALLOCA;
}

enum why_verdict why_function_check(struct why_function *function, const struct llvm_function *ir,
                                    const struct why_layout *layout)
{
    struct why_comparison comparison = why_compare(function, ir, layout);
    why_comparison_free(&comparison);
    return comparison.verdict;
}
