/* Finding and reading the `.ll` files of a program. */
#pragma once

#include "base/table.h"
#include "program/image.h"
#include "llvm/module.h"

struct why_side_file {
    const char *path;
    struct llvm_module module;
    bool is_named; /* by the user */
    bool is_newer; /* than the program */
};

/* All zeros is one that has read nothing. */
struct why_side_files {
    TABLE(struct why_file_id, 2 * sizeof(uint64_t)) seen;
};

typedef VECTOR(char *) why_paths;

/* Where the IR of a program or a source file could be, likeliest first. Free each, and the list. */
why_paths why_side_file_paths(const struct image *image, const char *file, bool is_source);

/*
 * Reads the module at `file->path`. Returns false if there is none to use: silently if the file was
 * read before or was only a guess, and otherwise with a warning.
 */
bool why_read_side_file(struct why_side_files *files, struct why_side_file *file,
                        const struct image *image, struct report *report);
void why_side_files_free(struct why_side_files *files);
