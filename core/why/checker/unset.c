#include "why/checker/unset.h"

#include "base/bytes.h"

static uint64_t least(struct partial a)
{
    return a.value & ~a.unset;
}

static uint64_t most(struct partial a)
{
    return a.value | a.unset;
}

static uint64_t of_sum(struct partial a, struct partial b)
{
    return a.unset | b.unset | ((least(a) + least(b)) ^ (most(a) + most(b)));
}

static uint64_t of_difference(struct partial a, struct partial b)
{
    return a.unset | b.unset | ((least(a) - most(b)) ^ (most(a) - least(b)));
}

/* An unset bit reaches no lower than its own place, moved up by the other factor's zeros. */
static uint64_t reach_of_factor(uint64_t unset, struct partial other)
{
    uint64_t lowest = (unset & -unset) * (most(other) & -most(other));
    return -lowest;
}

static uint64_t of_and(struct partial a, struct partial b)
{
    return (a.unset | b.unset) & most(a) & most(b);
}

static uint64_t of_or(struct partial a, struct partial b)
{
    return (a.unset | b.unset) & ~least(a) & ~least(b);
}

static struct partial truth(struct partial a)
{
    return (struct partial){a.value != 0, unset_decides_truth(a)};
}

static uint64_t of_equality(struct partial a, struct partial b)
{
    return unset_decides_truth((struct partial){a.value ^ b.value, a.unset | b.unset});
}

static uint64_t of_below(struct partial a, struct partial b)
{
    return (least(a) < most(b)) != (most(a) < least(b));
}

/* Signed numbers are in the order of these unsigned ones. */
static struct partial biased(struct partial a)
{
    return (struct partial){a.value ^ UINT64_C(1) << 63, a.unset};
}

static uint64_t of_left_shift(struct partial a, struct partial count)
{
    return count.unset % 64 ? UINT64_MAX : a.unset << count.value % 64;
}

static uint64_t of_right_shift(struct partial a, struct partial count)
{
    return count.unset % 64 ? UINT64_MAX : a.unset >> count.value % 64;
}

static uint64_t of_signed_shift(struct partial a, struct partial count)
{
    return count.unset % 64 ? UINT64_MAX : (uint64_t)((int64_t)a.unset >> count.value % 64);
}

uint64_t unset_result(enum why_op op, struct partial a, struct partial b)
{
    /* clang-format off */
#define OP(name) case WHY_OP_##name
    switch (op) {
    OP(add): OP(addi):                       return of_sum(a, b);
    OP(sub): OP(subi):                       return of_difference(a, b);
    OP(mult): OP(multi):
    OP(multu): OP(multui):                   return reach_of_factor(a.unset, b) |
                                                    reach_of_factor(b.unset, a);
    OP(sll): OP(slli):                       return of_left_shift(a, b);
    OP(srl): OP(srli):                       return of_right_shift(a, b);
    OP(sra): OP(srai):                       return of_signed_shift(a, b);
    OP(sllii):                               return of_left_shift(b, a);
    OP(srlii):                               return of_right_shift(b, a);
    OP(sraii):                               return of_signed_shift(b, a);
    OP(sext8):                               return sign_extend(a.unset, 8);
    OP(sext16):                              return sign_extend(a.unset, 16);
    OP(sext32): OP(sext32_2021):             return sign_extend(a.unset, 32);
    OP(lui):                                 return (uint32_t)a.unset;
    OP(not):                                 return a.unset;
    OP(and): OP(andi): OP(nand): OP(nandi):  return of_and(a, b);
    OP(or): OP(ori): OP(nor): OP(nori):      return of_or(a, b);
    OP(xor): OP(xori): OP(xnor): OP(xnori):  return a.unset | b.unset;
    OP(lnot):                                return truth(a).unset;
    OP(land): OP(lnand):                     return of_and(truth(a), truth(b));
    OP(lor): OP(lnor):                       return of_or(truth(a), truth(b));
    OP(lxor): OP(lxnor):                     return truth(a).unset | truth(b).unset;
    OP(seq): OP(seqi):                       return of_equality(a, b);
    OP(sl): OP(sli): OP(sgei):               return of_below(biased(a), biased(b));
    OP(sle): OP(slei): OP(sgi):              return of_below(biased(b), biased(a));
    OP(slu): OP(slui): OP(sgeui):            return of_below(a, b);
    OP(sleu): OP(sleui): OP(sgui):           return of_below(b, a);
    default:                                 return a.unset | b.unset ? UINT64_MAX : 0;
    }
#undef OP
    /* clang-format on */
}
