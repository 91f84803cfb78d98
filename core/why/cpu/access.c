#include "why/cpu/access.h"

#include <signal.h>

#include "base/bytes.h"
#include "why/cpu/invalidation.h"
#include "why/cpu/tlb_fill.h"
#include "why/cpu/undefined.h"
#include "why/cpu/watchpoints.h"
#include "why/system/interrupts.h"
#include "why/system/paging.h"

/* An access, by the bit that its page must have. */
enum purpose {
    TO_READ = WHY_PAGE_PRESENT,
    TO_WRITE = WHY_PAGE_WRITABLE,
    TO_FETCH = WHY_PAGE_EXECUTABLE,
};

static const char *verb(enum purpose purpose)
{
    return purpose == TO_FETCH ? "jump to" : purpose == TO_WRITE ? "write to" : "read from";
}

static bool refuse(struct why *cpu, enum why_interrupt interrupt, uint64_t detail,
                   enum purpose purpose, uint64_t address, const char *problem)
{
    struct why_fault fault = {.action = verb(purpose), .problem = problem, .address = address};
    return why_raise_fault(cpu, interrupt, fault, detail);
}

static bool walk_for(struct why *cpu, enum purpose purpose, uint64_t address, struct why_walk *walk)
{
    enum why_walk_result result = why_walk(cpu, address, walk);
    if (result == WHY_WALK_OUTSIDE)
        return machine_fault(&cpu->machine, SIGSEGV,
                             "%s 0x%" PRIx64 ", whose P%u entry at 0x%" PRIx64 " is outside memory",
                             verb(purpose), address, walk->levels, walk->addresses[walk->levels]);
    if (result == WHY_WALK_ABSENT)
        return refuse(cpu, WHY_PFAULT, address, purpose, address, "which is not mapped");

    uint64_t entry = walk->entries[WHY_TABLE_LEVELS - 1];
    if (cpu->state.ring == WHY_USER_RING && !(entry & WHY_PAGE_USER))
        return refuse(cpu, WHY_PFAULT, address, purpose, address, "which is not a user page");
    if ((entry & purpose) || (purpose == TO_FETCH && cpu->machine.image->ignores_execute_bit))
        return true;
    if (purpose == TO_WRITE)
        return refuse(cpu, WHY_BWRITE, walk->physical, purpose, address, "which is read-only");
    return refuse(cpu, WHY_INEXEC, address, purpose, address, "which is not executable");
}

bool why_translate(struct why *cpu, uint64_t address, uint64_t *physical)
{
    struct why_walk walk = {.physical = address};
    if (cpu->state.paging.is_on && !walk_for(cpu, TO_READ, address, &walk))
        return false;
    *physical = walk.physical;
    return true;
}

/* Finds the first piece of a range. */
static bool locate(struct why *cpu, enum purpose purpose, uint64_t address, uint64_t size,
                   struct why_piece *piece)
{
    const struct memory *memory = &cpu->machine.memory;
    *piece = (struct why_piece){.physical = address, .size = size};
    if (cpu->state.paging.is_on) {
        struct why_walk walk;
        if (!walk_for(cpu, purpose, address, &walk))
            return false;
        piece->physical = walk.physical;
        piece->size = min_u64(size, WHY_PAGE_SIZE - address % WHY_PAGE_SIZE);
        piece->entry = walk.addresses[WHY_TABLE_LEVELS - 1];
    }
    uint64_t reached = memory_reach(memory, piece->physical, piece->size);
    return reached == piece->size ||
           machine_fault(&cpu->machine, SIGSEGV,
                         "%s 0x%" PRIx64 ", which is outside memory (0x%" PRIx64 " bytes)",
                         verb(purpose), address + reached, memory->size);
}

static void mark_accessed(struct why *cpu, enum purpose purpose, const struct why_piece *piece)
{
    struct why_slow_path *slow_path = &cpu->slow_path;
    uint8_t bits = WHY_PAGE_ACCESSED | (purpose == TO_WRITE ? WHY_PAGE_MODIFIED : 0);
    if (!cpu->state.paging.is_on || (cpu->machine.memory.bytes[piece->entry] & bits) == bits)
        return;
    /* Only a fetch or a copy's load can be followed by a fault, so the first few are enough. */
    if (purpose != TO_WRITE && slow_path->marked_count < COUNT_OF(cpu->marked))
        cpu->marked[slow_path->marked_count++] = piece->entry;
    why_faults_note_progress(&cpu->state.faults);
    *why_writable(cpu, piece->entry, 1) |= bits;
}

void why_unmark_accessed(struct why *cpu)
{
    struct why_slow_path *slow_path = &cpu->slow_path;
    if (slow_path->marked_count)
        why_forget_mapping(cpu);
    while (slow_path->marked_count)
        *why_writable(cpu, cpu->marked[--slow_path->marked_count], 1) &=
            (uint8_t)~WHY_PAGE_ACCESSED;
}

const struct why_slot *why_fetch(struct why *cpu)
{
    uint64_t pc = cpu->machine.pc;
    const struct why_page *page = why_code_cached(&cpu->code, pc);
    if (page && why_slot_is_filled(&page->slots[why_slot_index(pc)]))
        return &page->slots[why_slot_index(pc)];

    if (pc % WHY_WORD) {
        machine_fault(&cpu->machine, SIGBUS, "the pc, 0x%" PRIx64 ", is not a multiple of 8", pc);
        return NULL;
    }
    struct why_piece piece;
    if (!locate(cpu, TO_FETCH, pc, WHY_WORD, &piece))
        return NULL;
    mark_accessed(cpu, TO_FETCH, &piece);
    why_guard_mapping(cpu, pc);
    return why_code_decode(cpu, pc, piece.physical);
}

bool why_resolve(struct why *cpu, enum access access, uint64_t address, uint64_t size)
{
    enum purpose purpose = access == ACCESS_WRITE ? TO_WRITE : TO_READ;
    struct why_piece found;
    cpu->pieces.count = 0;
    for (uint64_t done = 0; done < size; done += found.size) {
        if (!locate(cpu, purpose, address + done, size - done, &found))
            return false;
        /* Tables can map one page everywhere, which would make a range last for ever. */
        if (done + found.size > cpu->machine.memory.size)
            return machine_fault(&cpu->machine, SIGSEGV,
                                 "%s 0x%" PRIx64 " of %" PRIu64 " bytes, more than there is memory",
                                 verb(purpose), address, size);
        vector_push(&cpu->pieces, found);
    }
    vector_each (piece, &cpu->pieces)
        mark_accessed(cpu, purpose, piece);
    why_note_pieces(cpu, access);
    machine_note_access(&cpu->machine, access, address, size);
    machine_charge(&cpu->machine, size);
    return true;
}

static void read_pieces(struct why *cpu, uint8_t *bytes)
{
    vector_each (piece, &cpu->pieces) {
        memcpy(bytes, cpu->machine.memory.bytes + piece->physical, piece->size);
        bytes += piece->size;
    }
}

void why_write_pieces(struct why *cpu, const uint8_t *bytes)
{
    vector_each (piece, &cpu->pieces) {
        if (cpu->state.faults.left &&
            memcmp(cpu->machine.memory.bytes + piece->physical, bytes, piece->size) != 0)
            why_faults_note_progress(&cpu->state.faults);
        memcpy(why_writable(cpu, piece->physical, piece->size), bytes, piece->size);
        bytes += piece->size;
    }
}

bool why_load_memory(struct why *cpu, uint64_t address, unsigned size, uint64_t *value)
{
    uint8_t bytes[WHY_WORD] = {0};
    if (!why_resolve(cpu, ACCESS_READ, address, size))
        return false;
    read_pieces(cpu, bytes);
    why_note_load(cpu, cpu->pieces.items[0].physical);
    why_fill_tlb(cpu, ACCESS_READ, address, cpu->pieces.items[0].physical);
    *value = load_little(bytes, WHY_WORD);
    return true;
}

bool why_store_memory(struct why *cpu, uint64_t address, unsigned size, uint64_t value)
{
    uint8_t bytes[WHY_WORD];
    store_little(bytes, WHY_WORD, value);
    if (!why_resolve(cpu, ACCESS_WRITE, address, size))
        return false;
    /* The store may change the very mapping through which it is made. */
    why_guard_mapping(cpu, address);
    uint64_t mapping_version = cpu->tlb.mapping_version;
    why_write_pieces(cpu, bytes);
    if (mapping_version == cpu->tlb.mapping_version && !cpu->state.faults.left)
        why_fill_tlb(cpu, ACCESS_WRITE, address, cpu->pieces.items[0].physical);
    return true;
}
