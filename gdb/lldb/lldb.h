/* What a session keeps for lldb alone. Its resumes and stops are in run/lldb.c. */
#pragma once

#include "session.h"
#include "threads.h"

/* For the reply to qSupported, which comes before lldb can be told from gdb. */
#define LLDB_FEATURES ";qXfer:libraries-svr4:read+"

/* A watchpoint that lldb set through the window of byte_order.h. */
struct swapped_watchpoint {
    struct probe watchpoint;
    uint64_t address; /* as lldb knows it */
};

struct lldb {
    session_publisher *publish;
    void *publisher_context;

    bool has_ended_step; /* what is pending has ended a step, though it was not reported */
    bool repeats_step;   /* the next resume is lldb's own, and stands for the step before it */
    TABLE(struct swapped_watchpoint, sizeof(struct probe)) swapped_watchpoints;
};

/* Call when lldb is about to show a stop. Returns whether it must read the pc again. */
bool lldb_note_stop_shown(struct session *session);

/* Adds the list of libraries, which is how lldb finds the symbol files. */
bool lldb_add_libraries(struct session *session, struct request annex, struct buffer *out);

void lldb_free(struct lldb *lldb);
