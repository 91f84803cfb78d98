#include "wgc/cpu/access.h"

#include "wgc/system/interrupts.h"

struct region {
    const char *name;
    uint64_t end;
    unsigned allows;
    enum wgc_interrupt refusal; /* if not the usual one for the access */
};

static struct region region_at(const struct wgc *cpu, uint64_t address)
{
    const struct wgc_layout *layout = &cpu->layout;
    if (address < WGC_HANDLERS)
        return (struct region){"the null guard", 0, 0, WGC_NULL_DEREF};
    if (address < WGC_DATA)
        return (struct region){"the scratch region", WGC_DATA, ACCESS_ANY, 0};
    if (address < layout->code)
        return (struct region){"the read-only data", layout->code, ACCESS_READ, 0};
    if (address < layout->calls)
        return (struct region){"the code", layout->calls,
                               cpu->state.is_code_locked ? ACCESS_READ : ACCESS_ANY, 0};
    if (address < layout->stack)
        return (struct region){address == layout->stack - 1 ? "the empty stack" : "the call stack",
                               0, 0, 0};
    if (address < layout->end)
        return (struct region){"the stack region", layout->end, ACCESS_ANY, 0};
    if (address - WGC_SYSTEM < WGC_SEGMENT)
        return (struct region){"the system region", 0, 0, WGC_PERM_DENIED};
    return (struct region){"no region", 0, 0, 0};
}

bool wgc_find_region(const struct machine *machine, UNUSED uint64_t space, uint64_t address,
                     struct memory_region *region)
{
    const struct wgc *cpu = CONTAINER_OF(machine, const struct wgc, machine);
    const struct wgc_layout *layout = &cpu->layout;
    uint64_t starts[] = {
        0, WGC_HANDLERS, WGC_DATA, layout->code, layout->calls, layout->stack, layout->end};
    size_t index = COUNT_OF(starts) - 1;
    while (address / WGC_WORD < starts[index])
        index--;
    uint64_t start = starts[index];
    bool is_last = start == layout->end;
    *region = (struct memory_region){
        .span = {start * WGC_WORD, is_last ? UINT64_MAX : starts[index + 1] * WGC_WORD - 1},
        .is_mapped = start && !is_last,
        .is_writable = region_at(cpu, start).allows & ACCESS_WRITE,
        .is_executable = start == layout->code,
    };
    return true;
}

static bool refuse(struct wgc *cpu, const char *verb, uint64_t address, enum wgc_interrupt usual)
{
    struct region region = region_at(cpu, address);
    return wgc_raise(cpu, region.refusal ? region.refusal : usual,
                     "cannot %s word 0x%" PRIx64 ", in %s", verb, address, region.name);
}

bool wgc_check(struct wgc *cpu, enum access access, uint64_t address, uint64_t count)
{
    while (count) {
        struct region region = region_at(cpu, address);
        if (!(region.allows & access))
            return access == ACCESS_READ ? refuse(cpu, "read", address, WGC_PERM_NO_READ)
                                         : refuse(cpu, "write", address, WGC_PERM_NO_WRITE);
        count -= min_u64(count, region.end - address);
        address = region.end;
    }
    return true;
}

bool wgc_check_jump(struct wgc *cpu, uint64_t address)
{
    if (address >= cpu->layout.code && address < cpu->layout.calls)
        return true;
    unsigned allows = region_at(cpu, address).allows;
    if ((allows & ACCESS_WRITE) && cpu->state.is_code_locked)
        return refuse(cpu, "execute", address, WGC_EXEC_NSM_V);
    return refuse(cpu, "execute", address, allows ? WGC_PERM_NO_EXEC : WGC_PERM_NO_READ);
}

static void open_page(struct wgc *cpu, enum access access, uint64_t address)
{
    uint64_t page = address >> WGC_PAGE_BITS;
    uint8_t *open = &cpu->open.bytes[page];
    struct span bytes = {page * MEMORY_PAGE_SIZE, (page + 1) * MEMORY_PAGE_SIZE - 1};
    if ((*open & access) || probes_watch(cpu->machine.probes, access, bytes))
        return;
    if (!*open)
        vector_push(&cpu->open_pages, page);
    *open |= (uint8_t)access;
}

void wgc_close_pages(struct wgc *cpu)
{
    vector_each (page, &cpu->open_pages)
        cpu->open.bytes[*page] = 0;
    cpu->open_pages.count = 0;
}

static void announce(struct wgc *cpu, enum access access, uint64_t address, uint64_t count)
{
    machine_note_access(&cpu->machine, access, address * WGC_WORD, count * WGC_WORD);
    machine_charge(&cpu->machine, count * WGC_WORD);
}

const uint8_t *wgc_readable(struct wgc *cpu, uint64_t address, uint64_t count)
{
    if (!count) /* then the address has not been checked */
        return cpu->machine.memory.bytes;
    announce(cpu, ACCESS_READ, address, count);
    open_page(cpu, ACCESS_READ, address);
    return cpu->machine.memory.bytes + address * WGC_WORD;
}

uint8_t *wgc_writable(struct wgc *cpu, uint64_t address, uint64_t count)
{
    if (!count)
        return cpu->machine.memory.bytes;
    announce(cpu, ACCESS_WRITE, address, count);
    if (address >= cpu->layout.code && address < cpu->layout.calls) {
        wgc_code_overwrite(&cpu->code, address - cpu->layout.code, count);
    } else {
        open_page(cpu, ACCESS_READ, address);
        open_page(cpu, ACCESS_WRITE, address);
    }
    return memory_writable(&cpu->machine.memory, address * WGC_WORD, count * WGC_WORD);
}

bool wgc_load(struct wgc *cpu, uint64_t address, uint64_t *value)
{
    if (!wgc_check(cpu, ACCESS_READ, address, 1))
        return false;
    *value = wgc_get(cpu, (struct wgc_place){true, address});
    return true;
}

bool wgc_grow(struct wgc *cpu, enum wgc_mode stack, uint64_t count, uint64_t *address)
{
    uint64_t *registers = cpu->state.registers;
    *address = stack == WGC_MODE_STACK ? registers[WGC_SP] + 1 : registers[WGC_HSP] - count;
    if (count >= registers[WGC_HSP] - registers[WGC_SP])
        return wgc_raise(cpu, WGC_STACK_FAULT, "the stack and the high stack would meet");
    if (stack == WGC_MODE_STACK)
        registers[WGC_SP] += count;
    else
        registers[WGC_HSP] -= count;
    return true;
}

bool wgc_shrink(struct wgc *cpu, enum wgc_mode stack, uint64_t count, uint64_t *address)
{
    uint64_t *registers = cpu->state.registers;
    bool is_high = stack == WGC_MODE_HIGH;
    uint64_t depth =
        is_high ? cpu->layout.heap - registers[WGC_HSP] : registers[WGC_SP] + 1 - cpu->layout.stack;
    *address = is_high ? registers[WGC_HSP] : registers[WGC_SP] + 1 - count;
    if (count > depth)
        return wgc_raise(cpu, WGC_STACK_FAULT, "the %s has too few words",
                         is_high ? "high stack" : "stack");
    if (is_high)
        registers[WGC_HSP] += count;
    else
        registers[WGC_SP] -= count;
    return true;
}

bool wgc_push(struct wgc *cpu, uint64_t value)
{
    struct wgc_place place = {.is_memory = true};
    if (!wgc_grow(cpu, WGC_MODE_STACK, 1, &place.index))
        return false;
    wgc_put(cpu, place, value);
    return true;
}

bool wgc_pop(struct wgc *cpu, uint64_t *value)
{
    return wgc_evaluate(cpu, &(struct wgc_operand){.mode = WGC_MODE_STACK}, value);
}

uint64_t wgc_mapped_address(const struct wgc *cpu, enum wgc_register number)
{
    const uint64_t *registers = cpu->state.registers;
    if (number == WGC_SV || number == WGC_PSV)
        return registers[WGC_SP] - (number == WGC_PSV);
    return registers[number == WGC_HSV ? WGC_HSP : WGC_LMA];
}

uint64_t wgc_register_value(const struct wgc *cpu, enum wgc_register number)
{
    switch (number) {
    case WGC_IP:
        return cpu->machine.pc / WGC_WORD;
    case WGC_FLAG:
        return wgc_flags_pack(&cpu->state.flags);
    case WGC_CCNT:
        return cpu->machine.instructions - cpu->state.cycle_origin;
    case WGC_CLOCK:
        return wgc_now(cpu) / WGC_MICROSECONDS;
    case WGC_CLOCK_FRAC:
        return wgc_now(cpu) % WGC_MICROSECONDS;
    default:
        return cpu->state.registers[number];
    }
}

bool wgc_evaluate(struct wgc *cpu, const struct wgc_operand *operand, uint64_t *value)
{
    uint64_t address;
    *value = 0;
    if (operand->mode == WGC_MODE_STACK || operand->mode == WGC_MODE_HIGH) {
        if (!wgc_shrink(cpu, operand->mode, 1, &address))
            return false;
        *value = wgc_get(cpu, (struct wgc_place){true, address});
    } else if (!wgc_is_mapped(operand->base)) {
        *value = wgc_register_value(cpu, operand->base);
    } else if (!wgc_load(cpu, wgc_mapped_address(cpu, operand->base), value)) {
        return false;
    }
    *value += operand->offset;
    if (operand->mode == WGC_MODE_NEAR)
        *value = cpu->state.registers[WGC_INDEX] << WGC_SEGMENT_BITS | *value % WGC_SEGMENT;
    return true;
}

bool wgc_read(struct wgc *cpu, const struct wgc_operand *operand, uint64_t *value)
{
    return wgc_evaluate(cpu, operand, value) &&
           (!operand->is_indirect || wgc_load(cpu, *value, value));
}

bool wgc_locate(struct wgc *cpu, const struct wgc_operand *operand, struct wgc_place *place)
{
    *place = (struct wgc_place){true, 0};
    if (operand->is_indirect)
        return wgc_evaluate(cpu, operand, &place->index) &&
               wgc_check(cpu, ACCESS_WRITE, place->index, 1);
    if (operand->mode != WGC_MODE_REGISTER)
        return wgc_grow(cpu, operand->mode, 1, &place->index);
    if (wgc_is_mapped(operand->base)) {
        place->index = wgc_mapped_address(cpu, operand->base);
        return wgc_check(cpu, ACCESS_WRITE, place->index, 1);
    }
    *place = (struct wgc_place){false, operand->base};
    return true;
}

uint64_t wgc_get(struct wgc *cpu, struct wgc_place place)
{
    if (place.is_memory)
        return load_little(wgc_readable(cpu, place.index, 1), WGC_WORD);
    return cpu->state.registers[place.index];
}

void wgc_put(struct wgc *cpu, struct wgc_place place, uint64_t value)
{
    if (place.is_memory)
        store_little(wgc_writable(cpu, place.index, 1), WGC_WORD, value);
    else if (place.index >= WGC_GP0) /* a write to a constant is lost */
        cpu->state.registers[place.index] =
            place.index == WGC_INDEX ? value & WGC_INDEX_MASK : value;
}
