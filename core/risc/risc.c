#include "risc/risc.h"

#include "risc/asm/convention.h"
#include "risc/cpu/code_cache.h"
#include "risc/toolchain.h"

/* clang-format off */
#define R(number) {.name = "r" #number, .family = "general"}

static const struct machine_register registers[RISC_REGISTER_COUNT] = {
    R(0),  R(1),  R(2),  R(3),  R(4),  R(5),  R(6),  R(7),  R(8),  R(9),
    R(10), R(11), R(12), R(13), R(14), R(15), R(16), R(17), R(18), R(19),
    R(20), R(21), R(22), R(23), R(24), R(25), R(26), R(27), R(28), R(29),
    {.name = "r30", .family = "calls", .type = REGISTER_DATA_POINTER},
    {.name = "r31", .family = "calls", .type = REGISTER_CODE_POINTER},
};
/* clang-format on */

static const struct machine_command commands[] = {
    {"heap", "", "List the garbage collector's blocks", risc_heap_list, false},
    {0},
};

static const struct machine_type returning_in_r29;

static bool start(struct machine *machine, uint64_t memory_size, struct report *report)
{
    struct risc *cpu = risc_of(machine);
    if (memory_size > RISC_MEMORY_LIMIT || memory_size % RISC_WORD)
        return report_error(report, machine->image->path,
                            "a RISC machine's memory is a multiple of 4 bytes, up to %" PRIu64 "M",
                            RISC_MEMORY_LIMIT / MIB);
    if (risc_result_register(machine->image) == RISC_OTHER_RESULT)
        machine->type = &returning_in_r29;
    return machine_map_program(machine, memory_size, report) && risc_cache_init(cpu, report) &&
           machine_map(machine, &machine->hidden, risc_heap_hidden_size(cpu), report);
}

static void finish(struct machine *machine)
{
    risc_cache_free(&risc_of(machine)->cache);
}

static void restored(struct machine *machine)
{
    risc_cache_forget_code(&risc_of(machine)->cache);
}

static uint64_t get_register(struct machine *machine, unsigned number)
{
    return risc_of(machine)->state.registers[number];
}

static void set_register(struct machine *machine, unsigned number, uint64_t value)
{
    if (number)
        risc_of(machine)->state.registers[number] = (uint32_t)value;
}

static size_t read_memory(struct machine *machine, UNUSED enum address_space space,
                          uint64_t address, void *bytes, size_t size)
{
    size = memory_reach(&machine->memory, address, size);
    if (size)
        memcpy(bytes, machine->memory.bytes + address, size);
    return size;
}

static size_t write_memory(struct machine *machine, UNUSED enum address_space space,
                           uint64_t address, const void *bytes, size_t size)
{
    size = memory_reach(&machine->memory, address, size);
    if (size)
        memcpy(risc_writable(risc_of(machine), address, size), bytes, size);
    return size;
}

static void link_call(struct machine *machine, uint64_t return_address)
{
    set_register(machine, RISC_LINK, return_address);
}

/* clang-format off */
#define RISC_TYPE(result_register) { \
    .name = "risc", \
    .summary = "The 32-bit RISC of EPFL's compiler course", \
    .feature = "org.whydbg.risc", \
    .word_size = RISC_WORD, \
    .instruction_size = RISC_WORD, \
    .default_memory = MIB, \
    \
    .registers = registers, \
    .register_count = RISC_REGISTER_COUNT, \
    .roles = {.stack_pointer = RISC_STACK, .result = (result_register)}, \
    .commands = commands, \
    \
    .recognize = risc_recognize, \
    .load = risc_load, \
    .disassemble = risc_disassemble, \
    \
    .instance_size = sizeof(struct risc), \
    .state_offset = offsetof(struct risc, state), \
    .state_size = sizeof(struct risc_state), \
    .start = start, \
    .finish = finish, \
    .run = risc_run, \
    .restored = restored, \
    .get_register = get_register, \
    .set_register = set_register, \
    .read = read_memory, \
    .write = write_memory, \
    .link = link_call, \
    .describe_state = risc_heap_describe, \
}
/* clang-format on */

const struct machine_type risc_machine = RISC_TYPE(RISC_RESULT);
static const struct machine_type returning_in_r29 = RISC_TYPE(RISC_OTHER_RESULT);
