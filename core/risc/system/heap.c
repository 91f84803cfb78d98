#include "risc/system/heap.h"

#include <signal.h>

#include "base/bytes.h"
#include "risc/cpu/cpu.h"

enum {
    /* GC_INIT's second operand holds the size in words, and the stack pointer's number. */
    SIZE_MASK = (1 << 25) - 1,
    STACK_REGISTER_SHIFT = 27,

    CELL_BITS = 64,
    BLOCKS_LISTED = 1000,
};

/*
 * Bitmaps
 */

enum bitmap {
    USED,
    STARTS,
    BITMAP_COUNT,
};

static size_t cell_count(const struct risc *cpu)
{
    return risc_word_count(cpu) / CELL_BITS + 1;
}

uint64_t risc_heap_hidden_size(const struct risc *cpu)
{
    return BITMAP_COUNT * cell_count(cpu) * sizeof(uint64_t);
}

static uint64_t *cells_of(const struct risc *cpu, enum bitmap bitmap)
{
    return (uint64_t *)(void *)cpu->machine.hidden.bytes + bitmap * cell_count(cpu);
}

/* Announces a change to the bits from `first` up to `end`, and returns the whole bitmap. */
static uint64_t *writable_cells(struct risc *cpu, enum bitmap bitmap, uint32_t first, uint32_t end)
{
    uint64_t size = (end / CELL_BITS - first / CELL_BITS + 1) * sizeof(uint64_t);
    memory_writable(&cpu->machine.hidden,
                    (bitmap * cell_count(cpu) + first / CELL_BITS) * sizeof(uint64_t), size);
    machine_charge(&cpu->machine, size);
    return cells_of(cpu, bitmap);
}

static bool is_set(const uint64_t *cells, uint32_t index)
{
    return cells[index / CELL_BITS] >> index % CELL_BITS & 1;
}

static void set_bits(uint64_t *cells, uint32_t first, uint32_t end)
{
    for (uint32_t index = first; index < end; index++)
        cells[index / CELL_BITS] |= UINT64_C(1) << index % CELL_BITS;
}

/* The first index from `index` on whose bit is as wanted, or `end` if there is none before it. */
static uint32_t find_bit(const uint64_t *cells, bool wanted, uint32_t index, uint32_t end)
{
    for (; index < end; index += CELL_BITS - index % CELL_BITS) {
        uint64_t cell = wanted ? cells[index / CELL_BITS] : ~cells[index / CELL_BITS];
        cell >>= index % CELL_BITS;
        if (cell)
            return (uint32_t)min_u64(index + (unsigned)__builtin_ctzll(cell), end);
    }
    return end;
}

static uint32_t block_end(const struct risc *cpu, uint32_t block)
{
    const uint64_t *used = cells_of(cpu, USED);
    const uint64_t *starts = cells_of(cpu, STARTS);
    uint32_t end = block + 1;
    while (is_set(used, end) && !is_set(starts, end))
        end++;
    return end;
}

/* The lowest place from `place` on where `words` words are free, or else the heap's end. */
static uint32_t find_room(struct risc *cpu, const uint64_t *used, uint32_t place, uint32_t words)
{
    uint32_t end = cpu->state.heap.end;
    uint32_t start = place;
    for (;;) {
        place = find_bit(used, false, place, end);
        uint32_t obstacle = words <= end - place ? find_bit(used, true, place, place + words) : end;
        if (obstacle == place + words || obstacle == end) {
            machine_charge(&cpu->machine, obstacle - start);
            return obstacle == place + words ? place : end;
        }
        place = obstacle;
    }
}

/*
 * Collection
 */

/* Marking changes nothing in the machine, since the allocation that asked for it may yet fail. */
struct marker {
    struct risc *cpu;
    uint64_t *live; /* what the bitmap of used words will be */
    uint32_t live_words;
    VECTOR(uint32_t) unscanned;
};

ALWAYS_INLINE void mark_value(struct marker *marker, uint32_t value)
{
    const struct risc_heap *heap = &marker->cpu->state.heap;
    uint32_t block = value / RISC_WORD;
    if (block < heap->first || block >= heap->end || value % RISC_WORD ||
        !is_set(cells_of(marker->cpu, STARTS), block) || is_set(marker->live, block))
        return;
    set_bits(marker->live, block, block + 1);
    vector_push(&marker->unscanned, block);
}

static void mark_from(struct marker *marker, uint32_t first, uint32_t end)
{
    struct machine *machine = &marker->cpu->machine;
    const uint8_t *bytes = machine->memory.bytes;
    for (size_t index = first; index < end; index++)
        mark_value(marker, (uint32_t)load_little(bytes + index * RISC_WORD, RISC_WORD));
    machine_charge(machine, first < end ? (end - first) * RISC_WORD : 0);
}

static void mark(struct marker *marker, uint32_t stack)
{
    struct risc *cpu = marker->cpu;
    for (unsigned number = 0; number < RISC_REGISTER_COUNT; number++)
        mark_value(marker, cpu->state.registers[number]);
    mark_from(marker, 0, cpu->state.heap.first);
    mark_from(marker, stack, risc_word_count(cpu));
    while (marker->unscanned.count) {
        uint32_t block = marker->unscanned.items[--marker->unscanned.count];
        uint32_t end = block_end(cpu, block);
        set_bits(marker->live, block, end);
        marker->live_words += end - block;
        mark_from(marker, block, end);
    }
}

/* Frees all that is not in `live`, or with NULL, everything. */
static void sweep(struct risc *cpu, const uint64_t *live)
{
    struct risc_heap *heap = &cpu->state.heap;
    uint64_t *used = writable_cells(cpu, USED, heap->first, heap->end);
    uint64_t *starts = writable_cells(cpu, STARTS, heap->first, heap->end);
    for (size_t cell = heap->first / CELL_BITS; cell <= heap->end / CELL_BITS; cell++) {
        used[cell] = live ? live[cell] : 0;
        starts[cell] &= used[cell];
    }
    memset(heap->search_from, 0, sizeof heap->search_from);
}

/* Collects only if that makes room for `words` words, and says where. */
static bool collect(struct risc *cpu, uint32_t words, uint32_t *place)
{
    struct risc_heap *heap = &cpu->state.heap;
    uint32_t stack_pointer = cpu->state.registers[heap->stack_register];
    uint32_t stack = heap->stack_register ? stack_pointer / RISC_WORD : heap->end;
    if (stack < heap->end)
        return machine_fault(&cpu->machine, SIGABRT,
                             "cannot collect garbage: the stack pointer r%" PRIu32 ", 0x%" PRIx32
                             ", is below the end of the heap, 0x%" PRIx32,
                             heap->stack_register, stack_pointer, heap->end * RISC_WORD);

    struct marker marker = {.cpu = cpu, .live = allocate(cell_count(cpu), sizeof(uint64_t))};
    mark(&marker, stack);
    *place = find_room(cpu, marker.live, heap->first, words);
    if (*place != heap->end) {
        sweep(cpu, marker.live);
        heap->used = marker.live_words;
        heap->collections++;
    }
    free(marker.live);
    vector_free(&marker.unscanned);
    return *place != heap->end ||
           machine_fault(&cpu->machine, SIGABRT,
                         "the heap has no room for %" PRIu32 " bytes: %" PRIu32 " of its %" PRIu32
                         " are still reachable",
                         words * RISC_WORD, marker.live_words * RISC_WORD,
                         (heap->end - heap->first) * RISC_WORD);
}

/*
 * The system calls
 */

bool risc_heap_start(struct risc *cpu, uint32_t address, uint32_t description)
{
    uint64_t memory_size = cpu->machine.memory.size;
    uint64_t size = (uint64_t)(description & SIZE_MASK) * RISC_WORD;
    uint64_t end = size ? address + size : max_u64(address, memory_size);
    if (address >= memory_size || end > memory_size)
        return machine_fault(&cpu->machine, SIGABRT,
                             "a heap from 0x%" PRIx32 " to 0x%" PRIx64
                             " is outside memory, which ends at 0x%" PRIx64,
                             address, end, memory_size);
    sweep(cpu, NULL);
    cpu->state.heap = (struct risc_heap){
        .exists = true,
        .first = (address + RISC_WORD - 1) / RISC_WORD,
        .end = (uint32_t)(end / RISC_WORD),
        .stack_register = description >> STACK_REGISTER_SHIFT,
    };
    return true;
}

/* Between collections free ranges only shrink, so a search goes on from the last of its size. */
static uint32_t find_first_fit(struct risc *cpu, uint32_t words)
{
    struct risc_heap *heap = &cpu->state.heap;
    const uint64_t *used = cells_of(cpu, USED);
    uint32_t class = (uint32_t)min_u64(words, RISC_SIZE_CLASSES);
    uint32_t *from = &heap->search_from[class - 1];
    uint32_t lowest = find_room(cpu, used, (uint32_t)max_u64(*from, heap->first), class);
    uint32_t place = words == class ? lowest : find_room(cpu, used, lowest, words);
    if (place != heap->end)
        *from = lowest;
    return place;
}

bool risc_heap_allocate(struct risc *cpu, int32_t size, uint32_t *address)
{
    struct machine *machine = &cpu->machine;
    if (!cpu->state.heap.exists)
        return machine_fault(machine, SIGABRT, "there is no heap: call SYS_GC_INIT first");
    if (size < 0)
        return machine_fault(machine, SIGABRT, "cannot allocate %" PRId32 " bytes", size);

    uint32_t words = size ? ((uint32_t)size + RISC_WORD - 1) / RISC_WORD : 1;
    uint32_t block = find_first_fit(cpu, words);
    if (block == cpu->state.heap.end && !collect(cpu, words, &block))
        return false;
    set_bits(writable_cells(cpu, USED, block, block + words), block, block + words);
    set_bits(writable_cells(cpu, STARTS, block, block + 1), block, block + 1);
    cpu->state.heap.used += words;

    uint32_t bytes = words * RISC_WORD;
    *address = block * RISC_WORD;
    memset(risc_writable(cpu, *address, bytes), 0, bytes);
    machine_note_access(machine, ACCESS_WRITE, *address, bytes);
    machine_charge(machine, bytes);
    return true;
}

/*
 * For the debugger
 */

void risc_heap_describe(struct machine *machine, struct buffer *out)
{
    const struct risc_heap *heap = &risc_of(machine)->state.heap;
    if (!heap->exists) {
        buffer_add_text(out, "heap: none\n");
        return;
    }
    buffer_printf(out, "heap: 0x%" PRIx32 " to 0x%" PRIx32 ", %" PRIu32 " bytes in use\n",
                  heap->first * RISC_WORD, heap->end * RISC_WORD, heap->used * RISC_WORD);
    buffer_printf(out, "collections: %" PRIu64 "\n", heap->collections);
}

bool risc_heap_list(struct machine *machine, UNUSED const char *arguments, struct buffer *out)
{
    const struct risc *cpu = risc_of(machine);
    const struct risc_heap *heap = &cpu->state.heap;
    risc_heap_describe(machine, out);
    uint32_t block = find_bit(cells_of(cpu, STARTS), true, heap->first, heap->end);
    for (unsigned listed = 0; block < heap->end && listed < BLOCKS_LISTED; listed++) {
        uint32_t end = block_end(cpu, block);
        buffer_printf(out, "0x%" PRIx32 ": %" PRIu32 " bytes\n", block * RISC_WORD,
                      (end - block) * RISC_WORD);
        block = find_bit(cells_of(cpu, STARTS), true, end, heap->end);
    }
    if (block < heap->end)
        buffer_printf(out, "Only the first %d blocks are shown.\n", BLOCKS_LISTED);
    return true;
}
