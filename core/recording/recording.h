/*
 * A recording is one run of a program, as data: its image and options, all that reached the machine
 * from outside, and how it ended. That is enough to run it again.
 * docs/recording-format.md describes the file, and how this fits the history.
 */
#pragma once

#include "history/run.h"

#define RECORDING_EXTENSION "whyrec"

struct recorded_disk {
    char *name;
    uint64_t size; /* at the start */
};

struct recording {
    struct image *image;
    char *release; /* of the whydbg that made it */
    uint64_t memory_size;
    enum input_pace input_pace;
    bool has_threads;
    VECTOR(struct recorded_disk) disks;

    struct event_log answers; /* with no data for disk writes */
    struct event_log edits;
    digest_list digests;
    bookmark_list bookmarks;

    struct buffer unread_input; /* a fault may depend on input that it did not take */
    bool has_input_ended;
    struct digest end;
    struct ending ending;

    uint64_t passed_limit; /* the events outgrew this and are lost; 0 if they are whole */
};

void recording_destroy(struct recording *recording);

/* Whether a file is meant as a recording, however damaged. */
bool recording_is_meant(const char *path, const struct buffer *file);

/* Returns NULL on failure. */
struct recording *recording_read(const char *path, const struct buffer *file,
                                 struct report *report);

enum recording_sources {
    WITHOUT_SOURCES,
    WITH_SOURCES,
};

/* Adds the whole file to `out`. Errors are reported under `path`. */
bool recording_write(const struct recording *recording, enum recording_sources sources,
                     const char *path, struct buffer *out, struct report *report);

/* Puts the header before a content, and packs it. It is apart so that a fuzzer can make its own. */
bool recording_pack(const struct buffer *content, struct buffer *out);
