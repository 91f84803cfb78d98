/* Judging an access, a jump or a value that the quick tests of rules.h could not pass. */
#pragma once

#include "why/checker/state.h"

struct guest_access {
    unsigned base; /* the register that has the address, or $0 if the instruction has it */
    uint64_t address;
    uint64_t size;
    enum finding_use use;
};

/* Returns whether the access is wrong, though that may have been reported already. */
bool judge_access(struct why_checker *checker, struct guest_access access);

/* For a register with unset bits, of which those in `mask` are used. It then counts as set. */
void judge_unset(struct why_checker *checker, unsigned number, uint64_t mask, enum finding_use use);

/* For a call through a register that holds 0. */
void judge_null_call(struct why_checker *checker);

/* The shadow of bytes that shadow_try_load() could not load. */
struct shadow load_mixed(struct why_checker *checker, uint64_t physical, unsigned size);

/* The two halves of the index rule, each called before its instruction runs. */
void sample_index(struct why_checker *checker, const struct index_check *check);
void judge_indexed_access(struct why_checker *checker, const struct why_slot *slot,
                          uint64_t linked_address);
