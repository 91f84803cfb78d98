#include "wgc/wgc.h"

#include "wgc/asm/source.h"
#include "wgc/cpu/access.h"
#include "wgc/disassembler.h"
#include "wgc/instance.h"
#include "wgc/monitor.h"

const struct machine_type wgc_machine = {
    .name = "wgc",
    .summary = "WGC, a stack machine with 64-bit words",
    .feature = "org.wgc.core",
    .word_size = WGC_WORD,
    .instruction_size = WGC_WORD,
    .default_memory = 32 * GIB,

    .registers = wgc_registers,
    .register_count = WGC_REGISTER_COUNT,
    .roles = {.stack_pointer = WGC_SP, .frame_pointer = WGC_FP, .result = WGC_SV},
    .flag_names = wgc_flag_names,
    .interrupt_names = wgc_interrupt_names,
    .commands = wgc_commands,

    .recognize = wgc_recognize,
    .load = wgc_load_source,
    .is_laid_out = wgc_is_laid_out,
    .disassemble = wgc_disassemble,

    .instance_size = sizeof(struct wgc),
    .state_offset = offsetof(struct wgc, state),
    .state_size = sizeof(struct wgc_state),
    .start = wgc_start,
    .finish = wgc_finish,
    .run = wgc_run,
    .saved = wgc_saved,
    .restored = wgc_restored,

    .get_register = wgc_get_register,
    .set_register = wgc_set_register,
    .find_region = wgc_find_region,
    .read = wgc_read_bytes,
    .write = wgc_write_bytes,
    .describe_state = wgc_describe_state,
};
