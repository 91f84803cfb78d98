#include "history/digest.h"

#include "base/bytes.h"
#include "base/checksum.h"

enum {
    FIRST_POSITION = 4096,
    /* Reading a page takes the time of a few thousand instructions. */
    INSTRUCTIONS_PER_PAGE = 1 << 20,
    FEWEST_PAGES = 32,
    FEWEST_LAST_PAGES = 1024,
    MOST_PAGES = 4096,
};

uint64_t digest_due_after(uint64_t position)
{
    if (position < FIRST_POSITION)
        return FIRST_POSITION;
    uint64_t half = UINT64_C(1) << (62 - __builtin_clzll(position));
    return saturating_add(position / half * half, half);
}

static uint32_t checksum_of_registers(struct machine *machine)
{
    const struct machine_type *type = machine->type;
    struct buffer words = {0};
    buffer_add_little(&words, sizeof(uint64_t), machine->pc);
    for (unsigned i = 0; i < type->register_count && !type->registers[i].is_system; i++)
        buffer_add_little(&words, sizeof(uint64_t), type->get_register(machine, i));
    uint64_t sum = checksum(words.bytes, words.size);
    buffer_free(&words);
    return (uint32_t)sum;
}

static uint64_t checksum_of_pair(uint64_t first, uint64_t second)
{
    uint64_t words[] = {htole64(first), htole64(second)};
    return checksum(words, sizeof words);
}

/* It leaves out pages of zeros, so it does not depend on which of those count as used. */
static uint32_t checksum_of_memory(const struct machine *machine, unsigned sampling_bits)
{
    uint64_t sum = 0;
    vector_each (number, &machine->memory.used_pages) {
        if (checksum_of_pair(*number, machine->instructions) % (UINT64_C(1) << sampling_bits))
            continue;
        const uint8_t *page = machine->memory.bytes + *number * MEMORY_PAGE_SIZE;
        if (!memory_page_is_zeros(page))
            sum += checksum_of_pair(*number, checksum(page, MEMORY_PAGE_SIZE));
    }
    return (uint32_t)sum;
}

struct digest digest_take(struct machine *machine, bool is_last)
{
    uint64_t affordable = min_u64(machine->instructions / INSTRUCTIONS_PER_PAGE, MOST_PAGES);
    affordable = max_u64(affordable, is_last ? 2 * FEWEST_LAST_PAGES : FEWEST_PAGES);
    unsigned bits = 0;
    while (machine->memory.used_pages.count >> bits > affordable)
        bits++;
    return (struct digest){machine->instructions, checksum_of_registers(machine),
                           checksum_of_memory(machine, bits), bits};
}

const char *digest_compare(const struct digest *recorded, struct machine *machine)
{
    if (recorded->registers != checksum_of_registers(machine))
        return "the registers differ";
    if (recorded->memory != checksum_of_memory(machine, recorded->sampling_bits))
        return "memory differs";
    return NULL;
}
