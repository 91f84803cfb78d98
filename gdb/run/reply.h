/* Stop replies: how the debugger hears that the machine has stopped, and why. */
#pragma once

#include "machine/stop.h"

struct session;

/* The protocol has its own numbers for signals, whatever the host. */
enum gdb_signal {
    GDB_NO_SIGNAL = 0,
    GDB_SIGINT = 2,
    GDB_SIGILL = 4,
    GDB_SIGTRAP = 5,
    GDB_SIGABRT = 6,
    GDB_SIGFPE = 8,
    GDB_SIGBUS = 10,
    GDB_SIGSEGV = 11,
    GDB_SIGSYS = 12,
    GDB_SIGXCPU = 24,
    GDB_SIGLWP = 37, /* gdb passes this one on in silence */
};

enum stop_cause {
    CAUSE_SIGNAL, /* the signal says all that there is to say */
    CAUSE_STEP,
    CAUSE_BREAKPOINT,
    CAUSE_WATCHPOINT,
    CAUSE_EVENT, /* something that the debugger has no word for, such as a catch */
    CAUSE_FAULT,
    CAUSE_LIMIT,
    CAUSE_HISTORY_START,
    CAUSE_NEW_THREAD,
    CAUSE_NEW_LIBRARY,
    CAUSE_NEW_PROGRAM,
    CAUSE_EXIT,
    CAUSE_DEATH, /* the guest has ended with the signal */
};

/*
 * A thread whose step is only said to be over has not hit a breakpoint at its pc, so the debugger
 * is given an address inside the instruction. That must be on the same line as the true pc, or gdb
 * would abort on finding the true one outside the range that it steps.
 */
enum {
    INSIDE_BIAS = 2
};

struct stop_reply {
    enum stop_cause cause;
    enum gdb_signal signal;
    uint8_t status;   /* of an exit */
    uint64_t thread;  /* in whose name it is sent, though the stop is not its own; otherwise 0 */
    uint64_t pc_bias; /* what it adds to the true pc */
    struct hit watch; /* for a watchpoint: the hit whose first touched byte it names */
    char description[STOP_MESSAGE_SIZE]; /* of an event or a fault */

    /* What it takes out of the pending stop. */
    unsigned kinds;   /* the hits of these kinds; of watchpoints, those that cover the named byte */
    bool is_indirect; /* the hit of breakpoints_indirect_here(), and no other */
    bool has_reason;
};

/* Whether a reply tells the debugger of this hit. */
bool reply_reports(const struct stop_reply *reply, const struct hit *hit);

/*
 * Sends a stop reply, which begins a new stop. What it reports leaves the pending stop, and is
 * explained in the console if the debugger has no words for it.
 */
void reply_send(struct session *session, const struct stop_reply *reply);

/* Sends the latest stop reply again, with the fields in `news` added. Returns true. */
bool reply_repeat(struct session *session, const char *news);

/* Begins a plain stop with no reply, as for a machine that has yet to run. */
void reply_reset(struct session *session);

/* Whether the debugger may well resume from the latest stop unasked, as it does during `step`. */
bool reply_may_auto_resume(const struct session *session);

/* Puts a line in the console about a stop's reason, if the debugger has no words for it. */
void reply_explain(struct session *session, const struct stop *stop);
