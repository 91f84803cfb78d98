#include "disk.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    BLOCK_SIZE = 4096
};

static int64_t result_of(int64_t count)
{
    return count < 0 ? -errno : count;
}

static int64_t file_size(const struct disk *disk)
{
    return result_of(lseek(disk->descriptor, 0, SEEK_END));
}

bool disk_open(struct disk *disk, const char *path, bool is_private, struct report *report)
{
    *disk = (struct disk){.path = path, .is_private = is_private};
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISBLK(status.st_mode))
        return report_error(report, path, "a disk must be a file or a block device");
    disk->descriptor = open(path, is_private ? O_RDONLY : O_RDWR);
    if (disk->descriptor < 0 && (errno == EACCES || errno == EROFS)) {
        disk->descriptor = open(path, O_RDONLY);
        disk->is_read_only = true;
    }
    if (disk->descriptor < 0)
        return report_error(report, path, "cannot open: %s", strerror(errno));
    if (disk->is_read_only)
        report_warning(report, path, "the file is read-only, so the guest's writes will fail");
    int64_t size = file_size(disk);
    disk->private_size = size > 0 ? (uint64_t)size : 0;
    return true;
}

void disk_close(struct disk *disk)
{
    vector_each (block, &disk->blocks)
        free(block->bytes);
    vector_free(&disk->blocks);
    close(disk->descriptor);
}

int64_t disk_size(const struct disk *disk)
{
    return disk->is_private ? (int64_t)disk->private_size : file_size(disk);
}

static uint8_t *find_block(const struct disk *disk, uint64_t number)
{
    size_t rank = vector_rank(&disk->blocks, number);
    const struct disk_block *nearest = rank ? &disk->blocks.items[rank - 1] : NULL;
    return nearest && nearest->number == number ? nearest->bytes : NULL;
}

static size_t part_in_block(uint64_t offset, size_t size)
{
    return min_u64(size, BLOCK_SIZE - offset % BLOCK_SIZE);
}

static int64_t read_file(const struct disk *disk, uint64_t offset, uint8_t *bytes, size_t size)
{
    return result_of(pread(disk->descriptor, bytes, size, (off_t)offset));
}

int64_t disk_read(const struct disk *disk, uint64_t offset, uint8_t *bytes, size_t size)
{
    if (!disk->is_private)
        return read_file(disk, offset, bytes, size);
    size = min_u64(size, disk->private_size - min_u64(offset, disk->private_size));
    int64_t count = read_file(disk, offset, bytes, size);
    if (count < 0 || !size)
        return count;
    memset(bytes + count, 0, size - (size_t)count);
    for (size_t done = 0, part; done < size; done += part) {
        const uint8_t *block = find_block(disk, (offset + done) / BLOCK_SIZE);
        part = part_in_block(offset + done, size - done);
        if (block)
            memcpy(bytes + done, block + (offset + done) % BLOCK_SIZE, part);
    }
    return (int64_t)size;
}

/* Writes within one block. */
static int64_t write_privately(struct disk *disk, uint64_t offset, const uint8_t *bytes,
                               size_t size)
{
    struct disk_block block = {offset / BLOCK_SIZE, find_block(disk, offset / BLOCK_SIZE)};
    if (!block.bytes) {
        if (disk->blocks.count >= DISK_PRIVATE_LIMIT / BLOCK_SIZE)
            return -ENOSPC;
        block.bytes = allocate(1, BLOCK_SIZE);
        int64_t count = read_file(disk, block.number * BLOCK_SIZE, block.bytes, BLOCK_SIZE);
        if (count < 0) {
            free(block.bytes);
            return count;
        }
        size_t rank = vector_rank(&disk->blocks, block.number);
        vector_insert(&disk->blocks, rank, block);
    }
    size = part_in_block(offset, size);
    memcpy(block.bytes + offset % BLOCK_SIZE, bytes, size);
    disk->private_size = max_u64(disk->private_size, offset + size);
    return (int64_t)size;
}

int64_t disk_write(struct disk *disk, uint64_t offset, const uint8_t *bytes, size_t size)
{
    uint64_t end = saturating_add(offset, size);
    if (disk->is_read_only)
        return -EROFS;
    if (end > DISK_SIZE_LIMIT && (end > INT64_MAX || (int64_t)end > disk_size(disk)))
        return -ENOSPC;
    size_t done = 0;
    while (done < size) {
        int64_t count = disk->is_private
                            ? write_privately(disk, offset + done, bytes + done, size - done)
                            : result_of(pwrite(disk->descriptor, bytes + done, size - done,
                                               (off_t)(offset + done)));
        if (count <= 0)
            return done ? (int64_t)done : count;
        done += (size_t)count;
    }
    return (int64_t)done;
}

int64_t disk_truncate(struct disk *disk, uint64_t size)
{
    if (!disk->is_private)
        return result_of(ftruncate(disk->descriptor, (off_t)size));
    while (disk->blocks.count && vector_last(&disk->blocks)->number * BLOCK_SIZE >= size)
        free(disk->blocks.items[--disk->blocks.count].bytes);
    uint8_t *last = find_block(disk, size / BLOCK_SIZE);
    if (last)
        memset(last + size % BLOCK_SIZE, 0, BLOCK_SIZE - size % BLOCK_SIZE);
    disk->private_size = size;
    return 0;
}
