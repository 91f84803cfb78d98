/* A debugger on stdin and stdout, as gdb's `target remote | COMMAND` provides. */
#pragma once

#include "net/client.h"

/* It begins to read when it is first told to. */
NEVER_NULL struct link *stdio_link_create(struct event_loop *loop);
