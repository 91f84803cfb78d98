#include "why/file/startup.h"

#include "why/registers.h"

static uint64_t offset_of(const struct why_object *object, uint64_t address)
{
    return address - object->sections[WHY_SECTION_CODE].address;
}

static bool is_compiled(const struct why_analysis *analysis, uint64_t offset)
{
    return (why_traits_at(analysis, offset) & WHY_HAS_BLOCK_LABEL) &&
           why_read_frame_setup(analysis->object, offset).is_whole;
}

static bool sets_result(const struct why_instruction *instruction)
{
    return instruction->rd == WHY_R0 && why_has_operand(instruction->op, 'd');
}

static bool is_call(const struct why_instruction *instruction)
{
    enum why_op op = instruction->op;
    return op == WHY_OP_jl || op == WHY_OP_jlc || op == WHY_OP_jrl || op == WHY_OP_jrlc;
}

/*
 * ll2w begins each return with `$fp -> $sp`, and sets $r0 between that and the jump if there is a
 * value. A void function leaves in $r0 whatever its last call or its inline assembly put there.
 */
static bool returns_value(const struct why_object *object, uint64_t offset, uint64_t end)
{
    bool is_returning = false;
    for (; offset + WHY_WORD <= end; offset += WHY_WORD) {
        struct why_instruction instruction = why_code_instruction(object, offset);
        if (is_returning && sets_result(&instruction))
            return true;
        is_returning |=
            instruction.op == WHY_OP_or && instruction.rs == WHY_FP && instruction.rd == WHY_SP;
        is_returning &= why_may_fall_through(&instruction);
    }
    return false;
}

/* Whether the code runs on to a `<halt>` with $r0 as it is. */
static bool halts_with_result(const struct why_object *object, uint64_t offset)
{
    for (; offset + WHY_WORD <= object->sections[WHY_SECTION_CODE].bytes.size; offset += WHY_WORD) {
        struct why_instruction instruction = why_code_instruction(object, offset);
        if (!why_may_fall_through(&instruction))
            return instruction.op == WHY_OP_halt;
        if (sets_result(&instruction) || is_call(&instruction) || instruction.op == WHY_OP_io)
            return false;
    }
    return false;
}

uint64_t why_find_main_return(const struct image *image, const struct why_analysis *analysis)
{
    const struct why_object *object = analysis->object;
    const struct why_section *code = &object->sections[WHY_SECTION_CODE];
    const struct symbol *main = image_find_symbol(image, "main");
    if (!main || main->kind != SYMBOL_FUNCTION)
        return 0;
    uint64_t start = offset_of(object, main->address);
    uint64_t end = min_u64(saturating_add(start, main->size), code->bytes.size);
    if (start >= end || !is_compiled(analysis, start) || !returns_value(object, start, end))
        return 0;
    for (uint64_t next = WHY_WORD; next < code->bytes.size; next += WHY_WORD) {
        struct why_instruction call = why_code_instruction(object, next - WHY_WORD);
        if (call.op == WHY_OP_jl && (uint64_t)call.immediate == main->address &&
            halts_with_result(object, next))
            return code->address + next;
    }
    return 0;
}
