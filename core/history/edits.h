/* The changes that a debugger can make to a machine, as data, so that a replay can repeat them. */
#pragma once

#include "machine/machine.h"

/* Recordings hold these numbers. */
enum edit_kind {
    EDIT_REGISTER, /* register number `place` takes `value` */
    EDIT_ASSIGN,   /* the same by the user, so a function that is about to begin gets it too */
    EDIT_PC,       /* the pc takes `value` */
    EDIT_MEMORY,   /* the data goes to address `place` in the memory view `value` */
    EDIT_RETURN,   /* calls are abandoned until `value` are left */
    EDIT_RESTART,  /* all calls are forgotten */
    EDIT_CALL,     /* the code at the pc counts as called, to return to `value` */
    EDIT_COMMAND,  /* the machine's own command number `place` runs; the data is its arguments */
};

struct edit {
    enum edit_kind kind;
    uint64_t place;
    uint64_t value;
    const void *data;
    size_t size;
};

/* Whether the machine already is as the edit would make it. */
bool edit_is_needless(const struct edit *edit, struct machine *machine);

/* Returns false if nothing changed. Only a command adds to `out`. */
bool edit_apply(const struct edit *edit, struct machine *machine, struct buffer *out);

void edit_record(const struct edit *edit, struct event_log *log, uint64_t position);

/*
 * Edits that a replay makes together: those at one position, up to one that sets the pc if another
 * such follows. So a batch is one of the user's commands that moves the pc, such as `jump`,
 * `return` or either end of a call, or else has no such command in it.
 */
struct edit_batch {
    uint64_t end;    /* an offset in the event log */
    bool is_jump;    /* the instruction at the pc was reached, and will not be returned to */
    bool is_watched; /* it writes to watched memory, or may change a watched register */
};

/* Returns false if the event log holds no more for the machine's present. */
bool edits_find_batch(const struct event_log *log, struct machine *machine,
                      struct edit_batch *batch);

/* Watchpoints see these writes as they see the guest's, but each only once it is made. */
void edits_replay(struct event_log *log, struct machine *machine, const struct edit_batch *batch);
