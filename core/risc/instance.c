#include "risc/instance.h"

enum {
    SLOW_PATH_COST = 32 /* as the bytes that copy in the same time */
};

bool risc_start(struct machine *machine, uint64_t memory_size, struct report *report)
{
    struct risc *cpu = risc_of(machine);
    if (memory_size > RISC_MEMORY_LIMIT || memory_size % RISC_WORD)
        return report_error(report, machine->image->path,
                            "a RISC machine's memory is a multiple of 4 bytes, up to %" PRIu64 "M",
                            RISC_MEMORY_LIMIT / MIB);
    return machine_map_program(machine, memory_size, report) &&
           risc_cache_init(&cpu->cache, machine, report) &&
           machine_map(machine, &machine->hidden, risc_heap_hidden_size(cpu), report);
}

void risc_finish(struct machine *machine)
{
    risc_cache_free(&risc_of(machine)->cache);
}

void risc_run(struct machine *machine, uint64_t budget)
{
    struct risc *cpu = risc_of(machine);
    uint64_t end = saturating_add(machine->instructions, budget);
    risc_cache_follow_probes(&cpu->cache, machine);
    do {
        if (machine->pc < machine->memory.size && machine->pc % RISC_WORD == 0)
            risc_interpret(cpu, end - machine->instructions);
        if (machine->instructions < end)
            risc_run_slow_path(cpu);
        machine_charge(machine, SLOW_PATH_COST);
    } while (machine->instructions < end && !machine->stop.reason &&
             !machine_slice_is_spent(machine));
}

void risc_restored(struct machine *machine)
{
    risc_cache_flush(&risc_of(machine)->cache);
}

uint64_t risc_get_register(struct machine *machine, unsigned number)
{
    return risc_of(machine)->state.registers[number];
}

void risc_set_register(struct machine *machine, unsigned number, uint64_t value)
{
    if (number)
        risc_of(machine)->state.registers[number] = (uint32_t)value;
}

size_t risc_read(struct machine *machine, UNUSED enum memory_view view, uint64_t address,
                 void *bytes, size_t size)
{
    size = memory_reach(&machine->memory, address, size);
    if (size)
        memcpy(bytes, machine->memory.bytes + address, size);
    return size;
}

size_t risc_write(struct machine *machine, UNUSED enum memory_view view, uint64_t address,
                  const void *bytes, size_t size)
{
    size = memory_reach(&machine->memory, address, size);
    if (size)
        memcpy(risc_writable(risc_of(machine), address, size), bytes, size);
    return size;
}

void risc_link(struct machine *machine, uint64_t return_address)
{
    risc_set_register(machine, RISC_LINK, return_address);
}
