/* A session from the inside: what the packet handlers of every topic share. */
#pragma once

#include "disguise/inferior_call.h"
#include "disguise/libraries.h"
#include "disguise/variable_spaces.h"
#include "lldb/lldb.h"
#include "memory_view.h"
#include "monitor/long_command.h"
#include "packet.h"
#include "queries/query.h"
#include "request.h"
#include "run/call_steps.h"
#include "run/conditions.h"
#include "run/dialect.h"
#include "run/pending.h"
#include "run/resume.h"
#include "run/watched_values.h"
#include "run/watchpoints.h"
#include "session.h"
#include "threads.h"

/* Front ends signal the reported process on their own host, where no id can be this large. */
#define PROTOCOL_PROCESS "5f5e0ff" /* 99999999 */

enum session_state {
    SESSION_STOPPED,
    SESSION_RUNNING, /* the job owes exactly one reply, and later requests wait for it */
    SESSION_EXITED,  /* there is no process, as gdb sees it */
};

/*
 * What gdb is waiting to hear. It takes any packet for the reply to its next request, so the one
 * function that sends packets sends nothing else.
 */
enum awaited {
    AWAITS_NOTHING,
    AWAITS_REPLY,
    AWAITS_CONSOLE, /* any number of console packets, and then the reply */
};

struct queued_packet {
    enum packet_event event;
    struct buffer payload;
};

/* A long request's work. It ends itself with session_finish(). */
typedef enum session_need session_job(struct session *session);

struct job {
    session_job *advance;
    enum session_state state_before;
    enum stop_reason interruption; /* why it must end early, or STOP_NONE */
};

/* A pass over a range of memory, for a search or a checksum. */
struct memory_scan {
    uint64_t address;
    uint64_t left;
    uint32_t checksum;
    struct buffer pattern;
};

enum {
    STACK_ARGUMENT_LIMIT = 64
};

/* gdb's latest writes to successive words, which is how it passes arguments after the sixth. */
struct stack_arguments {
    uint64_t address;
    size_t count;
    uint8_t sizes[STACK_ARGUMENT_LIMIT];
};

/* What gdb did to the registers since the last stop, which shows what it means by a resume. */
struct intent {
    bool wrote_pc;
    bool wrote_stack_pointer;
    bool skipped_trap_byte;
    struct stack_arguments stack_arguments;
};

enum {
    OPEN_FILE_LIMIT = 16
};

/* What gdb expects to find when a function that it called returns. */
struct made_call {
    uint64_t return_address;
    uint64_t thread;
    uint64_t frame_pointer;
};

/* The packets that come and go. */
struct transport {
    struct packet_reader reader;
    VECTOR(struct queued_packet) queue;
    size_t queue_taken;
    size_t backlog;
    enum awaited awaited;

    /*
     * gdb may stop listening after any console packet. If it omits acks, each such packet is then
     * followed by a broken one, and nothing is awaited until gdb has answered that with `-`.
     */
    bool may_be_abandoned;

    struct buffer last_packet;
    struct buffer output;
    session_logger *logger;
    void *logger_context;
};

/* What the debugger has asked for, or has shown that it can do. */
struct features {
    bool is_gdb;
    bool omits_acks;
    bool is_extended;
    bool names_process;
    bool takes_exec_events;
    bool has_extension;
    bool reads_libraries;
    bool catches_loads; /* the extension says that a library event may end a resume */
    bool shows_stops;   /* it lets on when it shows a stop to the user; see run/gdb.h */
};

/* What the user has chosen by monitor commands. */
struct settings {
    enum memory_view memory_view;
    bool enters_handlers;
};

/* The files that the debugger may fetch. */
struct served_files {
    struct buffer symbols;
    unsigned symbol_generation;
    bool has_new_symbols; /* the debugger has yet to hear that it must fetch them again */
    struct buffer open[OPEN_FILE_LIMIT];
};

/* A Ctrl-C is meant for the user's whole command, and that may be many resumes. */
enum ctrl_c {
    CTRL_C_NONE,
    CTRL_C_NEXT_RESUME, /* it came between two resumes, and ends the next */
    CTRL_C_UNTIL_SHOWN, /* a stop has crossed it, and it ends the next unless that is shown */
};

/* The latest stop reply, and what the debugger has done since. The next reply zeroes the rest. */
struct since_stop {
    struct stop_reply reply;
    bool is_shown;        /* the user has seen the stop, so the debugger will not resume unasked */
    bool has_looked_away; /* the debugger has selected another thread */
    bool has_lifted_watchpoint; /* it has removed one that it may insert again */
    struct intent intent;
    struct variable_spaces variable_spaces;
};

/* State that lasts from one start of the program, or one attach, to the next. */
struct process {
    struct threads threads;
    struct pending pending;
    VECTOR(struct set_aside) set_aside; /* the innermost call's is the last */
    struct call_step call_step;
    enum ctrl_c ctrl_c;
    bool is_killed;          /* the debugger has ended it, so it cannot be attached again */
    bool has_monitor_change; /* a monitor command has changed the machine since the last resume */
    bool has_new_libraries;  /* the next stop reply must say so */
    struct buffer failed_start; /* why the program that `run` asked for did not load */

    /* The rest is for gdb's dialect alone. */
    watched_value_table watched_values;
    TABLE(struct data_offset, sizeof(uint64_t)) data_offsets;
    hidden_breakpoint_table hidden_breakpoints;
    struct inferior_calls calls;
    struct since_stop before_library_event;
    TABLE(struct made_call, sizeof(uint64_t)) made_calls;
    uint64_t unseen_call; /* where gdb's call returns to, until it does or a stop is shown */
    uint64_t overtaken;   /* the thread whose step was answered with another's stop, or 0 */
};

/* The state of one connection. What has a shorter life is in the last four members. */
struct session {
    struct target *target;
    const struct dialect *dialect;
    enum session_state state;
    enum disconnect_reason disconnect_reason;
    bool is_over;
    bool has_told_of_symbols;

    struct transport transport;
    struct buffer data;    /* a request's decoded bytes */
    struct buffer reply;   /* the payload being put together */
    struct buffer console; /* text for the debugger's console, not yet in a packet */
    bool is_line_open;     /* the guest's output in the console does not end with a newline */
    session_console *show_elsewhere;
    void *console_context;

    struct features features;
    struct settings settings;
    struct served_files files;
    struct lldb lldb;
    breakpoint_table breakpoints;
    struct watchpoints watchpoints;
    struct trampolines *trampolines; /* a pointer, because even a read of memory may add to them */
    struct libraries *libraries;     /* likewise */
    struct memory_scan scan;
    struct long_command command;
    struct query *query;   /* that the command is running, or NULL */
    struct buffer refusal; /* see handle_qrcmd() */
    uint64_t upper_half;   /* see extension.h */

    struct process process;
    struct since_stop stop;
    struct resume resume;
    struct job job;
};

static inline struct run_control *session_control(const struct session *session)
{
    return &session->target->run.control;
}

static inline struct machine *session_machine(const struct session *session)
{
    return session->target->run.machine;
}

/* The pc as it is shown; see disguise/libraries.h. */
static inline uint64_t session_pc(const struct session *session)
{
    return thread_pc(session, (struct thread){.state = THREAD_RUNNING});
}

/* A handler gets what follows the packet's name. It returns false, unanswered, if malformed. */
struct packet_handler {
    const char *name;
    bool (*handle)(struct session *session, struct request *request);
};

/* Each list ends with a row that has no name. */
extern const struct packet_handler breakpoint_packets[];
extern const struct packet_handler execution_packets[];
extern const struct packet_handler extension_packets[];
extern const struct packet_handler file_packets[];
extern const struct packet_handler lifecycle_packets[];
extern const struct packet_handler lldb_packets[];
extern const struct packet_handler memory_packets[];
extern const struct packet_handler monitor_packets[];
extern const struct packet_handler query_packets[];
extern const struct packet_handler register_packets[];
extern const struct packet_handler thread_packets[];

/* These send session->reply, with any text added, and return true for the handler to return. */
bool session_send(struct session *session);
PRINTF_LIKE(2) bool session_reply(struct session *session, const char *format, ...);

/* gdb shows the cause as it was sent, so it should avoid the bytes that are escaped: #$*}. */
bool session_refuse(struct session *session, const char *cause);

/* Replies with OK or else with the cause, which it frees. */
bool session_reply_to_write(struct session *session, bool is_written, struct buffer *cause);

/* Call for the requests during which gdb shows console packets: resumes and monitor commands. */
void session_open_console(struct session *session);

/* Sends what the debugger will take of the console's text. */
void session_flush_console(struct session *session);

/* The same, but with no text it sends an empty packet, so that gdb looks for a Ctrl-C. */
void session_keep_alive(struct session *session);

/* Forgets all about the process, and begins a plain stop. */
void session_reset_process(struct session *session);

bool session_begin(struct session *session, session_job *job);
enum session_need session_finish(struct session *session);

/* The byte order in which this debugger gets registers, and the words that the stub makes up. */
static inline bool session_is_big_endian(const struct session *session)
{
    return session->dialect->knows_big_endian && session_machine(session)->type->is_big_endian;
}
