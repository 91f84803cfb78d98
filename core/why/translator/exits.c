#include "why/translator/exits.h"

#include "why/translator/register_cache.h"
#include "why/translator/stretches.h"

#define FETCH_FIELD(index, member)                                                                 \
    CPU_OFFSET(offsetof(struct why, code.fetch_cache) + (index) * sizeof(struct why_fetch_entry) + \
               offsetof(struct why_fetch_entry, member))

_Static_assert(sizeof(struct why_fetch_entry) == 16, "end_at_value() scales an index by this");
_Static_assert(sizeof(struct why_slot) == 2 * WHY_WORD, "end_at_value() scales an address by this");

static void settle(const struct translation *t, struct x86_code *code, unsigned steps_run)
{
    write_back_registers(t, code);
    log_steps(t, code, steps_run);
    if (steps_run < t->block.length)
        x86_with_constant(code, X86_ADD, x86_register(BUDGET),
                          (int32_t)(t->block.length - steps_run));
}

static void return_to_interpreter(const struct translation *t, struct x86_code *code, uint64_t pc)
{
    x86_move_constant(code, RDX, pc);
    x86_jump(code, X86_ALWAYS, t->stubs->exits[WHY_EXIT_INTERPRET]);
}

uint32_t exit_to_interpreter(struct translation *t)
{
    uint32_t label = t->cold->label;
    settle(t, t->cold, t->position);
    return_to_interpreter(t, t->cold, current_pc(t));
    return label;
}

void interpret_if(struct translation *t, enum x86_condition condition)
{
    x86_jump(t->hot, condition, exit_to_interpreter(t));
}

static int32_t block_field_of(uint64_t address)
{
    return (int32_t)(offsetof(struct why_page, slots) +
                     why_slot_index(address) * sizeof(struct why_slot) +
                     offsetof(struct why_slot, block));
}

/* RDX holds the slot's address. A slot with no block has 0, where the exit for an arrival lies. */
static void jump_to_block(struct x86_code *code, struct x86_operand block_field)
{
    x86_binary(code, X86_LOAD_32, RAX, block_field);
    x86_move_label(code, RCX, 0);
    x86_binary(code, X86_ADD, RAX, x86_register(RCX));
    x86_unary(code, X86_JUMP_THROUGH, x86_register(RAX));
}

static void chain_within_page(const struct translation *t, struct x86_code *code, uint64_t address)
{
    const struct why_slot *slot = &t->block.page->slots[why_slot_index(address)];
    if (slot->block) {
        x86_jump(code, X86_ALWAYS, slot->block);
    } else if (why_slot_is_filled(slot) && slot->handler == WHY_HANDLER_LEAVE) {
        return_to_interpreter(t, code, address);
    } else {
        x86_move_constant(code, RDX, address);
        x86_move_constant(code, RAX, (uintptr_t)&slot->block);
        jump_to_block(code, x86_memory(RAX, 0));
    }
}

static void chain_to_other_page(const struct translation *t, struct x86_code *code,
                                uint64_t address)
{
    size_t index = why_fetch_index(address);
    x86_move_constant(code, RDX, address);
    x86_move_constant(code, RAX, why_fetch_tag(address));
    x86_binary(code, X86_CMP, RAX, FETCH_FIELD(index, tag));
    x86_jump(code, X86_NOT_EQUAL, t->stubs->exits[WHY_EXIT_ARRIVED]);
    x86_binary(code, X86_LOAD, RAX, FETCH_FIELD(index, page));
    jump_to_block(code, x86_memory(RAX, block_field_of(address)));
}

static void chain(const struct translation *t, struct x86_code *code, uint64_t address)
{
    settle(t, code, t->position + 1);
    if (why_page_holds(t->block.page, address))
        chain_within_page(t, code, address);
    else
        chain_to_other_page(t, code, address);
}

void leave_if(struct translation *t, enum x86_condition condition, uint64_t address)
{
    x86_jump(t->hot, condition, t->cold->label);
    chain(t, t->cold, address);
}

void end_at_address(struct translation *t, uint64_t address)
{
    chain(t, t->hot, address);
}

/* This is why_code_cached() and why_slot_index(). */
void end_at_value(struct translation *t, struct value address)
{
    struct x86_code *code = t->hot;
    settle(t, code, t->position + 1);
    copy_value(code, RDX, address);
    x86_move(code, RCX, RDX);
    x86_shift(code, X86_SHR, RCX, MEMORY_PAGE_BITS - 1);
    x86_with_constant(code, X86_AND, x86_register(RCX), 2 * (WHY_FETCH_CACHE_SIZE - 1));
    x86_move(code, RAX, RDX);
    x86_with_constant(code, X86_OR, x86_register(RAX), WHY_SLOT_BITS);
    x86_binary(code, X86_CMP, RAX, x86_indexed(FETCH_FIELD(0, tag), RCX, 3));
    x86_jump(code, X86_NOT_EQUAL, t->stubs->exits[WHY_EXIT_ARRIVED]);

    x86_binary(code, X86_LOAD, RAX, x86_indexed(FETCH_FIELD(0, page), RCX, 3));
    x86_move(code, RCX, RDX);
    x86_with_constant(code, X86_AND, x86_register(RCX), WHY_SLOT_BITS);
    jump_to_block(code, x86_indexed(x86_memory(RAX, block_field_of(0)), RCX, 1));
}
