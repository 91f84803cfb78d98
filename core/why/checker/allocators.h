/* Finding each image's allocator by its functions' names. */
#pragma once

#include "why/checker/state.h"

/* Fails if no image has a function that the options name. */
bool find_allocators(struct why_checker *checker, const struct checker_options *options,
                     struct report *report);
