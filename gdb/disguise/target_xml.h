/* The target XML: the registers of disguise.h, in the form that gdb or lldb reads. */
#pragma once

#include "machine/machine.h"

void target_xml_write(const struct machine_type *type, bool is_for_lldb, struct buffer *out);
