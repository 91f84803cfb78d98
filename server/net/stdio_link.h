/* A debugger on open descriptors, such as the stdin and stdout of `target remote | COMMAND`. */
#pragma once

#include "net/client.h"

/* It begins to read when it is first told to. The descriptor and the writer must outlast it. */
NEVER_NULL struct link *stdio_link_create(struct event_loop *loop, int input,
                                          struct writer *output);
