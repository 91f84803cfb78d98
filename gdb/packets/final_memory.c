#include "packets/final_memory.h"

#include <elf.h>

#include "base/bytes.h"

#define FIELD(file, offset, type, member) \
    load_field(file, (offset) + offsetof(type, member), sizeof((type){0}.member))

/* A part of a file that is all of one section of the program, or has nothing of any. */
struct extent {
    uint64_t size;
    uint64_t address;
    bool is_section;
    bool is_code;
};

static uint64_t load_field(const struct buffer *file, uint64_t offset, size_t size)
{
    const uint8_t *bytes = file->bytes + offset;
    return file->bytes[EI_DATA] == ELFDATA2MSB ? load_big(bytes, size) : load_little(bytes, size);
}

/* The file is one that we made. A symbol file has a segment for each section, in their order. */
static struct extent extent_from(const struct buffer *file, uint64_t offset)
{
    bool is_elf = file->size > SELFMAG && memcmp(file->bytes, ELFMAG, SELFMAG) == 0;
    uint64_t count = is_elf ? FIELD(file, 0, Elf64_Ehdr, e_phnum) : 0;
    for (uint64_t i = 0; i < count; i++) {
        uint64_t header = FIELD(file, 0, Elf64_Ehdr, e_phoff) + i * sizeof(Elf64_Phdr);
        uint64_t start = FIELD(file, header, Elf64_Phdr, p_offset);
        uint64_t end = start + FIELD(file, header, Elf64_Phdr, p_filesz);
        if (offset < start)
            return (struct extent){.size = start - offset};
        if (offset < end)
            return (struct extent){
                .size = end - offset,
                .address = FIELD(file, header, Elf64_Phdr, p_vaddr) + offset - start,
                .is_section = true,
                .is_code = FIELD(file, header, Elf64_Phdr, p_flags) & PF_X,
            };
    }
    return (struct extent){.size = file->size - offset};
}

static size_t count_equal(const uint8_t *first, const uint8_t *second, size_t size)
{
    size_t count = 0;
    while (count < size && first[count] == second[count])
        count++;
    return count;
}

/*
 * Reads from where the program was loaded. If the page tables have put other bytes at that address,
 * nothing tells which of the two a name means, so the read ends there.
 */
static size_t read_unambiguous(struct machine *machine, uint64_t address, uint8_t *bytes,
                               size_t size)
{
    uint8_t mapped[MEMORY_PAGE_SIZE];
    size = min_u64(size, sizeof mapped - address % sizeof mapped);
    size = machine->type->read(machine, VIEW_PHYSICAL, address, bytes, size);
    size_t mapped_size = machine->type->read(machine, VIEW_VIRTUAL, address, mapped, size);
    return mapped_size ? count_equal(bytes, mapped, mapped_size) : size;
}

bool final_memory_read_file(const struct session *session, const struct buffer *file,
                            uint64_t offset, size_t size, struct buffer *out)
{
    struct extent extent = extent_from(file, offset);
    size = min_u64(size, extent.size);
    if (!size || !extent.is_section || session->state != SESSION_EXITED) {
        buffer_add(out, file->bytes + offset, size);
        return true;
    }
    uint8_t bytes[MEMORY_PAGE_SIZE];
    size = read_unambiguous(session_machine(session), extent.address, bytes, size);
    if (!session->features.has_extension)
        size = extent.is_code ? count_equal(bytes, file->bytes + offset, size) : 0;
    buffer_add(out, bytes, size);
    return size > 0;
}
