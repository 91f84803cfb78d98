#include "why/monitor.h"

#include "base/bytes.h"
#include "base/text.h"
#include "why/system/interrupts.h"
#include "why/system/paging.h"

enum {
    MAPPINGS_SHOWN = 1000,
    WORDS_SHOWN = 1000,
    TABLES_SEARCHED = 100000, /* tables may share tables, so there can be 2^40 to visit */
};

static const char *on_or_off(bool is_on)
{
    return is_on ? "on" : "off";
}

void why_describe_state(struct machine *machine, struct buffer *out)
{
    const struct why *cpu = why_of(machine);
    const struct why_state *state = &cpu->state;
    buffer_printf(out, "ring: %" PRIu64 "\n", state->ring);
    buffer_printf(out, "paging: %s, table at 0x%" PRIx64 "\n", on_or_off(state->paging.is_on),
                  state->paging.table);
    if (state->has_interrupt_table)
        buffer_printf(out, "interrupts: %s, table at 0x%" PRIx64 "\n",
                      on_or_off(state->interrupts_on), state->interrupt_table);
    else
        buffer_printf(out, "interrupts: %s, no table\n", on_or_off(state->interrupts_on));
    if (state->has_timer)
        buffer_printf(out, "timer: %" PRIu64 " of %" PRIu64 " microseconds left\n",
                      why_timer_microseconds_left(cpu), state->timer_microseconds);
    else
        buffer_add_text(out, "timer: off\n");
    buffer_printf(out, "time: %" PRIu64 " microseconds\n",
                  (machine->instructions + state->idle_time) / WHY_INSTRUCTIONS_PER_MICROSECOND);
}

static uint64_t handlers_space(const struct why *cpu)
{
    return cpu->has_later_interrupts ? 0 : machine_space(&cpu->machine);
}

static bool show_interrupts(struct machine *machine, UNUSED const char *arguments,
                            struct buffer *out)
{
    const struct why *cpu = why_of(machine);
    if (!cpu->state.has_interrupt_table) {
        buffer_add_text(out, "There is no interrupt table.\n");
        return true;
    }
    buffer_printf(out, "Interrupt table at 0x%" PRIx64 "\n", cpu->state.interrupt_table);
    for (unsigned number = 0; number < WHY_INTERRUPT_COUNT; number++) {
        uint64_t handler = why_handler_of(cpu, number);
        bool has_name = number >= WHY_SYSTEM && number <= WHY_KEYBRD;
        if (!handler && !has_name)
            continue;
        buffer_printf(out, "%2u %-6s  ", number, has_name ? why_interrupt_names[number] : "");
        if (handler)
            place_describe(place_at(machine, handlers_space(cpu), handler), out);
        buffer_add_text(out, handler ? "\n" : "no handler\n");
    }
    return true;
}

static bool raise_interrupt(struct machine *machine, const char *arguments, struct buffer *out)
{
    struct why *cpu = why_of(machine);
    uint64_t number;
    if (!machine_parse_interrupt(machine->type, arguments, &number) ||
        number >= WHY_INTERRUPT_COUNT) {
        buffer_printf(out, "Give an interrupt's name, or a number below %d.\n",
                      WHY_INTERRUPT_COUNT);
        return false;
    }
    if (!why_handler_of(cpu, number)) {
        buffer_printf(out, "Interrupt %" PRIu64 " has no handler.\n", number);
        return false;
    }
    /* A trap's handler will add 8 to $e0, and the instruction at the pc has yet to run. */
    bool is_device = number == WHY_TIMER || number == WHY_KEYBRD;
    bool is_skipped = !is_device && number != WHY_PFAULT;
    why_faults_note_progress(&cpu->state.faults);
    machine->pc =
        why_enter_handler(cpu, (unsigned)number, is_device ? CALL_INTERRUPT : CALL_TRAP,
                          machine->pc - (is_skipped ? WHY_WORD : 0), machine->instructions);
    buffer_add_text(out, "Entered the handler at ");
    machine_describe(machine, machine->pc, out);
    buffer_add_text(out, ".\n");
    return true;
}

static void add_permissions(uint64_t entry, struct buffer *out)
{
    static const char letters[] = "rwxuam"; /* in the order of their bits */
    for (size_t bit = 0; letters[bit]; bit++)
        buffer_add_byte(out, entry >> bit & 1 ? (uint8_t)letters[bit] : '-');
}

static void warn_if_unpaged(const struct why *cpu, struct buffer *out)
{
    if (!cpu->state.paging.is_on)
        buffer_printf(out, "Paging is off; this is what the table at 0x%" PRIx64 " would give.\n",
                      cpu->state.paging.table);
}

static bool show_walk(struct machine *machine, const char *arguments, struct buffer *out)
{
    const struct why *cpu = why_of(machine);
    uint64_t address;
    if (!machine_parse_value(machine, arguments, &address)) {
        buffer_add_text(
            out, "Give an address: a number, a symbol, a $register, or a sum such as $sp-8.\n");
        return false;
    }
    warn_if_unpaged(cpu, out);
    struct why_walk walk;
    enum why_walk_result result = why_walk(cpu, address, &walk);
    for (unsigned level = 0; level < walk.levels; level++)
        buffer_printf(out, "P%u[0x%02x] at 0x%" PRIx64 " = 0x%" PRIx64 "\n", level,
                      (uint8_t)(address >> why_level_shift(level)), walk.addresses[level],
                      walk.entries[level]);
    buffer_printf(out, "0x%" PRIx64, address);
    if (result == WHY_WALK_MAPPED) {
        buffer_printf(out, " -> 0x%" PRIx64 " ", walk.physical);
        add_permissions(walk.entries[WHY_TABLE_LEVELS - 1], out);
        buffer_add_byte(out, '\n');
    } else if (result == WHY_WALK_ABSENT) {
        buffer_printf(out, " is not mapped: the P%u entry is not present.\n", walk.levels - 1);
    } else {
        buffer_printf(out, " is not mapped: P%u is outside memory.\n", walk.levels);
    }
    return true;
}

/* Gathers pages into ranges that are contiguous on both sides and alike in permissions. */
struct table_scan {
    const struct why *cpu;
    struct buffer *out;
    uint64_t address;
    uint64_t entry;
    uint64_t size;
    unsigned shown;
    unsigned searched;
};

static bool is_exhausted(const struct table_scan *scan)
{
    return scan->shown >= MAPPINGS_SHOWN || scan->searched >= TABLES_SEARCHED;
}

static void show_range(struct table_scan *scan)
{
    if (!scan->size)
        return;
    buffer_printf(scan->out, "0x%016" PRIx64 "-0x%016" PRIx64 " -> 0x%-10" PRIx64 " ",
                  scan->address, scan->address + scan->size - 1,
                  why_entry_target(scan->cpu, WHY_TABLE_LEVELS - 1, scan->entry));
    add_permissions(scan->entry, scan->out);
    buffer_truncate(scan->out, scan->out->size - strlen("am"));
    buffer_add_byte(scan->out, '\n');
    scan->shown++;
}

static void scan_page(struct table_scan *scan, uint64_t address, uint64_t entry)
{
    entry &= ~(uint64_t)(WHY_PAGE_SIZE - WHY_PAGE_ACCESSED);
    if (address != scan->address + scan->size || entry != scan->entry + scan->size) {
        show_range(scan);
        scan->address = address;
        scan->entry = entry;
        scan->size = 0;
    }
    scan->size += WHY_PAGE_SIZE;
}

static void scan_table(struct table_scan *scan, unsigned level, uint64_t table, uint64_t base)
{
    const struct memory *memory = &scan->cpu->machine.memory;
    uint64_t count = memory_reach(memory, table, WHY_TABLE_ENTRIES * WHY_WORD) / WHY_WORD;
    scan->searched++;
    for (uint64_t index = 0; index < count && !is_exhausted(scan); index++) {
        uint64_t entry = load_little(memory->bytes + table + index * WHY_WORD, WHY_WORD);
        uint64_t address = base | index << why_level_shift(level);
        if (!(entry & WHY_PAGE_PRESENT))
            continue;
        if (level == WHY_TABLE_LEVELS - 1)
            scan_page(scan, address, entry);
        else
            scan_table(scan, level + 1, why_entry_target(scan->cpu, level, entry), address);
    }
}

static bool show_mappings(struct machine *machine, UNUSED const char *arguments, struct buffer *out)
{
    struct table_scan scan = {.cpu = why_of(machine), .out = out};
    warn_if_unpaged(scan.cpu, out);
    scan_table(&scan, 0, scan.cpu->state.paging.table, 0);
    show_range(&scan);
    if (is_exhausted(&scan))
        buffer_add_text(out, "There may be more; `monitor walk ADDRESS` shows any one.\n");
    else if (!scan.shown)
        buffer_add_text(out, "Nothing is mapped.\n");
    return true;
}

const struct machine_command why_commands[] = {
    {"interrupts", "", "Show the interrupt table", show_interrupts, false},
    {"raise", "INTERRUPT", "Enter an interrupt's handler now", raise_interrupt, true},
    {"walk", "ADDRESS", "Follow an address through the page tables", show_walk, false},
    {"mappings", "", "List the mapped ranges (read, write, execute, user)", show_mappings, false},
    {0},
};

/* lldb takes the byte order from its architecture, so its `memory read` swaps these words. */
static bool show_words(struct machine *machine, const char *arguments, struct buffer *out)
{
    size_t length = strcspn(arguments, " \t");
    const char *rest = arguments + length + strspn(arguments + length, " \t");
    char *first = string_copy_n(arguments, length);
    uint64_t address;
    uint64_t count = 1;
    bool is_valid = machine_parse_value(machine, first, &address) &&
                    (!*rest || text_to_number(rest, &count)) && count && count <= WORDS_SHOWN;
    free(first);
    if (!is_valid) {
        buffer_printf(out, "Give an address, and perhaps a count from 1 to %d.\n", WORDS_SHOWN);
        return false;
    }
    for (; count; count--, address += WHY_WORD) {
        uint8_t bytes[WHY_WORD];
        if (machine->type->read(machine, VIEW_VIRTUAL, address, bytes, WHY_WORD) < WHY_WORD) {
            buffer_printf(out, "There is no word at 0x%" PRIx64 ".\n", address);
            return false;
        }
        uint64_t word = load_big(bytes, WHY_WORD);
        image_describe(machine->image, address, out);
        buffer_printf(out, ":  0x%016" PRIx64 "  %" PRId64 "\n", word, (int64_t)word);
    }
    return true;
}

const struct machine_command why_2018_commands[] = {
    {"words", "ADDRESS [COUNT]", "Show big-endian words, which lldb swaps", show_words, false},
    {0},
};
