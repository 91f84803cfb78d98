/*
 * What a binary's line records mean. By the specification a record covers `count` instructions from
 * its address on. But wasmc, in counting, mixes up addresses and offsets into the code: its record
 * (a, n) covers a, and then a + M + 8k for k from 1 to n - 1, where M is the address of the code.
 * Its files give themselves away by records that would overlap.
 */
#pragma once

#include "why/file/object.h"

#define WHY_NO_NAME UINT32_MAX

struct why_record {
    uint64_t address;
    uint64_t entry_address;       /* where the record itself is */
    struct why_position position; /* its indexes count the entries of every type */
    uint8_t count;
};

struct why_records {
    VECTOR(struct why_record) all;
    VECTOR(uint32_t) name_of_entry; /* an index into the object's names */
};

/* Gives the object its locations. Returns the first record that made no sense, or NULL. */
const struct why_record *why_resolve_records(struct why_object *object,
                                             struct why_records *records);
