/* The commands that turn files into files, with no machine running. */
#include "base/file.h"
#include "cli/commands.h"
#include "loader/listing.h"
#include "loader/loader.h"
#include "recording/sources.h"
#include "symbols/symbol_file.h"

static bool read_files(const struct options *options, struct program_file *files,
                       struct report *report)
{
    for (size_t i = 0; i < options->operands.count; i++)
        program_file_read(&files[i], options->operands.items[i], report);
    return !report->errors;
}

static void build_from(const struct options *options, const struct program_file *files,
                       bool is_final, struct report *report)
{
    const struct machine_type *type = options->target.type;
    if (!type && !(type = program_detect(files, report)))
        return;
    if (!type->build) {
        report_error(report, files->path, "the %s machine has no binary format; run the source",
                     type->name);
        return;
    }
    struct buffer binary = {0};
    struct load_options how = {options->target.type,
                               .allows_undefined = options->target.allows_undefined};
    struct build_request request = {type, files, options->operands.count, is_final, how};
    if (type->build(&request, &binary, report) && options_check_outputs(options, report))
        file_write(options->output, binary.bytes, binary.size, report);
    buffer_free(&binary);
}

static int build(const struct options *options, bool is_final)
{
    struct report report = {0};
    struct program_file *files = allocate(options->operands.count, sizeof *files);
    if (read_files(options, files, &report))
        build_from(options, files, is_final, &report);
    for (size_t i = 0; i < options->operands.count; i++)
        program_file_free(&files[i]);
    free(files);
    return command_conclude(&report);
}

int command_asm(const struct options *options)
{
    return build(options, false);
}

int command_link(const struct options *options)
{
    return build(options, true);
}

int command_elf(const struct options *options)
{
    struct report report = {0};
    struct target_file program = command_load(options, true, &report);
    if (program.image) {
        struct buffer file = {0};
        symbol_file_build(program.image, &file);
        file_write(options->output, file.bytes, file.size, &report);
        buffer_free(&file);
    }
    target_file_free(&program);
    return command_conclude(&report);
}

int command_dump(const struct options *options)
{
    struct report report = {0};
    struct target_file program = command_load(options, false, &report);
    int status = command_conclude(&report);
    if (!program.image)
        return status;
    struct buffer text = {0};
    if (program.recording)
        sources_dump(program.image, &text);
    status = command_print(&text);
    status = status ? status : listing_dump(program.image, command_print);
    buffer_free(&text);
    target_file_free(&program);
    return status;
}
