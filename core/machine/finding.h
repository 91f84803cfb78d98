/*
 * A finding is one misuse of memory that a checker saw. It is plain data that holds nothing of the
 * machine's, so it may be kept for as long as the image is.
 */
#pragma once

#include "machine/backtrace.h"

enum {
    FINDING_FRAMES = 12,
};

enum finding_kind {
    FINDING_STACK_OUT_OF_BOUNDS,
    FINDING_GLOBAL_OUT_OF_BOUNDS,
    FINDING_HEAP_OUT_OF_BOUNDS,
    FINDING_INDEX_OUT_OF_BOUNDS,
    FINDING_USE_AFTER_RETURN,
    FINDING_USE_AFTER_FREE,
    FINDING_DOUBLE_FREE,
    FINDING_INVALID_FREE,
    FINDING_UNINITIALIZED,
    FINDING_NULL,
    FINDING_STACK_OVERFLOW,
    FINDING_LEAK,
};

/* What the instruction did with the address, or with the unset value. */
enum finding_use {
    USE_NONE, /* a leak, or a stack pointer that moved */
    USE_READ,
    USE_WRITE,
    USE_CALL,
    USE_FREE,
    USE_BRANCH,
    USE_PRINT,
};

/* A moment of the run, with the innermost frames. There are no frames if it never came. */
struct occasion {
    uint64_t position; /* how many instructions had run before it */
    struct frame frames[FINDING_FRAMES];
    unsigned frame_count;
    bool has_more_frames;
};

enum object_kind {
    OBJECT_NONE,
    OBJECT_LOCAL,
    OBJECT_GLOBAL,
    OBJECT_BLOCK,
};

struct finding_object {
    enum object_kind kind;
    uint64_t address;
    uint64_t size;
    const char *name;      /* not demangled; NULL for a block, and for a local that has none */
    struct occasion made;  /* a local has one frame, a global none; a block's begin at the call */
    struct occasion freed; /* the same for the call of free(). A local has none */
};

/* An index that is not below the length of its array. */
struct finding_index {
    int64_t value;
    uint64_t length;
    const char *array; /* as the source would name it, or NULL */
};

struct finding {
    enum finding_kind kind;
    struct occasion at; /* just before the instruction. For a leak, the block's allocation */
    enum finding_use use;
    uint64_t address; /* that was used; for an overflow, the new stack pointer */
    uint64_t size;    /* of the access; for a leak, of all the blocks that were made there */

    /*
     * What the pointer came from, if that is known. For an unset value it is the object that the
     * value came from, and for an overflow the global that serves as the stack.
     */
    struct finding_object object;
    struct finding_index index;

    uint64_t count; /* of a leak's blocks */
};

typedef VECTOR(struct finding) finding_list;
