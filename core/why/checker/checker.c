#include "why/checker/checker.h"

#include <errno.h>

#include "why/checker/allocators.h"
#include "why/checker/initial_pointers.h"
#include "why/checker/objects.h"
#include "why/checker/sites.h"

static bool has_compiled_code(const struct image *first)
{
    for (unsigned number = 0; number < image_count(first); number++) {
        const struct image *image = image_numbered(first, number);
        vector_each (function, &image->functions) {
            if (function_is_compiled(image, function))
                return true;
        }
    }
    return false;
}

static void measure_images(struct why_checker *checker, const struct image *first)
{
    checker->images = allocate(image_count(first), sizeof *checker->images);
    for (unsigned number = 0; number < image_count(first); number++) {
        struct checked_image *checked = &checker->images[number];
        vector_each (section, &image_numbered(first, number)->sections) {
            checked->end = max_u64(checked->end, section->address + section->size);
            if (section->is_code)
                checked->code_end = max_u64(checked->code_end, section->address + section->size);
        }
        find_initial_pointers(checked, image_numbered(first, number));
        checker->null_limit = max_u64(checker->null_limit, checked->code_end);
    }
}

/* The slots' marks lie where the places of host code do, so neither may outlast the change. */
static void attach(struct why *cpu, struct checker *checker)
{
    cpu->machine.probes->checker = checker;
    why_code_forget_decoded(&cpu->code);
}

static void destroy(struct checker *base)
{
    struct why_checker *checker = CONTAINER_OF(base, struct why_checker, checker);
    attach(checker->cpu, NULL);
    for (unsigned number = 0; number < image_count(base->machine->image); number++) {
        vector_free(&checker->images[number].allocators);
        vector_free(&checker->images[number].pointers);
    }
    free(checker->images);
    shadow_memory_free(&checker->memory);
    vector_free(&checker->objects);
    vector_free(&checker->spare_numbers);
    table_free(&checker->globals);
    table_free(&checker->sites);
    table_free(&checker->blocks);
    table_free(&checker->traces);
    vector_free(&checker->heap_calls);
    vector_free(&checker->bad_indexes);
    table_free(&checker->places);
    table_free(&checker->leaks);
    vector_free(&base->findings);
    free(checker);
}

static bool start(struct why_checker *checker, const struct checker_options *options,
                  struct report *report)
{
    const struct machine *machine = checker->checker.machine;
    const char *path = machine->image->path;
    if (!has_compiled_code(machine->image))
        return report_error(report, path,
                            "memory is checked only in compiled code, and this program has none");
    if (!shadow_memory_init(&checker->memory, machine->memory.size))
        return report_error(report, path, "cannot map the checker's memory: %s", strerror(errno));
    return find_allocators(checker, options, report);
}

static struct checker *create(struct machine *machine, const struct checker_options *options,
                              struct report *report)
{
    struct why_checker *checker = allocate(1, sizeof *checker);
    checker->checker.machine = machine;
    checker->cpu = why_of(machine);
    checker->stack_limit = UINT64_MAX;
    measure_images(checker, machine->image);
    objects_init(checker);
    attach(checker->cpu, &checker->checker);
    if (start(checker, options, report))
        return &checker->checker;
    destroy(&checker->checker);
    return NULL;
}

const struct checker_type why_checker_type = {create, destroy};
