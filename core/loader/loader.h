/* From a path to an image: reading the file, finding whose it is, and having it loaded. */
#pragma once

#include "machine/machine.h"

/* Every machine, up to a NULL. Where two are equally sure of a file, the earlier gets it. */
extern const struct machine_type *const machine_types[];

const struct machine_type *machine_type_named(const char *name);

/* Every source, object and include is read by this, which notes it in the report's sources. */
bool program_file_read(struct program_file *file, const char *path, struct report *report);
void program_file_free(struct program_file *file);

/* Returns NULL, saying what the file is, if no machine knows it. */
const struct machine_type *program_detect(const struct program_file *file, struct report *report);

/* The options may be NULL. Returns NULL on failure. */
struct image *program_load_file(const struct program_file *file, const struct load_options *options,
                                struct report *report);

/* Whether a file's name shows it to be a compiler's input. */
bool program_is_uncompiled(const char *path);
