#include "support/rig.h"

#include "base/bytes.h"

struct rig *rig_from_image(struct image *image, uint64_t memory_size)
{
    struct rig *rig = allocate(1, sizeof *rig);
    struct report report = {0};
    fake_host_init(&rig->fake);
    rig->image = image_retain(image);
    rig->io.host = &rig->fake.host;
    rig->machine = machine_create(image, memory_size, &rig->io, &rig->traps, &report);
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
    struct image *image = program_load_file(file, type ? machine_type_named(type) : NULL, &report);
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
    traps_free(&rig->traps);
    io_free(&rig->io);
    fake_host_free(&rig->fake);
    free(rig);
}

enum stop_reason rig_run(struct rig *rig, uint64_t budget)
{
    struct machine *machine = rig->machine;
    uint64_t end = saturating_add(machine->instructions, budget);
    if (machine->stop.reason == STOP_BREAKPOINT)
        machine->passing = machine->instructions;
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
    assert_int_equal(type->read(rig->machine, SPACE_VIRTUAL, address, bytes, size), size);
    return type->is_big_endian ? load_big(bytes, size) : load_little(bytes, size);
}

const char *rig_output(const struct rig *rig)
{
    return buffer_text(&rig->fake.output);
}
