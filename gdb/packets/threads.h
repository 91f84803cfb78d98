/* The list of threads that `qXfer:threads:read` sends. */
#pragma once

#include "protocol.h"

/* Returns whether the annex is a known one. */
bool threads_add_xml(struct session *session, struct request annex, struct buffer *out);
