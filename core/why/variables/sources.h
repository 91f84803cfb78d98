/*
 * The source files and the lines of a program whose IR is known. The binary's own records give a
 * file's name without its folder, and know nothing of inlining. So what the IR says is gathered
 * here, and takes their place at the end.
 */
#pragma once

#include "asm/symbols.h"
#include "base/table.h"
#include "program/image.h"
#include "llvm/module.h"

/* All zeros but for the image is an empty one. */
struct why_sources {
    struct image *image;
    struct asm_symbols paths;                     /* the files to be, in their order */
    VECTOR(struct line) lines;                    /* which refer to those */
    TABLE(uint64_t, sizeof(uint64_t)) functions;  /* the addresses of those that the lines cover */
    char *folder;                                 /* that has the module */
    char *root;                                   /* the folder above all the module's units */
    TABLE(struct why_file, sizeof(void *)) files; /* of the module */
};

/* The module whose nodes are asked about from now on, and the path that it was read from. */
void why_sources_enter(struct why_sources *sources, const struct llvm_module *module,
                       const char *path);

/* The file and line of a location, or of anything that is declared. */
struct source_line why_source_line(struct why_sources *sources, const struct llvm_node *node);

/* A unit that declares nothing yet. */
struct unit why_source_unit(struct why_sources *sources, const struct llvm_node *node);

/* Unless the function has lines already, those of its records stay, with its own file found. */
void why_sources_keep_lines(struct why_sources *sources, const struct symbol *function,
                            const struct llvm_node *subprogram);

/* Gives the image these files and lines, and its own for every other function. Frees the rest. */
void why_sources_finish(struct why_sources *sources);
