/*
 * The parked tasks: stacks that the guest has left, each with a copy of its calls. call_stack.c
 * decides what is parked and what resumes.
 *
 * They are kept in a memory of their own, so a snapshot costs only the pages that a switch changed,
 * and a switch takes no longer for there being many tasks.
 */
#pragma once

#include "machine/call_stack.h"

enum {
    /* Past either, the task that has been parked for longest is dropped; unlisted ones go first. */
    TASKS_LIMIT = 4096,
    TASKS_CALL_LIMIT = CALLS_DEPTH_LIMIT, /* of all parked tasks together */
};

struct task {
    uint32_t id;    /* 0 if it has yet to prove a task of its own */
    bool is_listed; /* if not, it seems abandoned, and is kept only in case it does resume */
    uint64_t depth; /* at least 1 */
    uint64_t space; /* the rest are as in struct calls_state, when it left */
    uint64_t handler_depth;
    uint64_t base;
    uint64_t saved_stack_pointer;
    struct call_spaces spaces;
    uint64_t left_in;   /* the space of the calls that `spaces` says nothing of */
    uint64_t left_from; /* the address of the jump */
    uint64_t left_at;   /* the position after it */
};

typedef VECTOR(const struct task *) task_list;

enum {
    LOAN_STACK_POINTERS = 8
};

/* What the debugger's edits have taken out of one task's stack pointer, the latest first. */
struct former_stack_pointers {
    uint32_t task;
    uint64_t values[LOAN_STACK_POINTERS];
    size_t count;
};

/*
 * A user may give the machine a parked task's registers only to look at its backtrace, and then put
 * the old ones back. This is what it takes to undo the latest switch that the debugger made.
 */
struct loan {
    struct task lender; /* as it was parked; its id is 0 if there is nothing to undo */
    struct call lender_top;
    struct calls_state borrower;
    uint64_t borrower_top; /* the stack pointer under which the borrower is parked */
    uint64_t position;
    struct former_stack_pointers homes;  /* the borrower's */
    struct former_stack_pointers former; /* the running task's */
};

bool tasks_init(struct calls *calls);

/* Adds a task with its calls, outermost first. Room is never made by dropping `spared`. */
void tasks_park(struct calls *calls, struct task task, const struct call *stack,
                const struct task *spared);
void tasks_remove(struct calls *calls, const struct task *task);

/* Index 0 is the outermost. */
const struct call *tasks_call_at(const struct calls *calls, const struct task *task,
                                 uint64_t index);
void tasks_copy_calls(const struct calls *calls, const struct task *task, struct call *stack);

static inline const struct call *tasks_top(const struct calls *calls, const struct task *task)
{
    return tasks_call_at(calls, task, task->depth - 1);
}

/* Each gives the task after `previous`, the first after NULL, and NULL after the last. */
const struct task *tasks_next_listed(const struct calls *calls, const struct task *previous);
const struct task *tasks_next_at(const struct calls *calls, uint64_t stack_pointer,
                                 const struct task *previous); /* of its innermost call */

/* The listed task with this id, or NULL. The running task is not parked. */
const struct task *tasks_find(const struct calls *calls, uint64_t id);

/* The one loan, to be read or changed. */
struct loan *tasks_loan(struct calls *calls);

/* The listed tasks by id. The caller frees the vector. */
task_list tasks_sorted(const struct calls *calls);

uint32_t tasks_listed_count(const struct calls *calls);

/* How many listed tasks were dropped for lack of room, and the latest of them. */
uint64_t tasks_dropped_count(const struct calls *calls);
uint32_t tasks_last_dropped(const struct calls *calls);
