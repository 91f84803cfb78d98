/*
 * Which address space gdb means by an address. A read names only the address, though one backtrace
 * may cross several page tables, and a global may belong to another process than the selected one.
 *
 * So in a program that may have several spaces, a variable's DWARF expression reads a made-up word
 * on its way: a global its slot in WINDOW_GLOBALS, and a local a word of its frame in
 * WINDOW_FRAMES. The session then notes the space of the variable's bytes, and of what they may
 * point to. gdb caches neither read, since dwarf_expr_context::read_mem() asks for plain memory.
 *
 * A plain gdb does not say where a command ends, and a typed address looks like any other. So there
 * a note vouches for one read, and afterwards only makes its addresses ambiguous.
 */
#pragma once

#include "machine/place.h"
#include "machine/probes.h"
#include "windows.h"

struct session;
struct task;

enum {
    NOTED_SPAN_LIMIT = 256
};

/* One process's copy of a global. All zeros is none. */
struct global_copy {
    uint64_t slot;
    uint64_t offset; /* which gdb read there */
};

struct noted_span {
    struct span span;
    uint64_t space;
    bool is_pointee;   /* a pointer leads to its start, and its end is a guess */
    bool has_pointers; /* its bytes may lead further */
    bool is_spent;     /* gdb has made the one read that it announced */
    struct global_copy global;
};

/* What has been noted at one stop. All zeros is nothing. */
struct variable_spaces {
    struct noted_span notes[NOTED_SPAN_LIMIT]; /* a ring, in which a later one overrides */
    size_t count;
    struct noted_span previous; /* the bytes of the latest read in one, and the byte after them */
    uint64_t latest;            /* the space of the latest variable */
    bool is_mixed;              /* some variable was not in the space of the selected frame */

    uint64_t selected_thread; /* if the debugger has named a frame of it; otherwise 0 */
    uint64_t selected_depth;
};

/* How far an image's data lay from where it was linked, when gdb last asked. */
struct data_offset {
    uint64_t image_number;
    uint64_t offset;
};

/* These two read the windows. */
size_t variable_spaces_read_slot(const struct session *session, uint64_t address, uint8_t *bytes,
                                 size_t size);
size_t variable_spaces_read_frames(const struct session *session, uint64_t address, uint8_t *bytes,
                                   size_t size);

/* The number of the image, if the address stands for a global of one that has yet to run; or 0. */
unsigned variable_spaces_unstarted_image(const struct session *session, uint64_t address);

/* Call after each of the debugger's reads, with the bytes that it gets. */
void variable_spaces_note_read(struct session *session, uint64_t address, const uint8_t *bytes,
                               size_t size);

/* Returns whether a write only names the selected frame, as lldb's script does. */
bool variable_spaces_note_write(struct session *session, uint64_t address);

/* The space of the selected frame, or of the innermost if the debugger has named none. */
uint64_t variable_spaces_selected(const struct session *session);

/* The global at this address that gdb has most lately looked up. */
struct global_copy variable_spaces_global_at(const struct variable_spaces *spaces,
                                             uint64_t address);

void variable_spaces_forget(struct variable_spaces *spaces);

/*
 * Finds the space of an address. It returns false if the address is a variable's that no process
 * has now, or if it could as well be meant in another space, which has other bytes there.
 */
bool variable_spaces_find(const struct session *session, uint64_t address, uint64_t *space);
