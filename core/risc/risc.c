#include "risc/risc.h"

#include "risc/asm/convention.h"
#include "risc/instance.h"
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
    if (risc_result_register(machine->image) == RISC_OTHER_RESULT)
        machine->type = &returning_in_r29;
    return risc_start(machine, memory_size, report);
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
    .finish = risc_finish, \
    .run = risc_run, \
    .restored = risc_restored, \
    .get_register = risc_get_register, \
    .set_register = risc_set_register, \
    .read = risc_read, \
    .write = risc_write, \
    .link = risc_link, \
    .describe_state = risc_heap_describe, \
}
/* clang-format on */

const struct machine_type risc_machine = RISC_TYPE(RISC_RESULT);
static const struct machine_type returning_in_r29 = RISC_TYPE(RISC_OTHER_RESULT);
