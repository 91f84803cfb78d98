#include "why/variables/terms.h"

#include "base/checksum.h"

enum {
    FIRST_ORIGIN = 256 /* as a thing to hash, it is no opcode */
};

static uint64_t hash(unsigned kind, uint64_t one, uint64_t other)
{
    return checksum((uint64_t[]){kind, one, other}, 3 * sizeof one);
}

static struct why_term uniform(uint64_t number)
{
    return (struct why_term){{number, number, number, number}};
}

struct why_term why_leaf(enum why_origin origin, uint64_t number)
{
    return uniform(hash(FIRST_ORIGIN + origin, number, 0));
}

struct why_term why_constant(uint64_t value)
{
    return (struct why_term){
        {(uint64_t)(int8_t)value, (uint64_t)(int16_t)value, (uint64_t)(int32_t)value, value}};
}

bool why_is_constant(struct why_term term)
{
    struct why_term constant = why_constant(term.low[WHY_64_BITS]);
    return memcmp(&term, &constant, sizeof term) == 0;
}

static uint64_t mask_of(enum why_width width)
{
    return UINT64_MAX >> (64 - (8U << width));
}

struct why_term why_extend(struct why_term term, enum why_width from, bool is_signed)
{
    if (why_is_constant(term))
        return why_constant(is_signed ? term.low[from] : term.low[from] & mask_of(from));
    for (enum why_width width = 0; width < from; width++) {
        if (term.low[WHY_64_BITS] == hash(LLVM_ZEXT, width, term.low[width]))
            return term;
    }
    for (enum why_width width = from + 1; width < WHY_WIDTH_COUNT; width++)
        term.low[width] = hash(is_signed ? LLVM_SEXT : LLVM_ZEXT, from, term.low[from]);
    return term;
}

struct why_term why_select(struct why_term condition, struct why_term one, struct why_term other)
{
    for (enum why_width width = 0; width < WHY_WIDTH_COUNT; width++)
        one.low[width] = hash(LLVM_SELECT, condition.low[WHY_8_BITS],
                              hash(LLVM_SELECT, one.low[width], other.low[width]));
    return one;
}

/* The low bits of these results depend on nothing but the low bits of the operands. */
static struct why_term combine_narrow(enum llvm_opcode opcode, struct why_term left,
                                      struct why_term right)
{
    uint64_t constant = why_is_constant(right) ? right.low[WHY_64_BITS] : 1;
    if (opcode == LLVM_OR && !constant)
        return left;
    struct why_term result;
    for (enum why_width width = 0; width < WHY_WIDTH_COUNT; width++) {
        uint64_t a = left.low[width];
        uint64_t b = right.low[width];
        if (opcode == LLVM_AND && constant == mask_of(width))
            return why_extend(left, width, false);
        result.low[width] = opcode == LLVM_ADD   ? a + b
                            : opcode == LLVM_SUB ? a - b
                            : opcode == LLVM_MUL ? a * b
                            : opcode == LLVM_SHL ? hash(opcode, a, right.low[WHY_8_BITS])
                                                 : hash(opcode, min_u64(a, b), max_u64(a, b));
    }
    bool folds = opcode <= LLVM_MUL && why_is_constant(left) && why_is_constant(right);
    return folds ? why_constant(result.low[WHY_64_BITS]) : result;
}

static uint64_t wide_number(enum llvm_opcode opcode, enum why_width width, uint64_t a, uint64_t b)
{
    if (opcode >= LLVM_UGT)
        return hash(opcode - (LLVM_UGT - LLVM_ULT), hash(width, b, 0), a);
    if (opcode == LLVM_EQ)
        return hash(opcode, hash(width, min_u64(a, b), 0), max_u64(a, b));
    return hash(opcode, hash(width, a, 0), b);
}

static struct why_term wide_result(enum llvm_opcode opcode, uint64_t number)
{
    return opcode >= LLVM_EQ ? why_extend(uniform(number), WHY_8_BITS, false) : uniform(number);
}

bool why_combine_in_code(const struct why_terms *terms, enum llvm_opcode opcode,
                         struct why_term left, struct why_term right, struct why_term *result)
{
    if (opcode < LLVM_LSHR) {
        *result = combine_narrow(opcode, left, right);
        return true;
    }
    for (enum why_width width = WHY_WIDTH_COUNT; width-- > 0;) {
        uint64_t number = wide_number(opcode, width, left.low[width], right.low[width]);
        if (table_find(&terms->wide_uses, &number)) {
            *result = wide_result(opcode, number);
            return true;
        }
    }
    return false;
}

static struct why_term combine_in_ir(struct why_terms *terms, enum llvm_opcode opcode,
                                     enum why_width width, struct why_term left,
                                     struct why_term right)
{
    if (opcode < LLVM_LSHR) {
        bool swaps = opcode != LLVM_SUB && opcode != LLVM_SHL && why_is_constant(left);
        return swaps ? combine_narrow(opcode, right, left) : combine_narrow(opcode, left, right);
    }
    if (opcode == LLVM_NE)
        return combine_in_ir(terms, LLVM_EQ, WHY_64_BITS,
                             combine_in_ir(terms, LLVM_EQ, width, left, right), why_constant(0));
    uint64_t number = wide_number(opcode, width, left.low[width], right.low[width]);
    if (!table_find(&terms->wide_uses, &number))
        table_add(&terms->wide_uses, number);
    return wide_result(opcode, number);
}

enum why_width why_width_of(const struct llvm_type *type)
{
    if (!type || (type->kind != LLVM_INTEGER && type->kind != LLVM_POINTER))
        return WHY_WIDTH_COUNT;
    enum why_width width = WHY_8_BITS;
    while (type->bits > 1 && width < WHY_WIDTH_COUNT && type->bits != 8U << width)
        width++;
    return width;
}

static struct why_term address_of(const struct why_function *function, const char *name)
{
    const struct asm_symbol *symbol = asm_find_symbol(function->symbols, name, strlen(name));
    return symbol ? why_constant(function->image->symbols.items[symbol->value].address)
                  : uniform(checksum(name, strlen(name)));
}

struct why_term why_term_of(const struct why_terms *terms, struct llvm_value value)
{
    const struct why_comparison *comparison = terms->comparison;
    switch (value.kind) {
    case LLVM_PARAMETER:
        return why_leaf(WHY_FROM_PARAMETER, value.number);
    case LLVM_RESULT:
        return terms->results[value.number];
    case LLVM_GLOBAL:
        return address_of(comparison->function, llvm_symbol_of(comparison->ir, value));
    case LLVM_CONSTANT:
        return why_constant(value.number);
    case LLVM_ELEMENT:
        return terms->elements[value.number];
    default:
        return why_leaf(WHY_FROM_IR, UINT64_MAX);
    }
}

static void evaluate_address(const struct why_terms *terms, const struct llvm_instruction *ir,
                             struct why_term *result)
{
    const struct why_layout *layout = terms->comparison->layout;
    const struct llvm_type *type = ir->type;
    struct why_term address = why_term_of(terms, ir->address);
    for (size_t i = 0; i < ir->operands.count; i++) {
        struct llvm_value index = ir->operands.items[i];
        enum why_width width = why_width_of(index.type);
        struct why_term offset;
        if (i > 0 && index.kind == LLVM_CONSTANT && index.number < type->fields.count) {
            offset = why_constant(why_offset_of(layout, type, index.number));
            type = type->fields.items[index.number];
        } else if ((i == 0 || type->element) && width < WHY_WIDTH_COUNT) {
            type = i > 0 ? type->element : type;
            offset = combine_narrow(LLVM_MUL, why_extend(why_term_of(terms, index), width, true),
                                    why_constant(why_size_of(layout, type)));
        } else {
            return;
        }
        address = combine_narrow(LLVM_ADD, address, offset);
    }
    *result = address;
}

/* clang cuts a byte down to one bit only if it is a `bool`. */
static void evaluate_cast(const struct why_terms *terms, const struct llvm_instruction *ir,
                          struct why_term *result)
{
    enum why_width from = why_width_of(ir->value.type);
    if (from == WHY_WIDTH_COUNT || (ir->type->bits == 1 && from != WHY_8_BITS) ||
        (ir->opcode == LLVM_SEXT && ir->value.type->bits == 1))
        return;
    *result = why_term_of(terms, ir->value);
    if (from < why_width_of(ir->type))
        *result = why_extend(*result, from, ir->opcode == LLVM_SEXT);
}

/* Leaves the result as it is if the instruction cannot be followed. */
static void evaluate(struct why_terms *terms, const struct why_matched_block *block, size_t index)
{
    const struct llvm_instruction *ir = &terms->comparison->ir->instructions.items[index];
    const struct why_matched_instruction *code = &terms->comparison->instructions[index];
    const struct llvm_value *operands = ir->operands.items;
    struct why_term *result = &terms->results[index];
    enum why_width width = why_width_of(ir->type);
    if (code->alloca != WHY_NO_ALLOCA)
        *result = why_leaf(WHY_FROM_ALLOCA, code->alloca);
    else if (code->call)
        *result = why_leaf(WHY_FROM_CODE, code->call);
    else if (ir->opcode == LLVM_GETELEMENTPTR)
        evaluate_address(terms, ir, result);
    else if (ir->opcode == LLVM_SELECT && ir->operands.count == 3)
        *result = why_select(why_term_of(terms, operands[0]), why_term_of(terms, operands[1]),
                             why_term_of(terms, operands[2]));
    else if (width == WHY_WIDTH_COUNT)
        return;
    else if (ir->opcode == LLVM_LOAD && code->address && block->has_exact_accesses)
        *result = why_extend(why_leaf(WHY_FROM_CODE, code->address), width, false);
    else if (ir->opcode >= LLVM_ADD)
        *result = combine_in_ir(terms, ir->opcode, width, why_term_of(terms, operands[0]),
                                why_term_of(terms, operands[1]));
    else if (ir->opcode >= LLVM_BITCAST)
        evaluate_cast(terms, ir, result);
}

struct why_terms why_find_terms(const struct why_comparison *comparison)
{
    const struct llvm_function *ir = comparison->ir;
    struct why_terms terms = {comparison, allocate(ir->instructions.count, sizeof *terms.results),
                              .elements = allocate(ir->elements.count, sizeof *terms.elements)};
    for (size_t i = 0; i < ir->instructions.count; i++)
        terms.results[i] = why_leaf(WHY_FROM_IR, i);
    for (size_t i = 0; i < ir->elements.count; i++) {
        terms.elements[i] = why_leaf(WHY_FROM_IR, ir->instructions.count + i);
        evaluate_address(&terms, &ir->elements.items[i], &terms.elements[i]);
    }
    vector_each (block, &comparison->blocks) {
        for (size_t i = block->ir->first; i < block->ir->end; i++)
            evaluate(&terms, block, i);
    }
    return terms;
}

void why_terms_free(struct why_terms *terms)
{
    free(terms->results);
    free(terms->elements);
    table_free(&terms->wide_uses);
}
