#include "why/why.h"

#include "why/instance.h"
#include "why/interrupts.h"
#include "why/monitor.h"
#include "why/toolchain.h"

static const char *const flag_names[] = {"Z", "N", "C", "O", NULL};

/* clang-format off */
#define SINCE_2021 \
    WHY_INSTANCE, \
    .registers = why_registers, \
    .register_count = WHY_DEBUGGER_REGISTER_COUNT, \
    .roles = {WHY_SP, WHY_FP, WHY_R0, \
              {WHY_A0, WHY_A0 + 1, WHY_A0 + 2, WHY_A0 + 3, WHY_A0 + 4, WHY_A0 + 5}}, \
    .flag_names = flag_names, \
    .interrupt_names = why_interrupt_names, \
    .commands = why_commands, \
    .get_register = why_get_register, \
    .set_register = why_set_register, \
    .describe_state = why_describe_state, \
    .load = why_load, \
    .build = why_build, \
    .describe_file = why_describe_file, \
    .disassemble = why_disassemble
/* clang-format on */

const struct machine_type why_2021 = {
    SINCE_2021,
    .name = "why-2021",
    .summary = "Why as specified in 2021",
    .default_memory = 128 * MIB,
    .recognize = why_recognize,
};

/* The loader moves a program here when it finds one of the newer instructions in it. */
const struct machine_type why_2024 = {
    SINCE_2021,
    .name = "why-2024",
    .summary = "Why as the toolchain of 2024 has it",
    .default_memory = 256 * MIB,
};
