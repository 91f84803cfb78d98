#include "why/cpu/transfers.h"

#include "machine/transfer.h"
#include "why/cpu/decoder.h"
#include "why/instance.h"
#include "why/revision_2017.h"
#include "why/why.h"

enum {
    SPILL_ADDRESS = WHY_M0 + 2, /* ll2w spills through this register where it has no `sps` */
};

/* An instruction that is about to run, with the writes that can be told beforehand. */
struct forecast {
    struct why *cpu;
    struct why_slot slot;
    struct transfer blank; /* what all of its transfers have in common */
    struct transfer transfers[WHY_WORD + 2];
    size_t count;
};

/* A register, or a virtual address. */
struct side {
    bool is_memory;
    uint64_t at;
};

#define IN(number) ((struct side){false, number})
#define AT(address) ((struct side){true, address})

/* The number that a debugger knows a register by. Revision 2017 has its own. */
static unsigned public_number(const struct why *cpu, unsigned number)
{
    if (cpu->machine.type != &why_2017)
        return number;
    for (unsigned own = 0; own < WHY_2017_DEBUGGER_REGISTER_COUNT; own++) {
        if (why_2017_register_in_2018(own) == number)
            return own;
    }
    return WHY_ZERO;
}

static uint64_t value_of(const struct forecast *forecast, unsigned number)
{
    return forecast->cpu->state.registers[number];
}

/* An address that is not mapped gives 0, but then the instruction does not run. */
static uint64_t byte_of(const struct why *cpu, struct side side, uint64_t offset)
{
    uint64_t physical = 0;
    if (!side.is_memory)
        return register_bytes(public_number(cpu, (unsigned)side.at)) + offset;
    why_look_up(&cpu->machine, why_get_space(&cpu->machine), side.at + offset, &physical);
    return physical;
}

static bool crosses_pages(struct side side, uint64_t size)
{
    return side.is_memory && side.at % WHY_PAGE_SIZE + size > WHY_PAGE_SIZE;
}

static struct transfer *add(struct forecast *forecast, enum transfer_kind kind, uint64_t to,
                            uint64_t size)
{
    struct transfer *transfer = &forecast->transfers[forecast->count++];
    *transfer = forecast->blank;
    transfer->kind = kind;
    transfer->to = to;
    transfer->size = size;
    return transfer;
}

static struct transfer *make(struct forecast *forecast, enum transfer_kind kind, unsigned number)
{
    return add(forecast, kind, byte_of(forecast->cpu, IN(number), 0), WHY_WORD);
}

/* The size may be WHY_BIG_WORD. */
static void copy(struct forecast *forecast, enum transfer_kind kind, struct side from, int size,
                 struct side to)
{
    const struct why *cpu = forecast->cpu;
    uint64_t length = (uint64_t)abs(size);
    uint64_t step = crosses_pages(from, length) || crosses_pages(to, length) ? 1 : length;
    if (!from.is_memory && from.at == WHY_ZERO)
        kind = TRANSFER_CONSTANT;
    else if (!from.is_memory && from.at == WHY_SP)
        kind = TRANSFER_STACK_ADDRESS;
    if (!to.is_memory && length < WHY_WORD)
        make(forecast, TRANSFER_EXTENSION, (unsigned)to.at);
    for (uint64_t done = 0; done < length; done += step) {
        struct transfer *transfer = add(forecast, kind, byte_of(cpu, to, done), step);
        transfer->from = byte_of(cpu, from, size < 0 ? length - 1 - done : done);
        transfer->stride = size < 0 ? -1 : 1;
    }
}

/* The instruction this many after the one at the pc, or an invalid one. */
static struct why_instruction neighbour(const struct forecast *forecast, int distance)
{
    struct why *cpu = forecast->cpu;
    uint8_t bytes[WHY_WORD];
    uint64_t address = cpu->machine.pc + (uint64_t)(distance * WHY_WORD);
    if (why_read(&cpu->machine, VIEW_VIRTUAL, address, bytes, sizeof bytes) < sizeof bytes)
        return (struct why_instruction){.op = WHY_OP_invalid};
    return why_decode(why_word_at(cpu, bytes), cpu->revision);
}

/* Memory */

static bool is_spill_address(const struct forecast *forecast, unsigned number)
{
    if (number != SPILL_ADDRESS)
        return false;
    struct why_instruction before = neighbour(forecast, -1);
    return before.op == WHY_OP_subi && before.rs == WHY_FP && before.rd == number;
}

/* clang-format off */
static const int8_t access_sizes[WHY_OP_COUNT] = {
    [WHY_OP_l] = 8,   [WHY_OP_lh] = 4,   [WHY_OP_ls] = 2, [WHY_OP_lb] = 1,
    [WHY_OP_s] = 8,   [WHY_OP_sh] = 4,   [WHY_OP_ss] = 2, [WHY_OP_sb] = 1,
    [WHY_OP_c] = 8,   [WHY_OP_ch] = 4,   [WHY_OP_cs] = 2, [WHY_OP_cb] = 1,
    [WHY_OP_li] = 8,  [WHY_OP_lbi] = 1,  [WHY_OP_si] = 8, [WHY_OP_sbi] = 1,
    [WHY_OP_lni] = 8, [WHY_OP_lbni] = 1,
    [WHY_OP_l_2018] = WHY_BIG_WORD, [WHY_OP_li_2018] = WHY_BIG_WORD,
    [WHY_OP_s_2018] = WHY_BIG_WORD, [WHY_OP_si_2018] = WHY_BIG_WORD,
};
/* clang-format on */

/* A load, store or copy has one or two addresses, and its syntax shows which they are. */
static void foresee_access(struct forecast *forecast)
{
    struct why_slot slot = forecast->slot;
    const char *syntax = why_opcodes[slot.op].syntax;
    struct side fixed = AT((uint64_t)slot.immediate);
    struct side from = syntax[0] != '['   ? IN(slot.rs)
                       : syntax[2] == 'a' ? fixed
                                          : AT(value_of(forecast, slot.rs));
    struct side to = why_has_operand(slot.op, 'd')   ? IN(slot.rd)
                     : why_has_operand(slot.op, 'p') ? AT(value_of(forecast, slot.rd))
                                                     : fixed;
    enum transfer_kind kind = TRANSFER_COPY;
    if (slot.op == WHY_OP_s && is_spill_address(forecast, slot.rd))
        kind = TRANSFER_SAVE;
    else if (slot.op == WHY_OP_l && is_spill_address(forecast, slot.rs))
        kind = TRANSFER_RESTORE;
    copy(forecast, kind, from, access_sizes[slot.op], to);
}

static bool moves_stack(enum why_op op)
{
    return op == WHY_OP_spush || op == WHY_OP_sspush || op == WHY_OP_spush_2018 ||
           op == WHY_OP_spop || op == WHY_OP_sspop || op == WHY_OP_spop_2018;
}

static void foresee_stack(struct forecast *forecast)
{
    struct why_slot slot = forecast->slot;
    uint64_t top = value_of(forecast, WHY_SP);
    int size = slot.immediate ? slot.immediate : WHY_WORD;
    if (slot.op == WHY_OP_spush_2018)
        copy(forecast, TRANSFER_SAVE, IN(slot.rs), WHY_BIG_WORD, AT(top));
    else if (slot.op == WHY_OP_spush || slot.op == WHY_OP_sspush)
        copy(forecast, TRANSFER_SAVE, IN(slot.rs), size, AT(top - (uint64_t)size));
    else if (slot.op != WHY_OP_spop_2018)
        copy(forecast, TRANSFER_RESTORE, AT(top), size, IN(slot.rd));
    make(forecast, TRANSFER_STACK_ADDRESS, WHY_SP);
    if (slot.op == WHY_OP_spop_2018)
        copy(forecast, TRANSFER_RESTORE, AT(top + WHY_WORD), WHY_BIG_WORD, IN(slot.rd));
}

/* Registers */

static int bytes_of_mask(uint64_t mask)
{
    if (mask == UINT64_MAX) /* which is what ll2w's mask of 32 bits comes to, as an immediate */
        return WHY_WORD;
    return mask == UINT8_MAX ? 1 : mask == UINT16_MAX ? 2 : mask == UINT32_MAX ? 4 : 0;
}

/*
 * Older ll2w extends a sign by `R x M -> T; T - M -> T`, where M is the sign bit. Each half counts
 * as a copy, since the second turns back the bit that the first has turned.
 */
static int bytes_of_sign_extension(const struct forecast *forecast)
{
    struct why_slot slot = forecast->slot;
    uint64_t sign = value_of(forecast, slot.rt);
    int size = bytes_of_mask(2 * sign - 1);
    if (!size || value_of(forecast, slot.rs) >= 2 * sign)
        return 0;
    bool is_first = slot.op == WHY_OP_xor;
    struct why_instruction other = neighbour(forecast, is_first ? 1 : -1);
    bool is_pair = other.op == (is_first ? WHY_OP_sub : WHY_OP_xor) && other.rt == slot.rt &&
                   other.rd == slot.rd && (is_first ? other.rs : slot.rs) == slot.rd;
    return is_pair ? size : 0;
}

/*
 * How many low bytes of rs an instruction only copies, or 0. A result that happens to equal its
 * input, as that of `sum + 0` does with the 0 in a register, is no copy.
 */
static int bytes_copied(const struct forecast *forecast)
{
    struct why_slot slot = forecast->slot;
    switch (slot.op) {
    case WHY_OP_add:
    case WHY_OP_addu:
    case WHY_OP_or:
        return slot.rt == WHY_ZERO ? WHY_WORD : 0;
    case WHY_OP_xor:
    case WHY_OP_sub:
        return slot.rt == WHY_ZERO ? WHY_WORD : bytes_of_sign_extension(forecast);
    case WHY_OP_addi:
    case WHY_OP_addui:
    case WHY_OP_subi:
    case WHY_OP_ori:
    case WHY_OP_ori_2017:
        return slot.immediate ? 0 : WHY_WORD;
    case WHY_OP_and:
        return bytes_of_mask(value_of(forecast, slot.rt));
    case WHY_OP_andi:
        return bytes_of_mask((uint64_t)slot.immediate);
    case WHY_OP_andi_2017:
        return bytes_of_mask((uint32_t)slot.immediate);
    case WHY_OP_lui:
        return slot.immediate ? 0 : 4;
    case WHY_OP_sext32:
    case WHY_OP_sext32_2021:
        return 4;
    case WHY_OP_sext16:
        return 2;
    case WHY_OP_sext8:
        return 1;
    default:
        return 0;
    }
}

static bool has_input(struct why_slot slot, char operand)
{
    return why_has_operand(slot.op, operand) || (operand == 's' && slot.op == WHY_OP_lui);
}

static enum transfer_kind kind_of_result(const struct forecast *forecast)
{
    struct why_slot slot = forecast->slot;
    if (slot.op == WHY_OP_lui) {
        struct why_instruction before = neighbour(forecast, -1);
        return before.op == WHY_OP_set && before.rd == slot.rd ? TRANSFER_CONSTANT
                                                               : TRANSFER_RESULT;
    }
    if ((slot.op == WHY_OP_addi || slot.op == WHY_OP_subi) &&
        (slot.rs == WHY_SP || slot.rs == WHY_FP))
        return TRANSFER_STACK_ADDRESS;
    bool reads_register =
        (has_input(slot, 's') && slot.rs != WHY_ZERO) || (has_input(slot, 't') && slot.rt);
    return reads_register || slot.op >= WHY_FIRST_SYSTEM_OP ? TRANSFER_RESULT : TRANSFER_CONSTANT;
}

static struct transfer_operand operand_of(const struct forecast *forecast, char operand,
                                          unsigned number)
{
    if (!has_input(forecast->slot, operand))
        return (struct transfer_operand){0};
    return (struct transfer_operand){value_of(forecast, number),
                                     public_number(forecast->cpu, number)};
}

static void foresee_result(struct forecast *forecast)
{
    struct why_slot slot = forecast->slot;
    int size = bytes_copied(forecast);
    if (size)
        copy(forecast, TRANSFER_COPY, IN(slot.rs), size, IN(slot.rd));
    else if ((slot.op == WHY_OP_or || slot.op == WHY_OP_add) && slot.rs == WHY_ZERO)
        copy(forecast, TRANSFER_COPY, IN(slot.rt), WHY_WORD, IN(slot.rd));
    else
        make(forecast, kind_of_result(forecast), slot.rd);
}

static bool multiplies(enum why_op op)
{
    return op == WHY_OP_mult || op == WHY_OP_multi || op == WHY_OP_multu || op == WHY_OP_multui;
}

static bool calls_if_register(enum why_op op)
{
    return op == WHY_OP_jlc || op == WHY_OP_jlc_2018 || op == WHY_OP_jrlc;
}

static bool calls_if_flags(enum why_op op)
{
    return op == WHY_OP_jl || op == WHY_OP_jl_2018 || op == WHY_OP_jrl;
}

static void foresee(struct forecast *forecast)
{
    struct why_slot slot = forecast->slot;
    struct side spill = AT(value_of(forecast, WHY_FP) - (uint64_t)slot.immediate);
    bool holds = why_flags_meet(why_flags_from(value_of(forecast, forecast->cpu->status_register)),
                                slot.condition);
    if (access_sizes[slot.op]) {
        foresee_access(forecast);
    } else if (moves_stack(slot.op)) {
        foresee_stack(forecast);
    } else if (slot.op == WHY_OP_sps) {
        copy(forecast, TRANSFER_SAVE, IN(slot.rs), WHY_WORD, spill);
    } else if (slot.op == WHY_OP_spl) {
        copy(forecast, TRANSFER_RESTORE, spill, WHY_WORD, IN(slot.rd));
    } else if (slot.op == WHY_OP_sel) {
        copy(forecast, TRANSFER_COPY, IN(holds ? slot.rs : slot.rt), WHY_WORD, IN(slot.rd));
    } else if (multiplies(slot.op)) {
        make(forecast, TRANSFER_RESULT, WHY_HI);
        make(forecast, TRANSFER_RESULT, WHY_LO);
    } else if ((calls_if_flags(slot.op) && holds) ||
               (calls_if_register(slot.op) && value_of(forecast, slot.rs))) {
        make(forecast, TRANSFER_RETURN_ADDRESS, WHY_RT);
    } else if (why_has_operand(slot.op, 'd')) {
        foresee_result(forecast);
    }
}

/* After the instruction */

/* A write to $0 is none. */
static void fire(struct forecast *forecast)
{
    struct machine *machine = &forecast->cpu->machine;
    const struct transfer_probe *probe = machine->probes->transfer;
    for (size_t i = 0; i < forecast->count; i++) {
        const struct transfer *transfer = &forecast->transfers[i];
        if (!is_in_register(transfer->to) ||
            register_holding(transfer->to) - 1 < WHY_REGISTER_COUNT - 1)
            probe->on_transfer(probe->owner, machine, transfer);
    }
    forecast->count = 0;
}

/* Fires a transfer like `model` for each piece of the `size` bytes that were written in bulk. */
static void fire_pieces(struct forecast *forecast, struct transfer model, uint64_t size)
{
    vector_each (piece, &forecast->cpu->pieces) {
        model.to = piece->physical;
        model.size = min_u64(piece->size, size);
        if (model.size)
            forecast->transfers[forecast->count++] = model;
        fire(forecast);
        model.from += model.size * (uint64_t)model.stride;
        size -= model.size;
    }
}

static void fire_memset(struct forecast *forecast)
{
    struct transfer model = forecast->blank;
    model.kind = forecast->slot.rt == WHY_ZERO ? TRANSFER_CONSTANT : TRANSFER_COPY;
    model.from = register_bytes(forecast->slot.rt);
    fire_pieces(forecast, model, UINT64_MAX);
}

static void fire_io(struct forecast *forecast)
{
    struct why_io_effect effect = forecast->cpu->io_effect;
    struct transfer model = forecast->blank;
    model.kind = effect.is_read ? TRANSFER_DISK : TRANSFER_RESULT;
    model.disk = effect.disk;
    model.from = effect.offset;
    model.stride = 1;
    fire_pieces(forecast, model, effect.stored);
    if (effect.has_result)
        make(forecast, TRANSFER_RESULT, WHY_R0);
    make(forecast, TRANSFER_RESULT, WHY_E0);
}

static void fire_own(struct forecast *forecast)
{
    const struct why *cpu = forecast->cpu;
    fire(forecast);
    if (forecast->slot.op == WHY_OP_ms)
        fire_memset(forecast);
    else if (forecast->slot.op == WHY_OP_io)
        fire_io(forecast);
    else if (cpu->slow_path.has_result && cpu->status_register == WHY_ST)
        make(forecast, TRANSFER_RESULT, WHY_ST);
}

static bool was_interrupted(const struct machine *machine)
{
    const struct calls *calls = &machine->calls;
    return calls->state.depth && calls_at(calls, calls->state.depth - 1)->origin ==
                                     call_origin(CALL_INTERRUPT, machine->instructions);
}

static void add_handler_entry(struct forecast *forecast)
{
    const struct why *cpu = forecast->cpu;
    const struct why_slow_path *slow_path = &cpu->slow_path;
    make(forecast, TRANSFER_INTERRUPT, WHY_E0);
    make(forecast, TRANSFER_INTERRUPT, WHY_E0 + 1);
    if (!slow_path->is_trapped && slow_path->has_key)
        make(forecast, TRANSFER_KEY, WHY_E0 + 2);
    else if (slow_path->is_trapped ? slow_path->fault.action != NULL : !cpu->has_later_interrupts)
        make(forecast, TRANSFER_INTERRUPT, WHY_E0 + 2);
}

/* It leaves the slot invalid if the pc is not fit to run from. */
static void peek_instruction(struct forecast *forecast)
{
    struct why *cpu = forecast->cpu;
    const struct memory *memory = &cpu->machine.memory;
    uint64_t pc = cpu->machine.pc;
    uint64_t physical = byte_of(cpu, AT(pc), 0);
    if (pc % WHY_WORD || memory_reach(memory, physical, WHY_WORD) < WHY_WORD)
        return;
    const struct why_page *page = why_code_cached(&cpu->code, pc);
    forecast->slot = page && why_slot_is_filled(&page->slots[why_slot_index(pc)])
                         ? page->slots[why_slot_index(pc)]
                         : why_decode_slot(cpu, pc, memory->bytes + physical);
    memcpy(forecast->blank.code, memory->bytes + physical, WHY_WORD);
    forecast->blank.operands[0] = operand_of(forecast, 's', forecast->slot.rs);
    forecast->blank.operands[1] = operand_of(forecast, 't', forecast->slot.rt);
}

void why_run_with_transfers(struct why *cpu)
{
    struct machine *machine = &cpu->machine;
    struct forecast forecast; /* which is too large to clear for each instruction */
    forecast.cpu = cpu;
    forecast.slot = (struct why_slot){.op = WHY_OP_invalid};
    forecast.blank =
        (struct transfer){machine->instructions, .place = place_here(machine, machine->pc)};
    forecast.count = 0;
    peek_instruction(&forecast);
    foresee(&forecast);

    why_run_slow_path(cpu);
    if (machine->instructions == forecast.blank.position)
        return;
    if (cpu->slow_path.is_trapped)
        forecast.count = 0;
    else
        fire_own(&forecast);
    if (cpu->slow_path.is_trapped || was_interrupted(machine))
        add_handler_entry(&forecast);
    fire(&forecast);
}

static bool is_probed(const struct why *cpu, unsigned number)
{
    return number < WHY_REGISTER_COUNT &&
           cpu->machine.probes->transfer->registers[public_number(cpu, number)];
}

bool why_has_probed_transfer(const struct why *cpu, const struct why_slot *slot)
{
    enum why_op op = slot->op;
    return !cpu->machine.probes->transfer->registers || is_probed(cpu, cpu->status_register) ||
           (is_probed(cpu, slot->rd) && why_has_operand(op, 'd')) ||
           (moves_stack(op) && is_probed(cpu, WHY_SP)) ||
           (multiplies(op) && (is_probed(cpu, WHY_HI) || is_probed(cpu, WHY_LO))) ||
           ((calls_if_flags(op) || calls_if_register(op)) && is_probed(cpu, WHY_RT));
}
