/* What every module needs: fixed-width types, compiler hints and allocation. */
#pragma once

#include <inttypes.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define CONTAINER_OF(pointer, type, member) \
    ((type *)(void *)((char *)(pointer)-offsetof(type, member)))

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define UNUSED __attribute__((unused))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#define NEVER_NULL __attribute__((returns_nonnull))

/* With a sanitizer's checks copied into every handler, an interpreter takes minutes to compile. */
#ifdef WHYDBG_SANITIZED
#define ALWAYS_INLINE static inline
#else
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#endif

#ifdef __x86_64__
#define HOST_IS_X86_64 true
#else
#define HOST_IS_X86_64 false
#endif

#define KIB (UINT64_C(1) << 10)
#define MIB (UINT64_C(1) << 20)
#define GIB (UINT64_C(1) << 30)

static inline uint64_t min_u64(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t max_u64(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static inline uint64_t saturating_add(uint64_t a, uint64_t b)
{
    return a + b < a ? UINT64_MAX : a + b;
}

/* The alignment need not be a power of two. */
static inline uint64_t round_up(uint64_t value, uint64_t alignment)
{
    return (value + alignment - 1) / alignment * alignment;
}

static inline int compare_u64(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/*
 * Input is held to a limit before memory is asked for, so a failure here means that the host has
 * none left: unless a rescuer helps, these say so and end the process. free() releases all.
 */
NEVER_NULL void *allocate(size_t count, size_t size); /* zeroed */
NEVER_NULL void *allocate_aligned(size_t size);       /* to its size, and not zeroed */
NEVER_NULL void *reallocate(void *block, size_t count, size_t size);
NEVER_NULL char *string_copy(const char *text);
NEVER_NULL char *string_copy_n(const char *text, size_t length);
NEVER_NULL PRINTF_LIKE(1) char *string_format(const char *format, ...);

/* Called when an allocation fails. Returns true if it has freed memory, or does not return. */
typedef bool allocation_rescuer(void *context, size_t size);
void allocation_set_rescuer(allocation_rescuer *function, void *context);
