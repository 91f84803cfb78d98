/*
 * The disks of a replay, which lie in memory. They begin with the bytes that the recorded guest
 * read before it wrote them, so that a new future can read those too. Any other byte is unknown,
 * and reading it is an error. The functions are those of machine/host.h.
 */
#pragma once

#include "base/table.h"
#include "recording/recording.h"

enum {
    DISK_SECTOR_SIZE = 512
};

struct disk_sector {
    uint64_t disk;
    uint64_t number;
    uint16_t cells[DISK_SECTOR_SIZE]; /* a byte each, and whether it is known */
};

struct replay_disks {
    const struct recording *recording;
    uint64_t sizes[HOST_DISK_LIMIT];
    TABLE(struct disk_sector, 2 * sizeof(uint64_t)) sectors;
    bool is_full; /* no sector is added any more */
};

/* Unless `may_be_read`, they keep nothing. */
void replay_disks_init(struct replay_disks *disks, const struct recording *recording,
                       bool may_be_read);
void replay_disks_free(struct replay_disks *disks);

int64_t replay_disks_read(struct replay_disks *disks, size_t disk, uint64_t offset, uint8_t *bytes,
                          size_t size);
int64_t replay_disks_write(struct replay_disks *disks, size_t disk, uint64_t offset,
                           const uint8_t *bytes, size_t size);
void replay_disks_save(struct replay_disks *disks, const struct disk_change *change,
                       struct buffer *out);
void replay_disks_undo(struct replay_disks *disks, const struct disk_change *change);
