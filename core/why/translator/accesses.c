#include "why/translator/accesses.h"

#include "why/translator/exits.h"
#include "why/translator/register_cache.h"
#include "why/translator/stubs.h"

#define INLINE_CACHE(range, member) \
    at_index(TLB_FIELD((range)->access, inline_caches.member), (range)->inline_cache)

/* An instruction makes at most two checks: a copy's, or that of a run and then its own. */
_Static_assert(WHY_INLINE_CACHES >= 2 * WHY_LONGEST_BLOCK, "a block uses no inline cache twice");

static struct x86_operand at_index(struct x86_operand words, unsigned index)
{
    words.displacement += (int32_t)(index * sizeof(uint64_t));
    return words;
}

static void check_flat(struct translation *t, struct value address, int32_t extra)
{
    int64_t limit = (int64_t)t->cpu->machine.memory.size - WHY_WORD - extra;
    if (limit < 0 || is_constant(address)) {
        if (limit < 0 || address.offset < 0 || address.offset > limit)
            interpret_if(t, X86_ALWAYS);
        return;
    }
    if (address.offset)
        copy_value(t->hot, RAX, address);
    x86_with_constant(t->hot, X86_CMP, x86_register(address.offset ? RAX : address.host),
                      (int32_t)limit);
    interpret_if(t, X86_ABOVE);
}

static void check_inline_cache(struct translation *t, const struct checked_range *range,
                               struct value address, int32_t extra)
{
    struct x86_code *hot = t->hot;
    struct x86_code *cold = t->cold;
    copy_value(hot, RAX, address);
    x86_binary(hot, X86_SUB, RAX, INLINE_CACHE(range, firsts));
    x86_binary(hot, X86_CMP, RAX, INLINE_CACHE(range, spans));
    x86_jump(hot, X86_ABOVE_OR_EQUAL, cold->label);
    if (extra) {
        x86_with_constant(hot, X86_ADD, x86_register(RAX), extra);
        x86_binary(hot, X86_CMP, RAX, INLINE_CACHE(range, spans));
        x86_jump(hot, X86_ABOVE_OR_EQUAL, cold->label);
    }

    copy_value(cold, RAX, address);
    x86_move_constant(cold, RDX, (uint64_t)extra);
    x86_move_constant(cold, RCX, range->inline_cache);
    x86_call(cold, t->stubs->refills[range->access == ACCESS_WRITE]);
    x86_jump(cold, X86_BELOW, hot->label);
    exit_to_interpreter(t);
}

/* The TLB cannot change while a block runs, so an address that it has checked stays good. */
static const struct checked_range *find_checked(const struct translation *t, enum access access,
                                                struct value address)
{
    for (unsigned i = t->checked_count; i-- > 0;) {
        const struct checked_range *range = &t->checked[i];
        if (range->access == access && range->number == address.number &&
            range->first <= address.offset && address.offset <= range->last)
            return range;
    }
    return NULL;
}

/* Checks the words from `address` to `extra` bytes after it. */
static const struct checked_range *check(struct translation *t, enum access access,
                                         struct value address, int32_t extra)
{
    struct why_translator *translator = &t->cpu->translator;
    struct checked_range *range = &t->checked[t->checked_count++];
    *range = (struct checked_range){access, address.number, address.offset,
                                    (int64_t)address.offset + extra, 0};
    if (access == ACCESS_READ && translator->addressing == WHY_ADDRESSING_FLAT) {
        check_flat(t, address, extra);
    } else {
        unsigned *next = &translator->next_inline_cache[access == ACCESS_WRITE];
        range->inline_cache = (*next)++ % WHY_INLINE_CACHES;
        check_inline_cache(t, range, address, extra);
        t->addend_in_rdx = NULL;
    }
    return range;
}

/* Where the host finds a guest's address. It holds until RDX is changed. */
static struct x86_operand locate(struct translation *t, enum access access, struct value address)
{
    const struct checked_range *range = find_checked(t, access, address);
    if (!range)
        range = check(t, access, address, 0);
    bool is_paged = t->cpu->translator.addressing == WHY_ADDRESSING_PAGED;
    if (is_paged && t->addend_in_rdx != range)
        x86_binary(t->hot, X86_LOAD, RDX, INLINE_CACHE(range, addends));
    t->addend_in_rdx = range;
    return x86_indexed(x86_memory(is_paged ? RDX : MEMORY, address.offset), address.host, 0);
}

static struct value load(struct translation *t, struct x86_operand from, int size)
{
    static const enum x86_opcode loads[] = {
        [1] = X86_LOAD_8, [2] = X86_LOAD_16, [4] = X86_LOAD_32, [8] = X86_LOAD};
    struct value value = new_value(t);
    x86_binary(t->hot, loads[abs(size)], value.host, from);
    if (size == WHY_BIG_WORD)
        x86_swap_bytes(t->hot, value.host);
    return value;
}

void emit_load(struct translation *t, struct value address, int size, unsigned rd)
{
    struct x86_operand from = locate(t, ACCESS_READ, address);
    discard_register(t, rd);
    set_register(t, rd, load(t, from, size));
}

void emit_store(struct translation *t, struct value address, int size, struct value value)
{
    static const enum x86_opcode stores[] = {
        [1] = X86_STORE_8, [2] = X86_STORE_16, [4] = X86_STORE_32, [8] = X86_STORE};
    struct x86_operand to = locate(t, ACCESS_WRITE, address);
    bool is_ready = size != WHY_BIG_WORD && !is_constant(value) && !value.offset;
    if (!is_ready)
        copy_value(t->hot, RCX, value);
    if (size == WHY_BIG_WORD)
        x86_swap_bytes(t->hot, RCX);
    x86_binary(t->hot, stores[abs(size)], is_ready ? value.host : RCX, to);
}

void emit_copy(struct translation *t, struct value from, int size, struct value to)
{
    emit_store(t, to, size, load(t, locate(t, ACCESS_READ, from), size));
}

/* Pushes and pops come in runs, `stride` bytes apart, and one check serves a whole run. */
static void check_run(struct translation *t, enum access access, struct value address, int stride)
{
    const struct step *steps = t->block.steps;
    unsigned end = t->position + 1;
    while (abs(stride) == WHY_WORD && end < t->block.length &&
           steps[end].slot->op == current_slot(t)->op)
        end++;
    int32_t extra = (int32_t)(end - t->position - 1) * WHY_WORD;
    if (extra && !find_checked(t, access, address))
        check(t, access, offset_value(t, address, stride < 0 ? -extra : 0), extra);
}

/* In 2018, when words were big-endian, $sp pointed below the top item and not at it. */
void emit_push(struct translation *t, int size, struct value value)
{
    struct value before = get_register(t, WHY_SP);
    struct value after = offset_value(t, before, -abs(size));
    struct value address = size == WHY_BIG_WORD ? before : after;
    check_run(t, ACCESS_WRITE, address, -abs(size));
    emit_store(t, address, size, current_slot(t)->rs == WHY_SP ? address : value);
    set_register(t, WHY_SP, after);
}

void emit_pop(struct translation *t, int size)
{
    unsigned rd = current_slot(t)->rd;
    struct value before = get_register(t, WHY_SP);
    struct value address = size == WHY_BIG_WORD ? offset_value(t, before, WHY_WORD) : before;
    check_run(t, ACCESS_READ, address, abs(size));
    emit_load(t, address, size, rd);
    if (size != WHY_BIG_WORD)
        set_register(t, WHY_SP, offset_value(t, get_register(t, WHY_SP), size));
    else if (rd != WHY_SP)
        set_register(t, WHY_SP, address);
}
