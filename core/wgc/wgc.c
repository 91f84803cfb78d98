#include "wgc/wgc.h"

#include "wgc/asm/source.h"
#include "wgc/cpu/access.h"
#include "wgc/disassembler.h"
#include "wgc/instance.h"
#include "wgc/monitor.h"
#include "wgc/system/interrupts.h"

enum {
    SLOW_PATH_COST = 64 /* as the bytes that copy in the same time */
};

/* Words of zero are left out, so that a large reservation costs nothing until it is used. */
static void copy_sections(struct machine *machine)
{
    vector_each (section, &machine->image->sections) {
        const uint8_t *bytes = machine->image->bytes.bytes + section->offset;
        for (uint64_t at = 0; at < section->size; at += WGC_WORD) {
            if (load_little(bytes + at, WGC_WORD))
                memcpy(machine->memory.bytes + section->address + at, bytes + at, WGC_WORD);
        }
    }
}

/* Only the regions that the program has are mapped, not all that addresses can name. */
static bool start(struct machine *machine, uint64_t memory_size, struct report *report)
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
    cpu->code.count = layout.code_size;
    cpu->code.slots = allocate(layout.code_size + 1, sizeof *cpu->code.slots);

    for (enum wgc_register number = WGC_ZERO; number < WGC_SP; number++)
        cpu->state.registers[number] = wgc_constant(number);
    cpu->state.registers[WGC_SP] = layout.stack - 1;
    cpu->state.registers[WGC_HSP] = layout.heap;
    cpu->state.flags = wgc_flags_unpack(0);
    return true;
}

static void finish(struct machine *machine)
{
    struct wgc *cpu = wgc_of(machine);
    free(cpu->code.slots);
    memory_unmap(&cpu->open);
    vector_free(&cpu->open_pages);
}

static void notice_breakpoints(struct wgc *cpu)
{
    const struct breakpoints *breakpoints = cpu->machine.breakpoints;
    if (cpu->watchpoint_version != breakpoints->watchpoint_version)
        wgc_close_pages(cpu);
    if (cpu->code.breakpoint_version != breakpoints->breakpoint_version)
        wgc_code_forget(&cpu->code);
    cpu->watchpoint_version = breakpoints->watchpoint_version;
    cpu->code.breakpoint_version = breakpoints->breakpoint_version;
}

/* The instruction at whose end a timer is due must be a step. */
static uint64_t instructions_before_timer(struct wgc *cpu)
{
    const struct wgc_timer *timer = wgc_next_timer(cpu);
    return timer ? timer->due - min_u64(timer->due, wgc_now(cpu) + 1) : UINT64_MAX;
}

static void run(struct machine *machine, uint64_t budget)
{
    struct wgc *cpu = wgc_of(machine);
    uint64_t end = saturating_add(machine->instructions, budget);
    notice_breakpoints(cpu);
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

static void saved(struct machine *machine)
{
    wgc_close_pages(wgc_of(machine));
}

static void restored(struct machine *machine)
{
    wgc_close_pages(wgc_of(machine));
    wgc_code_forget(&wgc_of(machine)->code);
}

const struct machine_type wgc_machine = {
    .name = "wgc",
    .summary = "WGC, a stack machine with 64-bit words",
    .feature = "org.wgc.core",
    .word_size = WGC_WORD,
    .instruction_size = WGC_WORD,
    .default_memory = 32 * GIB,

    .registers = wgc_registers,
    .register_count = WGC_REGISTER_COUNT,
    .roles = {.stack_pointer = WGC_SP, .frame_pointer = WGC_FP, .result = WGC_SV},
    .flag_names = wgc_flag_names,
    .interrupt_names = wgc_interrupt_names,
    .commands = wgc_commands,

    .recognize = wgc_recognize,
    .load = wgc_load_source,
    .disassemble = wgc_disassemble,

    .instance_size = sizeof(struct wgc),
    .state_offset = offsetof(struct wgc, state),
    .state_size = sizeof(struct wgc_state),
    .start = start,
    .finish = finish,
    .run = run,
    .saved = saved,
    .restored = restored,

    .get_register = wgc_get_register,
    .set_register = wgc_set_register,
    .read = wgc_read_bytes,
    .write = wgc_write_bytes,
    .describe_state = wgc_describe_state,
};
