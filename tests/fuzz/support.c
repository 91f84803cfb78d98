#include "support.h"

#include <stdio.h>

#include "base/bytes.h"
#include "base/file.h"
#include "loader/listing.h"
#include "loader/others.h"
#include "symbols/symbol_file.h"

static const char *const program_paths[] = {
    PROJECT_ROOT "/tests/programs/why/recurse/recurse.why",
    PROJECT_ROOT "/examples/wgc/hanoi.wgc",
    PROJECT_ROOT "/examples/risc/sort.risc",
    PROJECT_ROOT "/examples/kernel/kernel.wasm",
    PROJECT_ROOT "/examples/why-2018/hanoi.wasm",
    PROJECT_ROOT "/examples/why-2017/product.wasm",
    PROJECT_ROOT "/examples/wgc/mandelbrot.wgc",
    PROJECT_ROOT "/tests/programs/conformance/why-2021-12.wasm",
    PROJECT_ROOT "/tests/programs/risc/calc.risc",
    PROJECT_ROOT "/tests/programs/why/alu/alu.why",
    PROJECT_ROOT "/tests/programs/why/disk/disk.why",
    PROJECT_ROOT "/tests/programs/why/memory/memory.why",
    PROJECT_ROOT "/tests/programs/why/newops/newops.why",
    PROJECT_ROOT "/tests/programs/why/traps/traps.why",
    PROJECT_ROOT "/tests/fuzz/seeds/everything.wgc",
    PROJECT_ROOT "/tests/fuzz/seeds/paging.wasm",
    PROJECT_ROOT "/tests/programs/memory/right/growing.wasm",
};

/* Two programs that differ in one immediate, for every guest that can load any. */
static const char *const other_paths[] = {
    PROJECT_ROOT "/tests/programs/processes/a.wasm",
    PROJECT_ROOT "/tests/programs/processes/b.wasm",
};

struct fuzz_input fuzz_side_file = {(const uint8_t *)"", 0};

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap chooses these names. */
__typeof__(file_read) __real_file_read, __wrap_file_read;

/* A source text can include files by name, and a made-up one must not get at the host's. */
bool __wrap_file_read(const char *path, struct buffer *content, struct report *report)
{
    if (strcmp(path, FUZZ_SIDE_FILE) == 0) {
        buffer_add(content, fuzz_side_file.bytes, fuzz_side_file.size);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(program_paths); i++) {
        if (strcmp(path, program_paths[i]) == 0)
            return __real_file_read(program_paths[i], content, report);
    }
    for (size_t i = 0; i < COUNT_OF(other_paths); i++) {
        if (strcmp(path, other_paths[i]) == 0)
            return __real_file_read(other_paths[i], content, report);
    }
    if (strcmp(path_name(path), "included.wasm") != 0)
        return report_error(report, path, "no such file while fuzzing");
    return __real_file_read(PROJECT_ROOT "/examples/hello/hello.wasm", content, report);
}
/* NOLINTEND(bugprone-reserved-identifier) */

void fuzz_fail(const char *condition, const char *file, int line)
{
    fprintf(stderr, "%s:%d: required %s\n", file, line, condition);
    abort();
}

static void skip(struct fuzz_input *input, size_t size)
{
    input->bytes += size;
    input->size -= size;
}

uint64_t input_number(struct fuzz_input *input, size_t size)
{
    size = min_u64(size, input->size);
    uint64_t number = load_little(input->bytes, size);
    skip(input, size);
    return number;
}

struct fuzz_input input_line(struct fuzz_input *input)
{
    const uint8_t *newline = memchr(input->bytes, '\n', input->size);
    struct fuzz_input line = {input->bytes,
                              newline ? (size_t)(newline - input->bytes) : input->size};
    skip(input, line.size + (newline != NULL));
    return line;
}

const struct machine_type *input_machine(struct fuzz_input *input)
{
    struct fuzz_input line = input_line(input);
    char *name = string_copy_n((const char *)line.bytes, line.size);
    const struct machine_type *type = machine_type_named(name);
    free(name);
    return type;
}

static void add_others(struct image *first, struct report *report)
{
    struct side_files files = {other_paths, COUNT_OF(other_paths)};
    if (first->type->find_code)
        REQUIRE(others_load(first, files, report));
}

static void load_programs(struct image **images)
{
    struct report report = {0};
    for (size_t i = 0; i < COUNT_OF(program_paths); i++) {
        if (!(images[i] = program_load(program_paths[i], NULL, &report)))
            fuzz_fail(buffer_text(&report.text), __FILE__, __LINE__);
        add_others(images[i], &report);
    }
    report_free(&report);
    for (const struct machine_type *const *type = machine_types; *type; type++) {
        size_t i = 0;
        while (i < COUNT_OF(program_paths) && images[i]->type != *type)
            i++;
        REQUIRE(i < COUNT_OF(program_paths)); /* a new machine needs a program in the list */
    }
}

struct image *fuzz_program(uint64_t number)
{
    static struct image *images[COUNT_OF(program_paths)]; /* libFuzzer has no place for them */
    if (!images[0])
        load_programs(images);
    return images[number % COUNT_OF(images)];
}

void fuzz_equip(struct fake_host *fake)
{
    static const char disk[] = "What the disk holds before the program runs.";
    fake_host_init(fake);
    fake_host_type(fake, "12 + 30\n-7 * x\né\033q");
    fake_host_add_disk(fake, "disk0.img", disk, sizeof disk);
}

struct target *fuzz_target(struct image *image, struct target_options options,
                           struct fake_host *fake)
{
    struct report report = {0};
    options.memory_size = MIB;
    struct target *target = target_create(image, &options, &fake->host, &report);
    options.memory_size = 0;
    if (!target)
        target = target_create(image, &options, &fake->host, &report);
    REQUIRE(target || report.errors);
    report_free(&report);
    return target;
}

static int discard(UNUSED const struct buffer *piece)
{
    return 0;
}

void fuzz_show(const struct image *image)
{
    enum {
        LISTED_SIZE_LIMIT = 1 << 16 /* a few words of source can reserve millions */
    };
    struct buffer out = {0};
    symbol_file_build(image, &out);
    if (image->bytes.size <= LISTED_SIZE_LIMIT)
        listing_dump(image, discard);
    buffer_free(&out);
}

static void use_image(struct image *image)
{
    enum {
        INSTRUCTIONS = 100
    };
    fuzz_show(image);
    struct fake_host fake;
    fuzz_equip(&fake);
    struct target *target = fuzz_target(image, (struct target_options){0}, &fake);
    if (target)
        machine_run(target->run.machine, INSTRUCTIONS);
    target_destroy(target);
    fake_host_free(&fake);
}

bool fuzz_is_safe_to_show(const struct buffer *text)
{
    for (size_t i = 0; i < text->size; i++) {
        if ((text->bytes[i] < ' ' && text->bytes[i] != '\n') || text->bytes[i] == 0x7f)
            return false;
    }
    return true;
}

void fuzz_load(const struct program_file *file, const struct machine_type *type)
{
    struct report report = {0};
    struct image *image =
        program_load_file(file, &(struct load_options){type, .allows_undefined = true}, &report);
    REQUIRE(!image == (report.errors > 0));
    REQUIRE(fuzz_is_safe_to_show(&report.text));
    if (image)
        use_image(image);
    image_release(image);
    report_free(&report);
}
