/*
 * The status flags, worked out only when somebody asks. Most results are overwritten unread, so an
 * instruction just remembers its result and, if it was an addition, one of its operands.
 */
#pragma once

#include "why/opcodes.h"
#include "why/registers.h"

struct why_flags {
    uint64_t result;
    uint64_t addend;  /* 0 gives neither carry nor overflow, so it serves for all but additions */
    uint64_t written; /* $st as it was found, until there is a result */
};

ALWAYS_INLINE struct why_flags why_flags_from(uint64_t status)
{
    return (struct why_flags){.result = 1, .written = status};
}

ALWAYS_INLINE uint64_t why_flags_status(struct why_flags flags)
{
    bool is_negative = (int64_t)flags.result < 0;
    uint64_t other = flags.result - flags.addend;
    bool both_positive = (int64_t)(flags.addend | other) >= 0;
    return flags.written | (flags.result == 0 ? WHY_STATUS_Z : 0) |
           (is_negative ? WHY_STATUS_N : 0) | (flags.result < flags.addend ? WHY_STATUS_C : 0) |
           (is_negative && both_positive ? WHY_STATUS_O : 0);
}

/* The same flags as a result and an addend alone, if any arithmetic leaves such a status. */
static inline struct why_flags why_flags_as_result(uint64_t status)
{
    switch (status) {
    case 0:
        return (struct why_flags){.result = 1};
    case WHY_STATUS_Z:
        return (struct why_flags){.result = 0};
    case WHY_STATUS_N:
        return (struct why_flags){.result = (uint64_t)-2};
    case WHY_STATUS_C:
        return (struct why_flags){.result = 1, .addend = UINT64_MAX};
    case WHY_STATUS_Z | WHY_STATUS_C:
        return (struct why_flags){.result = 0, .addend = UINT64_MAX};
    case WHY_STATUS_N | WHY_STATUS_C:
        return (struct why_flags){.result = (uint64_t)-2, .addend = UINT64_MAX};
    case WHY_STATUS_N | WHY_STATUS_O:
        return (struct why_flags){.result = UINT64_C(1) << 63, .addend = UINT64_C(1) << 62};
    default:
        return why_flags_from(status);
    }
}

ALWAYS_INLINE bool why_flags_meet(struct why_flags flags, unsigned condition)
{
    if (LIKELY(condition == WHY_IF_ALWAYS))
        return true;
    bool zero = flags.result == 0 || (flags.written & WHY_STATUS_Z);
    bool negative = (int64_t)flags.result < 0 || (flags.written & WHY_STATUS_N);
    if (condition >= WHY_IF_ZERO)
        return zero == (condition == WHY_IF_ZERO);
    return condition == WHY_IF_NEGATIVE ? negative : !zero && !negative;
}
