/*
 * Where in the code each debug record takes effect. It has no code of its own, so that is where the
 * code of the IR before it ends, which loads, stores, calls, terms and source positions show.
 */
#pragma once

#include "why/variables/trace.h"

/*
 * Returns a range for each of the IR's instructions, to free. For a debug record, the variable has
 * its old value before the range and its new one after it. Mostly the range is empty.
 */
NEVER_NULL struct address_range *why_time_records(const struct why_terms *terms,
                                                  const struct why_trace *trace);
