#include "why/file/revision.h"

#include "why/why.h"

/* From 14 November to 12 December 2021. */
static const enum why_op early_additions[] = {WHY_OP_sext8, WHY_OP_sext16, WHY_OP_translate,
                                              WHY_OP_setpt_jump};

/* From 13 December 2021, when interrupts began to change. */
static const enum why_op later_additions[] = {
    WHY_OP_ppush, WHY_OP_ppop, WHY_OP_svring, WHY_OP_svtime, WHY_OP_sps, WHY_OP_spl, WHY_OP_ctlb,
};

/* With handlers and one of these, a program can tell the two kinds of interrupt apart. */
static const enum why_op paging_and_timer[] = {WHY_OP_pgon, WHY_OP_time, WHY_OP_timei};

static bool has_any(const struct why_survey *survey, const enum why_op *ops, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (survey->has_op[ops[i]])
            return true;
    }
    return false;
}

const struct machine_type *why_choose_revision(const struct why_survey *survey,
                                               struct report *report)
{
    if (has_any(survey, later_additions, COUNT_OF(later_additions)))
        return &why_2024;
    if (!has_any(survey, early_additions, COUNT_OF(early_additions)))
        return &why_2021;
    if (!survey->has_op[WHY_OP_rit] ||
        !has_any(survey, paging_and_timer, COUNT_OF(paging_and_timer)))
        return &why_2024;
    report_note(report, survey->object->path,
                "taken for %s by its newest instruction, so interrupts leave paging on and TIMER "
                "sets $e2; for the later rules, give --machine %s",
                why_2021_12.name, why_2024.name);
    return &why_2021_12;
}
