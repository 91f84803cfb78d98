/* A `.ll` file, alone and as the debug information of a program. */
#include "support.h"

#include "symbols/symbol_file.h"
#include "why/variables/types.h"

/* A program reaches only the types of the functions that match it. */
static void convert_all_types(const struct llvm_module *module)
{
    for (enum why_layout_rule rule = 0; rule < WHY_LAYOUT_COUNT; rule++) {
        struct types types = {0};
        struct why_layout layout = why_lay_out(module, rule);
        struct why_sources sources = {.image = image_create(NULL, "p.why")};
        why_sources_enter(&sources, module, "p.ll");
        struct why_types *converter = why_types_create(&types, &sources, module, &layout, 1, true);
        vector_each (node, &module->nodes)
            why_type_of(converter, *node);
        why_types_destroy(converter);
        why_sources_finish(&sources);
        image_release(sources.image);
        why_layout_free(&layout);
        types_free(&types);
    }
}

static void load_program(void)
{
    const char *path = FUZZ_SIDE_FILE;
    struct report report = {0};
    struct load_options options = {.debug_info = {&path, 1}};
    struct image *image = program_load(fuzz_program(0)->path, &options, &report);
    REQUIRE(image && !report.errors);
    const char *first_end = strchr(buffer_text(&report.text), '\n');
    REQUIRE(!first_end || !strstr(first_end, "\n" FUZZ_SIDE_FILE));
    struct buffer file = {0};
    symbol_file_build(image, &file);
    buffer_free(&file);
    image_release(image);
    report_free(&report);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = string_copy_n((const char *)data, size);
    struct llvm_module module;
    struct buffer problem = {0};
    REQUIRE(llvm_module_read(&module, text, &problem) == !problem.size);
    convert_all_types(&module);
    llvm_module_free(&module);
    buffer_free(&problem);
    free(text);

    fuzz_side_file = (struct fuzz_input){data, size};
    load_program();
    return 0;
}
