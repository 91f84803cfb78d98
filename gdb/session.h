/*
 * One debugger's conversation with one target: bytes in, bytes out. The session never waits and
 * never works for long. Its owner calls session_work() for as long as it can spare the time.
 */
#pragma once

#include "target.h"

struct session;

enum session_need {
    SESSION_NEEDS_TIME,    /* there is more to do */
    SESSION_NEEDS_REQUEST, /* nothing to do until the debugger speaks */
    SESSION_NEEDS_HOST,    /* the guest waits for input or for time to pass */
    SESSION_NEEDS_CLOSING, /* it is over, once the output has been sent */
};

/* What the debugger wants done with the machine after it has gone. */
enum disconnect_reason {
    DISCONNECT_PAUSE,
    DISCONNECT_DETACH,
    DISCONNECT_KILL,
};

/* Called with each whole packet. The direction is '>' for a request and '<' for a reply. */
typedef void session_logger(void *context, char direction, const uint8_t *bytes, size_t size);

/* Called with text for the debugger's console. Returns whether it has shown it elsewhere. */
typedef bool session_console(void *context, const struct buffer *text);

/*
 * Puts a symbol file where lldb can read it, under a name that ends in `name`. Returns the path as
 * a string to free, or NULL on failure.
 */
typedef char *session_publisher(void *context, const char *name, const struct buffer *content,
                                struct report *report);

NEVER_NULL struct session *session_create(struct target *target);

/* Also takes the debugger's breakpoints out of the target. */
void session_destroy(struct session *session);

void session_set_logger(struct session *session, session_logger *logger, void *context);
void session_set_console(struct session *session, session_console *show, void *context);

/* Without one, lldb gets no symbols. */
void session_set_publisher(struct session *session, session_publisher *publisher, void *context);

void session_receive(struct session *session, const uint8_t *bytes, size_t size);

/* The size of the requests that await their turn. The owner stops reading if it grows large. */
size_t session_backlog(const struct session *session);

/* Whether a request is under way that may take any length of time. */
bool session_is_running(const struct session *session);

/*
 * Answers one request, or does a fraction of a millisecond's work on a long one. Unless `may_run`,
 * a long one can only be interrupted.
 */
enum session_need session_work(struct session *session, bool may_run);

/* Ends the long request, because the guest waits for something that can never come. */
void session_end_wait(struct session *session);

/* Shows the guest's output in the debugger's console. */
void session_print(struct session *session, const void *bytes, size_t size);

/* Shows text of our own there. It waits for a resume or a monitor command, if need be. */
PRINTF_LIKE(2) void console_printf(struct session *session, const char *format, ...);

/* Likewise, after "whydbg: " at the start of a line. */
PRINTF_LIKE(2) void console_notice(struct session *session, const char *format, ...);

/* What is to be sent. The owner takes out what it sends. */
NEVER_NULL struct buffer *session_output(struct session *session);
size_t session_output_size(const struct session *session);

enum disconnect_reason session_disconnect_reason(const struct session *session);

/* Adds all that a debugger needs to hear if it cannot have a session. */
void session_write_refusal(struct buffer *out, const char *reason);

/* The same for a session that is given up in the middle of a request. */
void session_write_farewell(const struct session *session, struct buffer *out, const char *reason);
