#include "wgc/registers.h"

#include <math.h>

#include "wgc/cpu/floating.h"
#include "wgc/layout.h"

const struct machine_register wgc_registers[WGC_REGISTER_COUNT] = {
#define X(number, name, source_name, other_name, family, type, is_read_only) \
    {name, family, REGISTER_##type, WGC_##number >= WGC_VISIBLE_REGISTERS, is_read_only},
    WGC_REGISTERS(X)
#undef X
};

const char *const wgc_register_names[WGC_REGISTER_COUNT][2] = {
#define X(number, name, source_name, other_name, ...) {source_name, other_name},
    WGC_REGISTERS(X)
#undef X
};

/* clang-format off */
const char *const wgc_flag_names[] = {
    "", "cond", "zero", "sign", "parity", "overflow", "carry", "underflow",
    "saturation", "domain", "divzero", "range", NULL,
};

const char *const wgc_interrupt_names[] = {
    "",           "null_deref",  "perm_no_read",  "perm_no_exec",
    "perm_denied", "exec_nsm_v", "handle_none",   "timer_fired",
    "ccnt_fired", "resume_exec", "perm_no_write", "stack_fault",
    "illegal_instruction", "", "", "",
    "div_by_zero", "float_error", NULL,
};
/* clang-format on */

uint64_t wgc_constant(enum wgc_register number)
{
    switch (number) {
    case WGC_MAX:
        return UINT64_MAX;
    case WGC_FINF:
        return wgc_from_double(INFINITY);
    case WGC_ERR:
        return WGC_HANDLERS;
    default:
        return 0;
    }
}
