#include "why/system/disks.h"

#include <signal.h>

#include "why/cpu/access.h"
#include "why/cpu/invalidation.h"

enum status {
    STATUS_SUCCESS = 0,
    STATUS_NO_SUCH_DISK = 1,
    STATUS_BAD_POSITION = 2,
    STATUS_NO_SUCH_OPERATION = 666,
    STATUS_TRAPPED = -1, /* not the guest's to see: a trap or a fault takes its place */

    /* An operation adds errno to its own base, above the statuses that it has besides. */
    ERRNO_BASE_SIZE = 1,
    ERRNO_BASE_WRITE = 2,
    ERRNO_BASE_READ = 3,
};

struct request {
    struct why *cpu;
    struct io *io;
    size_t disk;
    uint64_t *cursor;
    uint64_t first;  /* $a2 */
    uint64_t second; /* $a3 */
    uint64_t *result;
};

static int answer(const struct request *request, int64_t count, int errno_base)
{
    if (count < 0)
        return errno_base - (int)count;
    *request->result = (uint64_t)count;
    request->cpu->io_effect.has_result = true;
    return STATUS_SUCCESS;
}

static int count_disks(const struct request *request)
{
    return answer(request, (int64_t)request->io->host->disk_count, 0);
}

static int seek_to(const struct request *request)
{
    if ((int64_t)request->first < 0)
        return STATUS_BAD_POSITION;
    *request->cursor = request->first;
    return STATUS_SUCCESS;
}

static int seek_by(const struct request *request)
{
    uint64_t position = *request->cursor + request->first;
    if ((int64_t)position < 0)
        return STATUS_BAD_POSITION;
    *request->cursor = position;
    return answer(request, (int64_t)position, 0);
}

/* Moves bytes straight between memory and the disk. */
static int64_t move(const struct request *request, enum access access, uint64_t physical,
                    size_t size)
{
    struct memory *memory = &request->cpu->machine.memory;
    int64_t count = access == ACCESS_WRITE
                        ? io_disk_read(request->io, request->disk, *request->cursor,
                                       why_writable(request->cpu, physical, size), size)
                        : io_disk_write(request->io, request->disk, *request->cursor,
                                        memory->bytes + physical, size);
    /* A small buffer is about to be used again. */
    if (request->second > MIB)
        memory_release_zeros(memory, physical, size);
    return count;
}

/* Moves the bytes of cpu->pieces, until the disk falls short. */
static int64_t transfer(const struct request *request, enum access access)
{
    int64_t total = 0;
    vector_each (piece, &request->cpu->pieces) {
        uint64_t end = piece->physical + piece->size;
        for (uint64_t at = piece->physical, size; at < end; at += size) {
            size = min_u64(end - at, IO_DISK_LIMIT - at % IO_DISK_LIMIT);
            int64_t count = move(request, access, at, size);
            if (count < 0)
                return total ? total : count;
            *request->cursor += (uint64_t)count;
            total += count;
            if ((uint64_t)count < size)
                return total;
        }
    }
    return total;
}

static int read_disk(const struct request *request)
{
    int64_t disk_size = io_disk_size(request->io, request->disk);
    if (disk_size < 0)
        return answer(request, disk_size, ERRNO_BASE_READ);
    uint64_t left = (uint64_t)disk_size - min_u64((uint64_t)disk_size, *request->cursor);
    if (!why_resolve(request->cpu, ACCESS_WRITE, request->first, min_u64(request->second, left)))
        return STATUS_TRAPPED;
    uint64_t offset = *request->cursor;
    int64_t count = transfer(request, ACCESS_WRITE);
    request->cpu->io_effect = (struct why_io_effect){*request->cursor - offset, offset,
                                                     (unsigned)request->disk, .is_read = true};
    return answer(request, count, ERRNO_BASE_READ);
}

static int write_disk(const struct request *request)
{
    if (!why_resolve(request->cpu, ACCESS_READ, request->first, request->second))
        return STATUS_TRAPPED;
    int64_t count = transfer(request, ACCESS_READ);
    if (count != -HOST_DISK_BUSY)
        return answer(request, count, ERRNO_BASE_WRITE);
    /* Few guests look at the status, and this one would go on as if its data were safe. */
    machine_fault(&request->cpu->machine, SIGBUS, "disk %zu has another writer", request->disk);
    return STATUS_TRAPPED;
}

static int get_size(const struct request *request)
{
    return answer(request, io_disk_size(request->io, request->disk), ERRNO_BASE_SIZE);
}

static int get_cursor(const struct request *request)
{
    return answer(request, (int64_t)*request->cursor, 0);
}

static int get_name(const struct request *request)
{
    if (!request->second)
        return answer(request, 0, 0);
    struct host *host = request->io->host;
    char *name = string_copy_n(host->disk_name(host, request->disk), request->second - 1);
    size_t length = strlen(name);
    bool fits = why_resolve(request->cpu, ACCESS_WRITE, request->first, length + 1);
    if (fits)
        why_write_pieces(request->cpu, (const uint8_t *)name);
    free(name);
    request->cpu->io_effect.stored = length + 1;
    return fits ? answer(request, (int64_t)length, 0) : STATUS_TRAPPED;
}

/* By number. */
static int (*const operations[])(const struct request *) = {
    count_disks, seek_to, seek_by, read_disk, write_disk, get_size, get_cursor, get_name,
};

enum {
    DISK_CALL_COST = 4096 /* a system call, as the bytes that copy in the same time */
};

static int perform(struct why *cpu)
{
    uint64_t *registers = cpu->state.registers;
    uint64_t operation = registers[WHY_A0];
    uint64_t disk = operation == 0 ? 0 : registers[WHY_A0 + 1];
    if (operation >= COUNT_OF(operations))
        return STATUS_NO_SUCH_OPERATION;
    if (operation != 0 && disk >= cpu->machine.io->host->disk_count)
        return STATUS_NO_SUCH_DISK;
    machine_charge(&cpu->machine, DISK_CALL_COST);
    return operations[operation](&(struct request){
        .cpu = cpu,
        .io = cpu->machine.io,
        .disk = disk,
        .cursor = &cpu->state.disk_cursors[disk],
        .first = registers[WHY_A0 + 2],
        .second = registers[WHY_A0 + 3],
        .result = &registers[WHY_R0],
    });
}

bool why_run_io(struct why *cpu)
{
    cpu->io_effect = (struct why_io_effect){0};
    int status = perform(cpu);
    if (status == STATUS_TRAPPED)
        return false;
    cpu->state.registers[WHY_E0] = (uint64_t)status;
    return true;
}
