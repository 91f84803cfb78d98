#include "why/cpu/fusion.h"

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

enum kind {
    OP,
    FORM,
    RUN,
};

static const struct pattern {
    enum why_op op;
    int rs, rt, rd, immediate;
    enum kind kind;
} patterns[] = {[PART_pushes] = {WHY_OP_spush, ANY, ANY, ANY, ANY, RUN},
                [PART_pops] = {WHY_OP_spop, ANY, ANY, ANY, ANY, RUN},
#define X(name, ...) [PART_##name] = {WHY_OP_##name, ANY, ANY, ANY, ANY, OP},
                WHY_ORDINARY_OPCODES(X)
#undef X
#define X(name, op, ...) [PART_##name] = {WHY_OP_##op, __VA_ARGS__, FORM},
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

/* System instructions have none, and so are left to the slow path. */
static const uint16_t plain_handlers[WHY_OP_COUNT] = {
#define X(name, ...) [WHY_OP_##name] = WHY_PARTS(WHY_SEQUENCE_HANDLER, name),
    WHY_ORDINARY_OPCODES(X)
#undef X
};

static bool allows_register(int wanted, unsigned number, const struct why_slot *slot)
{
    return wanted == ANY || number == (wanted == IT ? slot[-1].rd : (unsigned)wanted);
}

static bool allows_immediate(int wanted, const struct why_slot *slot)
{
    if (wanted == NEARBY || wanted == AFTER_NEXT)
        return slot->hop && (wanted == NEARBY || slot->hop == 2 * sizeof *slot);
    return wanted == ANY || wanted == slot->immediate;
}

/* How many slots the part covers here: 0 if it does not fit. */
static unsigned match_part(const struct pattern *pattern, const struct why_slot *slot)
{
    if (slot->op != pattern->op || (slot->flags & WHY_SLOT_NEEDS_SLOW_PATH))
        return 0;
    if (pattern->kind == RUN)
        return slot->repeats > 1 ? slot->repeats : 0;
    return pattern->kind == OP ||
           (slot->condition == WHY_IF_ALWAYS && allows_register(pattern->rs, slot->rs, slot) &&
            allows_register(pattern->rt, slot->rt, slot) &&
            allows_register(pattern->rd, slot->rd, slot) &&
            allows_immediate(pattern->immediate, slot));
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
static uint16_t count_repeats(const struct why_slot *slot)
{
    if (slot->rs == WHY_SP || slot->rd == WHY_SP)
        return 0;
    bool goes_on = slot->reach > 1 && slot[1].op == slot->op;
    return goes_on ? (uint16_t)(slot[1].repeats + 1) : 1;
}

void why_fuse(struct why_slot *slot)
{
    if (slot->flags & WHY_SLOT_NEEDS_SLOW_PATH)
        return;
    if (slot->op == WHY_OP_spush || slot->op == WHY_OP_spop)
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
