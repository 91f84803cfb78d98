/*
 * Whether the code has the constants that its IR has. They are the only sign of a reordered enum or
 * of a bit-field with a new width.
 */
#pragma once

#include "why/variables/comparison.h"

/* The block's accesses and calls are matched already. What the code does not show is believed. */
bool why_matches_constants(const struct why_comparison *comparison,
                           const struct why_matched_block *block);
