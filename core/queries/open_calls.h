/*
 * Follows chosen calls to their ends, through recursion, tail jumps, longjmp, interrupts and task
 * switches. The machine's call stack says which calls are under way, and this only looks at it at
 * the right moments: at their return addresses, and after jumps and interrupts. So code that makes
 * no such call runs at full speed.
 */
#pragma once

#include "machine/machine.h"

#define NO_TAG UINT64_MAX

struct open_call {
    uint64_t return_address;
    uint64_t stack_pointer;
    uint64_t cut_under; /* once it is cut off, the origin of the handler that did so; or 0 */
    enum call_kind kind;
    uint64_t depth; /* while it is the innermost */
    const void *function;
    uint64_t tag;        /* the owner's, or NO_TAG */
    bool is_interrupted; /* a handler's call lies right on it */
    bool has_jumped;     /* to some function's start, since it was last opened */
};

struct task_calls {
    uint64_t task;
    VECTOR(struct open_call) open; /* the innermost is the last */
    uint64_t handler_origin;       /* of the outermost handler that is under way, or 0 */
    uint64_t handler_index;
};

/* The owner sets the first three members, and the rest are zeros. */
struct open_calls {
    /* A call has returned, and the machine is at `position` with its result. */
    void (*on_return)(void *owner, uint64_t tag, uint64_t position);
    bool (*is_wanted)(void *owner, uint64_t tag); /* whether a tag still means anything */
    void *owner;

    TABLE(struct task_calls, sizeof(uint64_t)) tasks;
    VECTOR(uint64_t) unprobed; /* return addresses */

    /* Calls that a jump cut off come back if they were a coroutine's, or tasks share a stack. */
    TABLE(struct open_call, 3 * sizeof(uint64_t)) cut_off;
    size_t cut_off_after_pruning;
    bool has_shared_stack; /* so a switch of tasks cannot always be told from a return */
};

void open_calls_attach(struct open_calls *calls, struct probes *probes);
void open_calls_free(struct open_calls *calls);

/*
 * Call from a probe at a function's start. Returns the innermost call, or NULL if the function has
 * only come round to its start again. After a tail jump, it has the tag that it had before.
 */
struct open_call *open_calls_enter(struct open_calls *calls, struct machine *machine,
                                   const void *function);

/* If so, that probe must stop the machine, and open_calls_add_probes() must follow. */
static inline bool open_calls_lack_probes(const struct open_calls *calls)
{
    return calls->unprobed.count;
}

void open_calls_add_probes(struct open_calls *calls, struct probes *probes);

/* Visits the tags of the calls that are under way, in the tasks that have not ended. */
void open_calls_visit(const struct open_calls *calls, const struct machine *machine,
                      void (*visit)(void *owner, uint64_t tag));
