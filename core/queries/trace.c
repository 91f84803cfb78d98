#include "queries/trace.h"

#include "base/bytes.h"

enum {
    CHANGES_COLUMN = 48,
    WORD_SIZE_LIMIT = sizeof(uint64_t),
};

static void add_registers(struct machine *machine, const uint64_t *before, struct buffer *out)
{
    const struct machine_type *type = machine->type;
    for (unsigned number = 0; number < type->register_count; number++) {
        uint64_t value = type->get_register(machine, number);
        if (value != before[number] && !type->registers[number].is_read_only)
            buffer_printf(out, " %s=0x%" PRIx64, type->registers[number].name, value);
    }
}

/* The digits of the value show the store's width. */
static void add_store(struct machine *machine, struct buffer *out)
{
    struct span touched = vector_last(&machine->stop.hits)->touched;
    uint8_t bytes[WORD_SIZE_LIMIT];
    size_t size = touched.last - touched.first + 1;
    buffer_printf(out, " [0x%" PRIx64 "]=", touched.first);
    if (size > sizeof bytes ||
        machine->type->read(machine, VIEW_VIRTUAL, touched.first, bytes, size) < size)
        buffer_printf(out, "(%zu bytes)", size);
    else
        buffer_printf(out, "0x%0*" PRIx64, (int)size * 2,
                      load_ordered(bytes, size, machine->type->is_big_endian));
}

static void add_changes(struct machine *machine, const uint64_t *before, size_t line_start,
                        struct buffer *out)
{
    size_t text_end = out->size;
    buffer_fill(out, ' ', CHANGES_COLUMN - min_u64(text_end - line_start, CHANGES_COLUMN - 1));
    buffer_add_byte(out, ';');
    size_t changes_start = out->size;
    add_registers(machine, before, out);
    if (machine->stop.hits.count)
        add_store(machine, out);
    if (out->size == changes_start)
        buffer_truncate(out, text_end);
    buffer_add_byte(out, '\n');
}

enum stop_reason trace_step(struct target *target, struct buffer *out)
{
    struct machine *machine = target->run.machine;
    uint64_t *before = allocate(machine->type->register_count, sizeof *before);
    for (unsigned number = 0; number < machine->type->register_count; number++)
        before[number] = machine->type->get_register(machine, number);
    uint64_t position = machine->instructions;
    size_t line_start = out->size;
    buffer_printf(out, "0x%08" PRIx64 "  ", machine->pc);
    machine_disassemble(machine, VIEW_VIRTUAL, machine->pc, out);

    probes_add(&target->probes, (struct probe){WHOLE_SPAN, .kind = PROBE_WRITE});
    target_resume(target, (struct resume_request){.kind = RESUME_ADVANCE});
    enum stop_reason reason = target_advance(target);
    if (machine->instructions == position)
        buffer_truncate(out, line_start);
    else
        add_changes(machine, before, line_start, out);
    free(before);
    return reason == STOP_STEPPED || reason == STOP_HIT ? STOP_NONE : reason;
}
