/* The shadow of a result, in the general case. Each is called before its instruction runs. */
#pragma once

#include "why/checker/state.h"

/* For an instruction that computes rd, or $lo and $hi, from rs and from rt or its immediate. */
void follow_arithmetic(struct why_checker *checker, const struct why_slot *slot);

void follow_comparison(struct why_checker *checker, const struct why_slot *slot);

/* For a selection whose comparison had an unset answer. */
void follow_unset_selection(struct why_checker *checker, const struct why_slot *slot,
                            struct shadow answer);
