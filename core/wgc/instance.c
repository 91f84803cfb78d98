#include "wgc/instance.h"

#include "wgc/cpu/access.h"
#include "wgc/system/interrupts.h"

enum {
    SLOW_PATH_COST = 64 /* as the bytes that copy in the same time */
};

bool wgc_is_laid_out(const struct image *image)
{
    if (image->bytes.size / WGC_WORD < WGC_LAYOUT_WORDS)
        return false;
    struct wgc_layout layout = wgc_layout_of(image);
    if (layout.end > WGC_SYSTEM || layout.heap > layout.end || layout.code > layout.end ||
        layout.code < WGC_DATA || layout.code_size > image->bytes.size / WGC_WORD)
        return false;
    struct wgc_layout expected =
        wgc_lay_out(layout.code - WGC_DATA, layout.code_size, layout.end - layout.heap);
    bool fits = memcmp(&layout, &expected, sizeof layout) == 0;
    vector_each (section, &image->sections)
        fits &= (section->address | section->size) % WGC_WORD == 0 &&
                section->address + section->size <= layout.calls * WGC_WORD;
    return fits;
}

/* Words of zero are left out, so that a large reservation costs nothing until it is used. */
static void copy_sections(struct machine *machine)
{
    vector_each (section, &machine->image->sections) {
        const uint8_t *bytes = machine->image->bytes.bytes + section->offset;
        for (uint64_t at = 0; at < section->size; at += WGC_WORD) {
            if (load_little(bytes + at, WGC_WORD))
                memcpy(memory_writable(&machine->memory, section->address + at, WGC_WORD),
                       bytes + at, WGC_WORD);
        }
    }
}

/* Only the regions that the program has are mapped, not all that addresses can name. */
bool wgc_start(struct machine *machine, uint64_t memory_size, struct report *report)
{
    struct wgc *cpu = wgc_of(machine);
    struct wgc_layout layout = cpu->layout = wgc_layout_of(machine->image);
    if (layout.end * WGC_WORD > memory_size)
        return report_error(report, machine->image->path,
                            "its regions span %" PRIu64 " MiB; raise --memory",
                            layout.end * WGC_WORD / MIB);
    if (!machine_map(machine, &machine->memory, layout.end * WGC_WORD, report) ||
        !machine_map(machine, &machine->hidden, CALLS_DEPTH_LIMIT * sizeof(uint16_t), report) ||
        !machine_map(machine, &cpu->open, layout.end / WGC_PAGE, report))
        return false;
    copy_sections(machine);
    cpu->code.base = layout.code;
    cpu->code.count = layout.code_size;
    cpu->code.slots = allocate(layout.code_size + 1, sizeof *cpu->code.slots);

    for (enum wgc_register number = WGC_ZERO; number < WGC_SP; number++)
        cpu->state.registers[number] = wgc_constant(number);
    cpu->state.registers[WGC_SP] = layout.stack - 1;
    cpu->state.registers[WGC_HSP] = layout.heap;
    cpu->state.flags = wgc_flags_unpack(0);
    return true;
}

void wgc_finish(struct machine *machine)
{
    struct wgc *cpu = wgc_of(machine);
    free(cpu->code.slots);
    memory_unmap(&cpu->open);
    vector_free(&cpu->open_pages);
}

static void follow_probes(struct wgc *cpu)
{
    const struct probes *probes = cpu->machine.probes;
    if (cpu->memory_version != probes->memory_version)
        wgc_close_pages(cpu);
    if (cpu->code.sites_version != probes->sites_version)
        wgc_code_forget(&cpu->code);
    cpu->memory_version = probes->memory_version;
    cpu->code.sites_version = probes->sites_version;
}

/* The instruction at whose end a timer is due must take the slow path. */
static uint64_t instructions_before_timer(struct wgc *cpu)
{
    const struct wgc_timer *timer = wgc_next_timer(cpu);
    return timer ? timer->due - min_u64(timer->due, wgc_now(cpu) + 1) : UINT64_MAX;
}

void wgc_run(struct machine *machine, uint64_t budget)
{
    struct wgc *cpu = wgc_of(machine);
    uint64_t end = saturating_add(machine->instructions, budget);
    follow_probes(cpu);
    do {
        uint64_t clear = min_u64(end - machine->instructions, instructions_before_timer(cpu));
        if (clear)
            wgc_interpret(cpu, clear);
        if (machine->instructions < end)
            wgc_run_slow_path(cpu);
        machine_charge(machine, SLOW_PATH_COST);
    } while (machine->instructions < end && !machine->stop.reason &&
             !machine_slice_is_spent(machine));
}

void wgc_saved(struct machine *machine)
{
    wgc_close_pages(wgc_of(machine));
}

void wgc_restored(struct machine *machine)
{
    wgc_close_pages(wgc_of(machine));
    wgc_code_forget(&wgc_of(machine)->code);
}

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

size_t wgc_read_bytes(struct machine *machine, UNUSED enum memory_view view, uint64_t address,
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

size_t wgc_write_bytes(struct machine *machine, UNUSED enum memory_view view, uint64_t address,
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
        wgc_write_bytes(machine, VIEW_VIRTUAL, wgc_mapped_address(cpu, name) * WGC_WORD, bytes,
                        sizeof bytes);
    } else if (can_hold(cpu, number, in_words)) {
        cpu->state.registers[number] = in_words & width_of(number);
    }
}
