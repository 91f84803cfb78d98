/*
 * What the integer operations compute. It is all inline, so that the interpreter gets just one case
 * where it names the operation. The assembler works out constants with the same code.
 */
#pragma once

#include "wgc/cpu/flags.h"
#include "wgc/opcodes.h"

ALWAYS_INLINE uint64_t wgc_note_result(struct wgc_flags *flags, uint64_t result)
{
    return flags->result = result;
}

ALWAYS_INLINE uint64_t wgc_wrap(struct wgc_flags *flags, uint64_t result, bool overflow, bool carry)
{
    flags->overflow = overflow;
    flags->saturation = false;
    flags->carry = carry;
    return wgc_note_result(flags, result);
}

/* `is_negative` is the sign of the true result. */
ALWAYS_INLINE uint64_t wgc_saturate(struct wgc_flags *flags, bool is_negative)
{
    if (LIKELY(!flags->overflow))
        return flags->result;
    flags->saturation = true;
    return wgc_note_result(flags, (uint64_t)INT64_MAX + is_negative);
}

ALWAYS_INLINE uint64_t wgc_add(struct wgc_flags *flags, uint64_t a, uint64_t b, bool carry)
{
    uint64_t sum = a + b + carry;
    return wgc_wrap(flags, sum, ((a ^ sum) & (b ^ sum)) >> 63, carry ? sum <= a : sum < a);
}

ALWAYS_INLINE uint64_t wgc_add_saturating(struct wgc_flags *flags, uint64_t a, uint64_t b,
                                          bool carry)
{
    wgc_add(flags, a, b, carry);
    return wgc_saturate(flags, a >> 63);
}

ALWAYS_INLINE uint64_t wgc_subtract(struct wgc_flags *flags, uint64_t a, uint64_t b, bool borrow)
{
    uint64_t difference = wgc_add(flags, a, ~b, !borrow);
    flags->carry = !flags->carry;
    return difference;
}

ALWAYS_INLINE uint64_t wgc_multiply_add(struct wgc_flags *flags, uint64_t a, uint64_t b, uint64_t c)
{
    __int128 exact = (__int128)(int64_t)a * (int64_t)b + (int64_t)c;
    wgc_wrap(flags, (uint64_t)exact, exact != (int64_t)exact, false);
    return wgc_saturate(flags, exact < 0);
}

ALWAYS_INLINE uint64_t wgc_multiply_add_unsigned(struct wgc_flags *flags, uint64_t a, uint64_t b,
                                                 uint64_t c)
{
    unsigned __int128 exact = (unsigned __int128)a * b + c;
    return wgc_wrap(flags, (uint64_t)exact, exact >> 64, exact >> 64);
}

ALWAYS_INLINE uint64_t wgc_divide(struct wgc_flags *flags, uint64_t a, uint64_t b)
{
    if (b == UINT64_MAX)
        return wgc_multiply_add(flags, a, b, 0);
    return wgc_wrap(flags, (uint64_t)((int64_t)a / (int64_t)b), false, false);
}

ALWAYS_INLINE uint64_t wgc_shift_left(struct wgc_flags *flags, uint64_t a, unsigned count)
{
    bool loses_bits = a << count >> count != a;
    return wgc_wrap(flags, a << count, loses_bits, loses_bits);
}

ALWAYS_INLINE uint64_t wgc_rotate_right(uint64_t a, uint64_t count)
{
    return a >> (count & 63) | a << (-count & 63);
}

static inline uint64_t wgc_mingle(uint64_t a, uint64_t b)
{
    uint64_t mingled = 0;
    for (unsigned bit = 0; bit < 32; bit++)
        mingled |= ((a >> bit & 1) << 1 | (b >> bit & 1)) << 2 * bit;
    return mingled;
}

static inline uint64_t wgc_select(uint64_t a, uint64_t mask)
{
    uint64_t packed = 0;
    for (unsigned count = 0; mask; mask &= mask - 1)
        packed |= (uint64_t)((a & mask & -mask) != 0) << count++;
    return packed;
}

ALWAYS_INLINE uint64_t wgc_compare(__int128 a, __int128 b)
{
    return a < b ? UINT64_MAX : a > b;
}

/* Such an operation must not be given a `b` of 0. */
ALWAYS_INLINE bool wgc_divides(enum wgc_operation operation)
{
    return operation >= WGC_DIV && operation <= WGC_UMOD;
}

/* clang-format off */

/* Any of WGC_INTEGER_OPERATIONS. */
ALWAYS_INLINE uint64_t wgc_integer(enum wgc_operation operation, uint64_t a, uint64_t b,
                                   struct wgc_flags *flags)
{
    int64_t x = (int64_t)a;
    int64_t y = (int64_t)b;
    unsigned count = b & 63;
    bool drops_bits = a >> count << count != a;
    switch (operation) {
    case WGC_ABS:      return wgc_wrap(flags, x < 0 ? -a : a, x == INT64_MIN, false);
    case WGC_ADD:      return wgc_add_saturating(flags, a, b, false);
    case WGC_ADDC:     return wgc_add_saturating(flags, a, b, flags->carry);
    case WGC_SUB:      return wgc_add_saturating(flags, a, ~b, true);
    case WGC_SUBC:     return wgc_add_saturating(flags, a, ~b, flags->carry);
    case WGC_MUL:      return wgc_multiply_add(flags, a, b, 0);
    case WGC_IDIV:     return wgc_divide(flags, a, b);
    case WGC_MOD:      return wgc_wrap(flags, y == -1 ? 0 : (uint64_t)(x % y), false, false);
    case WGC_WADD:     return wgc_add(flags, a, b, false);
    case WGC_WADDC:    return wgc_add(flags, a, b, flags->carry);
    case WGC_WSUB:     return wgc_subtract(flags, a, b, false);
    case WGC_WSUBB:    return wgc_subtract(flags, a, b, flags->carry);
    case WGC_UMUL:     return wgc_multiply_add_unsigned(flags, a, b, 0);
    case WGC_UIDIV:    return wgc_wrap(flags, a / b, false, false);
    case WGC_UMOD:     return wgc_wrap(flags, a % b, false, false);
    case WGC_SHLL:
    case WGC_SHAL:     return wgc_shift_left(flags, a, count);
    case WGC_SHLR:     return wgc_wrap(flags, a >> count, false, drops_bits);
    case WGC_SHAR:     return wgc_wrap(flags, (uint64_t)(x >> count), false, drops_bits);
    case WGC_SHCL:     return wgc_note_result(flags, wgc_rotate_right(a, -b));
    case WGC_SHCR:     return wgc_note_result(flags, wgc_rotate_right(a, b));
    case WGC_BITAND:   return wgc_note_result(flags, a & b);
    case WGC_BITOR:    return wgc_note_result(flags, a | b);
    case WGC_BITXOR:   return wgc_note_result(flags, a ^ b);
    case WGC_BITNOT:   return wgc_note_result(flags, ~a);
    case WGC_POPCNT:   return wgc_note_result(flags, (uint64_t)__builtin_popcountll(a));
    case WGC_CLZ:      return wgc_note_result(flags, a ? (uint64_t)__builtin_clzll(a) : 64);
    case WGC_MINGLE:   return wgc_wrap(flags, wgc_mingle(a, b), (a | b) >> 32, false);
    case WGC_SELECT:   return wgc_note_result(flags, wgc_select(a, b));
    case WGC_IAND:     return wgc_note_result(flags, a & wgc_rotate_right(a, 1));
    case WGC_IOR:      return wgc_note_result(flags, a | wgc_rotate_right(a, 1));
    case WGC_IXOR:     return wgc_note_result(flags, a ^ wgc_rotate_right(a, 1));
    case WGC_CMP:      return wgc_compare(x, y);
    case WGC_UCMP:     return wgc_compare(a, b);
    case WGC_SUCMP:    return wgc_compare(x, b);
    case WGC_USCMP:    return wgc_compare(a, y);
    case WGC_PUSHBOOL: return flags->condition;
    case WGC_AND:      return flags->condition = a && b;
    case WGC_OR:       return flags->condition = a || b;
    case WGC_XOR:      return flags->condition = !a != !b;
    case WGC_CMPGT:    return flags->condition = x > y;
    case WGC_CMPGE:    return flags->condition = x >= y;
    case WGC_CMPLT:    return flags->condition = x < y;
    case WGC_CMPLE:    return flags->condition = x <= y;
    case WGC_UCMPGT:   return flags->condition = a > b;
    case WGC_UCMPGE:   return flags->condition = a >= b;
    case WGC_UCMPLT:   return flags->condition = a < b;
    case WGC_UCMPLE:   return flags->condition = a <= b;
    case WGC_CMPEQ:    return flags->condition = a == b;
    case WGC_CMPNE:    return flags->condition = a != b;
    case WGC_POPBOOL:  return flags->condition = a != 0;
    case WGC_TEST:     return flags->condition = wgc_note_result(flags, a) != 0;
    case WGC_NOT:      return flags->condition = !flags->condition;
    default:           return flags->condition = operation == WGC_TRUE;
    }
}

/* clang-format on */
