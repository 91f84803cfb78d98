/*
 * What a session does differently for lldb. It wears the same disguise as for gdb, but infers
 * nothing from gdb's habits: to lldb it is a plain stub, whose breakpoints act as traps would.
 * docs/lldb.md has the reasons for the rest.
 */
#pragma once

#include "session.h"
#include "threads.h"

/* For the reply to qSupported, which comes before lldb can be told from gdb. */
#define LLDB_FEATURES ";qXfer:libraries-svr4:read+"

/* A watchpoint that lldb set through the window of byte_order.h. */
struct swapped_watchpoint {
    struct watchpoint watchpoint;
    uint64_t address; /* as lldb knows it */
};

struct lldb {
    bool is_client;
    session_publisher *publish;
    void *publisher_context;
    char *symbol_path; /* NULL until it is published */

    /*
     * Before it resumes, lldb lifts each breakpoint at which a thread stands. It steps those
     * threads alone, one after the other, and puts each one's breakpoint back.
     */
    TABLE(uint64_t, sizeof(uint64_t)) lifted;
    uint64_t lone_thread; /* the one that the latest resume steps alone, or 0 */
    uint64_t lone_pc;     /* where that stood */
    bool is_passing;      /* the step is one of those, past a lifted breakpoint */
    bool shifts_pcs;      /* see lldb_shown_pc() */

    VECTOR(struct stop) hits; /* those at the present instruction that lldb has yet to hear of */
    bool are_hits_reverse;
    bool has_heard_breakpoint; /* the one at the present instruction */
    bool has_ended_step;       /* the first of them has, though it is another task's */
    bool has_jumped;           /* a monitor command has changed the machine behind its back */

    uint64_t finishing_task; /* whose handler returns to the latest late breakpoint, or 0 */
    TABLE(struct swapped_watchpoint, WATCHPOINT_KEY_SIZE) swapped_watchpoints;
};

struct resume_action;

/* As resume_begin(). */
bool lldb_resume(struct session *session, const struct resume_action *action);

/* Call when the client inserts or removes a breakpoint. */
void lldb_note_insertion(struct session *session, uint64_t address);
void lldb_note_removal(struct session *session, uint64_t address);

/*
 * When lldb must be told that a step past a breakpoint is over though it is not, a thread that
 * stands at a breakpoint is shown inside that instruction until the machine runs again.
 */
uint64_t lldb_shown_pc(const struct session *session, struct thread thread);

/* Adds the reason for the session's stop to its reply. */
void lldb_add_cause(struct session *session);

/* Adds the list of libraries, which is how lldb finds the symbol file. */
bool lldb_add_libraries(struct session *session, struct request annex, struct buffer *out);

/* Says how to move the symbols, the first time that the program runs at an alias. */
void lldb_tell_of_alias(struct session *session);

void lldb_free(struct lldb *lldb);
