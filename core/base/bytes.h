/* Integers of 1 to 8 bytes at any alignment, in either byte order, and hex digits. */
#pragma once

#include <endian.h>
#include <string.h>

#include "base/base.h"

ALWAYS_INLINE uint64_t load_little(const void *bytes, size_t size)
{
    uint64_t value = 0;
    memcpy(&value, bytes, size);
    return le64toh(value);
}

ALWAYS_INLINE void store_little(void *bytes, size_t size, uint64_t value)
{
    value = htole64(value);
    memcpy(bytes, &value, size);
}

ALWAYS_INLINE uint64_t load_big(const void *bytes, size_t size)
{
    return __builtin_bswap64(load_little(bytes, size)) >> (64 - 8 * size);
}

ALWAYS_INLINE void store_big(void *bytes, size_t size, uint64_t value)
{
    store_little(bytes, size, __builtin_bswap64(value << (64 - 8 * size)));
}

ALWAYS_INLINE uint64_t load_ordered(const void *bytes, size_t size, bool is_big_endian)
{
    return is_big_endian ? load_big(bytes, size) : load_little(bytes, size);
}

ALWAYS_INLINE void store_ordered(void *bytes, size_t size, bool is_big_endian, uint64_t value)
{
    if (is_big_endian)
        store_big(bytes, size, value);
    else
        store_little(bytes, size, value);
}

/* Reads the low `bits` bits, 1 to 64, as a signed number. */
ALWAYS_INLINE uint64_t sign_extend(uint64_t value, unsigned bits)
{
    return (uint64_t)((int64_t)(value << (64 - bits)) >> (64 - bits));
}

/* The value of a hex digit in either case, or -1. */
static inline int hex_value(int digit)
{
    if (digit >= '0' && digit <= '9')
        return digit - '0';
    digit |= 0x20;
    return digit >= 'a' && digit <= 'f' ? digit - 'a' + 10 : -1;
}

static inline char hex_digit(unsigned value)
{
    return "0123456789abcdef"[value & 15];
}
