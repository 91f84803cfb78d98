/*
 * Reading whole files, and writing them so that a failure loses nothing: the bytes go to a
 * temporary file, which takes the real name only when all of them are on the disk.
 *
 * A private file is one that only its owner can read. That is for whatever may hold a guest's
 * memory or input.
 */
#pragma once

#include <sys/types.h>

#include "base/report.h"

#define FILE_SIZE_LIMIT (256 * MIB)

bool file_read(const char *path, struct buffer *content, struct report *report);
bool file_write(const char *path, const void *bytes, size_t size, struct report *report);
bool file_write_private(const char *path, const void *bytes, size_t size, struct report *report);

/* Opens a private file for appending in place. Returns an inheritable descriptor, or -1. */
int file_open_log(const char *path, struct report *report);

/* A file that is written in pieces. A device or a pipe is written in place. */
struct file_writer {
    char *path;
    char *destination; /* the path with links followed; NULL when writing in place */
    char *temporary;
    int descriptor;
    bool is_private;
    int error; /* the first errno met */
};

/* The file will be private. */
bool file_writer_open(struct file_writer *writer, const char *path, struct report *report);

/* Returns false once any write has failed; closing reports the cause. */
bool file_writer_add(struct file_writer *writer, const void *bytes, size_t size);
bool file_writer_close(struct file_writer *writer, struct report *report);

/*
 * The file that writing to `path` would make or replace, as an absolute path to free. It is NULL
 * for what is written in place or cannot be written.
 */
char *file_destination(const char *path);

/* Finds now what would keep a file from being written later. It leaves nothing behind. */
bool file_check_writable(const char *path, struct report *report);

/* Makes a folder, and any above it that are missing. */
bool file_make_folders(const char *folder, mode_t mode, struct report *report);

/* Writes all the bytes to a descriptor. Returns 0 or an errno. */
int file_write_all(int descriptor, const void *bytes, size_t size);

/* The absolute path of the folder that holds `path`, as a string to free. */
NEVER_NULL char *path_directory(const char *path);
NEVER_NULL const char *path_name(const char *path);
bool path_has_extension(const char *path, const char *extension);
