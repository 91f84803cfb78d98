/*
 * `whydbg debug`: this process becomes gdb, which starts `whydbg serve --stdio` as its child. So
 * Ctrl-C is gdb's, and the server ends when gdb does, however that is.
 */
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/escape.h"
#include "base/file.h"
#include "cli/commands.h"
#include "cli/gdb_launch.h"
#include "cli/lldb_launch.h"
#include "runner/runner.h"

#define SHARE_TERMINAL "  python __import__('whydbg').share_terminal(%d, %d, %d)\n"

/*
 * What the server inherits through gdb, or -1. Names would not do: /dev/stdin and /dev/tty mean
 * other things there, and a FIFO that is opened twice loses its other end.
 */
struct handover {
    int input;
    int packet_log;
    int gdb_socket; /* these three are for shared_terminal.h */
    int server_socket;
    bool lends_terminal;
};

static bool is_readable_twice(const char *path, struct report *report)
{
    struct stat status;
    return stat(path, &status) != 0 || !S_ISFIFO(status.st_mode) ||
           report_error(report, path, "the program must be a file, as every `run` reads it again");
}

/* Finds now, and says in our own words, whatever would keep the server from starting. */
static bool try_machine(const struct options *options, struct handover *handover,
                        struct report *report)
{
    if (!is_readable_twice(options->operands.items[0], report))
        return false;
    struct options without_input = *options;
    without_input.input = NULL;
    without_input.lacks_console = true;
    struct event_loop loop;
    struct target_file program = command_load(options, true, report);
    if (program.image && event_loop_open(&loop, &without_input, report)) {
        runner_destroy(runner_create(&loop, &program, false, report));
        handover->packet_log = loop.packet_log;
        loop.packet_log = -1;
        event_loop_close(&loop);
    }
    if (program.recording || (program.image && options->record))
        command_lend_stderr(report);
    target_file_free(&program);
    return !report->errors;
}

static bool is_our_terminal(int descriptor)
{
    return tcgetsid(descriptor) == getsid(0);
}

static bool open_sockets(struct handover *handover, struct report *report)
{
    int sockets[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, sockets) != 0)
        return report_error(report, "whydbg", "cannot make a socket: %s", strerror(errno));
    handover->gdb_socket = sockets[0];
    handover->server_socket = sockets[1];
    return true;
}

/* If the guest has our stdin, gdb must not take that for commands. */
static bool keep_from_gdb(int input, struct report *report)
{
    struct stat guests;
    struct stat ours;
    if (fstat(input, &guests) != 0 || fstat(STDIN_FILENO, &ours) != 0 || S_ISCHR(ours.st_mode) ||
        guests.st_dev != ours.st_dev || guests.st_ino != ours.st_ino)
        return true;
    int commands = open("/dev/tty", O_RDWR | O_CLOEXEC);
    if (commands < 0)
        commands = open("/dev/null", O_RDONLY | O_CLOEXEC);
    return dup2(commands, STDIN_FILENO) >= 0 ||
           report_error(report, "stdin", "cannot replace: %s", strerror(errno));
}

static bool open_input(const char *path, struct handover *handover, struct report *report)
{
    int input = path ? keyboard_open_path(path, report) : STDIN_FILENO;
    if (input < 0)
        return false;
    handover->lends_terminal = is_our_terminal(input);
    if (handover->lends_terminal || !path)
        return true;
    handover->input = input;
    return keep_from_gdb(input, report);
}

static void add_shell_word(struct buffer *command, const char *word)
{
    buffer_add_byte(command, ' ');
    escape_shell(command, word);
}

static void add_server_options(struct buffer *command, const struct options *options,
                               const struct handover *handover)
{
    static const char input[] = "--input=";
    vector_each (option, &options->for_server) {
        if (strncmp(*option, input, strlen(input)) != 0)
            add_shell_word(command, *option);
    }
    if (handover->input >= 0)
        buffer_printf(command, " --input=/dev/fd/%d", handover->input);
    if (handover->packet_log >= 0) /* the last one counts */
        buffer_printf(command, " --packet-log=/dev/fd/%d", handover->packet_log);
}

/* While the server's stderr is open, gdb polls it before every character that it reads. */
static bool export_server_command(const struct options *options, const struct handover *handover,
                                  struct report *report)
{
    char *self = gdb_find_self(report);
    if (!self)
        return false;
    struct buffer command = {0};
    buffer_printf(&command, "export " SHARED_TERMINAL_VARIABLE "=%d; ", handover->server_socket);
    buffer_add_text(&command, "exec");
    add_shell_word(&command, self);
    buffer_add_text(&command, " serve --stdio");
    add_server_options(&command, options, handover);
    buffer_add_text(&command, " --");
    add_shell_word(&command, options->operands.items[0]);
    buffer_add_text(&command, " 2>/dev/null");
    int failure = setenv(SERVER_VARIABLE, buffer_text(&command), true);
    buffer_free(&command);
    free(self);
    return !failure || gdb_report_failure(options->gdb, errno, report);
}

/* `-i=mi`, `--interpreter mi2` and the like. */
static bool has_machine_interface(const struct options *options)
{
    const char **words = options->operands.items;
    for (size_t i = 1; i < options->operands.count; i++) {
        const char *equals = strchr(words[i], '=');
        const char *name = equals ? words[i] : words[i - 1];
        const char *value = equals ? equals + 1 : words[i];
        if (!fnmatch("-?(-)@(i|int*|ui)?(=*)", name, FNM_EXTMATCH) && !fnmatch("mi*", value, 0))
            return true;
    }
    return false;
}

/* Emacs gives up on a gdb whose first line is no record of the machine interface. */
static void show_warnings(const struct options *options, struct report *report)
{
    if (!report->text.size || !has_machine_interface(options)) {
        command_conclude(report);
        return;
    }
    struct buffer record = {0};
    buffer_add_text(&record, "&\"");
    for (const char *next = buffer_text(&report->text); *next; next++) {
        if (strchr("\"\\\n", *next))
            buffer_add_byte(&record, '\\');
        buffer_add_byte(&record, *next == '\n' ? 'n' : (uint8_t)*next);
    }
    buffer_add_text(&record, "\"\n");
    (void)file_write_all(STDOUT_FILENO, record.bytes, record.size); /* gdb will fail likewise */
    buffer_free(&record);
    report_free(report);
}

static void start_debugger(const struct options *options, const struct handover *handover,
                           struct report *report)
{
    struct buffer sharing = {0};
    buffer_printf(&sharing, SHARE_TERMINAL, handover->gdb_socket, handover->server_socket,
                  handover->lends_terminal);
    show_warnings(options, report);
    if (options->lldb)
        lldb_exec(options, report);
    else
        gdb_exec(options, buffer_text(&sharing), report);
    buffer_free(&sharing);
}

int command_debug(const struct options *options)
{
    struct report report = {0};
    struct handover handover = {-1, -1, -1, -1, false};
    if (options->plain_operand_count > 1)
        report_error(&report, "whydbg", "unexpected argument %s; gdb's own go after --",
                     options->operands.items[1]);
    else if (try_machine(options, &handover, &report) &&
             open_input(options->input, &handover, &report) && open_sockets(&handover, &report) &&
             export_server_command(options, &handover, &report))
        start_debugger(options, &handover, &report);
    return command_conclude(&report);
}
