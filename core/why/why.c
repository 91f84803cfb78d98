#include "why/why.h"

#include "why/checker/checker.h"
#include "why/instance.h"
#include "why/monitor.h"
#include "why/revision_2017.h"
#include "why/system/interrupts.h"
#include "why/system/paging.h"
#include "why/toolchain.h"

static const char *const flag_names[] = {"Z", "N", "C", "O", NULL};

/* clang-format off */
#define ROLES(sp, fp, r0, a0) {sp, fp, r0, {a0, a0 + 1, a0 + 2, a0 + 3, a0 + 4, a0 + 5}}

#define EVERY_REVISION \
    WHY_INSTANCE, \
    .start = why_start, \
    .load = why_load, \
    .build = why_build, \
    .describe_file = why_describe_file, \
    .disassemble = why_disassemble

#define SINCE_2018 \
    EVERY_REVISION, \
    .roles = ROLES(WHY_SP, WHY_FP, WHY_R0, WHY_A0), \
    .get_register = why_get_register, \
    .set_register = why_set_register

#define SINCE_2021 \
    SINCE_2018, \
    .checker = &why_checker_type, \
    .find_code = why_find_code, \
    .find_region = why_find_region, \
    .registers = why_registers, \
    .register_count = WHY_DEBUGGER_REGISTER_COUNT, \
    .flag_names = flag_names, \
    .interrupt_names = why_interrupt_names, \
    .commands = why_commands, \
    .describe_state = why_describe_state
/* clang-format on */

const struct machine_type why_2021 = {
    SINCE_2021,
    .name = "why-2021",
    .summary = "Why as specified in 2021",
    .default_memory = 128 * MIB,
    .recognize = why_recognize,
};

/* The loader moves a program to one of these two when it finds a newer instruction in it. */
const struct machine_type why_2021_12 = {
    SINCE_2021,
    .name = "why-2021-12",
    .summary = "why-2024, but with interrupts as they were until 12 December 2021",
    .default_memory = 256 * MIB,
};

const struct machine_type why_2024 = {
    SINCE_2021,
    .name = "why-2024",
    .summary = "Why as the toolchain of 2024 has it",
    .default_memory = 256 * MIB,
};

const struct machine_type why_2018 = {
    SINCE_2018,
    .name = "why-2018",
    .summary = "Why as it was in April 2018: big-endian, with no flags, rings or paging",
    .is_big_endian = true,
    .default_memory = 128 * MIB,
    .registers = why_2018_registers,
    .register_count = WHY_REGISTER_COUNT,
    .commands = why_2018_commands,
    .recognize = why_recognize_2018,
};

const struct machine_type why_2017 = {
    EVERY_REVISION,
    .name = "why-2017",
    .summary = "The 64-register draft of Why from March 2017",
    .is_big_endian = true,
    .default_memory = 128 * MIB,
    .registers = why_2017_registers,
    .register_count = WHY_2017_DEBUGGER_REGISTER_COUNT,
    .roles = ROLES(WHY_2017_SP, WHY_2017_FP, WHY_2017_R0, WHY_2017_A0),
    .recognize = why_recognize_2017,
    .commands = why_2018_commands,
    .get_register = why_2017_get_register,
    .set_register = why_2017_set_register,
};
