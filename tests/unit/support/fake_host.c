#include "support/fake_host.h"

#include <errno.h>
#include <string.h>

static struct fake_host *fake_of(struct host *host)
{
    return CONTAINER_OF(host, struct fake_host, host);
}

static void print(struct host *host, enum stream stream, const void *bytes, size_t size)
{
    struct fake_host *fake = fake_of(host);
    buffer_add(stream == STREAM_OUTPUT ? &fake->output : &fake->errors, bytes, size);
}

static bool read_input(struct host *host, struct buffer *input)
{
    struct fake_host *fake = fake_of(host);
    buffer_add(input, buffer_text(&fake->input), fake->input.size);
    buffer_truncate(&fake->input, 0);
    return fake->keeps_input_open;
}

static bool idle(struct host *host, uint64_t now, uint64_t until)
{
    struct fake_host *fake = fake_of(host);
    if (!fake->holds_time)
        fake->idle_microseconds += until - now;
    return !fake->holds_time;
}

static const char *disk_name(struct host *host, size_t number)
{
    return fake_of(host)->disks[number].name;
}

static int64_t disk_size(struct host *host, size_t number)
{
    const struct fake_disk *disk = &fake_of(host)->disks[number];
    return disk->error ? -disk->error : (int64_t)disk->content.size;
}

static int64_t disk_read(struct host *host, size_t number, uint64_t offset, void *bytes,
                         size_t size)
{
    const struct fake_disk *disk = &fake_of(host)->disks[number];
    if (disk->error || offset >= disk->content.size)
        return -disk->error;
    size = min_u64(size, disk->content.size - offset);
    memcpy(bytes, disk->content.bytes + offset, size);
    return (int64_t)size;
}

static int64_t resize(struct host *host, size_t number, uint64_t size)
{
    struct fake_disk *disk = &fake_of(host)->disks[number];
    if (disk->error || size > FAKE_DISK_SIZE_LIMIT)
        return disk->error ? -disk->error : -ENOSPC;
    if (size > disk->content.size)
        buffer_fill(&disk->content, 0, size - disk->content.size);
    buffer_truncate(&disk->content, size);
    return 0;
}

static int64_t disk_write(struct host *host, size_t number, uint64_t offset, const void *bytes,
                          size_t size)
{
    struct fake_disk *disk = &fake_of(host)->disks[number];
    if (!size)
        return -disk->error;
    uint64_t end = max_u64(disk->content.size, saturating_add(offset, size));
    int64_t grown = resize(host, number, end);
    if (grown < 0)
        return grown;
    memcpy(disk->content.bytes + offset, bytes, size);
    fake_of(host)->disk_writes++;
    return (int64_t)size;
}

static int64_t disk_undo(struct host *host, const struct disk_change *change)
{
    struct fake_disk *disk = &fake_of(host)->disks[change->disk];
    if (!disk->error)
        memcpy(disk->content.bytes + change->offset, change->overwritten,
               disk_change_overwritten(change));
    return resize(host, change->disk, change->old_disk_size);
}

void fake_host_init(struct fake_host *fake)
{
    *fake = (struct fake_host){0};
    fake->host = (struct host){
        .print = print,
        .read_input = read_input,
        .idle = idle,
        .disk_name = disk_name,
        .disk_size = disk_size,
        .disk_read = disk_read,
        .disk_write = disk_write,
        .disk_undo = disk_undo,
    };
}

void fake_host_free(struct fake_host *fake)
{
    buffer_free(&fake->output);
    buffer_free(&fake->errors);
    buffer_free(&fake->input);
    for (size_t i = 0; i < fake->host.disk_count; i++)
        buffer_free(&fake->disks[i].content);
}

void fake_host_type(struct fake_host *fake, const char *text)
{
    buffer_add_text(&fake->input, text);
}

struct fake_disk *fake_host_add_disk(struct fake_host *fake, const char *name, const void *bytes,
                                     size_t size)
{
    struct fake_disk *disk = &fake->disks[fake->host.disk_count++];
    disk->name = name;
    buffer_add(&disk->content, bytes, size);
    return disk;
}
