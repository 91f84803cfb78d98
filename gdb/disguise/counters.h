/*
 * Counters are the read-only integer registers, such as a count of instructions. After a call gdb
 * writes every register back and believes what it wrote, so it would show a counter's old value.
 *
 * To gdb they are therefore no registers, but variables with names such as `$instructions`, which
 * write_dollar_variable() looks up as symbols. gdb reads one anew each time, from the word of
 * WINDOW_COUNTERS that has the register's number.
 */
#pragma once

#include "machine/machine.h"

struct session;

static inline bool counters_include(const struct machine_register *description)
{
    return description->is_read_only && description->type == REGISTER_INTEGER;
}

/* Returns how many bytes it reached. */
size_t counters_read(const struct session *session, uint64_t address, uint8_t *bytes, size_t size);
