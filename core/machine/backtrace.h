/*
 * A task's frames, from the innermost outward, as whydbg's own reports name them. They come from
 * the recorded calls, and a call that the compiler inlined is a frame too, as it is in gdb.
 */
#pragma once

#include "machine/machine.h"
#include "machine/tasks.h"

/* A frame holds nothing of the machine's, so it may be kept for as long as the image is. */
struct frame {
    uint64_t level;     /* 0 for the innermost */
    uint64_t pc;        /* where it is running, or will go on */
    struct place place; /* of that instruction, or of the call before it */
    const char *name;   /* of its function, not demangled; NULL outside every function */
    const char *file;   /* NULL if the code has no source line */
    uint32_t line;
};

/* A cursor is valid until the machine runs or is edited. */
struct frame_cursor {
    const struct machine *machine;
    const struct task *task;     /* NULL for the running one */
    uint64_t left;               /* how many frames are still to come, not counting inlined ones */
    uint64_t level;              /* of the next frame */
    const struct block *inlined; /* the frame before it, if that was an inlined call */
};

/*
 * The frame at a `depth` is the one that made the call with that index. For the running task, which
 * is NULL, the depth of its call stack stands for the pc. These give the frame's address space, and
 * the place of its pc or return address.
 */
uint64_t frame_space(const struct machine *machine, const struct task *task, uint64_t depth);
struct place frame_place(const struct machine *machine, const struct task *task, uint64_t depth);

/*
 * A frame's register is where the first of its callees saved it, or else still in the machine. If
 * it was saved, this gives the address, in the space that is in use.
 */
enum register_fate frame_find_register(struct machine *machine, const struct task *task,
                                       uint64_t depth, unsigned number, uint64_t *address);

#define UNNAMED_CODE_ADVICE                                                                        \
    "the guest runs code that is in no program that whydbg knows. To see its names, start whydbg " \
    "with --symbols FILE."

/* Whether one of the running task's innermost frames is in mapped code that no image matches. */
bool frames_have_unnamed_code(const struct machine *machine);

/* A parked task begins in the function that made its innermost call. NULL is the running task. */
struct frame_cursor frames_begin(const struct machine *machine, const struct task *task);

/* Returns false after the outermost frame. */
bool frames_next(struct frame_cursor *cursor, struct frame *frame);

/* Takes no longer for a deep stack, and so does not work out the frame's level. */
struct frame frames_outermost(const struct machine *machine, const struct task *task);

/* Adds "#1  0x8d8 in main". */
void frame_describe(const struct frame *frame, struct buffer *out);
