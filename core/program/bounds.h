/*
 * What a compiler knew of a program's objects and its code does not show: their names, their sizes
 * without padding, and the lengths of the arrays that it indexes. A checker of memory uses these.
 * All zeros is empty, and everything is owned by the struct bounds that holds it.
 */
#pragma once

#include "base/vector.h"

struct declared_object {
    uint64_t address; /* of a global, or of the instruction that makes room for a local */
    uint64_t size;
    char *name; /* in the source; may be NULL */
};

/*
 * An index into an array of known length. It is a register plus `addend` just before the
 * instruction at `address` runs. The one at `access` reads or writes that element, and is either
 * the same or a later one, with no jump between them. A constant index uses the zero register.
 */
struct index_check {
    uint64_t address;
    uint64_t access;
    uint64_t length;
    int64_t addend;
    unsigned index_register;
    char *array; /* the member that it is, with "[]" after it for a row of one; may be NULL */
};

/*
 * Something whose true size is not the `sizeof` that the program uses. If it is larger, it is a
 * struct that the program allocates or copies. If it is smaller, it is a variable.
 */
struct resized {
    char *name;
    uint64_t assumed_size;
    uint64_t size;
};

struct bounds {
    VECTOR(struct declared_object) objects; /* by address */
    VECTOR(struct index_check) indexes;     /* by address */
    VECTOR(struct resized) resized;
};

/* Sorts the lists, which may be filled in any order. */
void bounds_finish(struct bounds *bounds);
void bounds_free(struct bounds *bounds);

/* Each returns NULL if none has exactly that address. */
const struct declared_object *bounds_object_at(const struct bounds *bounds, uint64_t address);
const struct index_check *bounds_index_at(const struct bounds *bounds, uint64_t address);
