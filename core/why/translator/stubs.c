#include "why/translator/stubs.h"

enum {
    SET_SIZE_BITS = 6
};

_Static_assert(sizeof(struct why_tlb_set) == 1 << SET_SIZE_BITS, "a refill scales an index by it");

static const enum x86_register callee_saved[] = {RBX, RBP, R12, R13, R14, R15};

static uint32_t emit_exit(struct x86_code *code, enum why_exit exit)
{
    uint32_t label = code->label;
    x86_binary(code, X86_STORE, RDX, CPU_FIELD(machine.pc));
    x86_binary(code, X86_STORE, BUDGET, CPU_FIELD(fast_path.left));
    for (size_t i = COUNT_OF(callee_saved); i-- > 0;)
        x86_pop(code, callee_saved[i]);
    x86_move_constant(code, RAX, exit);
    x86_return(code);
    return label;
}

static uint32_t emit_entry(struct x86_code *code)
{
    uint32_t label = code->label;
    for (size_t i = 0; i < COUNT_OF(callee_saved); i++)
        x86_push(code, callee_saved[i]);
    x86_move(code, CPU, RDI);
    x86_binary(code, X86_LOAD, MEMORY, CPU_FIELD(machine.memory.bytes));
    x86_binary(code, X86_LOAD, BUDGET, CPU_FIELD(fast_path.left));
    x86_unary(code, X86_JUMP_THROUGH, x86_register(RSI));
    return label;
}

static void end_refill(struct x86_code *code)
{
    x86_pop(code, RDI);
    x86_pop(code, RSI);
    x86_return(code);
}

/* RSI points at the set. Returns from the refill if this entry will do. */
static void try_entry(struct x86_code *code, enum access access, size_t entry)
{
#define ENTRY(member) x86_memory(RSI, (int32_t)(entry + offsetof(struct why_tlb_entry, member)))
#define CACHE(member) x86_indexed(TLB_FIELD(access, inline_caches.member), RCX, 3)
    x86_move(code, RDI, RAX);
    x86_binary(code, X86_SUB, RDI, ENTRY(first));
    x86_binary(code, X86_CMP, RDI, ENTRY(span));
    uint32_t lacks_first_word = x86_jump_forward(code, X86_ABOVE_OR_EQUAL);
    x86_binary(code, X86_ADD, RDI, x86_register(RDX));
    x86_binary(code, X86_CMP, RDI, ENTRY(span));
    uint32_t lacks_last_word = x86_jump_forward(code, X86_ABOVE_OR_EQUAL);

    x86_binary(code, X86_LOAD, RAX, ENTRY(first));
    x86_binary(code, X86_STORE, RAX, CACHE(firsts));
    x86_binary(code, X86_LOAD, RDX, ENTRY(bytes));
    x86_binary(code, X86_SUB, RDX, x86_register(RAX));
    x86_binary(code, X86_STORE, RDX, CACHE(addends));
    x86_binary(code, X86_LOAD, RAX, ENTRY(span));
    x86_binary(code, X86_STORE, RAX, CACHE(spans));
    x86_store_byte(code, TLB_FIELD(access, inline_caches.is_used), true);
    x86_binary(code, X86_CMP, RDI, x86_register(RAX));
    end_refill(code);

    x86_land(code, lacks_first_word);
    x86_land(code, lacks_last_word);
#undef ENTRY
#undef CACHE
}

/* This is why_tlb_lookup(). */
static uint32_t emit_refill(struct x86_code *code, enum access access)
{
    uint32_t label = code->label;
    x86_push(code, RSI);
    x86_push(code, RDI);
    x86_move(code, RSI, RAX);
    x86_shift(code, X86_SHR, RSI, MEMORY_PAGE_BITS - SET_SIZE_BITS);
    x86_with_constant(code, X86_AND, x86_register(RSI), (WHY_TLB_SETS - 1) << SET_SIZE_BITS);
    x86_binary(code, X86_LEA, RSI, x86_indexed(TLB_FIELD(access, sets), RSI, 0));
    try_entry(code, access, offsetof(struct why_tlb_set, newer));
    try_entry(code, access, offsetof(struct why_tlb_set, older));
    end_refill(code);
    return label;
}

struct why_stubs emit_stubs(struct x86_code *code)
{
    struct why_stubs stubs;
    stubs.exits[WHY_EXIT_ARRIVED] = emit_exit(code, WHY_EXIT_ARRIVED); /* first, to be at 0 */
    stubs.exits[WHY_EXIT_INTERPRET] = emit_exit(code, WHY_EXIT_INTERPRET);
    stubs.entry = emit_entry(code);
    stubs.refills[false] = emit_refill(code, ACCESS_READ);
    stubs.refills[true] = emit_refill(code, ACCESS_WRITE);
    return stubs;
}
