/*
 * WGC's fast path: threaded code, with a handler for each common pairing of operation and operands.
 * A handler checks everything before it writes anything. If a check fails it leaves, having
 * changed nothing, and the slow path takes the instruction.
 */
#include "wgc/cpu/cpu.h"
#include "wgc/cpu/floating.h"
#include "wgc/cpu/integer.h"

/* Addresses from `low` up to `high` that a stack may read and write unannounced. */
struct range {
    uint64_t low;
    uint64_t high;
};

/* The stack pointers as one instruction moves them. */
struct pointers {
    uint64_t stack;
    uint64_t high;
};

struct wgc_run {
    struct wgc *cpu;
    const struct wgc_slot *slot;
    uint8_t *memory;
    struct pointers at;
    struct range stack;
    struct range high;
};

/* The open pages near a stack's edge, which is where it will next grow or shrink. */
static struct range open_range_around(const struct wgc *cpu, uint64_t edge, struct range bounds)
{
    const uint8_t *open = cpu->open.bytes;
    struct range range = {edge, edge};
    for (int i = 0; i < 2 && range.low > bounds.low; i++) {
        if (open[(range.low - 1) / WGC_PAGE] == ACCESS_ANY)
            range.low = max_u64((range.low - 1) / WGC_PAGE * WGC_PAGE, bounds.low);
    }
    for (int i = 0; i < 2 && range.high < bounds.high; i++) {
        if (open[range.high / WGC_PAGE] == ACCESS_ANY)
            range.high = min_u64((range.high / WGC_PAGE + 1) * WGC_PAGE, bounds.high);
    }
    return range;
}

/* The same in the edge's own page, which is quicker to find and nearly always serves one step. */
ALWAYS_INLINE struct range open_range_at(const struct wgc *cpu, uint64_t edge, struct range bounds)
{
    uint64_t page = edge / WGC_PAGE;
    if (edge >= cpu->layout.end || cpu->open.bytes[page] != ACCESS_ANY)
        return (struct range){edge, edge};
    return (struct range){max_u64(page * WGC_PAGE, bounds.low),
                          min_u64((page + 1) * WGC_PAGE, bounds.high)};
}

ALWAYS_INLINE bool is_open(const struct wgc_run *run, uint64_t address, enum access access)
{
    return LIKELY(address < run->cpu->layout.end) &&
           LIKELY((run->cpu->open.bytes[address / WGC_PAGE] & access) == access);
}

ALWAYS_INLINE uint64_t load(const struct wgc_run *run, uint64_t address)
{
    return load_little(run->memory + address * WGC_WORD, WGC_WORD);
}

ALWAYS_INLINE void store(const struct wgc_run *run, uint64_t address, uint64_t value)
{
    store_little(run->memory + address * WGC_WORD, WGC_WORD, value);
}

ALWAYS_INLINE bool is_indirect(enum wgc_kind kind)
{
    return kind >= WGC_KIND_AT_REGISTER;
}

/* The address of the word that an operand in memory stands for. */
ALWAYS_INLINE bool find(const struct wgc_run *run, struct pointers *at, unsigned which,
                        enum wgc_kind kind, enum access access, uint64_t *address)
{
    const struct wgc_slot *slot = run->slot;
    switch (kind) {
    case WGC_KIND_STACK:
        *address = access == ACCESS_READ ? at->stack-- : ++at->stack;
        return access == ACCESS_READ ? *address >= run->stack.low : *address < run->stack.high;
    case WGC_KIND_HIGH:
        *address = access == ACCESS_READ ? at->high++ : --at->high;
        return access == ACCESS_READ ? *address < run->high.high : *address >= run->high.low;
    case WGC_KIND_TOP:
        *address = at->stack + WGC_SV - slot->bases[which];
        return *address >= run->stack.low;
    case WGC_KIND_AT_STACK:
        if (at->stack < run->stack.low)
            return false;
        *address = load(run, at->stack--);
        break;
    case WGC_KIND_AT_SP:
        *address = at->stack;
        break;
    default:
        *address = run->cpu->state.registers[slot->bases[which]];
    }
    *address += slot->offsets[which];
    return is_open(run, *address, access);
}

ALWAYS_INLINE bool fetch(const struct wgc_run *run, struct pointers *at, unsigned which,
                         enum wgc_kind kind, uint64_t *address, uint64_t *value)
{
    const struct wgc_slot *slot = run->slot;
    if (kind == WGC_KIND_REGISTER) {
        *value = run->cpu->state.registers[slot->bases[which]] + slot->offsets[which];
        return true;
    }
    if (UNLIKELY(!find(run, at, which, kind, ACCESS_READ, address)))
        return false;
    *value = load(run, *address) + (is_indirect(kind) ? 0 : slot->offsets[which]);
    return true;
}

ALWAYS_INLINE bool finish(struct wgc_run *run, struct pointers at)
{
    run->at = at;
    run->slot++;
    return true;
}

ALWAYS_INLINE bool set(struct wgc_run *run, enum wgc_kind target, enum wgc_kind source)
{
    uint64_t *registers = run->cpu->state.registers;
    struct pointers at = run->at;
    uint64_t from = 0;
    uint64_t to = 0;
    uint64_t value;
    if (!fetch(run, &at, 1, source, &from, &value))
        return false;
    if (target == WGC_KIND_REGISTER)
        registers[run->slot->bases[0]] = value;
    else if (LIKELY(find(run, &at, 0, target, ACCESS_WRITE, &to)))
        store(run, to, value);
    else
        return false;
    if (is_indirect(target) || is_indirect(source))
        registers[WGC_LMA] = is_indirect(target) ? to : from;
    return finish(run, at);
}

ALWAYS_INLINE bool drop(struct wgc_run *run)
{
    struct pointers at = run->at;
    return at.stack-- >= run->stack.low && finish(run, at);
}

ALWAYS_INLINE bool swap(struct wgc_run *run)
{
    const struct wgc_slot *slot = run->slot;
    uint64_t *registers = run->cpu->state.registers;
    struct pointers at = run->at;
    uint64_t addresses[2] = {0};
    uint64_t values[2];
    for (unsigned i = 2; i-- > 0;) {
        bool is_register = slot->kinds[i] == WGC_KIND_REGISTER;
        if (!is_register && !find(run, &at, i, slot->kinds[i], ACCESS_ANY, &addresses[i]))
            return false;
        values[i] = is_register ? registers[slot->bases[i]] : load(run, addresses[i]);
    }
    for (unsigned i = 0; i < 2; i++) {
        if (slot->kinds[i] == WGC_KIND_REGISTER)
            registers[slot->bases[i]] = values[1 - i];
        else
            store(run, addresses[i], values[1 - i]);
    }
    return finish(run, at);
}

ALWAYS_INLINE bool calculate(struct wgc_run *run, enum wgc_operation operation, bool has_result,
                             enum wgc_kind first, enum wgc_kind second)
{
    struct wgc_state *state = &run->cpu->state;
    struct pointers at = run->at;
    uint64_t address;
    uint64_t a;
    uint64_t b;
    if (!fetch(run, &at, 1, second, &address, &b) || !fetch(run, &at, 0, first, &address, &a))
        return false;
    bool has_room = first == WGC_KIND_STACK || at.stack + 1 < run->stack.high;
    if (UNLIKELY((has_result && !has_room) || (wgc_divides(operation) && !b)))
        return false;
    if (wgc_is_fmath(operation) && (state->registers[WGC_CONTROL] & WGC_CONTROL_FEXCEPT))
        return false;
    uint64_t result = wgc_is_fmath(operation) ? wgc_floating(operation, a, b, 0, &state->flags)
                                              : wgc_integer(operation, a, b, &state->flags);
    if (has_result)
        store(run, ++at.stack, result);
    return finish(run, at);
}

ALWAYS_INLINE bool calculate_any(struct wgc_run *run)
{
    const struct wgc_slot *slot = run->slot;
    return calculate(run, slot->operation, wgc_opcodes[slot->operation].results, slot->kinds[0],
                     slot->kinds[1]);
}

ALWAYS_INLINE uint64_t address_of(const struct wgc *cpu, const struct wgc_slot *slot)
{
    return cpu->layout.code + (uint64_t)(slot - cpu->code.slots);
}

/* NULL outside the program. */
ALWAYS_INLINE const struct wgc_slot *slot_at(const struct wgc *cpu, uint64_t address)
{
    uint64_t index = address - cpu->layout.code;
    return LIKELY(index < cpu->code.count) ? &cpu->code.slots[index] : NULL;
}

ALWAYS_INLINE bool jump(struct wgc_run *run)
{
    struct pointers at = run->at;
    uint64_t unused;
    uint64_t address;
    if (!fetch(run, &at, 0, run->slot->kinds[0], &unused, &address) || !slot_at(run->cpu, address))
        return false;
    run->at = at;
    run->slot = slot_at(run->cpu, address);
    return true;
}

ALWAYS_INLINE bool transfer(struct wgc_run *run)
{
    struct wgc *cpu = run->cpu;
    uint64_t *registers = cpu->state.registers;
    const struct wgc_slot *target = slot_at(cpu, registers[WGC_JUMP]);
    struct call call = {
        .return_address = address_of(cpu, run->slot + 1) * WGC_WORD,
        .stack_pointer = run->at.stack * WGC_WORD,
        .frame_pointer = registers[WGC_FP] * WGC_WORD,
    };
    if (UNLIKELY(!target || cpu->machine.calls.state.depth >= WGC_CALL_LIMIT ||
                 !calls_try_push(&cpu->machine.calls, call)))
        return false;
    registers[WGC_FP] = run->at.stack;
    run->slot = target;
    return true;
}

ALWAYS_INLINE bool come_back(struct wgc_run *run)
{
    struct calls *calls = &run->cpu->machine.calls;
    if (UNLIKELY(!calls->state.depth))
        return false;
    const struct call *call = calls_at(calls, calls->state.depth - 1);
    const struct wgc_slot *target = slot_at(run->cpu, call->return_address / WGC_WORD);
    if (UNLIKELY(!target || !calls_try_return(calls, call->return_address, call->stack_pointer)))
        return false;
    run->cpu->state.registers[WGC_FP] = call->frame_pointer / WGC_WORD;
    run->slot = target;
    return true;
}

ALWAYS_INLINE struct wgc_run start_run(struct wgc *cpu, const struct wgc_slot *slot, bool is_step)
{
    struct pointers at = {cpu->state.registers[WGC_SP], cpu->state.registers[WGC_HSP]};
    uint64_t middle = at.stack + 1 + (at.high - at.stack - 1) / 2; /* neither stack may cross it */
    struct range stack = {cpu->layout.stack, middle};
    struct range high = {middle, cpu->layout.heap};
    return (struct wgc_run){
        .cpu = cpu,
        .slot = slot,
        .memory = cpu->machine.memory.bytes,
        .at = at,
        .stack = is_step ? open_range_at(cpu, at.stack + 1, stack)
                         : open_range_around(cpu, at.stack + 1, stack),
        .high = is_step ? open_range_at(cpu, at.high, high) : open_range_around(cpu, at.high, high),
    };
}

/* clang-format off */

#define NEXT() \
    if (UNLIKELY(!--left)) \
        goto leave; \
    goto *handlers[run.slot->handler]

#define HANDLER(label, action) \
    label: \
        if (UNLIKELY(!(action))) \
            goto back_out; \
        NEXT();

#define EACH_SET(X) \
    WGC_KINDS(X, REGISTER) WGC_KINDS(X, STACK) WGC_KINDS(X, HIGH) WGC_KINDS(X, TOP) \
    WGC_KINDS(X, AT_REGISTER) WGC_KINDS(X, AT_STACK) WGC_KINDS(X, AT_SP)
#define SET_ENTRY(source, target) \
    [WGC_SET_HANDLER(WGC_KIND_##target, WGC_KIND_##source)] = &&set_##target##_from_##source,
#define SET_HANDLER(source, target) \
    HANDLER(set_##target##_from_##source, set(&run, WGC_KIND_##target, WGC_KIND_##source))

#define EACH_FORM(X, name, results) \
    X(name, results, STACK, STACK) X(name, results, STACK, REGISTER) \
    X(name, results, REGISTER, REGISTER)
#define FORM_ENTRY(name, results, a, b) \
    [WGC_INTEGER_HANDLER(WGC_##name, WGC_FORM_##a##_##b)] = &&name##_##a##_##b,
#define FORM_HANDLER(name, results, a, b) \
    HANDLER(name##_##a##_##b, calculate(&run, WGC_##name, results, WGC_KIND_##a, WGC_KIND_##b))
#define INTEGER_ENTRIES(name, mnemonic, number, a, b, results) EACH_FORM(FORM_ENTRY, name, results)
#define INTEGER_HANDLERS(name, mnemonic, number, a, b, results) \
    EACH_FORM(FORM_HANDLER, name, results)

void wgc_interpret(struct wgc *cpu, uint64_t budget)
{
    static const void *const handlers[WGC_HANDLER_COUNT] = {
        [WGC_HANDLER_LEAVE] = &&leave,
        [WGC_HANDLER_BACK_OUT] = &&back_out,
        [WGC_HANDLER_PREFIX] = &&prefix,
        [WGC_HANDLER_WIDE] = &&wide,
        [WGC_HANDLER_GOTO] = &&go,
        [WGC_HANDLER_BRANCH] = &&branch,
        [WGC_HANDLER_JMP] = &&jump,
        [WGC_HANDLER_TRANSFER] = &&transfer,
        [WGC_HANDLER_RETURN] = &&come_back,
        [WGC_HANDLER_SWAP] = &&swap,
        [WGC_HANDLER_DROP] = &&drop,
        [WGC_HANDLER_CALCULATE] = &&calculate,
        EACH_SET(SET_ENTRY)
        WGC_INTEGER_OPERATIONS(INTEGER_ENTRIES)
    };
    const struct wgc_slot *first = slot_at(cpu, cpu->machine.pc / WGC_WORD);
    if (!first || first->handler <= WGC_HANDLER_BACK_OUT || cpu->machine.pc % WGC_WORD)
        return;
    struct wgc_run run = start_run(cpu, first, budget == 1);
    uint64_t left = budget;
    goto *handlers[run.slot->handler];

prefix:
    if (wgc_flag_is_set(&cpu->state.flags, run.slot->condition)) {
        run.slot += run.slot->is_wide;
        goto *handlers[run.slot->inner];
    }
    run.slot += 1 + run.slot->is_wide;
    goto next;
wide:
    run.slot++;
    goto *handlers[run.slot->inner];
branch:
    if (cpu->state.flags.condition != run.slot->bases[0]) {
        run.slot += run.slot->offsets[1];
        NEXT();
    }
go:
    run.slot += (int64_t)run.slot->offsets[0];
next:
    NEXT();

    HANDLER(jump, jump(&run))
    HANDLER(transfer, transfer(&run))
    HANDLER(come_back, come_back(&run))
    HANDLER(swap, swap(&run))
    HANDLER(drop, drop(&run))
    HANDLER(calculate, calculate_any(&run))
    EACH_SET(SET_HANDLER)
    WGC_INTEGER_OPERATIONS(INTEGER_HANDLERS)

back_out:
    run.slot -= run.slot->is_second;
leave:
    cpu->machine.pc = address_of(cpu, run.slot) * WGC_WORD;
    cpu->machine.instructions += budget - left;
    cpu->state.registers[WGC_SP] = run.at.stack;
    cpu->state.registers[WGC_HSP] = run.at.high;
}

/* clang-format on */
