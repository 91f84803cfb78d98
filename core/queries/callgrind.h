/* A profile in callgrind's format, which callgrind_annotate, KCachegrind and speedscope read. */
#pragma once

#include "queries/profile.h"

void callgrind_format(const struct profile *profile, struct buffer *out);
