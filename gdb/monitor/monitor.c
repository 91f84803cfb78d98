/* `monitor` in gdb: one table of commands, followed by the machine's own. */
#include "base/escape.h"
#include "base/text.h"
#include "monitor/commands.h"

static monitor_command show_help;

static const struct {
    const char *name;
    const char *arguments;
    const char *help;
    monitor_command *run;
} commands[] = {
    {"help", "", "List the commands", show_help},
    {"registers", "[FAMILY]", "Show the registers", monitor_registers},
    {"disassemble", "[ADDRESS [COUNT]]", "Show instructions, by default at the pc",
     monitor_disassemble},
    {"state", "", "Show the machine's state", monitor_state},
    {"tasks", "[NUMBER]", "Show every task, or one, with its backtrace", monitor_tasks},
    {"view", "[virtual|physical]", "Choose the addresses that gdb reads and writes", monitor_view},
    {"reset", "", "Start the program over", monitor_reset},
    {"keys", "TEXT", "Type for the guest; \\n \\t \\e \\\\ and \\xHH are escapes", monitor_keys},
    {"catch", "[INTERRUPT|all|halt|none]...", "Stop on entering a handler, or before halting",
     monitor_catch},
    {"watch", "[$REGISTER [== VALUE]]", "Stop when a register changes, or list the watches",
     monitor_watch},
    {"unwatch", "[$REGISTER]...", "Stop watching these registers, or all", monitor_unwatch},
    {"step-interrupts", "[on|off]", "Choose whether a step enters a device's handler",
     monitor_step_interrupts},
    {"position", "", "Show the instruction number and the history", monitor_position},
    {"goto", "NUMBER|BOOKMARK", "Go to an instruction number, back or forward", monitor_goto},
    {"bookmark", "[NAME]", "Name the present, or list the bookmarks", monitor_bookmark},
    {"check-memory", "[ROLE=FUNCTION]...", "Find memory errors in the run so far",
     monitor_check_memory},
    {"calls", "FUNCTION [if CONDITION]", "List the calls of a function", monitor_calls},
    {"writes", "VARIABLE|ADDRESS [SIZE]", "List the writes to some memory", monitor_writes},
    {"printed", "TEXT", "List the moments at which a text was printed", monitor_printed},
    {"why", "NAME|$REGISTER|ADDRESS [SIZE]", "Show where a value came from", monitor_why},
    {"profile", "[-count N]", "Show the functions that took the most instructions",
     monitor_profile},
};

char *monitor_take_word(char **arguments)
{
    char *word = *arguments + strspn(*arguments, " \t");
    char *end = word + strcspn(word, " \t");
    *arguments = end + strspn(end, " \t");
    *end = '\0';
    return word;
}

bool monitor_read_text(struct session *session, char *arguments, struct buffer *text)
{
    size_t length = strlen(arguments);
    if (length >= 2 && arguments[0] == '"' && arguments[length - 1] == '"') {
        arguments[length - 1] = '\0';
        arguments++;
    }
    buffer_truncate(text, 0);
    for (const char *rest = arguments; *rest;) {
        int byte = escape_take_byte(&rest);
        if (byte < 0)
            return monitor_complain(session, "Unknown escape; write \\\\ for a backslash.");
        buffer_add_byte(text, (uint8_t)byte);
    }
    return true;
}

bool monitor_complain(struct session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add_line(&session->console, format, arguments);
    va_end(arguments);
    return false;
}

void monitor_note_change(struct session *session)
{
    reply_reset(session);
    session->process.has_monitor_change = true;
    inferior_calls_note_change(session);
    session->dialect->explain_change(session);
}

void monitor_conclude(struct session *session, bool has_succeeded)
{
    session_reply(session, has_succeeded ? "OK" : "E01");
}

static void add_help(struct session *session, const char *name, const char *arguments,
                     const char *help)
{
    console_printf(session, "%s %-*s %s\n", name, 34 - (int)strlen(name), arguments, help);
}

static bool show_help(struct session *session, UNUSED char *arguments)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        add_help(session, commands[i].name, commands[i].arguments, commands[i].help);
    for (const struct machine_command *own = session_machine(session)->type->commands;
         own && own->name; own++)
        add_help(session, own->name, own->arguments, own->help);
    return true;
}

static bool run_own(struct session *session, const struct machine_command *command,
                    const char *arguments)
{
    struct machine *machine = session_machine(session);
    if (!command->changes_state)
        return command->run(machine, arguments, &session->console);
    struct edit edit = {
        .kind = EDIT_COMMAND,
        .place = (uint64_t)(command - machine->type->commands),
        .data = arguments,
        .size = strlen(arguments) + 1,
    };
    if (!target_edit(session->target, edit, &session->console))
        return false;
    monitor_note_change(session);
    return true;
}

static bool run_line(struct session *session, char *line)
{
    const char *name = monitor_take_word(&line);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(commands[i].name, *name ? name : "help") == 0)
            return commands[i].run(session, line);
    }
    for (const struct machine_command *own = session_machine(session)->type->commands;
         own && own->name; own++) {
        if (strcmp(own->name, name) == 0)
            return run_own(session, own, line);
    }
    return monitor_complain(session, "Unknown command \"%s\"; try `monitor help`.", name);
}

/*
 * gdb's own error for a command that fails names no cause. So after a `?`, the cause is kept for
 * the extension to fetch and raise.
 */
static bool handle_qrcmd(struct session *session, struct request *request)
{
    if (!request_text(request, ",") || !request_hex(request, &session->data) ||
        !request_ends(request))
        return false;
    session_open_console(session);
    char *line = string_copy(buffer_text(&session->data));
    session->command.takes_turns = *line == '&' && !session->features.is_gdb;
    bool is_quiet = *line == '?' && line[1];
    bool has_succeeded = run_line(session, line + (session->command.takes_turns || is_quiet));
    if (is_quiet && !has_succeeded) {
        buffer_free(&session->refusal);
        session->refusal = session->console;
        session->console = (struct buffer){0};
    }
    free(line);
    if (session->state != SESSION_RUNNING)
        monitor_conclude(session, has_succeeded);
    return true;
}

const struct packet_handler monitor_packets[] = {{"qRcmd", handle_qrcmd}, {0}};
