/*
 * A guest's disk: a host file. A write reaches the file before the guest sees it complete. A
 * private disk only reads the file, and keeps the blocks it has written in memory.
 */
#pragma once

#include "base/report.h"
#include "base/vector.h"

/* A disk grows when written past its end, but not beyond this. */
#define DISK_SIZE_LIMIT (4 * GIB)
#define DISK_PRIVATE_LIMIT (256 * MIB)

struct disk_block {
    uint64_t number;
    uint8_t *bytes;
};

struct disk {
    const char *path;
    int descriptor;
    bool is_read_only;
    bool is_private;
    uint64_t private_size;
    VECTOR(struct disk_block) blocks; /* by number */
};

/* On failure there is nothing to close. */
bool disk_open(struct disk *disk, const char *path, bool is_private, struct report *report);
void disk_close(struct disk *disk);

/* Each returns a count, or a negated errno. */
int64_t disk_size(const struct disk *disk);
int64_t disk_read(const struct disk *disk, uint64_t offset, uint8_t *bytes, size_t size);
int64_t disk_write(struct disk *disk, uint64_t offset, const uint8_t *bytes, size_t size);
int64_t disk_truncate(struct disk *disk, uint64_t size);
