#include "why/translator/register_cache.h"

#define BIT(host) (1U << (host))
#define CACHING_REGISTERS \
    (BIT(RBX) | BIT(RSI) | BIT(RDI) | BIT(R8) | BIT(R9) | BIT(R10) | BIT(R11) | BIT(R12) | BIT(R13))

#define each_binding(binding, cache)                  \
    for (__auto_type binding = &(cache)->bindings[0]; \
         binding < (cache)->bindings + (cache)->count; binding++)

static struct x86_operand place_of(unsigned guest)
{
    if (guest == FLAGS_RESULT)
        return CPU_FIELD(fast_path.flags.result);
    if (guest == FLAGS_ADDEND)
        return CPU_FIELD(fast_path.flags.addend);
    return CPU_OFFSET(offsetof(struct why, state.registers) + guest * sizeof(uint64_t));
}

static struct binding *find_binding(struct register_cache *cache, unsigned guest)
{
    each_binding (binding, cache) {
        if (binding->guest == guest)
            return binding;
    }
    return NULL;
}

static struct value lock(struct translation *t, struct value value)
{
    t->registers.locked |= BIT(value.host);
    return value;
}

void copy_value(struct x86_code *code, enum x86_register to, struct value value)
{
    if (is_constant(value))
        x86_move_constant(code, to, (uint64_t)value.offset);
    else if (value.offset)
        x86_binary(code, X86_LEA, to, x86_memory(value.host, value.offset));
    else
        x86_move(code, to, value.host);
}

static void store_value(struct x86_code *code, struct value value, struct x86_operand to)
{
    if (is_constant(value)) {
        x86_store_constant(code, to, value.offset);
        return;
    }
    if (value.offset)
        copy_value(code, RCX, value);
    x86_binary(code, X86_STORE, value.offset ? RCX : value.host, to);
}

void write_back_registers(const struct translation *t, struct x86_code *code)
{
    each_binding (binding, &t->registers) {
        if (binding->is_dirty)
            store_value(code, binding->value, place_of(binding->guest));
    }
}

void store_register(struct translation *t, unsigned guest, struct x86_operand to)
{
    const struct binding *binding = find_binding(&t->registers, guest);
    if (!binding)
        x86_binary(t->hot, X86_LOAD, RCX, place_of(guest));
    store_value(t->hot, binding ? binding->value : (struct value){.host = RCX}, to);
}

/* The host registers that hold what an instruction may use or set. */
static unsigned hosts_needed_by(const struct why_slot *slot, const uint16_t *hosts)
{
    unsigned named = hosts[slot->rs] | hosts[slot->rt] | hosts[slot->rd];
    switch (slot->op) {
    case WHY_OP_mult:
    case WHY_OP_multi:
    case WHY_OP_multu:
    case WHY_OP_multui:
        return named | hosts[WHY_HI] | hosts[WHY_LO];
    case WHY_OP_spush:
    case WHY_OP_spop:
    case WHY_OP_spush_2018:
    case WHY_OP_spop_2018:
        return named | hosts[WHY_SP];
    case WHY_OP_spl:
    case WHY_OP_sps:
        return named | hosts[WHY_FP];
    default:
        return named;
    }
}

/*
 * The host register that is needed last. A write counts as a need, since a value that is still in
 * the cache then is never stored. The flags are taken to be written next.
 */
static enum x86_register choose_victim(const struct translation *t)
{
    uint16_t hosts[GUEST_REGISTER_COUNT] = {0};
    each_binding (binding, &t->registers)
        hosts[binding->guest] = (uint16_t)BIT(binding->value.host);
    unsigned candidates = CACHING_REGISTERS & ~t->registers.locked;
    unsigned needed = hosts[FLAGS_RESULT] | hosts[FLAGS_ADDEND];
    for (unsigned i = t->position + 1; candidates & ~needed; i++) {
        candidates &= ~needed;
        if (i == t->block.length)
            break;
        needed = hosts_needed_by(t->block.steps[i].slot, hosts);
    }
    return (enum x86_register)__builtin_ctz(candidates);
}

static void evict(struct translation *t, enum x86_register host)
{
    struct register_cache *cache = &t->registers;
    for (unsigned i = cache->count; i-- > 0;) {
        struct binding *binding = &cache->bindings[i];
        if (binding->value.host != host)
            continue;
        if (binding->is_dirty)
            store_value(t->hot, binding->value, place_of(binding->guest));
        cache->numbers[binding->guest] = binding->value.offset ? 0 : binding->value.number;
        *binding = cache->bindings[--cache->count];
    }
}

struct value new_value(struct translation *t)
{
    unsigned unused = CACHING_REGISTERS & ~t->registers.locked;
    each_binding (binding, &t->registers)
        unused &= ~BIT(binding->value.host);
    enum x86_register host = unused ? (enum x86_register)__builtin_ctz(unused) : choose_victim(t);
    evict(t, host);
    return lock(t, (struct value){host, 0, ++t->registers.last_number});
}

struct value get_register(struct translation *t, unsigned guest)
{
    struct register_cache *cache = &t->registers;
    if (guest == WHY_ZERO)
        return constant(0);
    const struct binding *binding = find_binding(cache, guest);
    if (binding)
        return lock(t, binding->value);

    struct value value = new_value(t);
    if (cache->numbers[guest])
        value.number = cache->numbers[guest];
    x86_binary(t->hot, X86_LOAD, value.host, place_of(guest));
    cache->bindings[cache->count++] = (struct binding){guest, value, false};
    return value;
}

void discard_register(struct translation *t, unsigned guest)
{
    struct binding *binding = find_binding(&t->registers, guest);
    if (binding)
        *binding = t->registers.bindings[--t->registers.count];
}

void set_register(struct translation *t, unsigned guest, struct value value)
{
    discard_register(t, guest);
    t->registers.bindings[t->registers.count++] = (struct binding){guest, value, true};
}

struct value wide_constant(struct translation *t, uint64_t value)
{
    if (value == (uint64_t)(int32_t)value)
        return constant((int32_t)value);
    struct value wide = new_value(t);
    x86_move_constant(t->hot, wide.host, value);
    return wide;
}

/* The same value with no offset. Registers that hold it move to the new host register. */
static struct value materialize(struct translation *t, struct value value)
{
    struct value exact = new_value(t);
    copy_value(t->hot, exact.host, value);
    each_binding (binding, &t->registers) {
        if (!is_constant(value) && binding->value.host == value.host &&
            binding->value.offset == value.offset)
            binding->value = exact;
    }
    return exact;
}

enum x86_register in_register(struct translation *t, struct value value)
{
    return is_constant(value) || value.offset ? materialize(t, value).host : value.host;
}

struct value offset_value(struct translation *t, struct value value, int64_t offset)
{
    int64_t sum = value.offset + offset;
    if (sum == (int32_t)sum)
        return (struct value){value.host, (int32_t)sum, value.number};
    struct value result = new_value(t);
    x86_move_constant(t->hot, result.host, (uint64_t)sum);
    if (!is_constant(value))
        x86_binary(t->hot, X86_LEA, result.host,
                   x86_indexed(x86_memory(result.host, 0), value.host, 0));
    return result;
}
