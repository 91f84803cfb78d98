/* A growable array of any type. All zeros is an empty one. */
#pragma once

#include <stdlib.h>
#include <string.h>

#include "base/base.h"

#define VECTOR(type)     \
    struct {             \
        type *items;     \
        size_t count;    \
        size_t capacity; \
    }

/* The item is variadic so that it can be a compound literal. It must not refer to the vector. */
#define vector_push(vector, ...)                                                          \
    do {                                                                                  \
        if ((vector)->count == (vector)->capacity) {                                      \
            (vector)->capacity = (vector)->capacity ? 2 * (vector)->capacity : 8;         \
            (vector)->items =                                                             \
                reallocate((vector)->items, (vector)->capacity, sizeof *(vector)->items); \
        }                                                                                 \
        (vector)->items[(vector)->count++] = (__VA_ARGS__);                               \
    } while (0)

/* Yields the item's address. */
#define vector_insert(vector, index, ...)                                            \
    ({                                                                               \
        vector_push(vector, __VA_ARGS__);                                            \
        __auto_type place_ = (vector)->items + (index);                              \
        __auto_type item_ = *vector_last(vector);                                    \
        memmove(place_ + 1, place_, ((vector)->count - 1 - (index)) * sizeof item_); \
        *place_ = item_;                                                             \
        place_;                                                                      \
    })

#define vector_last(vector) (&(vector)->items[(vector)->count - 1])

/* Keeps the order of the other items. */
#define vector_remove(vector, index)                                  \
    memmove((vector)->items + (index), (vector)->items + (index) + 1, \
            (--(vector)->count - (index)) * sizeof *(vector)->items)

#define vector_each(item, vector)                              \
    for (__typeof__(*(vector)->items) *item = (vector)->items; \
         item && item < (vector)->items + (vector)->count; item++)

#define vector_sort(vector, compare)                                                   \
    do {                                                                               \
        if ((vector)->count > 1)                                                       \
            qsort((vector)->items, (vector)->count, sizeof *(vector)->items, compare); \
    } while (0)

#define vector_free(vector)                    \
    do {                                       \
        free((vector)->items);                 \
        memset((vector), 0, sizeof *(vector)); \
    } while (0)

/*
 * Binary search in a vector whose items begin with a uint64_t key, in ascending order: how many
 * have a key of at most `key`.
 */
#define vector_rank(vector, key) \
    vector_rank_of((vector)->items, (vector)->count, sizeof *(vector)->items, key)

static inline size_t vector_rank_of(const void *items, size_t count, size_t size, uint64_t key)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = low + (count - low) / 2;
        if (*(const uint64_t *)((const char *)items + middle * size) <= key)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}
