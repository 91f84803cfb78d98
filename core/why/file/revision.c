#include "why/file/revision.h"

#include "base/bytes.h"
#include "why/why.h"

/* From 14 November to 12 December 2021. */
static const enum why_op early_additions[] = {WHY_OP_sext8, WHY_OP_sext16, WHY_OP_translate,
                                              WHY_OP_setpt_jump};

/* From 13 December 2021, when interrupts began to change. */
static const enum why_op later_additions[] = {
    WHY_OP_ppush, WHY_OP_ppop, WHY_OP_svring, WHY_OP_svtime, WHY_OP_sps, WHY_OP_spl, WHY_OP_ctlb,
};

/* With one of these, a program can tell the two kinds of interrupt apart. */
static const enum why_op paging_and_timer[] = {WHY_OP_pgon, WHY_OP_time, WHY_OP_timei};

static bool has_any(const struct why_analysis *analysis, const enum why_op *ops, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (analysis->has_op[ops[i]])
            return true;
    }
    return false;
}

const struct machine_type *why_choose_revision(const struct why_analysis *analysis,
                                               struct report *report)
{
    if (has_any(analysis, later_additions, COUNT_OF(later_additions)))
        return &why_2024;
    if (!has_any(analysis, early_additions, COUNT_OF(early_additions)))
        return &why_2021;
    if (!analysis->has_op[WHY_OP_rit]) /* the two differ only in their interrupts */
        return &why_2024;
    if (has_any(analysis, paging_and_timer, COUNT_OF(paging_and_timer)))
        report_note(report, analysis->object->path,
                    "taken for %s by its newest instruction, so interrupts leave paging on and "
                    "TIMER sets $e2; for the later rules, give --machine %s",
                    why_2021_12.name, why_2024.name);
    return &why_2021_12;
}

/*
 * A typed instruction is an ordinary word, three bytes of types and a zero byte. So every second
 * one lies across two words, where ordinary code has an immediate in place of an opcode.
 */
bool why_is_typed(const struct why_object *object)
{
    enum {
        TYPED_SIZE = 12,
        SAMPLE_SIZE = 100 * TYPED_SIZE,
    };
    const struct buffer *code = &object->sections[WHY_SECTION_CODE].bytes;
    size_t size = object->is_2018 ? 0 : min_u64(code->size, SAMPLE_SIZE);
    size_t straddling = 0;
    size_t known = 0;
    for (size_t at = TYPED_SIZE; at + TYPED_SIZE <= size; at += 2 * (size_t)TYPED_SIZE) {
        uint64_t word = load_little(code->bytes + at, WHY_WORD);
        uint64_t types_before = load_little(code->bytes + at - 4, 4);
        enum why_op op = why_decode(word, WHY_2024).op;
        straddling += word != 0;
        known += op != WHY_OP_invalid && op != WHY_OP_nop && types_before >> 24 == 0;
    }
    /* The types of the first instruction leave a second word that no assembler would write. */
    uint64_t second = known ? why_code_word(object, WHY_WORD) : 0;
    return 4 * known > 3 * straddling && why_encode(why_decode(second, WHY_2024)) != second;
}
