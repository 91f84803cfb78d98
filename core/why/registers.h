/* Why's 128 registers, and the few more through which a debugger sees the rest of the state. */
#pragma once

#include "machine/machine.h"

enum why_register {
    WHY_ZERO = 0,
    WHY_G = 1,
    WHY_SP = 2,
    WHY_FP = 3,
    WHY_RT = 4,
    WHY_LO = 5,
    WHY_HI = 6,
    WHY_R0 = 7,
    WHY_A0 = 23,
    WHY_T0 = 39,
    WHY_S0 = 62,
    WHY_K0 = 85,
    WHY_ST = 101,
    WHY_M0 = 102,
    WHY_VARIADIC_ARGUMENTS = WHY_M0 + 2, /* their address, as a function begins */
    WHY_FRAME_CHAIN = WHY_M0 + 5,        /* where both compilers keep a function's first $sp */
    WHY_F0 = 118,
    WHY_E0 = 122,
    WHY_REGISTER_COUNT = 128,

    WHY_RING = WHY_REGISTER_COUNT,
    WHY_PAGING,
    WHY_PAGE_TABLE,
    WHY_INTERRUPTS,
    WHY_INTERRUPT_TABLE,
    WHY_INSTRUCTIONS,
    WHY_DEBUGGER_REGISTER_COUNT,
};

enum why_status_bit {
    WHY_STATUS_Z = 1,
    WHY_STATUS_N = 2,
    WHY_STATUS_C = 4,
    WHY_STATUS_O = 8,
};

/* Names have no $, and $0 is "zero" because gdb keeps $0 for itself. */
extern const struct machine_register why_registers[WHY_DEBUGGER_REGISTER_COUNT];
extern const struct machine_register why_2018_registers[WHY_REGISTER_COUNT];
