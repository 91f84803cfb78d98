/* The command line: finds the command, reads its options and runs it. */
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "base/file.h"
#include "cli/commands.h"
#include "loader/loader.h"

#define MACHINE_OPTIONS (OPTIONS_PROGRAM | OPTIONS_GUEST)
#define DEBUG_OPTIONS (MACHINE_OPTIONS | OPTIONS_VARIABLES | OPTIONS_DEBUGGER)

static const struct command {
    const char *name;
    const char *operands;
    const char *summary;
    int (*run)(const struct options *options);
    unsigned groups;
    size_t fewest_operands;
    size_t most_operands;
} commands[] = {
    {"serve", "PROGRAM", "Wait for gdb at the program's first instruction", command_serve,
     DEBUG_OPTIONS | OPTIONS_RECORD | OPTIONS_SERVE, 1, 1},
    {"debug", "PROGRAM [-- GDB-ARGS]", "Start gdb on a program, with the extension loaded",
     command_debug, DEBUG_OPTIONS | OPTIONS_RECORD | OPTIONS_GDB | OPTIONS_LLDB, 1, SIZE_MAX},
    {"check", "PROGRAM SCRIPT...", "Run gdb scripts with expectations, for CI", command_check,
     DEBUG_OPTIONS | OPTIONS_GDB | OPTIONS_CHECK, 2, SIZE_MAX},
    {"run", "PROGRAM", "Run a program with no debugger", command_run,
     MACHINE_OPTIONS | OPTIONS_VARIABLES | OPTIONS_RECORD | OPTIONS_RUN, 1, 1},
    {"asm", "SOURCE -o OUT", "Assemble a source file", command_asm,
     OPTIONS_PROGRAM | OPTIONS_OUTPUT, 1, 1},
    {"link", "OBJECT... -o OUT", "Join objects and sources into a program", command_link,
     OPTIONS_PROGRAM | OPTIONS_OUTPUT, 1, SIZE_MAX},
    {"elf", "PROGRAM -o OUT", "Write the symbol file, for IDEs", command_elf,
     OPTIONS_PROGRAM | OPTIONS_VARIABLES | OPTIONS_OUTPUT, 1, 1},
    {"dump", "PROGRAM", "Show the header, symbols, lines and disassembly", command_dump,
     OPTIONS_PROGRAM | OPTIONS_VARIABLES, 1, 1},
};

/* A recording is written when the run is over, which is too late to find that it cannot be. */
static bool can_record(const struct options *options, struct report *report)
{
    if (!options->record)
        return true;
    if (options->is_per_connection)
        return report_error(report, "whydbg",
                            "--record does not go with --per-connection; each gdb can use "
                            "`save recording FILE`");
    if (!file_check_writable(options->record, report))
        return false;
    char *destination = file_destination(options->record);
    bool is_file = destination != NULL;
    free(destination);
    return is_file || report_error(report, options->record, "a recording needs a regular file");
}

/* The files that the lines name are inputs too, wherever gdb would find them. */
static void note_sources(const struct image *image, struct report *report)
{
    vector_each (file, &image->files) {
        const char *names[] = {*file, path_name(*file)};
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            char *path = *names[i] == '/' ? string_copy(names[i])
                                          : string_format("%s/%s", image->directory, names[i]);
            report_note_source(report, path);
            free(path);
        }
    }
}

struct target_file command_load(const struct options *options, bool needs_lines,
                                struct report *report)
{
    struct target_options how = options->target;
    if (!needs_lines)
        how.listing_folder = NULL;
    struct target_file file;
    if (!target_file_load(&file, options->operands.items[0], &how, report))
        return file;
    note_sources(file.image, report);
    if (!options_check_outputs(options, report) || !can_record(options, report) ||
        (file.recording && !options_suit_recording(options, file.image->path, report)))
        target_file_free(&file);
    return file;
}

int command_conclude(struct report *report)
{
    int status = !report->errors ? 0 : report->in_source ? STATUS_FAILED : STATUS_UNUSABLE;
    /* If this fails, there is nowhere left to say so. */
    (void)file_write_all(STDERR_FILENO, report->text.bytes, report->text.size);
    report_free(report);
    return status;
}

int command_conclude_run(struct report *report, int status, int signal)
{
    int failure = command_conclude(report);
    if (signal == SIGINT) {
        sigaction(SIGINT, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
        raise(SIGINT);
    }
    return failure ? failure : signal ? STATUS_SIGNAL + signal : status;
}

int command_print(const struct buffer *text)
{
    struct report report = {0};
    int error = file_write_all(STDOUT_FILENO, text->bytes, text->size);
    if (error)
        report_error(&report, "stdout", "cannot write: %s", strerror(error));
    return command_conclude(&report);
}

static void describe_program(struct buffer *out)
{
    buffer_add_text(out, "Usage: whydbg COMMAND [OPTION]... PROGRAM\n"
                         "Debug programs for small virtual machines with the gdb you have.\n"
                         "PROGRAM is a binary, assembly source or a recording.\n\nCommands:\n");
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        buffer_printf(out, "  %-12s %s\n", commands[i].name, commands[i].summary);
    buffer_add_text(out, "\nMachines:\n");
    for (const struct machine_type *const *type = machine_types; *type; type++)
        buffer_printf(out, "  %-12s %s\n", (*type)->name, (*type)->summary);
    buffer_add_text(out, "\nOptions:\n"
                         "  --help       Show this help; after a command, show its options\n"
                         "  --version    Show the version\n\n"
                         "To begin, try `whydbg debug PROGRAM`, or follow docs/tutorial.md.\n");
}

static int show_help(const struct command *command)
{
    struct buffer text = {0};
    if (command) {
        buffer_printf(&text, "Usage: whydbg %s [OPTION]... %s\n%s.\n\nOptions:\n", command->name,
                      command->operands, command->summary);
        options_describe(command->groups, &text);
    } else {
        describe_program(&text);
    }
    int status = command_print(&text);
    buffer_free(&text);
    return status;
}

static int show_version(void)
{
    struct buffer text = {0};
    buffer_add_text(&text, "whydbg " WHYDBG_VERSION "\n");
    int status = command_print(&text);
    buffer_free(&text);
    return status;
}

static bool has_operands(const struct command *command, const struct options *options,
                         struct report *report)
{
    if (options->operands.count > command->most_operands)
        return report_error(report, "whydbg", "unexpected argument %s",
                            options->operands.items[command->most_operands]);
    if (options->operands.count < command->fewest_operands ||
        (command->groups & OPTIONS_OUTPUT && !options->output))
        return report_error(report, "whydbg", "%s needs %s", command->name, command->operands);
    return true;
}

static int run_command(const struct command *command, int count, char **arguments)
{
    struct options options;
    struct report report = {0};
    int status;
    if (options_parse(&options, command->groups, count, arguments, &report) &&
        (options.wants_help || has_operands(command, &options, &report))) {
        status = options.wants_help ? show_help(command) : command->run(&options);
    } else {
        buffer_printf(&report.text, "Try `whydbg %s --help`.\n", command->name);
        status = command_conclude(&report);
    }
    options_free(&options);
    return status;
}

static const struct command *find_command(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(commands[i].name, name) == 0)
            return &commands[i];
    }
    return NULL;
}

static int refuse_command(const char *name)
{
    struct report report = {0};
    if (strpbrk(name, "./") && *name != '-') {
        report_error(
            &report, "whydbg",
            "a command comes before the program; try `whydbg debug %s`, or `whydbg --help`", name);
    } else {
        report_error(&report, "whydbg", *name ? "unknown command %s" : "no command%s", name);
        describe_program(&report.text);
    }
    return command_conclude(&report);
}

static void prepare_process(void)
{
    /* A failed write is to be an error with a cause, not a sudden death. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* Otherwise a disk could get a closed standard stream's number, and its output too. */
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
            exit(STATUS_UNUSABLE);
    }
}

int main(int count, char **arguments)
{
    prepare_process();
    const char *name = count > 1 ? arguments[1] : "";
    const struct command *command = find_command(name);
    if (command)
        return run_command(command, count - 1, arguments + 1);
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0)
        return show_help(count > 2 ? find_command(arguments[2]) : NULL);
    if (strcmp(name, "--version") == 0)
        return show_version();

    return refuse_command(name);
}
