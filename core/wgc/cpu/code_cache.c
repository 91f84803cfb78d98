#include "wgc/cpu/code_cache.h"

#include "wgc/layout.h"

static bool is_stored(enum wgc_register number)
{
    return number < WGC_SP || number == WGC_FP || number == WGC_CONTROL || number == WGC_LMA ||
           (number >= WGC_GP0 && number <= WGC_INDEX);
}

/* WGC_KIND_COUNT if it has none. */
static enum wgc_kind kind_of(const struct wgc_operand *operand, enum wgc_role role)
{
    enum wgc_register base = operand->base;
    if (operand->mode == WGC_MODE_STACK)
        return operand->is_indirect ? WGC_KIND_AT_STACK : WGC_KIND_STACK;
    if (operand->mode != WGC_MODE_REGISTER)
        return operand->mode == WGC_MODE_HIGH && !operand->is_indirect ? WGC_KIND_HIGH
                                                                       : WGC_KIND_COUNT;
    if (operand->is_indirect && base == WGC_SP)
        return WGC_KIND_AT_SP;
    if (operand->is_indirect)
        return is_stored(base) ? WGC_KIND_AT_REGISTER : WGC_KIND_COUNT;
    if (base == WGC_SV || base == WGC_PSV)
        return WGC_KIND_TOP;
    if (role == WGC_TARGET || role == WGC_PLACE) /* only these take a whole word as it is */
        return base >= WGC_GP0 && base <= WGC_JUMP ? WGC_KIND_REGISTER : WGC_KIND_COUNT;
    return is_stored(base) ? WGC_KIND_REGISTER : WGC_KIND_COUNT;
}

static unsigned integer_handler(enum wgc_operation operation, const uint8_t kinds[2])
{
    if (kinds[0] == WGC_KIND_STACK && kinds[1] == WGC_KIND_STACK)
        return WGC_INTEGER_HANDLER(operation, WGC_FORM_STACK_STACK);
    if (kinds[0] == WGC_KIND_STACK && kinds[1] == WGC_KIND_REGISTER)
        return WGC_INTEGER_HANDLER(operation, WGC_FORM_STACK_REGISTER);
    if (kinds[0] == WGC_KIND_REGISTER && kinds[1] == WGC_KIND_REGISTER)
        return WGC_INTEGER_HANDLER(operation, WGC_FORM_REGISTER_REGISTER);
    return WGC_HANDLER_CALCULATE;
}

static unsigned choose_handler(const struct wgc_instruction *instruction, const uint8_t kinds[2])
{
    enum wgc_operation operation = instruction->operation;
    const struct wgc_operand *first = &instruction->operands[0];
    if (operation == WGC_SET && wgc_is_constant(first) && !first->is_indirect &&
        kinds[1] == WGC_KIND_STACK)
        return WGC_HANDLER_DROP;
    if (kinds[0] == WGC_KIND_COUNT || kinds[1] == WGC_KIND_COUNT)
        return WGC_HANDLER_BACK_OUT;
    switch (operation) {
    case WGC_SET:
        return (unsigned)WGC_SET_HANDLER(kinds[0], kinds[1]);
    case WGC_SWAP:
        return WGC_HANDLER_SWAP;
    case WGC_JMP:
        return WGC_HANDLER_JMP;
    case WGC_TRANSFER:
        return WGC_HANDLER_TRANSFER;
    case WGC_RETURN:
        return WGC_HANDLER_RETURN;
    default:
        if (wgc_opcodes[operation].group == WGC_GROUP_INTEGER)
            return integer_handler(operation, kinds);
        return wgc_opcodes[operation].group == WGC_GROUP_FLOAT ? WGC_HANDLER_CALCULATE
                                                               : WGC_HANDLER_BACK_OUT;
    }
}

static struct wgc_slot slot_for(const struct wgc_instruction *instruction)
{
    struct wgc_slot slot = {.operation = (uint16_t)instruction->operation};
    for (unsigned i = 0; i < 2; i++) {
        const struct wgc_operand *operand = &instruction->operands[i];
        slot.offsets[i] = operand->offset;
        slot.bases[i] = (uint8_t)operand->base;
        slot.kinds[i] = (uint8_t)kind_of(operand, wgc_opcodes[instruction->operation].roles[i]);
    }
    slot.inner = (uint16_t)choose_handler(instruction, slot.kinds);
    return slot;
}

/* The slot to which the instruction always goes if it runs, or else one past the last. */
static uint64_t fixed_target(const struct wgc_code *code, uint64_t index,
                             const struct wgc_instruction *instruction)
{
    const struct wgc_operand *operand = &instruction->operands[0];
    if (instruction->operation == WGC_NOP)
        return index + 1;
    if (instruction->operation == WGC_RELJMP && wgc_is_constant(operand))
        return index + operand->offset;
    if (instruction->operation == WGC_JMP && wgc_is_constant(operand))
        return operand->offset - code->base;
    return code->count;
}

static void forget_slot(struct wgc_slot *slot)
{
    slot->handler = WGC_HANDLER_LEAVE;
    slot->is_known = false;
}

static void fill(struct wgc_code *code, uint64_t index, const struct wgc_instruction *instruction)
{
    struct wgc_slot *slot = &code->slots[index];
    enum wgc_flag condition = instruction->condition;
    unsigned size = wgc_size_of(instruction);
    uint64_t target = fixed_target(code, index, instruction);
    bool is_fixed = target < code->count;
    struct wgc_slot body = slot_for(instruction);
    if (is_fixed && (condition == WGC_FLAG_ALWAYS || condition == WGC_FLAG_CONDITION ||
                     condition == WGC_FLAG_NOT_CONDITION)) {
        *slot = (struct wgc_slot){
            .handler = condition == WGC_FLAG_ALWAYS ? WGC_HANDLER_GOTO : WGC_HANDLER_BRANCH,
            .offsets = {target - index, size},
            .bases = {condition == WGC_FLAG_CONDITION},
        };
        return;
    }
    if (is_fixed)
        body = (struct wgc_slot){.inner = WGC_HANDLER_GOTO, .offsets = {target - index - size + 1}};

    *slot = (struct wgc_slot){0};
    body.is_second = size == 2;
    slot[size - 1] = body;
    slot->is_wide = size == 2;
    slot->condition = (uint8_t)condition;
    if (condition != WGC_FLAG_ALWAYS)
        slot->handler = WGC_HANDLER_PREFIX;
    else
        slot->handler = size == 2 ? WGC_HANDLER_WIDE : body.inner;
}

void wgc_code_fill(struct wgc_code *code, const struct probes *probes, uint64_t address,
                   const struct wgc_instruction *instruction)
{
    uint64_t index = address - code->base;
    uint64_t end = index + wgc_size_of(instruction);
    if (end > code->count || code->slots[index].is_known || probes_at(probes, address * WGC_WORD))
        return;
    if (code->slots[index].is_second) /* the guest has jumped into the middle of an instruction */
        forget_slot(&code->slots[index - 1]);
    fill(code, index, instruction);
    code->slots[index].is_known = true;
    code->first = code->end ? min_u64(code->first, index) : index;
    code->end = max_u64(code->end, end);
}

void wgc_code_overwrite(struct wgc_code *code, uint64_t index, uint64_t count)
{
    /* The word before may be the start of a wide instruction. */
    for (uint64_t i = index ? index - 1 : 0; i < min_u64(index + count, code->end); i++)
        forget_slot(&code->slots[i]);
}

void wgc_code_forget(struct wgc_code *code)
{
    memset(code->slots + code->first, 0, (code->end - code->first) * sizeof *code->slots);
    code->first = code->end = 0;
}
