/* What it takes to start lldb, for `whydbg debug --lldb`. */
#pragma once

#include "cli/command_line.h"

/*
 * Starts the server that SERVER_VARIABLE describes, and becomes an lldb that is connected to it.
 * Returns only on failure.
 */
void lldb_exec(const struct options *options, struct report *report);
