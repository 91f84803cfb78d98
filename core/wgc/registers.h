/* The numbers and names of WGC's registers, flags, interrupts and system calls. */
#pragma once

#include "machine/machine.h"

/* clang-format off */

/* X(NAME, name in gdb, name in source, other name in source, family, type, gdb may not write it) */
#define WGC_REGISTERS(X) \
    X(ZERO,       "zero",       "zero",       NULL,            "constant", INTEGER,      true) \
    X(MAX,        "max",        "max",        NULL,            "constant", INTEGER,      true) \
    X(FZERO,      "fzero",      "fzero",      NULL,            "constant", INTEGER,      true) \
    X(FINF,       "finf",       "finf",       NULL,            "constant", INTEGER,      true) \
    X(ERR,        "err",        "err",        NULL,            "constant", DATA_POINTER, true) \
    X(SP,         "sp",         "SP",         "stackptr",      "pointer",  DATA_POINTER, false) \
    X(FP,         "fp",         "FP",         "frameptr",      "pointer",  DATA_POINTER, false) \
    X(HSP,        "hsp",        "HSP",        "hstackptr",     "pointer",  DATA_POINTER, false) \
    X(IP,         "ip",         "IP",         "codeptr",       "pointer",  CODE_POINTER, true) \
    X(FLAG,       "flag",       "flag",       NULL,            "status",   FLAGS,        false) \
    X(CONTROL,    "control",    "control",    NULL,            "status",   INTEGER,      false) \
    X(LMA,        "lma",        "LMA",        "lastmemaccess", "status",   DATA_POINTER, false) \
    X(CCNT,       "ccnt",       "ccnt",       NULL,            "time",     INTEGER,      true) \
    X(CLOCK,      "clock",      "clock",      NULL,            "time",     INTEGER,      true) \
    X(CLOCK_FRAC, "clock_frac", "clock_frac", NULL,            "time",     INTEGER,      true) \
    X(GP0,        "gp0",        "gp0",        NULL,            "mutable",  INTEGER,      false) \
    X(GP1,        "gp1",        "gp1",        NULL,            "mutable",  INTEGER,      false) \
    X(ARG,        "arg",        "arg",        NULL,            "mutable",  INTEGER,      false) \
    X(COUNTER,    "counter",    "counter",    NULL,            "mutable",  INTEGER,      false) \
    X(JUMP,       "jump",       "jump",       NULL,            "mutable",  INTEGER,      false) \
    X(INDEX,      "index",      "index",      "offset",        "mutable",  INTEGER,      false) \
    X(SV,         "sv",         "SV",         "stackval",      "mapped",   INTEGER,      false) \
    X(PSV,        "psv",        "PSV",        "prevstackval",  "mapped",   INTEGER,      false) \
    X(HSV,        "hsv",        "HSV",        "hstackval",     "mapped",   INTEGER,      false) \
    X(LMV,        "lmv",        "LMV",        NULL,            "mapped",   INTEGER,      false) \
    X(CSP,        "csp",        "CSP",        "callstackptr",  "hidden",   DATA_POINTER, true) \
    X(CSV,        "csv",        "CSV",        "callstackval",  "hidden",   INTEGER,      true) \
    X(INTERVAL,   "interval",   "interval",   NULL,            "hidden",   INTEGER,      true) \
    X(CIC,        "cic",        "CIC",        NULL,            "hidden",   INTEGER,      true) \
    X(TIMER,      "timer",      "timer",      NULL,            "hidden",   INTEGER,      true) \
    X(TIC,        "tic",        "TIC",        NULL,            "hidden",   INTEGER,      true) \
    X(SEED,       "seed",       "seed",       NULL,            "hidden",   INTEGER,      false)

enum wgc_register {
#define X(name, ...) WGC_##name,
    WGC_REGISTERS(X)
#undef X
    WGC_REGISTER_COUNT,
    WGC_VISIBLE_REGISTERS = WGC_CSP, /* only the debugger sees the rest */
};

/* clang-format on */

/* The bits of [flag]. Each is also a condition. */
enum wgc_flag {
    WGC_FLAG_ALWAYS,
    WGC_FLAG_CONDITION,
    WGC_FLAG_ZERO,
    WGC_FLAG_SIGN,
    WGC_FLAG_PARITY,
    WGC_FLAG_OVERFLOW,
    WGC_FLAG_CARRY,
    WGC_FLAG_UNDERFLOW,
    WGC_FLAG_SATURATION,
    WGC_FLAG_DOMAIN,
    WGC_FLAG_DIVZERO,
    WGC_FLAG_RANGE,
    WGC_FLAG_NOT_CONDITION = 14,
    WGC_FLAG_NEVER,
};

enum wgc_control {
    WGC_CONTROL_MASK = 3, /* any level holds the timers back */
    WGC_CONTROL_FEXCEPT = 1 << 2,
    WGC_CONTROL_DOWNWARD = 1 << 4,
};

enum wgc_interrupt {
    WGC_NULL_DEREF = 1,
    WGC_PERM_NO_READ,
    WGC_PERM_NO_EXEC,
    WGC_PERM_DENIED,
    WGC_EXEC_NSM_V,
    WGC_HANDLE_NONE,
    WGC_TIMER_FIRED,
    WGC_CCNT_FIRED,
    WGC_RESUME_EXEC,
    WGC_PERM_NO_WRITE,
    WGC_STACK_FAULT,
    WGC_ILLEGAL_INSTRUCTION,
    WGC_DIV_BY_ZERO = 0x10,
    WGC_FLOAT_ERROR,
    WGC_NAMED_INTERRUPTS,
    WGC_INTERRUPT_COUNT = 256,
};

enum wgc_system_call {
    WGC_SHUTDOWN,
    WGC_HIGHTIME,
    WGC_NOSELFMODIFY,
    WGC_DOSELFMODIFY,
};

extern const struct machine_register wgc_registers[WGC_REGISTER_COUNT];
extern const char *const wgc_register_names[WGC_REGISTER_COUNT][2]; /* the second may be NULL */

/* By number, up to a NULL; "" where one has no name. */
extern const char *const wgc_flag_names[];
extern const char *const wgc_interrupt_names[];

/* The value of [zero], [max], [fzero], [finf] or [err]. */
uint64_t wgc_constant(enum wgc_register number);
