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

void used_pages_add(struct used_pages *pages, uint64_t number)
{
    uint64_t bit = UINT64_C(1) << number % 64;
    if (!(pages->bitmap[number / 64] & bit))
        vector_push(&pages->numbers, (uint32_t)number);
    pages->bitmap[number / 64] |= bit;
}

static void add_range(struct used_pages *pages, const struct memory *memory, uint64_t address,
                      uint64_t size)
{
    size = memory_reach(memory, address, size);
    for (uint64_t page = address / MEMORY_PAGE_SIZE;
         size && page * MEMORY_PAGE_SIZE < address + size; page++)
        used_pages_add(pages, page);
}

void used_pages_init(struct used_pages *pages, const struct machine *machine)
{
    const struct memory *memory = &machine->memory;
    *pages = (struct used_pages){
        .bitmap = allocate(memory->size / MEMORY_PAGE_SIZE / 64 + 1, sizeof *pages->bitmap)};
    add_range(pages, memory, 0, machine->image->bytes.size);
    vector_each (section, &machine->image->sections)
        add_range(pages, memory, section->address, section->size);
}

void used_pages_free(struct used_pages *pages)
{
    free(pages->bitmap);
    vector_free(&pages->numbers);
}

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

static uint32_t checksum_of_memory(const struct machine *machine, const struct used_pages *pages,
                                   unsigned sampling_bits)
{
    uint64_t sum = 0;
    vector_each (number, &pages->numbers) {
        if (checksum_of_pair(*number, machine->instructions) % (UINT64_C(1) << sampling_bits))
            continue;
        const uint8_t *page = machine->memory.bytes + (uint64_t)*number * MEMORY_PAGE_SIZE;
        if (!memory_page_is_zeros(page))
            sum += checksum_of_pair(*number, checksum(page, MEMORY_PAGE_SIZE));
    }
    return (uint32_t)sum;
}

struct digest digest_take(struct machine *machine, const struct used_pages *pages, bool is_last)
{
    uint64_t affordable = min_u64(machine->instructions / INSTRUCTIONS_PER_PAGE, MOST_PAGES);
    affordable = max_u64(affordable, is_last ? 2 * FEWEST_LAST_PAGES : FEWEST_PAGES);
    unsigned bits = 0;
    while (pages->numbers.count >> bits > affordable)
        bits++;
    return (struct digest){machine->instructions, checksum_of_registers(machine),
                           checksum_of_memory(machine, pages, bits), bits};
}

const char *digest_compare(const struct digest *recorded, struct machine *machine,
                           const struct used_pages *pages)
{
    if (recorded->registers != checksum_of_registers(machine))
        return "the registers differ";
    if (recorded->memory != checksum_of_memory(machine, pages, recorded->sampling_bits))
        return "memory differs";
    return NULL;
}
