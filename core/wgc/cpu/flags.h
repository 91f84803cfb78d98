/* The flag register, in a form that is cheap to update. */
#pragma once

#include "wgc/registers.h"

struct wgc_flags {
    uint64_t result; /* zero, sign and parity are read from it when they are needed */
    bool overflow;
    bool saturation;
    bool carry;
    bool condition;
    uint32_t floating; /* the floating-point flags, each in its place */
};

enum {
    WGC_FLOAT_ERRORS = 1 << WGC_FLAG_DOMAIN | 1 << WGC_FLAG_DIVZERO | 1 << WGC_FLAG_RANGE,
    WGC_FLOAT_FLAGS = WGC_FLOAT_ERRORS | 1 << WGC_FLAG_UNDERFLOW,
};

ALWAYS_INLINE bool wgc_flag_is_set(const struct wgc_flags *flags, enum wgc_flag flag)
{
    switch (flag) {
    case WGC_FLAG_ALWAYS:
        return true;
    case WGC_FLAG_CONDITION:
        return flags->condition;
    case WGC_FLAG_ZERO:
        return !flags->result;
    case WGC_FLAG_SIGN:
        return flags->result >> 63;
    case WGC_FLAG_PARITY:
        return __builtin_parityll(flags->result);
    case WGC_FLAG_OVERFLOW:
        return flags->overflow;
    case WGC_FLAG_CARRY:
        return flags->carry;
    case WGC_FLAG_SATURATION:
        return flags->saturation;
    case WGC_FLAG_NOT_CONDITION:
        return !flags->condition;
    default:
        return flags->floating >> flag & 1;
    }
}

static inline uint64_t wgc_flags_pack(const struct wgc_flags *flags)
{
    uint64_t bits = 0;
#pragma GCC unroll 16 /* a watch of the register reads it after every instruction */
    for (enum wgc_flag flag = WGC_FLAG_ALWAYS; flag < WGC_FLAG_NEVER; flag++)
        bits |= (uint64_t)wgc_flag_is_set(flags, flag) << flag;
    return bits;
}

/* Zero rules out sign and parity, as it does in any result. */
static inline struct wgc_flags wgc_flags_unpack(uint64_t bits)
{
    uint64_t sign = bits >> WGC_FLAG_SIGN & 1;
    uint64_t parity = bits >> WGC_FLAG_PARITY & 1;
    return (struct wgc_flags){
        .result = bits >> WGC_FLAG_ZERO & 1 ? 0 : sign << 63 | 6 | (sign ^ parity),
        .overflow = bits >> WGC_FLAG_OVERFLOW & 1,
        .saturation = bits >> WGC_FLAG_SATURATION & 1,
        .carry = bits >> WGC_FLAG_CARRY & 1,
        .condition = bits >> WGC_FLAG_CONDITION & 1,
        .floating = (uint32_t)(bits & WGC_FLOAT_FLAGS),
    };
}
