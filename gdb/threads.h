/*
 * The machine's tasks as gdb's threads. Under --threads a thread's id is its task's; otherwise
 * there is one thread, 1, which stands for whichever task is running.
 */
#pragma once

#include "disguise/disguise.h"
#include "machine/tasks.h"
#include "request.h"

struct session;

enum thread_state {
    THREAD_RUNNING,
    THREAD_PARKED,      /* it shows its innermost call's pc and stack, and no other register */
    THREAD_NOT_STARTED, /* gdb met it later in the history, and must not forget its breakpoints */
    THREAD_GONE,
};

struct thread {
    uint64_t id;
    enum thread_state state;
    const struct task *task; /* if it is parked; it lasts until the machine changes */
};

typedef VECTOR(struct thread) thread_list;

struct threads {
    uint64_t selected;                       /* by `Hg`, or by the last stop reply */
    uint64_t resumed;                        /* by `Hc`, or 0 for all */
    TABLE(uint64_t, sizeof(uint64_t)) known; /* to gdb */
};

uint64_t threads_running(const struct session *session);
struct thread threads_get(const struct session *session, uint64_t id);

/* The thread whose registers and memory gdb means. */
struct thread threads_selected(const struct session *session);

/* All of them by id, which gdb is then taken to know. The caller frees the vector. */
thread_list threads_tell(struct session *session);

/* Notes that a stop reply names this thread, which gdb then knows and has selected. */
void threads_name_in_stop(struct session *session, uint64_t id);

/* If the running thread is new to gdb, the oldest that is new too and older than it; or 0. */
uint64_t threads_first_untold(const struct session *session);

/* An id is THREAD or pPROCESS.THREAD. Takes one, and gives 0 for "any" and for "all". */
uint64_t threads_take_id(struct request *request);
void threads_add_id(const struct session *session, uint64_t id, struct buffer *out);

/* The pc as it is shown; see disguise/libraries.h. */
uint64_t thread_pc(const struct session *session, struct thread thread);

/* What that is the address of. */
struct place thread_place(const struct session *session, struct thread thread);

/* Returns whether the value is available. */
bool thread_get_register(const struct session *session, struct thread thread, struct view view,
                         uint64_t *value);

/* Adds a register in hex, as the protocol has it. */
void thread_add_register(const struct session *session, struct thread thread, struct view view,
                         struct buffer *out);
