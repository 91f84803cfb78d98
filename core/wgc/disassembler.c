#include "wgc/disassembler.h"

#include "base/bytes.h"
#include "wgc/layout.h"
#include "wgc/opcodes.h"

static void add_constant(const struct image *image, const struct wgc_operand *operand,
                         struct buffer *out)
{
    uint64_t value = operand->offset;
    bool may_be_address = (operand->is_wide || operand->is_indirect) && value <= UINT32_MAX;
    const struct symbol *symbol = may_be_address ? image_symbol_at(image, value * WGC_WORD) : NULL;
    if (symbol)
        buffer_printf(out, "@%s", symbol->name);
    else if (operand->is_wide)
        buffer_printf(out, "0%" PRIX64 "h", value);
    else
        buffer_printf(out, "%" PRId64, (int64_t)value);
}

static void add_operand(const struct image *image, const struct wgc_operand *operand,
                        enum wgc_role role, struct buffer *out)
{
    bool shows_zero = !operand->is_indirect && (role == WGC_TARGET || role == WGC_PLACE);
    buffer_add_text(out, operand->is_indirect ? " *" : " ");
    if (operand->mode != WGC_MODE_REGISTER)
        buffer_add_byte(out, '%');
    if (operand->mode == WGC_MODE_STACK || operand->mode == WGC_MODE_HIGH) {
        buffer_add_byte(out, operand->mode == WGC_MODE_STACK ? 'P' : 'H');
    } else if (operand->base != WGC_ZERO || shows_zero) {
        buffer_printf(out, "[%s]", wgc_register_names[operand->base][0]);
    } else {
        add_constant(image, operand, out);
        return;
    }
    if (operand->offset)
        buffer_printf(out, "%+" PRId64, (int64_t)operand->offset);
}

static void add_condition(enum wgc_flag condition, struct buffer *out)
{
    if (condition == WGC_FLAG_CONDITION)
        buffer_add_text(out, "cond ");
    else if (condition == WGC_FLAG_NOT_CONDITION)
        buffer_add_text(out, "cond !cond ");
    else if (condition > WGC_FLAG_RANGE)
        buffer_printf(out, "cond %d ", (int)condition);
    else if (condition != WGC_FLAG_ALWAYS)
        buffer_printf(out, "cond %s ", wgc_flag_names[condition]);
}

static bool is_bare(const struct wgc_operand *operand, enum wgc_mode mode)
{
    return operand->mode == mode && operand->base == WGC_ZERO && !operand->offset &&
           !operand->is_indirect && !operand->is_wide;
}

/* `set` reads better as a push or a pop. */
static bool add_alias(const struct image *image, const struct wgc_operand *operands,
                      struct buffer *out)
{
    for (enum wgc_mode mode = WGC_MODE_STACK; mode <= WGC_MODE_HIGH; mode++) {
        const char *prefix = mode == WGC_MODE_HIGH ? "h" : "";
        if (is_bare(&operands[0], mode)) {
            buffer_printf(out, "%spush", prefix);
            add_operand(image, &operands[1], WGC_SOURCE, out);
            return true;
        }
        if (is_bare(&operands[1], mode)) {
            bool drops = is_bare(&operands[0], WGC_MODE_REGISTER);
            buffer_printf(out, "%s%s", prefix, drops ? "drop" : "pop");
            if (!drops)
                add_operand(image, &operands[0], WGC_TARGET, out);
            return true;
        }
    }
    return false;
}

static void add_operation(const struct image *image, const struct wgc_instruction *instruction,
                          struct buffer *out)
{
    const struct wgc_opcode *row = &wgc_opcodes[instruction->operation];
    const struct wgc_operand *operands = instruction->operands;
    bool is_implied = row->group != WGC_GROUP_ACTION;
    for (unsigned i = 0; i < 2; i++)
        is_implied &= row->roles[i] == WGC_NONE || is_bare(&operands[i], WGC_MODE_STACK);
    buffer_add_text(out, row->mnemonic);
    for (unsigned i = 0; i < 2 && !is_implied; i++) {
        if (wgc_is_spelled(row->roles[i]))
            add_operand(image, &operands[i], row->roles[i], out);
    }
}

size_t wgc_disassemble(const struct image *image, UNUSED uint64_t address, const uint8_t *bytes,
                       size_t size, struct buffer *out)
{
    uint64_t words[2] = {0};
    for (size_t i = 0; i < 2 && (i + 1) * WGC_WORD <= size; i++)
        words[i] = load_little(bytes + i * WGC_WORD, WGC_WORD);
    struct wgc_instruction instruction = wgc_decode(words);
    size_t length = (size_t)wgc_size_of(&instruction) * WGC_WORD;
    if (size < length)
        return 0;

    add_condition(instruction.condition, out);
    if (instruction.operation == WGC_ILLEGAL)
        buffer_printf(out, ".word 0%" PRIX64 "h", words[0]);
    else if (instruction.operation != WGC_SET || !add_alias(image, instruction.operands, out))
        add_operation(image, &instruction, out);
    return length;
}
