/*
 * `whydbg debug`: this process becomes gdb, which starts `whydbg serve --stdio` as its child. So
 * the terminal and Ctrl-C are gdb's alone, and the server ends when gdb does, however that is.
 */
#include <errno.h>
#include <unistd.h>

#include "commands.h"
#include "debugger.h"
#include "station.h"

/* The user's shell sees only this, whichever shell it is and whatever the files are called. */
#define SERVER_VARIABLE "WHYDBG_SERVER"
#define CONNECT "target extended-remote | exec /bin/sh -c \"$" SERVER_VARIABLE "\""

/* Only Python defines $_regex. It also hides gdb's warning that fetching symbols may be slow. */
#define SETUP                                                                                    \
    "set sysroot target:\n" /* whatever .gdbinit says: the symbols come from the server */       \
    "if $_isvoid($_regex)\n"                                                                     \
    "  echo whydbg: this gdb has no Python, so it disassembles as x86 and has no `expect`.\\n\n" \
    "  echo Use `monitor disassemble` and `monitor registers`.\\n\n"                             \
    "  " CONNECT "\n"                                                                            \
    "else\n"                                                                                     \
    "  source %s\n"                                                                              \
    "  python gdb.execute('" CONNECT "', to_string=True)\n"                                      \
    "end\n"

/* Finds now, and says in our own words, whatever would keep the server from starting. */
static bool try_machine(const struct options *options, struct report *report)
{
    struct service service;
    struct image *image = target_load(options->operands.items[0], &options->target, report);
    if (image && service_open(&service, options, report)) {
        station_destroy(station_create(&service, image, false, report));
        service_close(&service);
    }
    image_release(image);
    return !report->errors;
}

static void add_shell_word(struct buffer *command, const char *word)
{
    buffer_add_text(command, " '");
    for (; *word; word++) {
        if (*word == '\'')
            buffer_add_text(command, "'\\''");
        else
            buffer_add_byte(command, (uint8_t)*word);
    }
    buffer_add_byte(command, '\'');
}

/* While the server's stderr is open, gdb polls it before every character that it reads. */
static bool export_server_command(const struct options *options, struct report *report)
{
    char *self = debugger_find_self(report);
    if (!self)
        return false;
    struct buffer command = {0};
    buffer_add_text(&command, "exec");
    add_shell_word(&command, self);
    buffer_add_text(&command, " serve --stdio");
    vector_each (option, &options->for_server)
        add_shell_word(&command, *option);
    buffer_add_text(&command, " --");
    add_shell_word(&command, options->operands.items[0]);
    buffer_add_text(&command, " 2>/dev/null");
    int failure = setenv(SERVER_VARIABLE, buffer_text(&command), true);
    buffer_free(&command);
    free(self);
    return !failure || debugger_report_failure(options->gdb, errno, report);
}

/* Returns the script's path, or NULL. */
static char *write_setup(struct report *report)
{
    char *extension = debugger_find_extension(report);
    if (!extension)
        return NULL;
    struct buffer script = {0};
    buffer_printf(&script, SETUP, extension);
    int descriptor = debugger_make_file(&script, report);
    buffer_free(&script);
    free(extension);
    return descriptor < 0 ? NULL : string_format("/dev/fd/%d", descriptor);
}

static void become_gdb(const struct options *options, const char *setup, struct report *report)
{
    const char *ours[] = {options->gdb, "-q", "-x", setup};
    size_t their_count = options->operands.count - 1;
    const char **arguments = allocate(COUNT_OF(ours) + their_count + 1, sizeof *arguments);
    memcpy(arguments, ours, sizeof ours);
    memcpy(arguments + COUNT_OF(ours), options->operands.items + 1, their_count * sizeof *ours);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    execvp(options->gdb, (char **)arguments);
    debugger_report_failure(options->gdb, errno, report);
    free(arguments);
}

int command_debug(const struct options *options)
{
    struct report report = {0};
    char *setup = NULL;
    if (options->plain_operand_count > 1)
        report_error(&report, "whydbg", "unexpected argument %s; gdb's own go after --",
                     options->operands.items[1]);
    else if (try_machine(options, &report) && export_server_command(options, &report))
        setup = write_setup(&report);
    if (setup) {
        command_conclude(&report); /* warnings */
        become_gdb(options, setup, &report);
    }
    free(setup);
    return command_conclude(&report);
}
