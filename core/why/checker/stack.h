/*
 * Locals, and the stack's limit. A frame's locals form a list that begins in the tag of its $fp. So
 * the list goes wherever the guest saves that register, and the checker need know nothing of tasks.
 */
#pragma once

#include "why/checker/state.h"

/*
 * A continuation, or a fork with no paging, copies a stack back after its frames have returned.
 * That shows as a $fp whose locals are dead, and any older local may then be in use again.
 */
void stack_note_frame(struct why_checker *checker);
bool stack_may_be_restored(struct why_checker *checker, const struct object *local);

/* Makes the local of this site, which lies at $sp. */
uint32_t stack_make_local(struct why_checker *checker, uint32_t site);

/* Call before a compiled function's `$fp -> $sp`. */
void stack_close_frame(struct why_checker *checker);

/* Call before a push or a subtraction takes $sp below the checker's `stack_limit`. */
void judge_stack_growth(struct why_checker *checker, uint64_t amount);

/* Call when $sp is given a value that may lie on another stack. */
void stack_note_switch(struct why_checker *checker, uint64_t stack_pointer);
