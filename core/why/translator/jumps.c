#include "why/translator/jumps.h"

#include "why/translator/arithmetic.h"
#include "why/translator/exits.h"
#include "why/translator/register_cache.h"
#include "why/translator/stretches.h"

enum {
    CALL_SIZE_BITS = 6
};

_Static_assert(sizeof(struct call) == 1 << CALL_SIZE_BITS, "a depth is scaled by this");
_Static_assert(offsetof(struct call, arguments) == 4 * WHY_WORD, "emit_call() sets every member");

#define CALLS(member) CPU_FIELD(machine.calls.member)

/* RAX points at the call. */
#define CALL(member) x86_memory(RAX, (int32_t)offsetof(struct call, member))

static bool path_jumps(const struct translation *t)
{
    return t->block.steps[t->position].jumps;
}

static void branch(struct translation *t, enum x86_condition jumps)
{
    if (path_jumps(t))
        leave_if(t, x86_opposite(jumps), current_pc(t) + WHY_WORD);
    else
        leave_if(t, jumps, (uint64_t)current_slot(t)->immediate);
}

void emit_branch_on_flags(struct translation *t)
{
    enum why_condition condition = current_slot(t)->condition;
    if (condition != WHY_IF_ALWAYS)
        branch(t, emit_flags_test(t, condition));
}

void emit_branch_on_register(struct translation *t)
{
    unsigned rs = current_slot(t)->rs;
    if (!t->has_compared) {
        emit_compare(t, get_register(t, rs), constant(0));
        branch(t, X86_NOT_EQUAL);
        return;
    }
    /* On either path the comparison's result is known. */
    t->has_compared = false;
    set_register(t, rs, constant(!path_jumps(t)));
    branch(t, t->comparison);
    set_register(t, rs, constant(path_jumps(t)));
}

/* From a depth in RAX to the address of the call there. */
static void find_call(struct x86_code *code)
{
    x86_shift(code, X86_SHL, RAX, CALL_SIZE_BITS);
    x86_binary(code, X86_ADD, RAX, CALLS(memory.bytes));
}

/* This is calls_try_push(), less the call's content. */
static void push_call(struct translation *t)
{
    struct x86_code *code = t->hot;
    uint32_t exit = exit_to_interpreter(t);
    x86_binary(code, X86_LOAD, RAX, CALLS(state.depth));
    x86_with_constant(code, X86_CMP, x86_register(RAX), CALLS_DEPTH_LIMIT);
    x86_jump(code, X86_EQUAL, exit);
    x86_move(code, RCX, RAX);
    x86_shift(code, X86_SHR, RCX, MEMORY_PAGE_BITS - CALL_SIZE_BITS);
    x86_binary(code, X86_ADD, RCX, CALLS(memory.dirty));
    x86_binary(code, X86_LOAD_8, RCX, x86_memory(RCX, 0));
    x86_binary(code, X86_TEST, RCX, x86_register(RCX));
    x86_jump(code, X86_EQUAL, exit);

    x86_binary(code, X86_LEA, RCX, x86_memory(RAX, 1));
    x86_binary(code, X86_STORE, RCX, CALLS(state.depth));
    find_call(code);
}

void emit_call(struct translation *t)
{
    push_call(t);
    discard_register(t, WHY_RT);
    set_register(t, WHY_RT, wide_constant(t, current_pc(t) + WHY_WORD));
    store_register(t, WHY_RT, CALL(return_address));
    store_register(t, WHY_SP, CALL(stack_pointer));
    store_register(t, WHY_FP, CALL(frame_pointer));
    x86_store_constant(t->hot, CALL(origin), 0);
    struct x86_operand argument = CALL(arguments);
    for (unsigned i = 0; i < CALL_ARGUMENT_COUNT; i++, argument.displacement += WHY_WORD)
        store_register(t, WHY_A0 + i, argument);
    end_stretch(t, STRETCH_CALLS);
}

void emit_call_through(struct translation *t)
{
    struct value target = get_register(t, current_slot(t)->rd);
    emit_call(t);
    end_at_value(t, target);
}

/* This is calls_try_return(). */
void emit_jump_through(struct translation *t)
{
    struct x86_code *code = t->hot;
    enum x86_register target = in_register(t, get_register(t, current_slot(t)->rd));
    enum x86_register stack_pointer = in_register(t, get_register(t, WHY_SP));
    uint32_t exit = exit_to_interpreter(t);
    x86_binary(code, X86_LOAD, RDX, CALLS(state.depth));
    x86_binary(code, X86_CMP, RDX, CALLS(state.guarded_depth));
    x86_jump(code, X86_BELOW, exit);
    x86_with_constant(code, X86_SUB, x86_register(RDX), 1);
    x86_jump(code, X86_BELOW, exit);

    x86_move(code, RAX, RDX);
    find_call(code);
    x86_binary(code, X86_CMP, target, CALL(return_address));
    x86_jump(code, X86_NOT_EQUAL, exit);
    x86_binary(code, X86_CMP, stack_pointer, CALL(stack_pointer));
    x86_jump(code, X86_NOT_EQUAL, exit);
    x86_with_constant(code, X86_CMP, CALL(origin), 0);
    x86_jump(code, X86_NOT_EQUAL, exit);
    x86_binary(code, X86_STORE, RDX, CALLS(state.depth));
    end_stretch(t, STRETCH_RETURNS);
    end_at_value(t, (struct value){.host = target});
}
