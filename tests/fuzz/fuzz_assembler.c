/* Source text, after a line that names its machine. What assembles to a binary must also load. */
#include "support.h"

static void build_and_load(const struct machine_type *type, const struct program_file *source)
{
    struct report report = {0};
    struct buffer binary = {0};
    bool is_built =
        type->build(&(struct build_request){type, source, .count = 1}, &binary, &report);
    REQUIRE(is_built == !report.errors);
    if (is_built) {
        struct program_file file;
        program_file_init(&file, "fuzzed.why", binary.bytes, binary.size);
        struct image *image =
            program_load_file(&file, &(struct load_options){.type = type}, &report);
        if (!image)
            fuzz_fail(buffer_text(&report.text), __FILE__, __LINE__);
        image_release(image);
        program_file_free(&file);
    }
    buffer_free(&binary);
    report_free(&report);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct fuzz_input input = {data, size};
    const struct machine_type *type = input_machine(&input);
    if (!type)
        return 0;
    struct program_file file;
    program_file_init(&file, "fuzzed", input.bytes, input.size);
    fuzz_load(&file, type);
    if (type->build)
        build_and_load(type, &file);
    program_file_free(&file);
    return 0;
}
