#include "why/checker/objects.h"

#include "why/system/paging.h"

enum {
    FIRST_NUMBER = TAG_UNCHECKED + 1,
    LEAST_SPARE = 2048,
    SPARE_PER_PAGE = 8, /* so that scanning the shadows stays a small part of the run */
    ALIAS_PAGES = 1024,
};

void objects_init(struct why_checker *checker)
{
    vector_push(&checker->objects, (struct object){0});
    vector_push(&checker->objects, (struct object){.reach = UINT64_MAX, .size = UINT64_MAX});
}

static void mark(struct why_checker *checker, uint32_t tag)
{
    for (struct object *object = checker_object(checker, tag); !object->is_marked;
         object = checker_object(checker, object->previous)) {
        object->is_marked = true;
        if (object->kind != OBJECT_LOCAL)
            break;
    }
}

static void mark_page(struct why_checker *checker, const struct shadow_page *page)
{
    enum {
        RUN = 8
    };
    uint32_t latest = 0;
    for (const uint32_t *run = page->tags; run < page->tags + SHADOW_PAGE_SIZE; run += RUN) {
        uint32_t difference = 0;
        for (size_t i = 0; i < RUN; i++)
            difference |= run[i] ^ latest;
        for (size_t i = 0; difference && i < RUN; i++) {
            if (run[i] != latest)
                mark(checker, latest = run[i]);
        }
    }
}

static void mark_reachable(struct why_checker *checker)
{
    for (size_t i = 0; i < COUNT_OF(checker->registers); i++)
        mark(checker, checker->registers[i].tag);
    mark(checker, checker->equality.tag);
    mark(checker, checker->order.tag);
    vector_each (global, &checker->globals)
        mark(checker, global->number);
    vector_each (block, &checker->blocks)
        mark(checker, block->number);
    vector_each (call, &checker->heap_calls)
        mark(checker, call->block);
    vector_each (number, &checker->memory.listed) {
        const struct shadow_entry *entry =
            shadow_entry_at(&checker->memory, *number * SHADOW_PAGE_SIZE);
        mark(checker, entry->origin);
        if (entry->page)
            mark_page(checker, entry->page);
    }
}

/* Frees the numbers that no tag has, and adds enough others for the next collection to be far. */
static void collect(struct why_checker *checker)
{
    mark_reachable(checker);
    for (uint32_t number = (uint32_t)checker->objects.count; number-- > FIRST_NUMBER;) {
        struct object *object = checker_object(checker, number);
        if (!object->is_marked) {
            object->kind = OBJECT_NONE;
            vector_push(&checker->spare_numbers, number);
        }
        object->is_marked = false;
    }
    size_t used = checker->objects.count - checker->spare_numbers.count;
    size_t wanted = LEAST_SPARE + used / 2 + checker->memory.page_count * SPARE_PER_PAGE +
                    checker->memory.listed.count / 8;
    while (checker->spare_numbers.count < wanted) {
        vector_push(&checker->spare_numbers, (uint32_t)checker->objects.count);
        vector_push(&checker->objects, (struct object){0});
    }
    machine_charge(&checker->cpu->machine, checker->memory.page_count * SHADOW_PAGE_SIZE);
}

uint32_t object_create(struct why_checker *checker, enum object_kind kind, uint64_t address,
                       uint64_t size, uint32_t maker)
{
    if (UNLIKELY(!checker->spare_numbers.count))
        collect(checker);
    const struct why *cpu = checker->cpu;
    uint32_t number = checker->spare_numbers.items[--checker->spare_numbers.count];
    uint64_t physical = checker_physical(checker, address);
    uint64_t space = cpu->state.paging.is_on ? machine_space(&cpu->machine) : 0;
    *checker_object(checker, number) = (struct object){
        .address = address,
        .reach = size,
        .size = size,
        .physical = physical,
        .space = space,
        .made_at = cpu->machine.instructions,
        .maker = maker,
        .kind = (uint8_t)kind,
    };
    return number;
}

uint64_t checker_physical(const struct why_checker *checker, uint64_t address)
{
    const struct why *cpu = checker->cpu;
    const struct machine *machine = &cpu->machine;
    uint8_t *bytes;
    uint64_t physical;
    if (!cpu->state.paging.is_on)
        return address < machine->memory.size ? address : UINT64_MAX;
    if (why_tlb_lookup(&cpu->tlb, ACCESS_WRITE, address, 1, &bytes))
        return (uint64_t)(bytes - machine->memory.bytes);
    return machine->type->translate(machine, machine_space(machine), address, &physical)
               ? physical
               : UINT64_MAX;
}

void checker_fill(struct why_checker *checker, uint64_t address, uint64_t size, uint32_t origin)
{
    struct machine *machine = &checker->cpu->machine;
    size = min_u64(size, machine->memory.size);
    for (uint64_t done = 0, length; done < size; done += length) {
        length = size - done;
        if (checker->cpu->state.paging.is_on)
            length = min_u64(length, WHY_PAGE_SIZE - (address + done) % WHY_PAGE_SIZE);
        uint64_t physical = checker_physical(checker, address + done);
        uint64_t reach = memory_reach(&machine->memory, physical, length);
        machine_charge(machine,
                       reach ? shadow_fill(&checker->memory, physical, reach, origin) : WHY_WORD);
    }
}

/* A child may share its parent's pages until it writes, but a kernel is the same in every space. */
bool object_is_original(const struct why_checker *checker, const struct object *object)
{
    const struct why *cpu = checker->cpu;
    return checker_physical(checker, object->address) == object->physical &&
           (cpu->state.ring != WHY_USER_RING || object->space == machine_space(&cpu->machine));
}

static bool holds(const struct object *object, uint64_t offset, uint64_t size)
{
    return offset < object->size && size <= object->size - offset;
}

/* Whether one of the object's pages, which need not be neighbours, holds these physical bytes. */
static bool has_bytes(const struct why_checker *checker, const struct object *object,
                      uint64_t physical, uint64_t size)
{
    uint64_t offset = (physical - object->address) % WHY_PAGE_SIZE;
    for (unsigned i = 0; i < ALIAS_PAGES && holds(object, offset, size); i++) {
        if (checker_physical(checker, object->address + offset) == physical)
            return true;
        offset += WHY_PAGE_SIZE;
    }
    return false;
}

/*
 * A kernel reaches a process's object by adding whole pages to its address. If the process is a
 * forked child, nothing here says where its copy lies, so in another space any such address passes.
 */
bool object_has_alias(const struct why_checker *checker, const struct object *object,
                      uint64_t address, uint64_t size)
{
    uint64_t physical = checker_physical(checker, address);
    uint64_t offset = address - object->address;
    bool is_near = offset + WHY_PAGE_SIZE / 2 < object->size + WHY_PAGE_SIZE;
    if (physical == UINT64_MAX)
        return false;
    bool is_elsewhere = object->space != machine_space(&checker->cpu->machine) && !is_near;
    return holds(object, physical - object->physical, size) ||
           (is_elsewhere && holds(object, offset % WHY_PAGE_SIZE, size)) ||
           has_bytes(checker, object, physical, size);
}
