/*
 * A register watch stops a machine after an instruction that changes a register. While there is
 * one, the registers are compared after every instruction, so it does not matter what changed them
 * or whether any instruction names them. Like breakpoints, watches are not machine state.
 * All zeros is empty.
 */
#pragma once

#include "base/buffer.h"

struct machine;
struct machine_type;

enum {
    REGISTER_WATCH_LIMIT = 16
};

struct register_watch {
    unsigned number;
    bool has_value; /* it stops only at a change to `value` */
    uint64_t value;
    uint64_t seen; /* what the register held when it was last compared */
};

struct register_watches {
    struct register_watch items[REGISTER_WATCH_LIMIT];
    unsigned count;
    bool are_suspended;              /* for a call from the debugger */
    const struct machine_type *type; /* whose numbers these are */
};

struct register_change {
    unsigned number;
    uint64_t before;
    uint64_t after;
};

enum change_cause {
    CHANGE_BY_INSTRUCTION,
    CHANGE_WITH_INTERRUPT, /* a handler was entered at that instruction */
    CHANGE_BY_EDIT,
};

/* The watched changes that one instruction made, or one batch of the debugger's edits. */
struct register_changes {
    struct register_change items[REGISTER_WATCH_LIMIT];
    unsigned count;
    enum change_cause cause;
    uint64_t pc;
    uint64_t space; /* that the pc is an address of */
};

/* With a value given, that test comes first, as the host can predict it. */
ALWAYS_INLINE bool register_watch_is_set_off(const struct register_watch *watch, uint64_t value)
{
    return UNLIKELY((!watch->has_value || value == watch->value) && value != watch->seen);
}

/* Adding what is there already changes nothing. Returns false if there is no room. */
bool register_watches_add(struct register_watches *watches, struct register_watch watch);

/* Removes every watch of a register. Returns whether there was one. */
bool register_watches_remove(struct register_watches *watches, unsigned number);

/* Returns the machine's watches. After a restart as another type, they have followed the names. */
struct register_watches *register_watches_of(struct machine *machine);

/* As the type's run(). A change is a STOP_CAUGHT with no message, unless there is another stop. */
void register_watches_run(struct machine *machine, uint64_t budget);

/* Call these around edits that are replayed, to stop likewise at what they change. */
void register_watches_sample(struct machine *machine);
void register_watches_note_edits(struct machine *machine);

/* Adds one line's text about a change. */
void register_change_describe(struct machine *machine, const struct register_changes *changes,
                              const struct register_change *change, struct buffer *out);
