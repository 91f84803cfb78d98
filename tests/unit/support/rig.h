/* A machine of any type with all that it needs to run. A failure fails the test. */
#pragma once

#include "support/fake_host.h"
#include "support/programs.h"
#include "support/testing.h"

struct rig {
    struct fake_host fake;
    struct io io;
    struct probes probes;
    struct image *image;
    struct machine *machine;
};

/* Loads a text as if from a file of that name. Returns NULL on failure. */
struct image *image_from_text(const char *path, const char *text, struct report *report);

/* A `memory_size` of 0 asks for the default, and a NULL `type` for detection. */
struct rig *rig_from_image(struct image *image, uint64_t memory_size); /* retains the image */
struct rig *rig_from_file(const char *path, const char *type, uint64_t memory_size);
struct rig *rig_from_text(const char *path, const char *text, const char *type,
                          uint64_t memory_size);
void rig_free(struct rig *rig);

/* Runs until a stop or for `budget` instructions, passing a breakpoint just met. */
enum stop_reason rig_run(struct rig *rig, uint64_t budget);

/* The same, but the stop must be a hit. Returns the kinds of the probes that fired. */
unsigned rig_run_to_hit(struct rig *rig, uint64_t budget);

/* Removes the breakpoints and watchpoints that a test has added. */
void rig_clear_points(struct probes *probes);

/* A number, a symbol's address, $pc or a $register. */
uint64_t rig_value(struct rig *rig, const char *text);
void rig_set(struct rig *rig, const char *register_name, uint64_t value); /* with its $ */

/* A machine word, at an address as the program sees it. */
uint64_t rig_word(struct rig *rig, uint64_t address);

/* Writes one, at a physical address. */
void rig_poke(struct rig *rig, uint64_t address, uint64_t value);

const char *rig_output(const struct rig *rig);

/* The first part of their whole states in which two machines differ, or NULL. */
const char *machines_differ(const struct machine *a, const struct machine *b);
