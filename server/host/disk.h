/*
 * A guest's disk: a host file. A write reaches the file before the guest sees it complete, and a
 * lock keeps the file to one writing process. A private disk only reads the file, and keeps the
 * blocks it has written in memory.
 */
#pragma once

#include "base/report.h"
#include "base/table.h"
#include "machine/host.h"
#include "options.h"

/* A disk grows when written past its end, but not beyond this. */
#define DISK_SIZE_LIMIT (4 * GIB)
#define DISK_PRIVATE_LIMIT (256 * MIB)

struct disk_block {
    uint64_t number;
    uint64_t writes; /* that have not been undone */
    uint8_t *bytes;
};

struct disk {
    const char *path;
    int descriptor;
    int write_error;        /* if not 0, the errno of every write */
    bool has_refused_write; /* for want of the lock */
    int lock_holder;        /* the other process that had the lock at the opening, if it is known */
    bool is_private;
    uint64_t original_size; /* a private disk never shows what the file gains later */
    uint64_t private_size;
    TABLE(struct disk_block, sizeof(uint64_t)) blocks;
};

/* On failure there is nothing to close. */
bool disk_open(struct disk *disk, const char *path, enum disk_mode mode, struct report *report);
void disk_close(struct disk *disk);

/* Waits until the guest's writes would outlast a power cut. Returns 0 or an errno. */
int disk_sync(const struct disk *disk);

/* Reports that another process has the lock, and returns false. */
bool disk_report_busy(const struct disk *disk, struct report *report);

/* These are the disk functions of host.h. */
int64_t disk_size(const struct disk *disk);
int64_t disk_read(const struct disk *disk, uint64_t offset, uint8_t *bytes, size_t size);
int64_t disk_write(struct disk *disk, uint64_t offset, const uint8_t *bytes, size_t size);
int64_t disk_undo(struct disk *disk, const struct disk_change *change);
