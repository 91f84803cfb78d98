/* The monitor commands that every machine has. monitor.c lists them. */
#pragma once

#include "protocol.h"

/*
 * Each writes its answer, or its complaint, to the console and returns whether it succeeded.
 * One that begins a long command leaves the final reply to it.
 */
typedef bool monitor_command(struct session *session, char *arguments);

monitor_command monitor_registers;
monitor_command monitor_disassemble;
monitor_command monitor_state;
monitor_command monitor_view;
monitor_command monitor_tasks;

monitor_command monitor_reset;
monitor_command monitor_keys;
monitor_command monitor_catch;
monitor_command monitor_step_interrupts;

monitor_command monitor_watch;
monitor_command monitor_unwatch;

monitor_command monitor_position;
monitor_command monitor_goto;
monitor_command monitor_bookmark;

monitor_command monitor_check_memory;
monitor_command monitor_calls;
monitor_command monitor_writes;
monitor_command monitor_printed;
monitor_command monitor_why;
monitor_command monitor_profile;

/* Cuts off the first word and returns it; it is empty if there is none. */
NEVER_NULL char *monitor_take_word(char **arguments);

/* Replaces `text` with what the arguments spell. They may have escapes, and quotes around them. */
bool monitor_read_text(struct session *session, char *arguments, struct buffer *text);

/* Says a line, and returns false. */
PRINTF_LIKE(2) bool monitor_complain(struct session *session, const char *format, ...);

/* Runs a query on the session's run as a long command, and then destroys it. */
bool monitor_ask(struct session *session, struct query *query);

/* gdb does not expect a monitor command to change the machine, so tell how to catch up. */
void monitor_note_change(struct session *session);

/* The final reply to a command. */
void monitor_conclude(struct session *session, bool has_succeeded);
