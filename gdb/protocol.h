/* A session from the inside: what the packet handlers of every topic share. */
#pragma once

#include "lldb/lldb.h"
#include "memory_view.h"
#include "packet.h"
#include "request.h"
#include "session.h"
#include "threads.h"
#include "watchpoints.h"

/* Front ends signal the reported process on their own host, where no id can be this large. */
#define PROTOCOL_PROCESS "5f5e0ff" /* 99999999 */

enum session_state {
    SESSION_STOPPED,
    SESSION_RUNNING, /* the task owes exactly one reply, and later requests wait for it */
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
typedef enum session_need session_task(struct session *session);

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
    bool passed_argument[6]; /* it wrote the register as x86's, as it does for a call */
    uint64_t late_address;   /* at which it saw the caller that it returns to; see call_table.h */
    struct stack_arguments stack_arguments;
};

/* What the latest resume asked for besides running. */
struct resumption {
    uint64_t lone_thread; /* the one that it steps alone, and that its reply must name; or 0 */
    uint64_t pc;
    enum breakpoint_kind lifted; /* what stands in at that pc until it ends, or 0 */
    uint64_t fatal_position;     /* where a fault that comes again ends the guest, or UINT64_MAX */
    bool passes_breakpoint;      /* and has yet to, since an owed hit was its answer */
};

/* A stop that has happened, but that gdb could not be told of yet; see stops.h. */
struct held_stop {
    bool is_held;
    bool is_reverse;
    struct stop stop;
};

/* An address at which gdb may have a breakpoint of its own; see conditions.h. */
struct probe_read {
    uint64_t address;
    bool is_brief; /* the next stop there ends it */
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

struct session {
    struct target *target;
    session_task *task;
    enum session_state state;
    enum session_state state_before_task;
    enum disconnect_reason disconnect_reason;
    enum awaited awaited;
    bool is_over;
    bool is_killed; /* the debugger ended the process, so it cannot be attached again */
    bool is_interrupted;
    bool is_interrupt_late; /* the run that it was meant for has ended for another reason */
    bool is_wait_endless;   /* that is why the run is interrupted; the debugger did not ask */

    struct packet_reader reader;
    VECTOR(struct queued_packet) queue;
    size_t queue_taken;
    size_t backlog;
    struct buffer data;    /* a request's decoded bytes */
    struct buffer reply;   /* the payload being put together */
    struct buffer console; /* text for gdb's console, not yet in a packet */
    bool is_line_open;     /* the guest's output there does not end with a newline */
    struct buffer last_packet;
    struct buffer output;
    session_logger *logger;
    void *logger_context;
    session_console *show_elsewhere;
    void *console_context;

    /* Agreed with the debugger. */
    bool omits_acks;
    bool is_extended;
    bool names_process;
    bool takes_exec_events;
    bool has_extension;
    bool shows_stops; /* it is known to say when it shows a stop; see is_stop_shown */

    /* Chosen by monitor commands. */
    enum memory_view memory_view;
    bool enters_handlers;

    struct threads threads;
    struct lldb lldb;

    struct stop stop;
    uint64_t stop_thread; /* if gdb is only told that this one's step is over; otherwise 0 */
    struct held_stop held;
    bool is_stop_shown; /* gdb has shown it to the user, and will not resume unasked */
    bool is_pc_late;    /* in the stop reply, to match gdb's breakpoint; see call_table.h */
    bool owes_event;    /* gdb made a call from an event's stop, which it has yet to show */
    bool has_told_of_alias;
    int signal;                  /* of that stop, in gdb's numbering */
    const char *condition_error; /* of the condition that was evaluated last, or NULL */
    uint64_t unseen_call;        /* where gdb's call returns to, until it does or a stop is shown */
    TABLE(struct made_call, sizeof(uint64_t)) made_calls;
    struct resumption resumption;
    struct watched_values watched;
    TABLE(struct probe_read, sizeof(uint64_t)) probes;
    struct intent intent;
    struct memory_scan scan;
    uint64_t upper_half;        /* see extension.h */
    struct buffer failed_start; /* why the program that `run` asked for did not load */

    struct buffer symbol_file;
    unsigned symbol_generation;
    bool has_new_symbols;
    struct buffer open_files[OPEN_FILE_LIMIT];
};

static inline struct machine *session_machine(const struct session *session)
{
    return session->target->run.machine;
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

bool session_begin(struct session *session, session_task *task);
enum session_need session_finish(struct session *session);
