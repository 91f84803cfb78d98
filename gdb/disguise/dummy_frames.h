/*
 * The calls that gdb has begun and not yet undone, which it names dummy frames.
 *
 * call_function_by_hand_dummy() saves gdb's cached registers, writes a trap byte below the cached
 * stack pointer, and builds the call under that. Afterwards it writes the saved registers back. If
 * the cache is stale, each of those steps would corrupt the guest. So the stub keeps the true
 * registers from the write of the trap byte on, builds the call under the true stack pointer, and
 * restores the true registers when gdb restores its own.
 */
#pragma once

#include "disguise/register_cache.h"

/*
 * While gdb sets a call up, the pc is the callee's and R12 is still the caller's. gdb then looks
 * for the frame of each watched local (update_watchpoint), and deletes the watchpoint if the frame
 * is missing. So the unwind rule finds the caller in WINDOW_PENDING_CALL, which is like an entry of
 * the call table, and lower than all of those. Its last word is the callee's RSP, by which the rule
 * knows that frame.
 */
enum {
    PENDING_CALL_STACK_POINTER = 24
};

struct dummy_frame {
    uint64_t return_address; /* where gdb has put its trap byte */
    uint64_t shift;          /* from there to where the byte really is */
    uint64_t stack_pointer;  /* that gdb has chosen for the callee, or 0 until it has */
    bool has_run;
    bool was_stale;         /* the cache, when gdb saved it */
    bool is_in_parked_task; /* so its registers will be refused, and its memory is not written */
    uint64_t position;      /* how many instructions had run before it */
    uint64_t task;
    uint64_t depth;
    struct registers saved; /* by gdb */
    struct registers truth;
};

typedef VECTOR(struct dummy_frame) dummy_frame_list; /* the innermost last */

/* The call that gdb is setting up, or NULL. */
struct dummy_frame *dummy_frames_pending(const struct session *session);

/* gdb has done something that is no part of a set-up, so it has given up any that it began. */
void dummy_frames_drop_pending(struct session *session);

/* A write was refused, so gdb will build no more of these calls, though it may yet undo them. */
void dummy_frames_note_refusal(struct session *session);

/* Whether gdb takes the address for the unused stack in which it builds this call. */
bool dummy_frame_holds(const struct session *session, const struct dummy_frame *frame,
                       uint64_t address);

/* Finds where one of gdb's writes to memory belongs. Returns false if it must not be made. */
bool dummy_frames_place_write(struct session *session, uint64_t *address,
                              const struct buffer *data);

/* The frame that gdb is popping if it now writes this x86 register, or NULL. */
struct dummy_frame *dummy_frames_popped_by(const struct session *session, enum x86_register x86,
                                           uint64_t value);

/*
 * Whether the machine is in the past, where an earlier call returned to the address that a present
 * one has. gdb would take a stop there for the present call's end, and restore its registers.
 */
bool dummy_frames_is_earlier_return(const struct session *session);

/* Forgets the frame and those inside it. */
void dummy_frames_pop(struct session *session, const struct dummy_frame *frame);

/* Reads WINDOW_PENDING_CALL. */
size_t dummy_frames_read(const struct session *session, uint64_t address, uint8_t *bytes,
                         size_t size);
