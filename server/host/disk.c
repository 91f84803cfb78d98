#include "host/disk.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/checksum.h"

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

/* Returns whether another process has the lock. */
static bool find_lock_holder(struct disk *disk)
{
    struct flock lock = {.l_type = disk->write_error || disk->is_private ? F_RDLCK : F_WRLCK};
    if (fcntl(disk->descriptor, F_GETLK, &lock) != 0 || lock.l_type == F_UNLCK)
        return false;
    disk->lock_holder = lock.l_pid;
    return true;
}

/* A string to free. */
static char *name_lock_holder(const struct disk *disk)
{
    return disk->lock_holder > 0 ? string_format("process %d", disk->lock_holder)
                                 : string_copy("another process");
}

bool disk_report_busy(const struct disk *disk, struct report *report)
{
    char *holder = name_lock_holder(disk);
    report_error(report, disk->path,
                 "a disk can have only one writer, and %s has this one; "
                 "--private-disks keeps the guest's writes in memory",
                 holder);
    free(holder);
    return false;
}

static void warn_of_writer(const struct disk *disk, struct report *report)
{
    char *holder = name_lock_holder(disk);
    report_warning(report, disk->path, "%s may write to it, and the guest would see the changes",
                   holder);
    free(holder);
}

/*
 * A record lock belongs to the process, so one machine may have the same file as several disks,
 * and it names its holder. It ends with the process, however that ends.
 */
static bool take_lock(struct disk *disk, enum disk_mode mode, struct report *report)
{
    if (fcntl(disk->descriptor, F_SETLK, &(struct flock){.l_type = F_WRLCK}) == 0)
        return true;
    if (errno != EAGAIN && errno != EACCES) {
        report_warning(report, disk->path, "cannot lock it against other writers: %s",
                       strerror(errno));
        return true;
    }
    find_lock_holder(disk);
    if (mode == DISK_EXCLUSIVE)
        return disk_report_busy(disk, report);
    /* The lock is not tried again: by then, what the guest has read may be out of date. */
    disk->write_error = HOST_DISK_BUSY;
    warn_of_writer(disk, report);
    return true;
}

bool disk_open(struct disk *disk, const char *path, enum disk_mode mode, struct report *report)
{
    *disk = (struct disk){.path = path, .is_private = mode == DISK_PRIVATE};
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISBLK(status.st_mode))
        return report_error(report, path, "a disk must be a file or a block device");
    disk->descriptor = open(path, disk->is_private ? O_RDONLY : O_RDWR);
    if (disk->descriptor < 0 && (errno == EACCES || errno == EROFS)) {
        disk->descriptor = open(path, O_RDONLY);
        disk->write_error = EROFS;
    }
    if (disk->descriptor < 0)
        return report_error(report, path, "cannot open: %s", strerror(errno));
    if (disk->write_error)
        report_warning(report, path, "the file is read-only, so the guest's writes will fail");
    int64_t size = file_size(disk);
    disk->original_size = disk->private_size = size > 0 ? (uint64_t)size : 0;

    if (disk->is_private || disk->write_error) {
        if (find_lock_holder(disk))
            warn_of_writer(disk, report);
    } else if (!take_lock(disk, mode, report)) {
        close(disk->descriptor);
        return false;
    }
    return true;
}

void disk_close(struct disk *disk)
{
    vector_each (block, &disk->blocks)
        free(block->bytes);
    table_free(&disk->blocks);
    close(disk->descriptor);
}

int disk_sync(const struct disk *disk)
{
    bool is_writable = !disk->is_private && !disk->write_error;
    return !is_writable || fdatasync(disk->descriptor) == 0 || errno == EINVAL ? 0 : errno;
}

int64_t disk_size(const struct disk *disk)
{
    return disk->is_private ? (int64_t)disk->private_size : file_size(disk);
}

static struct disk_block *find_block(const struct disk *disk, uint64_t offset)
{
    uint64_t number = offset / BLOCK_SIZE;
    return table_find(&disk->blocks, &number);
}

static size_t part_in_block(uint64_t offset, size_t size)
{
    return min_u64(size, BLOCK_SIZE - offset % BLOCK_SIZE);
}

static int64_t read_file(const struct disk *disk, uint64_t offset, uint8_t *bytes, size_t size)
{
    return result_of(pread(disk->descriptor, bytes, size, (off_t)offset));
}

/* What lies under a private disk's blocks: the file, and zeros past its end. */
static int64_t read_original(const struct disk *disk, uint64_t offset, uint8_t *bytes, size_t size)
{
    uint64_t left = disk->original_size - min_u64(offset, disk->original_size);
    int64_t count = read_file(disk, offset, bytes, min_u64(size, left));
    if (count >= 0)
        memset(bytes + count, 0, size - (size_t)count);
    return count;
}

int64_t disk_read(const struct disk *disk, uint64_t offset, uint8_t *bytes, size_t size)
{
    if (!disk->is_private)
        return read_file(disk, offset, bytes, size);
    size = min_u64(size, disk->private_size - min_u64(offset, disk->private_size));
    int64_t count = read_original(disk, offset, bytes, size);
    if (count < 0)
        return count;
    for (size_t done = 0, part; done < size; done += part) {
        const struct disk_block *block = find_block(disk, offset + done);
        part = part_in_block(offset + done, size - done);
        if (block)
            memcpy(bytes + done, block->bytes + (offset + done) % BLOCK_SIZE, part);
    }
    return (int64_t)size;
}

static int64_t add_block(struct disk *disk, uint64_t offset)
{
    if (disk->blocks.count >= DISK_PRIVATE_LIMIT / BLOCK_SIZE)
        return -ENOSPC;
    struct disk_block block = {.number = offset / BLOCK_SIZE, .bytes = allocate(1, BLOCK_SIZE)};
    int64_t count = read_original(disk, block.number * BLOCK_SIZE, block.bytes, BLOCK_SIZE);
    if (count < 0) {
        free(block.bytes);
        return count;
    }
    table_add(&disk->blocks, block);
    return 0;
}

/* Writes within one block. */
static int64_t write_privately(struct disk *disk, uint64_t offset, const uint8_t *bytes,
                               size_t size)
{
    int64_t failure = find_block(disk, offset) ? 0 : add_block(disk, offset);
    if (failure)
        return failure;
    struct disk_block *block = find_block(disk, offset);
    size = part_in_block(offset, size);
    memcpy(block->bytes + offset % BLOCK_SIZE, bytes, size);
    block->writes++;
    disk->private_size = max_u64(disk->private_size, offset + size);
    return (int64_t)size;
}

static int64_t write_file(const struct disk *disk, uint64_t offset, const uint8_t *bytes,
                          size_t size)
{
    return result_of(pwrite(disk->descriptor, bytes, size, (off_t)offset));
}

int64_t disk_write(struct disk *disk, uint64_t offset, const uint8_t *bytes, size_t size)
{
    uint64_t end = saturating_add(offset, size);
    disk->has_refused_write = disk->write_error == HOST_DISK_BUSY;
    if (disk->write_error)
        return -disk->write_error;
    if (end > DISK_SIZE_LIMIT && (end > INT64_MAX || (int64_t)end > disk_size(disk)))
        return -ENOSPC;
    size_t done = 0;
    while (done < size) {
        int64_t count = disk->is_private
                            ? write_privately(disk, offset + done, bytes + done, size - done)
                            : write_file(disk, offset + done, bytes + done, size - done);
        if (count <= 0)
            return done ? (int64_t)done : count;
        done += (size_t)count;
    }
    return (int64_t)done;
}

static void undo_privately(struct disk *disk, const struct disk_change *change)
{
    size_t kept = disk_change_overwritten(change);
    for (size_t done = 0, part; done < change->size; done += part) {
        uint64_t offset = change->offset + done;
        struct disk_block *block = find_block(disk, offset);
        part = part_in_block(offset, change->size - done);
        memset(block->bytes + offset % BLOCK_SIZE, 0, part);
        if (done < kept)
            memcpy(block->bytes + offset % BLOCK_SIZE, change->overwritten + done,
                   min_u64(part, kept - done));
        if (--block->writes)
            continue;
        free(block->bytes);
        table_remove(&disk->blocks, block);
    }
    disk->private_size = change->old_disk_size;
}

/* A write past the end leaves a gap that may be gigabytes long, so holes are skipped unread. */
static bool is_blank(const struct disk *disk, uint64_t offset, uint64_t end)
{
    static const uint8_t zeros[BLOCK_SIZE];
    uint8_t bytes[BLOCK_SIZE];
    while (offset < end) {
        off_t data = lseek(disk->descriptor, (off_t)offset, SEEK_DATA);
        offset = data < 0 ? offset : min_u64((uint64_t)data, end);
        size_t size = part_in_block(offset, end - offset);
        if (read_file(disk, offset, bytes, size) != (int64_t)size ||
            memcmp(bytes, zeros, size) != 0)
            return false;
        offset += size;
    }
    return true;
}

/* Returns 0 if all that an undo would replace or cut off is as the write left it. */
static int64_t verify(const struct disk *disk, const struct disk_change *change)
{
    uint8_t *bytes = reallocate(NULL, 1, change->size);
    int64_t count = read_file(disk, change->offset, bytes, change->size);
    bool is_ours =
        count == (int64_t)change->size && checksum(bytes, change->size) == change->written_checksum;
    free(bytes);
    if (count < 0)
        return count;
    uint64_t end = change->offset + change->size;
    if (is_ours && end > change->old_disk_size)
        is_ours = file_size(disk) == (int64_t)end &&
                  is_blank(disk, change->old_disk_size, change->offset);
    return is_ours ? 0 : -HOST_DISK_CHANGED;
}

static int64_t undo_in_file(const struct disk *disk, const struct disk_change *change)
{
    size_t kept = disk_change_overwritten(change);
    int64_t count = verify(disk, change);
    for (size_t done = 0; count >= 0 && done < kept; done += (size_t)count)
        count = write_file(disk, change->offset + done, change->overwritten + done, kept - done);
    if (count >= 0 && kept < change->size)
        count = result_of(ftruncate(disk->descriptor, (off_t)change->old_disk_size));
    return count < 0 ? count : 0;
}

int64_t disk_undo(struct disk *disk, const struct disk_change *change)
{
    if (!disk->is_private)
        return undo_in_file(disk, change);
    undo_privately(disk, change);
    return 0;
}
