/*
 * A debugger knows one address space, and names code by its address alone. So each image's code is
 * shown at addresses of its own. The main image is the executable, and all else is a shared
 * library:
 *
 * - An image that runs where it overlaps nothing that is listed is a library at its true addresses.
 * - Each other image begins as a library in a window, and is shown there wherever it overlaps.
 * - Code that no image matches is shown in a window too, if a library covers its true address.
 *
 * A **shown** address is one that the debugger sees. Only code has one that is not its true
 * address.
 */
#pragma once

#include "machine/machine.h"

#define LIBRARIES_NOT_MAPPED "that code is not mapped in the address space that is in use"

struct run;

struct library {
    unsigned image;             /* its number */
    struct placement placement; /* what the debugger adds to the image's addresses */
    bool is_listed;             /* a window leaves the list when its image gets a true placement */
    bool is_needed;   /* a window whose image has run where it overlaps, so that it stays listed */
    bool is_declined; /* a true placement that is never listed */
    bool is_awaited;  /* a window with a watched global, whose image has yet to run */
    unsigned reloads; /* how often a window's image has been renamed, so that gdb loads it again */
    char *path;       /* of the file that lldb reads, once that is written */
};

/* Where an image's code was last seen. */
struct sighting {
    uint64_t space;
    uint64_t offset;
};

struct libraries {
    const struct run *run;

    /* Number k is the home of image k: the executable, or a window. True placements follow. */
    VECTOR(struct library) all;
    struct sighting sightings[1 + IMAGE_OTHERS_LIMIT];
    uint64_t unnamed_space; /* that in which code with no image was last seen */
};

/* Lists the executable and the windows, and nothing else. Call again when the images change. */
void libraries_reset(struct libraries *libraries, const struct run *run);
void libraries_free(struct libraries *libraries);

const struct image *library_image(const struct libraries *libraries, const struct library *library);

/*
 * Lists what the running task's innermost `frame_count` frames need. Returns whether the list has
 * changed. A window stays unless `may_unlist`.
 */
bool libraries_update(struct libraries *libraries, unsigned frame_count, bool may_unlist);

/*
 * Has those frames shown as a library that is listed already, unless they are the main image's or
 * an awaited one's. That lasts, because a step goes wrong if its frame changes its address.
 */
void libraries_decline(struct libraries *libraries, unsigned frame_count);

/* Whether libraries_update() would change the list. */
bool libraries_are_stale(const struct libraries *libraries, unsigned frame_count);

/* Lists the window that has this address, if it has left the list. Returns whether it had. */
bool libraries_relist(struct libraries *libraries, uint64_t shown);

/* The shown address of the code at a place. */
uint64_t libraries_show(struct libraries *libraries, struct place place);

/* The library that has code at a shown address, even if it has moved; or NULL. */
const struct library *libraries_at(const struct libraries *libraries, uint64_t shown);

/* Whether the debugger has a name for an address, of code or of data. */
bool libraries_cover(const struct libraries *libraries, uint64_t address);

/* Where the window for code with no image shows a true address. */
uint64_t libraries_unnamed_window(const struct libraries *libraries, uint64_t address);

/* The reverse. Any address outside that window comes back as it is. */
uint64_t libraries_unnamed_address(const struct libraries *libraries, uint64_t shown);

/* Finds the true address in this space of the code that a shown address means. */
bool libraries_find(const struct libraries *libraries, uint64_t space, uint64_t shown,
                    uint64_t *address);

/* The same in the space that is in use if it can, and otherwise where the code was last seen. */
uint64_t libraries_guess(const struct libraries *libraries, uint64_t shown);

/*
 * What the guest gets for a word that the debugger stores in this space. A function's made-up
 * address becomes its true one, and any other word stays as it is.
 */
uint64_t libraries_true_word(const struct libraries *libraries, uint64_t space, uint64_t word);

/* The code that a shown address means, whether or not it is mapped. */
struct place libraries_place(const struct libraries *libraries, uint64_t shown);

/* Reads the code that a shown address means, from its file if it is not mapped. */
size_t libraries_read(const struct libraries *libraries, uint64_t space, uint64_t shown,
                      uint8_t *bytes, size_t size);
