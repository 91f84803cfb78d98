#include "why/checker/arithmetic.h"

#include "why/checker/objects.h"
#include "why/checker/unset.h"

struct operand {
    struct partial bits;
    uint32_t tag;
};

static struct operand register_operand(const struct why_checker *checker, unsigned number)
{
    struct shadow shadow = checker->registers[number];
    bool has_meaning = shadow.unset || tag_has_address(shadow.tag);
    return (struct operand){{checker_value(checker, number), shadow.unset},
                            has_meaning ? shadow.tag : 0};
}

static struct operand second_operand(const struct why_checker *checker, const struct why_slot *slot)
{
    if (why_opcodes[slot->op].format == WHY_FORMAT_I)
        return (struct operand){.bits.value = (uint64_t)slot->immediate};
    bool is_unary = slot->op == WHY_OP_not || slot->op == WHY_OP_lnot ||
                    (slot->op >= WHY_OP_sext32_2021 && slot->op <= WHY_OP_sext8);
    return register_operand(checker, is_unary ? WHY_ZERO : slot->rt);
}

static struct shadow unset_shadow(uint64_t unset, struct operand a, struct operand b)
{
    return (struct shadow){unset, !unset ? 0 : a.bits.unset ? a.tag : b.tag};
}

static uint32_t lose(struct why_checker *checker, struct operand a, struct operand b, uint32_t tag)
{
    object_hide(checker, a.tag);
    object_hide(checker, b.tag);
    return tag;
}

/* The address just past an object counts as within it. */
static bool stays_within(const struct why_checker *checker, uint32_t tag, uint64_t result)
{
    const struct object *object = checker_object(checker, tag);
    return tag_is_pointer(tag) && result - object->address <= object->size;
}

/* A distance between objects leads from one to the other, so what it is added to is unchecked. */
static uint32_t tag_of_difference(struct why_checker *checker, struct operand a, struct operand b)
{
    if (a.tag == b.tag)
        return a.tag == TAG_UNCHECKED ? TAG_UNCHECKED : 0;
    if (!b.tag && stays_within(checker, a.tag, a.bits.value - b.bits.value))
        return a.tag;
    return lose(checker, a, b, TAG_UNCHECKED);
}

/* Masks align a pointer, put flags in it, or cut it down to the bytes that are being copied. */
static uint32_t tag_of_mask(struct why_checker *checker, struct operand a, struct operand b,
                            uint64_t result)
{
    uint32_t tag = a.tag ? a.tag : b.tag;
    if (a.tag && b.tag && a.tag != b.tag)
        return lose(checker, a, b, TAG_UNCHECKED);
    if (!tag_is_pointer(tag) || stays_within(checker, tag, result))
        return tag;
    return result <= UINT8_MAX ? 0 : lose(checker, a, b, 0);
}

static uint32_t tag_of_result(struct why_checker *checker, enum why_op op, struct operand a,
                              struct operand b)
{
    uint64_t x = a.bits.value;
    uint64_t y = b.bits.value;
    switch (op) {
    case WHY_OP_add:
    case WHY_OP_addi:
        if (!(a.tag && b.tag) && tag_is_pointer(a.tag | b.tag))
            return a.tag | b.tag;
        return lose(checker, a, b, TAG_UNCHECKED);
    case WHY_OP_sub:
    case WHY_OP_subi:
        return tag_of_difference(checker, a, b);
    case WHY_OP_and:
    case WHY_OP_andi:
        return tag_of_mask(checker, a, b, x & y);
    case WHY_OP_or:
    case WHY_OP_ori:
        return tag_of_mask(checker, a, b, x | y);
    case WHY_OP_lui:
        return tag_of_mask(checker, a, b, y << 32 | (uint32_t)x);
    case WHY_OP_sext8:
    case WHY_OP_sext16:
    case WHY_OP_sext32:
    case WHY_OP_sext32_2021:
        return a.tag | TAG_FRAGMENT;
    case WHY_OP_mod:
    case WHY_OP_modi:
    case WHY_OP_modu:
    case WHY_OP_modui:
        return 0;
    default:
        return lose(checker, a, b,
                    tag_number(a.tag) == TAG_UNCHECKED || tag_number(b.tag) == TAG_UNCHECKED
                        ? TAG_UNCHECKED
                        : 0);
    }
}

static bool gives_truth(enum why_op op)
{
    return (op >= WHY_OP_sl && op <= WHY_OP_sgeui) || (op >= WHY_OP_land && op <= WHY_OP_lxor);
}

static struct shadow shadow_of_result(struct why_checker *checker, const struct why_slot *slot)
{
    enum why_op op = slot->op;
    struct operand a = register_operand(checker, slot->rs);
    struct operand b = second_operand(checker, slot);
    if (slot->rs == slot->rt && (op == WHY_OP_xor || op == WHY_OP_sub))
        return (struct shadow){0};
    if (a.bits.unset | b.bits.unset) {
        struct shadow shadow = unset_shadow(unset_result(op, a.bits, b.bits), a, b);
        if (!gives_truth(op))
            lose(checker, a, b, 0);
        return shadow;
    }
    bool has_tag = (a.tag || b.tag) && !gives_truth(op);
    return (struct shadow){.tag = has_tag ? tag_of_result(checker, op, a, b) : 0};
}

void follow_arithmetic(struct why_checker *checker, const struct why_slot *slot)
{
    struct shadow result = shadow_of_result(checker, slot);
    enum why_op op = slot->op;
    if (op != WHY_OP_mult && op != WHY_OP_multi && op != WHY_OP_multu && op != WHY_OP_multui) {
        checker->registers[slot->rd] = result;
        return;
    }
    checker->registers[WHY_LO] = result;
    checker->registers[WHY_HI] =
        result.unset ? (struct shadow){UINT64_MAX, result.tag} : (struct shadow){0};
}

/* A selection tests for less or for greater. The order is unset only if both of those are. */
void follow_comparison(struct why_checker *checker, const struct why_slot *slot)
{
    struct operand a = register_operand(checker, slot->rs);
    struct operand b = second_operand(checker, slot);
    checker->equality = unset_shadow(unset_result(WHY_OP_seq, a.bits, b.bits), a, b);
    checker->order = unset_shadow(
        unset_result(WHY_OP_sl, a.bits, b.bits) & unset_result(WHY_OP_sle, a.bits, b.bits), a, b);
}

void follow_unset_selection(struct why_checker *checker, const struct why_slot *slot,
                            struct shadow answer)
{
    struct operand a = register_operand(checker, slot->rs);
    struct operand b = register_operand(checker, slot->rt);
    uint64_t unset = a.bits.unset | b.bits.unset | (a.bits.value ^ b.bits.value);
    lose(checker, a, b, 0);
    checker->registers[slot->rd] = (struct shadow){unset, unset ? answer.tag : 0};
}
