#include "support/rig.h"

#include "base/bytes.h"
#include "machine/tasks.h"

struct image *image_from_text(const char *path, const char *text, struct report *report)
{
    struct program_file file;
    program_file_init(&file, path, text, strlen(text));
    struct image *image = program_load_file(&file, NULL, report);
    program_file_free(&file);
    return image;
}

struct rig *rig_from_image(struct image *image, uint64_t memory_size)
{
    struct rig *rig = allocate(1, sizeof *rig);
    struct report report = {0};
    fake_host_init(&rig->fake);
    rig->image = image_retain(image);
    rig->io.host = &rig->fake.host;
    rig->machine = machine_create(image, memory_size, &rig->io, &rig->probes, &report);
    if (rig->machine)
        rig->io.position = &rig->machine->instructions;
    else
        fail_msg("%s", buffer_text(&report.text));
    report_free(&report);
    return rig;
}

static struct rig *load(struct program_file *file, const char *type, uint64_t memory_size)
{
    struct report report = {0};
    assert_true(!type || machine_type_named(type));
    struct load_options options = {.type = type ? machine_type_named(type) : NULL};
    struct image *image = program_load_file(file, &options, &report);
    if (!image)
        fail_msg("%s", buffer_text(&report.text));
    struct rig *rig = rig_from_image(image, memory_size);
    image_release(image);
    program_file_free(file);
    report_free(&report);
    return rig;
}

struct rig *rig_from_file(const char *path, const char *type, uint64_t memory_size)
{
    struct report report = {0};
    struct program_file file;
    if (!program_file_read(&file, path, &report))
        fail_msg("%s", buffer_text(&report.text));
    report_free(&report);
    return load(&file, type, memory_size);
}

struct rig *rig_from_text(const char *path, const char *text, const char *type,
                          uint64_t memory_size)
{
    struct program_file file;
    program_file_init(&file, path, text, strlen(text));
    return load(&file, type, memory_size);
}

void rig_free(struct rig *rig)
{
    machine_destroy(rig->machine);
    image_release(rig->image);
    probes_free(&rig->probes);
    io_free(&rig->io);
    fake_host_free(&rig->fake);
    free(rig);
}

void rig_clear_points(struct probes *probes)
{
    probes_remove_owned(probes, NULL, PROBE_EXECUTE | PROBE_ACCESS);
}

unsigned rig_run_to_hit(struct rig *rig, uint64_t budget)
{
    assert_int_equal(rig_run(rig, budget), STOP_HIT);
    return stop_kinds(&rig->machine->stop);
}

enum stop_reason rig_run(struct rig *rig, uint64_t budget)
{
    struct machine *machine = rig->machine;
    uint64_t end = saturating_add(machine->instructions, budget);
    if (stop_kinds(&machine->stop) & PROBE_EXECUTE)
        machine_ignore_here(machine, PROBE_EXECUTE);
    enum stop_reason reason;
    do
        reason = machine_run(machine, end - machine->instructions);
    while (reason == STOP_NONE && machine->instructions < end);
    return reason;
}

uint64_t rig_value(struct rig *rig, const char *text)
{
    uint64_t value = 0;
    if (!machine_parse_value(rig->machine, text, &value))
        fail_msg("there is no %s", text);
    return value;
}

void rig_set(struct rig *rig, const char *register_name, uint64_t value)
{
    const struct machine_type *type = rig->machine->type;
    unsigned number = machine_find_register(type, register_name + 1);
    assert_in_range(number, 0, type->register_count - 1);
    type->set_register(rig->machine, number, value);
}

uint64_t rig_word(struct rig *rig, uint64_t address)
{
    const struct machine_type *type = rig->machine->type;
    uint8_t bytes[sizeof(uint64_t)];
    size_t size = type->word_size;
    assert_int_equal(type->read(rig->machine, VIEW_VIRTUAL, address, bytes, size), size);
    return load_ordered(bytes, size, type->is_big_endian);
}

void rig_poke(struct rig *rig, uint64_t address, uint64_t value)
{
    const struct machine_type *type = rig->machine->type;
    uint8_t bytes[sizeof(uint64_t)];
    size_t size = type->word_size;
    store_ordered(bytes, size, type->is_big_endian, value);
    assert_int_equal(type->write(rig->machine, VIEW_PHYSICAL, address, bytes, size), size);
}

const char *rig_output(const struct rig *rig)
{
    return buffer_text(&rig->fake.output);
}

static bool blocks_differ(const void *a, const void *b, size_t offset, size_t size)
{
    return size && memcmp((const char *)a + offset, (const char *)b + offset, size) != 0;
}

static bool parked_tasks_differ(const struct calls *a, const struct calls *b)
{
    const struct task *x = NULL;
    const struct task *y = NULL;
    while (x = tasks_next_listed(a, x), y = tasks_next_listed(b, y), x && y) {
        if (x->id != y->id || x->depth != y->depth || x->space != y->space)
            return true;
        for (uint64_t i = 0; i < x->depth; i++) {
            if (blocks_differ(tasks_call_at(a, x, i), tasks_call_at(b, y, i), 0,
                              sizeof(struct call)))
                return true;
        }
    }
    return x || y;
}

static bool calls_differ(const struct calls *a, const struct calls *b)
{
    return blocks_differ(&a->state, &b->state, 0, offsetof(struct calls_state, is_resumable) + 1) ||
           blocks_differ(a->memory.bytes, b->memory.bytes, 0,
                         a->state.depth * sizeof(struct call)) ||
           parked_tasks_differ(a, b);
}

const char *machines_differ(const struct machine *a, const struct machine *b)
{
    if (a->instructions != b->instructions)
        return "instruction count";
    if (a->pc != b->pc)
        return "pc";
    if (blocks_differ(a, b, a->type->state_offset, a->type->state_size))
        return "registers or devices";
    if (blocks_differ(a->memory.bytes, b->memory.bytes, 0, a->memory.size) ||
        blocks_differ(a->hidden.bytes, b->hidden.bytes, 0, a->hidden.size))
        return "memory";
    return calls_differ(&a->calls, &b->calls) ? "call stack" : NULL;
}
