/* A binary file, after a line that names its machine or leaves it to be detected. */
#include "support.h"

/* Objects also go through the linker: alone, and with a second copy that clashes. */
static void link_copies(const struct machine_type *type, const struct program_file *file)
{
    const struct program_file files[] = {*file, *file};
    for (size_t count = 1; type && type->build && count <= COUNT_OF(files); count++) {
        struct report report = {0};
        struct buffer binary = {0};
        struct build_request request = {type, files, .count = count};
        REQUIRE(type->build(&request, &binary, &report) == !report.errors);
        buffer_free(&binary);
        report_free(&report);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct fuzz_input input = {data, size};
    const struct machine_type *type = input_machine(&input);
    struct program_file file;
    program_file_init(&file, "fuzzed", input.bytes, input.size);
    fuzz_load(&file, type);
    link_copies(type, &file);
    program_file_free(&file);
    return 0;
}
