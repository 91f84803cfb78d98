#include "wgc/monitor.h"

#include "base/text.h"
#include "wgc/system/interrupts.h"

enum {
    WORDS_SHOWN = 16,
    WORDS_SHOWN_LIMIT = 4096,
};

static void describe_timer(const struct wgc *cpu, const char *name, const struct wgc_timer *timer,
                           struct buffer *out)
{
    buffer_printf(out, "%s: ", name);
    if (!timer->is_set) {
        buffer_add_text(out, "off\n");
        return;
    }
    wgc_add_interrupt_name(out, timer->interrupt);
    buffer_printf(out, " in %" PRIu64 "\n", timer->due - min_u64(timer->due, wgc_now(cpu)));
}

void wgc_describe_state(struct machine *machine, struct buffer *out)
{
    const struct wgc *cpu = wgc_of(machine);
    const struct wgc_state *state = &cpu->state;
    buffer_printf(out, "time: %" PRIu64 " microseconds\n", wgc_now(cpu));
    describe_timer(cpu, "int_us", &state->timers[WGC_TIMER_CLOCK], out);
    describe_timer(cpu, "int_c", &state->timers[WGC_TIMER_CYCLES], out);
    buffer_printf(out, "interrupts: %s\n", state->is_handling ? "held until `handle`" : "allowed");
    buffer_printf(out, "code: %s\n", state->is_code_locked ? "read-only" : "writable");
}

/* `inward` is the step from one word to the one pushed before it. */
static void show_stack(const struct wgc *cpu, const char *name, uint64_t top, int inward,
                       uint64_t depth, uint64_t limit, struct buffer *out)
{
    if (!depth)
        buffer_printf(out, "%s: empty\n", name);
    else
        buffer_printf(out, "%s: %" PRIu64 " word%s, top first\n", name, depth,
                      depth > 1 ? "s" : "");
    for (uint64_t i = 0; i < min_u64(depth, limit); i++) {
        uint64_t address = top + i * (uint64_t)inward;
        uint64_t word = wgc_peek(cpu, address);
        buffer_printf(out, "  0x%" PRIx64 "  0x%016" PRIx64 "  %" PRId64 "%s\n", address * WGC_WORD,
                      word, (int64_t)word,
                      address == cpu->state.registers[WGC_FP] ? "  <- fp" : "");
    }
    if (depth > limit)
        buffer_printf(out, "  and %" PRIu64 " more\n", depth - limit);
}

static bool show_stacks(struct machine *machine, const char *arguments, struct buffer *out)
{
    const struct wgc *cpu = wgc_of(machine);
    uint64_t limit = WORDS_SHOWN;
    if (*arguments && (!text_to_number(arguments, &limit) || limit > WORDS_SHOWN_LIMIT)) {
        buffer_printf(out, "The count must be a number up to %d.\n", WORDS_SHOWN_LIMIT);
        return false;
    }
    uint64_t top = cpu->state.registers[WGC_SP];
    uint64_t high_top = cpu->state.registers[WGC_HSP];
    show_stack(cpu, "stack", top, -1, top + 1 - cpu->layout.stack, limit, out);
    show_stack(cpu, "high stack", high_top, 1, cpu->layout.heap - high_top, limit, out);
    return true;
}

static bool show_regions(struct machine *machine, UNUSED const char *arguments, struct buffer *out)
{
    const struct wgc_layout *layout = &wgc_of(machine)->layout;
    const char *const names[] = {"scratch", "data", "code", "call stack", "stacks", "heap"};
    const uint64_t starts[] = {WGC_HANDLERS,  WGC_DATA,     layout->code, layout->calls,
                               layout->stack, layout->heap, layout->end};
    buffer_printf(out, "%-10s  %12s  %12s  %12s\n", "region", "first word", "first byte", "words");
    for (size_t i = 0; i < COUNT_OF(names); i++)
        buffer_printf(out, "%-10s  %#12" PRIx64 "  %#12" PRIx64 "  %12" PRIu64 "\n", names[i],
                      starts[i], starts[i] * WGC_WORD, starts[i + 1] - starts[i]);
    return true;
}

static bool show_interrupts(struct machine *machine, UNUSED const char *arguments,
                            struct buffer *out)
{
    size_t start = out->size;
    for (unsigned interrupt = 0; interrupt < WGC_INTERRUPT_COUNT; interrupt++) {
        uint64_t handler = wgc_handler_of(wgc_of(machine), interrupt);
        if (!handler)
            continue;
        wgc_add_interrupt_name(out, interrupt);
        buffer_add_text(out, ": ");
        image_describe(machine->image, handler * WGC_WORD, out);
        buffer_add_byte(out, '\n');
    }
    if (out->size == start)
        buffer_add_text(out, "No interrupt has a handler.\n");
    return true;
}

const struct machine_command wgc_commands[] = {
    {"stacks", "[COUNT]", "Show the top of the stack and of the high stack", show_stacks, false},
    {"regions", "", "Show where each region of memory lies", show_regions, false},
    {"interrupts", "", "Show the interrupt handlers", show_interrupts, false},
    {0},
};
