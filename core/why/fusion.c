#include "why/fusion.h"

enum {
    LONGEST_SEQUENCE = 5
};

/* Everything that a sequence can be made of. */
enum part {
    PART_end,
    PART_pushes,
    PART_pops,
#define X(name, ...) PART_##name,
    WHY_ORDINARY_OPCODES(X) WHY_FORMS(X)
#undef X
};

static const struct pattern {
    enum why_op op;
    int rs, rt, rd, immediate;
    bool is_run;
} patterns[] = {[PART_pushes] = {WHY_OP_spush, ANY, ANY, ANY, ANY, true},
                [PART_pops] = {WHY_OP_spop, ANY, ANY, ANY, ANY, true},
#define X(name, ...) [PART_##name] = {WHY_OP_##name, ANY, ANY, ANY, ANY, false},
                WHY_ORDINARY_OPCODES(X)
#undef X
#define X(name, op, ...) [PART_##name] = {WHY_OP_##op, __VA_ARGS__, false},
                    WHY_FORMS(X)
#undef X
};

#define ROW(a, b, c, d, e)                                                                      \
    {                                                                                           \
        {PART_##a, PART_##b, PART_##c, PART_##d, PART_##e}, WHY_SEQUENCE_HANDLER(a, b, c, d, e) \
    }

static const struct sequence {
    uint8_t parts[LONGEST_SEQUENCE];
    enum why_handler handler;
} sequences[] = {
#define X(...) WHY_PARTS(ROW, __VA_ARGS__),
    WHY_SEQUENCES(X)
#undef X
};

/* System instructions have none, and so leave the sprint. */
static const uint16_t plain_handlers[WHY_OP_COUNT] = {
#define X(name, ...) [WHY_OP_##name] = WHY_PARTS(WHY_SEQUENCE_HANDLER, name),
    WHY_ORDINARY_OPCODES(X)
#undef X
};

static bool allows(int wanted, int value)
{
    return wanted == ANY || wanted == value;
}

/* How many slots the part covers here: 0 if it does not fit. */
static unsigned match_part(const struct pattern *pattern, const struct why_slot *slot)
{
    if (slot->op != pattern->op || (slot->flags & WHY_SLOT_NEEDS_STEP))
        return 0;
    if (pattern->is_run)
        return slot->repeats > 1 ? slot->repeats : 0;
    return allows(pattern->rs, slot->rs) && allows(pattern->rt, slot->rt) &&
           allows(pattern->rd, slot->rd) && allows(pattern->immediate, slot->immediate);
}

static unsigned match_sequence(const struct sequence *sequence, const struct why_slot *slot)
{
    unsigned length = 0;
    for (size_t i = 0; i < LONGEST_SEQUENCE && sequence->parts[i] != PART_end; i++) {
        const struct pattern *pattern = &patterns[sequence->parts[i]];
        unsigned covered = length < slot->reach ? match_part(pattern, slot + length) : 0;
        if (!covered)
            return 0;
        length += covered;
    }
    return length;
}

/* A run works on $sp as a whole, so $sp cannot be among its registers. */
static uint8_t count_repeats(const struct why_slot *slot)
{
    if ((slot->op != WHY_OP_spush && slot->op != WHY_OP_spop) || slot->rs == WHY_SP ||
        slot->rd == WHY_SP)
        return 0;
    bool goes_on = slot->reach > 1 && slot[1].op == slot->op && slot[1].repeats < UINT8_MAX;
    return goes_on ? (uint8_t)(slot[1].repeats + 1) : 1;
}

void why_fuse(struct why_slot *slot)
{
    if (slot->flags & WHY_SLOT_NEEDS_STEP)
        return;
    slot->repeats = count_repeats(slot);
    slot->handler = plain_handlers[slot->op];
    unsigned longest = 0;
    for (size_t i = 0; i < COUNT_OF(sequences); i++) {
        unsigned length = match_sequence(&sequences[i], slot);
        if (length > longest) {
            longest = length;
            slot->handler = (uint16_t)sequences[i].handler;
        }
    }
}
