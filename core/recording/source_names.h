/* Which files are sources, as far as their names tell. */
#pragma once

#include "base/base.h"

/* Whether a path's last part is that of a C, C++ or assembly source, or of a header. */
bool is_name_of_source(const char *path);
