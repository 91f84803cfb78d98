/*
 * What one look at every instruction tells about a program: which instructions it has, and which of
 * its labels are functions. A binary gives functions and labels the same type.
 */
#pragma once

#include "asm/symbols.h"
#include "why/file/object.h"

/* What is known of the instruction at one address. */
enum why_trait {
    WHY_IS_CALLED = 1,
    WHY_IS_JUMPED_TO = 2,
    WHY_IS_POINTED_TO = 4,
    WHY_IS_FALLEN_INTO = 8,
    WHY_IS_JUMP = 16,
    WHY_HAS_LABEL = 32, /* that a person named */
    WHY_HAS_BLOCK_LABEL = 64,
    WHY_STARTS_FUNCTION = 128,
};

struct why_analysis {
    const struct why_object *object;
    uint8_t *traits;             /* by instruction, and one more for the end of the code */
    struct asm_symbols declared; /* the functions that the debug entries name */
    bool has_op[WHY_OP_COUNT];   /* among the words of the code */
};

struct why_analysis why_analyze(const struct why_object *object);
void why_analysis_free(struct why_analysis *analysis);

static inline unsigned why_traits_at(const struct why_analysis *analysis, uint64_t offset)
{
    return analysis->traits[offset / WHY_WORD];
}

bool why_may_fall_through(const struct why_instruction *instruction);

/* How much of a compiler's opening of a function is at some offset. */
struct why_frame_setup {
    bool is_variadic; /* $sp + K -> $m2 */
    bool links_frame; /* [ $rt; [ $fp; [ $m5 */
    bool is_whole;    /* and then $sp -> $m5; any number of pushes; $sp -> $fp */
    uint64_t end;     /* the offset after those parts */
};

struct why_frame_setup why_read_frame_setup(const struct why_object *object, uint64_t offset);

/* Adds the object's symbols to the image, and names for called code that has none. */
void why_add_symbols(struct image *image, const struct why_analysis *analysis);
