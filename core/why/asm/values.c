#include "why/asm/values.h"

#include "base/bytes.h"

enum {
    IMMEDIATE_SIZE = 4
};

struct context {
    struct why_assembler *assembler;
    const struct why_value *value;
};

/* A relocation needs a symbol, so `.` above a section's first label gets one made. */
static struct asm_symbol *section_start(struct why_assembler *assembler,
                                        enum why_section_id section, struct asm_place place)
{
    const char *name = section == WHY_SECTION_CODE ? ".code.start" : ".data.start";
    struct asm_symbol *symbol = asm_symbol(&assembler->symbols, name, strlen(name));
    if (!symbol->is_defined) {
        asm_define(symbol, 0, place, assembler->report);
        symbol->section = section;
    }
    return symbol;
}

static bool read_operand(void *context, struct asm_lexer *lexer, struct asm_value *result)
{
    struct why_assembler *assembler = ((struct context *)context)->assembler;
    const struct why_value *value = ((struct context *)context)->value;
    if (asm_accept(lexer, ".")) {
        result->base = value->label_above
                           ? value->label_above
                           : section_start(assembler, value->section, value->start.place);
        result->number = value->offset - result->base->value;
        result->is_position = true;
        return true;
    }
    if (!asm_accept(lexer, "&") && !why_is_name(&lexer->token))
        return asm_expected(lexer, "a number or a label");
    result->base = why_read_symbol(assembler, lexer);
    result->is_unknown = result->base && !result->base->is_defined && !assembler->is_at_end;
    return result->base != NULL;
}

/* In an instruction, the other operators are the instruction's own. */
static const struct asm_operator immediate_operators[] = {
    {"+", 1, ASM_ADD},
    {"-", 1, ASM_SUBTRACT},
    {0},
};

static const struct asm_operator expression_operators[] = {
    {"|", 1, ASM_OR},          {"^", 2, ASM_XOR},           {"&", 3, ASM_AND},
    {"<<", 4, ASM_SHIFT_LEFT}, {">>>", 4, ASM_SHIFT_RIGHT}, {">>", 4, ASM_SHIFT_RIGHT_SIGNED},
    {"+", 5, ASM_ADD},         {"-", 5, ASM_SUBTRACT},      {"*", 6, ASM_MULTIPLY},
    {"/", 6, ASM_DIVIDE},      {"%", 6, ASM_REMAINDER},     {0},
};

static bool is_immediate(const struct why_value *value)
{
    return value->use == WHY_USE_IMMEDIATE || value->use == WHY_USE_UPPER_IMMEDIATE;
}

static bool evaluate(struct why_assembler *assembler, struct asm_lexer *lexer,
                     const struct why_value *value, struct asm_value *result)
{
    struct context context = {assembler, value};
    struct asm_grammar grammar = {is_immediate(value) ? immediate_operators : expression_operators,
                                  read_operand};
    return asm_read_expression(lexer, &grammar, &context, result);
}

static struct why_value value_here(const struct why_assembler *assembler,
                                   const struct asm_token *start, enum why_value_use use,
                                   size_t size)
{
    return (struct why_value){
        .start = *start,
        .use = use,
        .section = assembler->section,
        .offset = why_offset(assembler),
        .size = size,
        .label_above = assembler->last_label[assembler->section],
    };
}

/* The immediate is the low half of the instruction, in either byte order. */
static uint64_t field_offset(const struct why_assembler *assembler, const struct why_value *value)
{
    return value->offset + (assembler->object->is_2018 && is_immediate(value) ? IMMEDIATE_SIZE : 0);
}

static void add_relocation(struct why_assembler *assembler, const struct why_value *value,
                           const struct asm_symbol *symbol, uint64_t addend)
{
    struct why_relocation relocation = {
        .symbol = symbol->index,
        .addend = addend,
        .section = value->section,
        .offset = field_offset(assembler, value),
        .part = value->size == WHY_WORD                 ? WHY_PART_WHOLE
                : value->use == WHY_USE_UPPER_IMMEDIATE ? WHY_PART_UPPER
                                                        : WHY_PART_LOWER,
    };
    vector_push(&assembler->object->relocations, relocation);
    if (!is_immediate(value) || assembler->object->is_2018)
        return;
    uint8_t *word = assembler->object->sections[value->section].bytes.bytes + value->offset;
    struct why_instruction instruction = why_decode(load_little(word, WHY_WORD), WHY_2024);
    instruction.linker_flag = WHY_FLAG_KNOWN_SYMBOL;
    store_little(word, WHY_WORD, why_encode(instruction));
}

static bool store(struct why_assembler *assembler, const struct why_value *value,
                  struct asm_value result)
{
    if (value->use == WHY_USE_SIZE) {
        value->sized->size = result.base ? 0 : result.number;
        return true;
    }
    if (!asm_fits(result.number, 8 * (unsigned)value->size))
        return asm_error(assembler->report, value->start.place,
                         "%" PRId64 " does not fit in %zu bits", (int64_t)result.number,
                         8 * value->size);
    if (result.base && value->size < IMMEDIATE_SIZE)
        return asm_error(assembler->report, value->start.place, "an address needs 4 or 8 bytes");

    uint8_t *field = assembler->object->sections[value->section].bytes.bytes;
    field += field_offset(assembler, value);
    if (result.base)
        add_relocation(assembler, value, result.base, result.number);
    else
        store_ordered(field, value->size, assembler->object->is_2018, result.number);
    return true;
}

static bool read_value(struct why_assembler *assembler, struct asm_lexer *lexer,
                       const struct why_value *value)
{
    struct asm_value result;
    if (!evaluate(assembler, lexer, value, &result))
        return false;
    if (!result.is_unknown)
        return store(assembler, value, result);
    vector_push(&assembler->postponed, *value);
    return true;
}

bool why_read_constant(struct why_assembler *assembler, uint64_t *number)
{
    struct why_value value = value_here(assembler, &assembler->lexer.token, WHY_USE_DATA, 0);
    struct asm_value result;
    if (!evaluate(assembler, &assembler->lexer, &value, &result))
        return false;
    *number = result.number;
    return (!result.is_unknown && !result.base) ||
           asm_error(assembler->report, value.start.place,
                     "this must be a number, or the difference of labels above it");
}

bool why_read_data(struct why_assembler *assembler, size_t size)
{
    struct why_value value = value_here(assembler, &assembler->lexer.token, WHY_USE_DATA, size);
    return why_reserve(assembler, 0, size) && read_value(assembler, &assembler->lexer, &value);
}

bool why_read_string(struct why_assembler *assembler, size_t terminators)
{
    if (assembler->lexer.token.kind != ASM_STRING)
        return asm_expected(&assembler->lexer, "a string");
    struct asm_token token = asm_take(&assembler->lexer);
    struct buffer text = {0};
    asm_add_string(&assembler->lexer, &token, &text);
    uint8_t *bytes = why_reserve(assembler, 0, text.size + terminators);
    if (bytes)
        memcpy(bytes, buffer_text(&text), text.size);
    buffer_free(&text);
    return bytes != NULL;
}

bool why_read_size(struct why_assembler *assembler, struct asm_symbol *symbol)
{
    struct why_value value = value_here(assembler, &assembler->lexer.token, WHY_USE_SIZE, 0);
    value.sized = symbol;
    return read_value(assembler, &assembler->lexer, &value);
}

bool why_emit(struct why_assembler *assembler, struct why_instruction instruction)
{
    uint64_t excess = why_offset(assembler) % WHY_WORD;
    if (excess) {
        why_reserve(assembler, 0, WHY_WORD - excess); /* so that the next one is not blamed too */
        return asm_error(assembler->report, assembler->statement.place,
                         "an instruction must start at a multiple of 8; put '%%align 8' above it");
    }
    uint8_t *word = why_reserve(assembler, 0, WHY_WORD);
    if (!word)
        return false;
    store_ordered(word, WHY_WORD, assembler->object->is_2018, why_encode(instruction));
    return true;
}

bool why_emit_immediate(struct why_assembler *assembler, struct why_instruction instruction,
                        const struct asm_token *immediate)
{
    bool is_upper = instruction.op == WHY_OP_lui || instruction.op == WHY_OP_lui_2018;
    struct why_value value =
        value_here(assembler, immediate, is_upper ? WHY_USE_UPPER_IMMEDIATE : WHY_USE_IMMEDIATE,
                   IMMEDIATE_SIZE);
    struct asm_lexer lexer = why_lexer_at(assembler, immediate);
    return why_emit(assembler, instruction) && read_value(assembler, &lexer, &value);
}

bool why_emit_reference(struct why_assembler *assembler, struct why_instruction instruction,
                        const struct asm_symbol *symbol)
{
    struct why_value value =
        value_here(assembler, &assembler->lexer.token, WHY_USE_IMMEDIATE, IMMEDIATE_SIZE);
    if (!why_emit(assembler, instruction))
        return false;
    add_relocation(assembler, &value, symbol, 0);
    return true;
}

void why_resolve_values(struct why_assembler *assembler)
{
    assembler->is_at_end = true;
    for (size_t i = 0; i < assembler->postponed.count && !asm_gave_up(assembler->report); i++) {
        struct why_value value = assembler->postponed.items[i];
        struct asm_lexer lexer = why_lexer_at(assembler, &value.start);
        read_value(assembler, &lexer, &value);
    }
}
