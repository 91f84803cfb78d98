#include "recording/disks.h"

#include "base/bytes.h"

#define CONTENT_LIMIT (128 * MIB)
#define LEARNING_LIMIT GIB /* of the bytes that are gone through to find the first content */

/* A cell. */
enum {
    UNSEEN = 0,
    WRITTEN_FIRST = 1, /* so what the guest read there later was its own */
    KNOWN = 0x100,     /* plus the byte */
};

/* Goes through a range of a disk's cells. */
struct walk {
    struct replay_disks *disks;
    uint64_t disk;
    uint64_t offset;
    bool adds_sectors;
    bool has_begun;
    struct disk_sector *sector; /* NULL where there is none */
};

static struct disk_sector *find_sector(const struct walk *walk)
{
    struct replay_disks *disks = walk->disks;
    uint64_t key[] = {walk->disk, walk->offset / DISK_SECTOR_SIZE};
    struct disk_sector *sector = table_find(&disks->sectors, key);
    if (sector || !walk->adds_sectors)
        return sector;
    disks->is_full |= disks->sectors.count == CONTENT_LIMIT / DISK_SECTOR_SIZE;
    if (disks->is_full)
        return NULL;
    return table_add(&disks->sectors, (struct disk_sector){.disk = key[0], .number = key[1]});
}

/* Returns NULL for a cell that is not kept. */
static uint16_t *next_cell(struct walk *walk)
{
    size_t index = walk->offset % DISK_SECTOR_SIZE;
    if (!walk->has_begun || !index)
        walk->sector = find_sector(walk);
    walk->has_begun = true;
    walk->offset++;
    return walk->sector ? &walk->sector->cells[index] : NULL;
}

static struct walk walk_from(struct replay_disks *disks, uint64_t disk, uint64_t offset,
                             bool adds_sectors)
{
    return (struct walk){disks, disk, offset, .adds_sectors = adds_sectors};
}

/* Returns how many bytes it went through. */
static uint64_t learn(struct replay_disks *disks, const struct event *answer)
{
    bool is_read = answer->kind == ANSWER_DISK_READ;
    if ((!is_read && answer->kind != ANSWER_DISK_WRITE) || answer->result <= 0)
        return 0;
    struct walk walk = walk_from(disks, answer->disk, answer->place, true);
    for (int64_t i = 0; i < answer->result; i++) {
        uint16_t *cell = next_cell(&walk);
        if (cell && *cell == UNSEEN)
            *cell = is_read ? KNOWN | answer->data[i] : WRITTEN_FIRST;
    }
    return (uint64_t)answer->result;
}

void replay_disks_init(struct replay_disks *disks, const struct recording *recording,
                       bool may_be_read)
{
    *disks = (struct replay_disks){.recording = recording, .is_full = !may_be_read};
    for (size_t i = 0; i < recording->disks.count; i++)
        disks->sizes[i] = recording->disks.items[i].size;
    const struct event_log *answers = &recording->answers;
    const struct event *answer;
    for (uint64_t at = 0, work = 0;
         !disks->is_full && work < LEARNING_LIMIT && (answer = event_log_at(answers, at));
         at = event_log_after(answers, at))
        work += learn(disks, answer);
}

void replay_disks_free(struct replay_disks *disks)
{
    table_free(&disks->sectors);
}

int64_t replay_disks_read(struct replay_disks *disks, size_t disk, uint64_t offset, uint8_t *bytes,
                          size_t size)
{
    size = min_u64(size, disks->sizes[disk] - min_u64(offset, disks->sizes[disk]));
    /* A write past a disk's end leaves zeros before it. */
    uint64_t zeros_from = disks->recording->disks.items[disk].size;
    struct walk walk = walk_from(disks, disk, offset, false);
    for (size_t i = 0; i < size; i++) {
        const uint16_t *cell = next_cell(&walk);
        if (!(cell && *cell & KNOWN) && (offset + i < zeros_from || (!cell && disks->is_full)))
            return -EIO;
    }
    walk = walk_from(disks, disk, offset, false);
    for (size_t i = 0; i < size; i++) {
        const uint16_t *cell = next_cell(&walk);
        bytes[i] = cell && *cell & KNOWN ? (uint8_t)*cell : 0;
    }
    return (int64_t)size;
}

int64_t replay_disks_write(struct replay_disks *disks, size_t disk, uint64_t offset,
                           const uint8_t *bytes, size_t size)
{
    if (saturating_add(offset, size) > INT64_MAX)
        return -EFBIG;
    struct walk walk = walk_from(disks, disk, offset, true);
    for (size_t i = 0; i < size && (disks->sectors.count || !disks->is_full); i++) {
        uint16_t *cell = next_cell(&walk);
        if (cell)
            *cell = KNOWN | bytes[i];
    }
    disks->sizes[disk] = max_u64(disks->sizes[disk], size ? offset + size : 0);
    return (int64_t)size;
}

void replay_disks_save(struct replay_disks *disks, const struct disk_change *change,
                       struct buffer *out)
{
    struct walk walk = walk_from(disks, change->disk, change->offset, false);
    uint8_t *saved = buffer_extend(out, change->size * sizeof(uint16_t));
    for (uint64_t i = 0; i < change->size; i++) {
        const uint16_t *cell = next_cell(&walk);
        store_little(saved + i * sizeof *cell, sizeof *cell, cell ? *cell : UNSEEN);
    }
}

void replay_disks_undo(struct replay_disks *disks, const struct disk_change *change)
{
    struct walk walk = walk_from(disks, change->disk, change->offset, false);
    for (uint64_t i = 0; i < change->size; i++) {
        uint16_t *cell = next_cell(&walk);
        if (cell)
            *cell = (uint16_t)load_little(change->overwritten + i * sizeof *cell, sizeof *cell);
    }
    disks->sizes[change->disk] = change->old_disk_size;
}
