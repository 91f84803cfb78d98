#include "why/translator/superblock.h"

#include "why/cpu/decoder.h"

/* NULL if the jump leaves the page. */
static const struct why_slot *target_of(const struct why_page *page, const struct why_slot *jump)
{
    uint64_t target = (uint64_t)jump->immediate;
    return why_page_holds(page, target) ? &page->slots[why_slot_index(target)] : NULL;
}

/*
 * A branch is likely to be taken if its target is half as hot as the head. Calls and returns are
 * always on the path, so that an exit has no more to do than to jump.
 */
static bool is_likely_to_jump(const struct why_page *page, const struct why_slot *slot,
                              uint8_t threshold)
{
    if (slot->op != WHY_OP_j && slot->op != WHY_OP_jc)
        return is_jump(slot);
    const struct why_slot *target = target_of(page, slot);
    return !why_falls_through(slot) || (target && 2 * target->heat >= threshold);
}

void superblock_choose(struct superblock *block, const struct why_page *page,
                       const struct why_slot *head, uint8_t threshold)
{
    block->page = page;
    block->length = 0;
    unsigned loop_length = 0;
    for (const struct why_slot *slot = head; is_ordinary(slot);) {
        bool jumps = is_likely_to_jump(page, slot, threshold);
        block->steps[block->length++] = (struct step){slot, jumps};
        block->next = jumps ? (uint64_t)slot->immediate : why_slot_address(page, slot + 1);
        const struct why_slot *next = jumps ? target_of(page, slot) : slot + 1;
        if (!next || jumps_through_register(slot) || block->length == WHY_LONGEST_BLOCK)
            return;

        /* Its own loop is unrolled by whole turns. Any other loop has a block of its own. */
        if (next == head && !loop_length)
            loop_length = block->length;
        bool has_room_for_turn = block->length + loop_length <= WHY_LONGEST_BLOCK;
        if (next == head ? !has_room_for_turn : next <= slot)
            return;
        slot = next;
    }
}
