#include "wgc/instance.h"

#include "wgc/cpu/access.h"

/* A word of the call stack holds a frame pointer above a return address. */
static uint64_t call_word(const struct wgc *cpu, uint64_t index)
{
    if (index >= cpu->machine.calls.state.depth)
        return 0;
    const struct call *call = calls_at(&cpu->machine.calls, index);
    return call->frame_pointer / WGC_WORD << 32 | call->return_address / WGC_WORD;
}

static bool exists(const struct wgc *cpu, uint64_t address)
{
    return address >= WGC_HANDLERS && address < cpu->layout.end;
}

static bool is_call_stack(const struct wgc *cpu, uint64_t address)
{
    return address - cpu->layout.calls < WGC_SEGMENT;
}

size_t wgc_read_bytes(struct machine *machine, UNUSED enum address_space space, uint64_t address,
                      void *bytes, size_t size)
{
    const struct wgc *cpu = wgc_of(machine);
    size_t done = 0;
    for (; done < size && exists(cpu, address / WGC_WORD); done++, address++) {
        uint64_t word = address / WGC_WORD;
        uint64_t value = is_call_stack(cpu, word) ? call_word(cpu, word - cpu->layout.calls)
                                                  : wgc_peek(cpu, word);
        ((uint8_t *)bytes)[done] = (uint8_t)(value >> address % WGC_WORD * 8);
    }
    return done;
}

size_t wgc_write_bytes(struct machine *machine, UNUSED enum address_space space, uint64_t address,
                       const void *bytes, size_t size)
{
    struct wgc *cpu = wgc_of(machine);
    size_t done = 0;
    for (; done < size; done++, address++) {
        uint64_t word = address / WGC_WORD;
        if (!exists(cpu, word) || is_call_stack(cpu, word))
            break;
        if (word >= cpu->layout.code)
            wgc_code_overwrite(&cpu->code, word - cpu->layout.code, 1);
        *memory_writable_in_page(&machine->memory, address) = ((const uint8_t *)bytes)[done];
    }
    return done;
}

static uint64_t register_in_words(struct wgc *cpu, enum wgc_register number)
{
    const struct wgc_timer *clock = &cpu->state.timers[WGC_TIMER_CLOCK];
    const struct wgc_timer *cycles = &cpu->state.timers[WGC_TIMER_CYCLES];
    uint64_t depth = cpu->machine.calls.state.depth;
    switch (number) {
    case WGC_CSP:
        return cpu->layout.calls + depth - 1;
    case WGC_CSV:
        return call_word(cpu, depth - 1);
    case WGC_INTERVAL:
        return cycles->is_set ? cycles->due - min_u64(cycles->due, wgc_now(cpu)) : 0;
    case WGC_CIC:
        return cycles->interrupt;
    case WGC_TIMER:
        return clock->is_set ? clock->due : 0;
    case WGC_TIC:
        return clock->interrupt;
    default:
        if (!wgc_is_mapped(number))
            return wgc_register_value(cpu, number);
        uint64_t address = wgc_mapped_address(cpu, number);
        return exists(cpu, address) ? wgc_peek(cpu, address) : 0;
    }
}

static bool is_pointer(unsigned number)
{
    return wgc_registers[number].type == REGISTER_CODE_POINTER ||
           wgc_registers[number].type == REGISTER_DATA_POINTER;
}

uint64_t wgc_get_register(struct machine *machine, unsigned number)
{
    uint64_t value = register_in_words(wgc_of(machine), (enum wgc_register)number);
    return is_pointer(number) ? value * WGC_WORD : value;
}

/* The interpreter relies on each stack pointer being within its stack. */
static bool can_hold(const struct wgc *cpu, unsigned number, uint64_t value)
{
    const uint64_t *registers = cpu->state.registers;
    if (number == WGC_SP)
        return value >= cpu->layout.stack - 1 && value < registers[WGC_HSP];
    if (number == WGC_HSP)
        return value > registers[WGC_SP] && value <= cpu->layout.heap;
    return !wgc_registers[number].is_read_only;
}

static uint64_t width_of(unsigned number)
{
    if (number == WGC_INDEX)
        return WGC_INDEX_MASK;
    if (number == WGC_CONTROL)
        return UINT16_MAX;
    return is_pointer(number) ? UINT32_MAX : UINT64_MAX;
}

void wgc_set_register(struct machine *machine, unsigned number, uint64_t value)
{
    struct wgc *cpu = wgc_of(machine);
    enum wgc_register name = (enum wgc_register)number;
    uint64_t in_words = is_pointer(number) ? value / WGC_WORD : value;
    if (name == WGC_FLAG) {
        cpu->state.flags = wgc_flags_unpack(value);
    } else if (wgc_is_mapped(name)) {
        uint8_t bytes[WGC_WORD];
        store_little(bytes, sizeof bytes, value);
        wgc_write_bytes(machine, SPACE_VIRTUAL, wgc_mapped_address(cpu, name) * WGC_WORD, bytes,
                        sizeof bytes);
    } else if (can_hold(cpu, number, in_words)) {
        cpu->state.registers[number] = in_words & width_of(number);
    }
}
