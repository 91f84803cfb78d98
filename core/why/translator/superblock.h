/*
 * A superblock is the path that control is likely to take from a hot slot. It has one entry, and an
 * exit at every branch. It stays within the page, so that it is forgotten with that page.
 */
#pragma once

#include "why/translator/translator.h"

struct step {
    const struct why_slot *slot;
    bool jumps; /* on this path */
};

struct superblock {
    const struct why_page *page;
    struct step steps[WHY_LONGEST_BLOCK];
    unsigned length;
    uint64_t next; /* where the path goes on, unless its last step jumps through a register */
};

/* The head must not need the slow path. `threshold` is the heat that it has. */
void superblock_choose(struct superblock *block, const struct why_page *page,
                       const struct why_slot *head, uint8_t threshold);

static inline bool jumps_through_register(const struct why_slot *slot)
{
    return slot->op == WHY_OP_jr || slot->op == WHY_OP_jrc || slot->op == WHY_OP_jrl ||
           slot->op == WHY_OP_jrlc;
}

static inline bool is_jump(const struct why_slot *slot)
{
    return why_opcodes[slot->op].format == WHY_FORMAT_J || jumps_through_register(slot);
}

static inline bool is_ordinary(const struct why_slot *slot)
{
    return slot->handler != WHY_HANDLER_LEAVE && slot->handler != WHY_HANDLER_NEXT_PAGE;
}
