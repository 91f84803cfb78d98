/* The value that a question is about: where a machine has it at present, and its type. */
#pragma once

#include "machine/backtrace.h"

enum subject_kind {
    SUBJECT_MEMORY,   /* at `address` of `space` */
    SUBJECT_REGISTER, /* in the low bytes of a register, as the frame has it */
    SUBJECT_ARGUMENT, /* in those of a register, as it was when the frame's function began */
    SUBJECT_CONSTANT, /* nowhere, because the compiler knew it; `address` is the value */
};

struct subject {
    enum subject_kind kind;
    char *name; /* as the user wrote it, made printable */
    const struct type *type;
    uint64_t size; /* at least 1 */

    uint64_t address;
    uint64_t space;

    unsigned register_number;
    uint64_t task;  /* the frame's */
    uint64_t depth; /* as machine/backtrace.h counts frames */

    struct types own_types; /* `type` is among these, or else an image's */
};

void subject_free(struct subject *subject);

/* A frame, with the instruction that it is running or the call that it is making. */
struct scope {
    const struct task *task; /* NULL for the running one */
    uint64_t depth;
    struct place place;
};

struct scope scope_of(const struct machine *machine, const struct task *task, uint64_t depth);

/* The innermost local of that name at a place; or with a `line`, the one declared there. */
const struct variable *variable_find_local(struct place place, const char *name, uint32_t line);

/* Returns NULL if the variable is optimized out at that address of its image. */
const struct location *variable_location_at(const struct variable *variable, uint64_t address);

/* The space in which code at a place means a global of the main image. */
uint64_t subject_space_of_global(const struct machine *machine, struct place place,
                                 uint64_t address);

/* Sets all but the subject's name and size. Returns false if the variable is optimized out. */
bool subject_locate(struct subject *subject, struct machine *machine, const struct scope *scope,
                    const struct variable *variable);

/* Reads a scalar that is in memory, or else in the innermost frame of the running task. */
bool subject_load(const struct subject *subject, struct machine *machine, uint64_t *bits);

/* Returns how many bytes it reached. */
size_t space_read(struct machine *machine, uint64_t space, uint64_t address, void *bytes,
                  size_t size);
